package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type of which a world holds one value. A system reads it through a parameter of that
 * type. It writes a record through its generated view, and any other type through {@code ResMut}.
 *
 * <pre>{@code
 * @Resource
 * record Score(int points) {}
 *
 * @GameSystem
 * static void award(Bonus bonus, ScoreMut score) {
 *   score.setPoints(score.points() + bonus.points());
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Resource {
  /** Whether systems that take it stay on the thread that runs the schedule, as a window needs. */
  boolean mainThread() default false;

  /** The stem of the name of a record's view, if not its own: "Best" gives {@code BestMut}. */
  String view() default "";
}
