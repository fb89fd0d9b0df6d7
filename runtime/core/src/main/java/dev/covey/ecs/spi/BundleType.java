package dev.covey.ecs.spi;

import dev.covey.ecs.Spawner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generated companion of a bundle.
 *
 * @param <B> the bundle type
 */
public abstract class BundleType<B> {
  private final Class<B> javaClass;
  private final List<Class<?>> components;

  /** Describes a bundle of these components, with those of nested bundles in their place. */
  protected BundleType(Class<B> javaClass, Class<?>... components) {
    this.javaClass = javaClass;
    this.components = List.of(components);
  }

  /** The annotated class. */
  public final Class<B> javaClass() {
    return javaClass;
  }

  /** The components, in order. */
  public final List<Class<?>> components() {
    return components;
  }

  /** Puts the bundle's components into an array, from {@code at} on. */
  public abstract void split(B bundle, Object[] into, int at);

  /** Makes a spawner. Each bundle has its own class, so that no record need be allocated. */
  public abstract Spawner<B> newSpawner(BundleStaging staging);

  /** Returns a field of a bundle, and refuses null. */
  public static <T> T present(@Nullable T value, String field) {
    if (value == null) {
      throw nullField(field);
    }
    return value;
  }

  /** Refuses a negative size of a batch. */
  public static void checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "A batch cannot hold " + count + " entities. Pass 0 or more.");
    }
  }

  private static IllegalArgumentException nullField(String field) {
    return new IllegalArgumentException("Bundle field " + field + " is null. Pass a value.");
  }
}
