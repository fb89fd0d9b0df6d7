package dev.covey.ecs.internal.snapshot;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a snapshot copies and hashes the values of one component or resource. */
final class ValuePolicy<T> {
  private final TypeKey<T> key;
  private final SnapshotRules rules;
  private final @Nullable ReflectType<T> reflected;
  private final @Nullable UnaryOperator<Object> chosenCopier;
  private final boolean needsNoCopy;
  private final StableHash hasher;
  private final long nameHash;

  /** Without {@code reflect}, the type registry is not asked, and so not discovered. */
  ValuePolicy(Supplier<TypeRegistry> types, SnapshotRules rules, TypeKey<T> key, boolean reflect) {
    this.key = key;
    this.rules = rules;
    this.reflected = reflect && !isExcluded(rules, key) ? types.get().find(key).orElse(null) : null;
    this.chosenCopier = rules.copiers().get(key.rawType());
    this.needsNoCopy = reflected != null && Immutables.needsNoCopy(reflected);
    this.hasher = new StableHash(rules, key.toString());
    this.nameHash = StableHash.ofText(key.toString());
  }

  private static boolean isExcluded(SnapshotRules rules, TypeKey<?> key) {
    return rules.excluded().contains(key.rawType());
  }

  boolean isExcluded() {
    return isExcluded(rules, key);
  }

  boolean isChosenResource() {
    Set<Class<?>> only = rules.resources();
    return !isExcluded()
        && (hasCopier() || (only != null ? only.contains(key.rawType()) : canRebuild()));
  }

  boolean hasCopier() {
    return chosenCopier != null;
  }

  boolean needsNoCopy() {
    return needsNoCopy;
  }

  /** Whether the hash needs the whole value, and not its fields one by one. */
  boolean hashesWhole() {
    return reflected != null || rules.hashers().containsKey(key.rawType());
  }

  long nameHash() {
    return nameHash;
  }

  StableHash hasher() {
    return hasher;
  }

  long hash(T value) {
    ToLongFunction<Object> chosen = rules.hashers().get(key.rawType());
    return chosen != null ? chosen.applyAsLong(value) : hasher.of(reflected, value);
  }

  @SuppressWarnings("unchecked") // Each copier is filed under the class that it returns.
  T copy(T value, @Nullable UnaryOperator<T> worldCopier) {
    T copy;
    if (chosenCopier != null) {
      copy = (T) chosenCopier.apply(value);
    } else if (worldCopier != null) {
      copy = worldCopier.apply(value);
    } else if (needsNoCopy || Immutables.isKnown(value)) {
      copy = value;
    } else if (reflected != null && canRebuild()) {
      copy = reflected.deepClone(value);
    } else {
      throw new IllegalArgumentException(
          "A snapshot cannot hold "
              + key
              + ": it may be mutable, and nothing says how to copy it."
              + " Mark it @Reflect, or give SnapshotOptions an include() function, or exclude() it.");
    }
    if (copy == null) {
      throw new IllegalArgumentException("The copy of a " + key + " is null. Return a value.");
    }
    return copy;
  }

  private boolean canRebuild() {
    return reflected != null && reflected.supportsFromReflect();
  }
}
