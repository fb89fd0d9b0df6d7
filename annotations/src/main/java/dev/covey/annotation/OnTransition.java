package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a {@link GameSystem} between the exit of one state and the entry of another. On a class, it
 * is the schedule of each system that names none; see {@link SystemDefaults}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface OnTransition {
  /** The state's enum. */
  Class<? extends Enum<?>> state();

  /** The name of the constant that is left. */
  String from();

  /** The name of the constant that is entered. */
  String to();
}
