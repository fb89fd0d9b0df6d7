package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a {@link GameSystem} only in some states. If it is repeated, each must hold. On a class, it
 * holds for each of its systems, beside their own; see {@link SystemDefaults}.
 */
@Repeatable(InState.All.class)
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface InState {
  /** The state's enum. */
  Class<? extends Enum<?>> state();

  /** The names of the constants, of which the state must be one. */
  String[] value();

  /** Holds repeated annotations; the compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @interface All {
    /** The repeated annotations. */
    InState[] value();
  }
}
