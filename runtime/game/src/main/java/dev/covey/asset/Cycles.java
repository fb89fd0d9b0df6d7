package dev.covey.asset;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks the dependencies of assets, without recursion. */
final class Cycles {
  private Cycles() {}

  /** The loop that these dependencies would close, as text, or null. */
  static @Nullable String closedBy(Slot slot, List<Handle<?>> dependencies) {
    boolean self = dependencies.stream().anyMatch(each -> each.slot == slot);
    if (!self && (slot.dependents.isEmpty() || dependencies.isEmpty())) {
      return null;
    }
    Map<Slot, Slot> reachedFrom = new HashMap<>();
    ArrayDeque<Slot> waiting = new ArrayDeque<>(List.of(slot));
    while (!waiting.isEmpty() && !reachedFrom.containsKey(slot)) {
      Slot from = waiting.remove();
      for (Handle<?> next : from == slot ? dependencies : from.dependencies) {
        if (reachedFrom.putIfAbsent(next.slot, from) == null) {
          waiting.add(next.slot);
        }
      }
    }
    if (!reachedFrom.containsKey(slot)) {
      return null;
    }
    ArrayDeque<String> names = new ArrayDeque<>(List.of(slot.toString()));
    Slot at = slot;
    do {
      at = Objects.requireNonNull(reachedFrom.get(at));
      names.push(at.toString());
    } while (at != slot);
    return String.join(" -> ", names);
  }

  /** The failure of the asset itself, or else of something that it needs. */
  static Optional<AssetException> firstError(Slot slot) {
    Slot at = slot;
    while (at != null && at.error == null) {
      at =
          at.dependencies.stream()
              .map(each -> each.slot)
              .filter(each -> each.countedDeep == LoadState.FAILED)
              .findFirst()
              .orElse(null);
    }
    return Optional.ofNullable(at == null ? null : at.error);
  }
}
