package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record, or an interface with a method for each, as several things that a query fetches
 * together. Each member is a component, a view, {@code Mut}, {@code Ref}, {@code Entity}, {@code
 * Has}, another such record, or an {@code Optional} of one of those. Filters on the record apply
 * wherever it is fetched.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface QueryData {
  /** Whether an entity needs at least one of the terms, which must then all be {@code Optional}. */
  boolean anyOf() default false;
}
