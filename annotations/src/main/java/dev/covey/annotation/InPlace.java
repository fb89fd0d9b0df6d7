package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the method by which a {@code Mut} view applies a record's method that returns a changed
 * copy. Without it, {@code withText} is applied by {@code setText}, and any other by its own name.
 *
 * <pre>{@code
 * @InPlace("heal")
 * Health healed(int amount) {
 *   return new Health(points + amount);
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface InPlace {
  /** The name on the view. */
  String value();
}
