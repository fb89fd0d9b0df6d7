package dev.covey.scene.internal.world;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which components, or which resources, an extraction takes. */
public final class TypeChoice {
  private final Set<Class<?>> left = new HashSet<>();
  private @Nullable Set<Class<?>> named;

  public void only(List<Class<?>> types) {
    if (named == null) {
      named = new HashSet<>();
    }
    named.addAll(types);
  }

  public void without(List<Class<?>> types) {
    left.addAll(types);
  }

  public boolean takes(Class<?> type, boolean byDefault) {
    return !left.contains(type) && (named == null ? byDefault : named.contains(type));
  }
}
