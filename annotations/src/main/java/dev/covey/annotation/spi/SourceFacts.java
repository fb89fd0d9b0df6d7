package dev.covey.annotation.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the source of an annotated class said and its class file does not: the order of its members,
 * their docs and their lines. The processor writes this on a marker beside the class, and reads it
 * when a later compilation has only the class file. No program loads a marker.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SourceFacts {
  /**
   * The top-level class that the facts are about.
   *
   * @return the class
   */
  Class<?> of();

  /**
   * The facts, in pieces that each fit into a class file's constant.
   *
   * @return the pieces, to be joined
   */
  String[] text();
}
