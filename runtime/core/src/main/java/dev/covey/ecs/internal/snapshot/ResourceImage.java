package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.reflect.TypeRegistry;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The saved copy of one resource, or of its absence. */
final class ResourceImage<T> {
  private final ResourceCell<T> cell;
  private final ValuePolicy<T> policy;
  private final boolean chosen;
  private @Nullable T saved;
  private @Nullable T copy;

  ResourceImage(Supplier<TypeRegistry> types, SnapshotRules rules, ResourceCell<T> cell) {
    this.cell = cell;
    this.policy = new ValuePolicy<>(types, rules, cell.type(), true);
    this.chosen = policy.isChosenResource();
  }

  void prepareCapture() {
    copy = chosen && cell.isPresent() ? policy.copy(cell.get(), null) : null;
  }

  void capture() {
    saved = copy;
  }

  void prepareRestore() {
    copy = saved != null ? policy.copy(saved, null) : null;
  }

  void restore(int now) {
    if (copy != null) {
      cell.put(copy, now);
    } else if (chosen) {
      cell.clear();
    }
  }

  long hash(boolean live) {
    T value = live && chosen && cell.isPresent() ? cell.get() : saved;
    return value == null ? 0 : StableHash.mix(policy.nameHash(), policy.hash(value));
  }
}
