package dev.covey.asset;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** All that is known of one asset. The graph's lock guards it; the value may be read without. */
final class Slot {
  /** Tells the graph that the last handle is gone. */
  static final class HandleReference extends WeakReference<Handle<?>> {
    final Slot slot;

    HandleReference(Handle<?> handle, ReferenceQueue<Handle<?>> queue) {
      super(handle, queue);
      this.slot = handle.slot;
    }
  }

  /** How many assets of a group are unfinished, have failed, and were released. */
  static final class Tally {
    int unfinished;
    int failed;
    int released;

    void add(LoadState state, int change) {
      unfinished += state == LoadState.LOADING ? change : 0;
      released += state == LoadState.NOT_LOADED ? change : 0;
      failed += state == LoadState.FAILED ? change : 0;
    }

    LoadState after(LoadState own) {
      if (own != LoadState.LOADED) {
        return own;
      }
      if (failed > 0) {
        return LoadState.FAILED;
      }
      return unfinished > 0 ? LoadState.LOADING : released > 0 ? LoadState.NOT_LOADED : own;
    }
  }

  final AssetId<?> id = new AssetId<>(this);
  final long number;
  final @Nullable AssetPath path;

  /** The type that was asked for; {@code Object} for any. */
  final Class<?> wanted;

  /** The type that a labelled asset was asked for as. */
  Class<?> expected = Object.class;

  volatile @Nullable Object value;
  volatile int version;
  @Nullable Assets<?> storage;
  @Nullable HandleReference reference;

  LoadState own = LoadState.NOT_LOADED;
  @Nullable AssetException error;
  List<Handle<?>> dependencies = List.of();
  final Set<Slot> dependents = new LinkedHashSet<>(2);
  final Tally direct = new Tally();
  final Tally deep = new Tally();

  /** The states as the dependents have counted them. */
  LoadState countedOwn = LoadState.NOT_LOADED;

  LoadState countedDeep = LoadState.NOT_LOADED;

  /** Goes up with each load, so that the result of an overtaken one is dropped. */
  int attempt;

  /** The request that last started it. One request tries an asset once, so retries cannot loop. */
  long request;

  /** A release waits for the frame, and a load in between calls it off. */
  boolean releasing;

  /** For a labelled asset, the type as which its file was loaded. */
  @Nullable Class<?> fileType;

  @Nullable Object settings;

  /** For a labelled asset that is loading, the whole file, which must live until then. */
  @Nullable Handle<?> file;

  /** The files that were read to make the value. */
  Set<AssetPath> read = Set.of();

  final List<AutoCloseable> guards = new ArrayList<>(0);
  final List<CompletableFuture<Object>> waiters = new ArrayList<>(0);

  Slot(long number, @Nullable AssetPath path, Class<?> wanted) {
    this.number = number;
    this.path = path;
    this.wanted = wanted;
  }

  @Override
  public String toString() {
    return path != null ? path.toString() : wanted.getSimpleName() + " #" + number;
  }
}
