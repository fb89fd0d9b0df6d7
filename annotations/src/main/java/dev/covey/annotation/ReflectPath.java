package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code String} or {@code String...} parameter that takes a reflection path. Where a
 * caller passes a constant, javac warns if it is malformed or does not fit the {@link Root}.
 *
 * <pre>{@code
 * static void watch(@ReflectPath.Root Class<?> type, @ReflectPath String path) { ... }
 *
 * watch(Transform.class, "translaton.x"); // Did you mean "translation"?
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface ReflectPath {
  /**
   * Marks where the paths of a call start: at the first type argument of this parameter, as with
   * {@code Class<T>} or {@code ReflectType<T>}. On an instance method, it means the first type
   * argument of the object that the method is called on.
   *
   * <p>A method with a root and no path takes the path with which its object was made, as in {@code
   * ParsedPath.parse(path).bind(type)}.
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PARAMETER, ElementType.METHOD})
  @interface Root {}
}
