package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a {@link GameSystem} when a state is entered, instead of in every update. On a class, it is
 * the schedule of each system that names none; see {@link SystemDefaults}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface OnEnter {
  /** The state's enum. */
  Class<? extends Enum<?>> state();

  /** The names of the constants; entering any of them runs the system. */
  String[] value();
}
