package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type of which a world holds one value. A system reads it by taking a parameter of that
 * type, and writes it through {@code ResMut}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Resource {
  /** Whether systems that take it stay on the thread that runs the schedule, as a window needs. */
  boolean mainThread() default false;
}
