package dev.covey.asset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One attempt to load one file, and all that its loaders gather on the way. */
final class Load {
  final Slot slot;
  final AssetPath file;
  final int attempt;
  final boolean isReload;
  final long request;
  final Set<Handle<?>> dependencies = new LinkedHashSet<>();
  final Map<Handle<?>, Object> labelled = new LinkedHashMap<>();

  /** The labels of this file that it refers to itself. */
  final Set<Slot> mentioned = new HashSet<>();

  final Set<AssetPath> read = new HashSet<>();
  @Nullable Object value;
  @Nullable AssetException error;

  Load(Slot slot, AssetPath file, int attempt, boolean isReload) {
    this.slot = slot;
    this.file = file;
    this.attempt = attempt;
    this.isReload = isReload;
    this.request = slot.request;
  }

  /** Hands the result to the graph, unless a later attempt has begun. */
  void publish(AssetGraph graph) {
    boolean overtaken = attempt != slot.attempt;
    // If the file was released or given a value meanwhile, its labels still wait for this result.
    if (overtaken && slot.own == LoadState.LOADING) {
      return;
    }
    slot.read = error == null ? read : union(slot.read, read);
    List<Handle<?>> all = new ArrayList<>(dependencies);
    if (value != null) {
      List<Handle<?>> outside = List.copyOf(dependencies);
      labelled.forEach((handle, part) -> {
        if (overtaken ? waits(handle.slot) : isReload || handle.slot.own != LoadState.LOADED) {
          handle.slot.fileType = slot.wanted;
          handle.slot.settings = slot.settings;
          handle.slot.read = read;
          graph.succeed(handle.slot, part, outside);
        }
        all.add(handle);
      });
    }
    for (Slot label : graph.labelled(file)) {
      if (waits(label)
          || (!overtaken && label.own == LoadState.NOT_LOADED && mentioned.contains(label))) {
        label.read = slot.read;
        graph.fail(
            label,
            error != null
                ? error
                : new AssetException(
                    label, "the file has no such label. It has: " + labels(), null));
      }
    }
    if (overtaken) {
      return;
    }
    if (value != null) {
      graph.succeed(slot, value, all);
    } else {
      graph.fail(slot, Objects.requireNonNull(error));
    }
  }

  private boolean waits(Slot label) {
    return label.own == LoadState.LOADING && label.file != null && label.file.slot == slot;
  }

  private String labels() {
    return labelled.keySet().stream()
        .map(handle -> handle.path().orElseThrow().label())
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static Set<AssetPath> union(Set<AssetPath> first, Set<AssetPath> second) {
    return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
  }
}
