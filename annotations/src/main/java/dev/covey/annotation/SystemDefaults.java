package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States once the schedule, sets and conditions of the systems of a class. {@link InState}, {@link
 * OnEnter}, {@link OnExit} and {@link OnTransition} can stand on the class too, with or without it.
 *
 * {@snippet :
 * @SystemDefaults(schedule = FixedUpdate.class, sets = Physics.class)
 * @InState(state = Mode.class, value = "PLAY")
 * class Motion {
 *   @GameSystem
 *   static void fall(VelocityMut velocity) { ... }
 * }
 * }
 *
 * <p>A system that names a schedule of its own runs there instead. Everything else adds up: a
 * system has the sets, orders, states and conditions of its class as well as its own.
 *
 * <p>A system that is {@link GameSystem#manual} or turns off {@link GameSystem#useDefaults} takes
 * nothing from its class. Nor do observers, conditions, nested classes and subclasses.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SystemDefaults {
  /** The label of the schedule for each system that names none. Left out, it is {@code Update}. */
  Class<?> schedule() default void.class;

  /** The system sets that each system belongs to. */
  Class<?>[] sets() default {};

  /** System sets that run before each system. */
  Class<?>[] afterSets() default {};

  /** System sets that run after each system. */
  Class<?>[] beforeSets() default {};

  /**
   * {@link Condition} methods that must all hold, named as in {@link GameSystem#after}. Each system
   * asks them for itself.
   */
  String[] runIf() default {};
}
