package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The values that an editor should offer for a numeric field of a {@link Reflect} type. It is a
 * custom attribute, and nothing enforces it: a constructor can do that.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
// FIELD covers a record's components. With RECORD_COMPONENT, ecj 3.47 lets no class implement this.
@Target(ElementType.FIELD)
public @interface Range {
  /** The least value, included. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value, included. */
  double max() default Double.POSITIVE_INFINITY;
}
