package dev.covey.asset;

import dev.covey.annotation.Resource;
import dev.covey.ecs.MessageWriter;
import dev.covey.reflect.TypeKey;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The assets of one type: a resource, such as {@code Assets<Image>}. Reading makes no garbage.
 *
 * @param <T> the assets' type
 */
@Resource
public final class Assets<T> {
  private final Class<T> type;
  private final AssetGraph graph;
  private final MessageWriter<AssetEvent<T>> writer;
  private final Set<AssetId<T>> ids = new LinkedHashSet<>();
  private final ArrayDeque<AssetEvent<T>> events = new ArrayDeque<>();

  Assets(Class<T> type, AssetGraph graph, MessageWriter<AssetEvent<T>> writer) {
    this.type = type;
    this.graph = graph;
    this.writer = writer;
  }

  /** The key of the resource for a type. */
  public static <T> TypeKey<Assets<T>> key(Class<T> type) {
    return TypeKey.generic(Assets.class, TypeKey.of(type));
  }

  /** The asset, or null if it has no value. */
  public @Nullable T get(Handle<T> handle) {
    return get(handle.id());
  }

  /** The asset, or null if it has no value. */
  public @Nullable T get(AssetId<T> id) {
    Object value = id.slot.value;
    return type.isInstance(value) ? type.cast(value) : null;
  }

  /** Adds an asset, which has no path. */
  public Handle<T> add(T value) {
    Handle<T> handle = graph.anonymous(type);
    set(handle, value);
    return handle;
  }

  /** Gives an asset a value, in place of any that it has. */
  public void set(Handle<T> handle, T value) {
    graph.replace(handle.slot, type.cast(Objects.requireNonNull(value, "An asset cannot be null")));
  }

  /**
   * The asset, to change in place. It counts as modified.
   *
   * @throws NoSuchElementException if it has no value
   */
  public T modify(Handle<T> handle) {
    T value = get(handle);
    if (value == null) {
      throw new NoSuchElementException("The asset " + handle + " has no value. Ask get() first.");
    }
    graph.modified(handle.slot);
    return value;
  }

  /** Frees the asset now, whatever handles are left, and returns its value or null. */
  public @Nullable T remove(Handle<T> handle) {
    T value = get(handle);
    graph.unload(handle.slot);
    return value;
  }

  /** How many assets have a value. */
  public int size() {
    return ids.size();
  }

  /** The assets that have a value, oldest first. */
  public List<AssetId<T>> ids() {
    return List.copyOf(ids);
  }

  Class<T> type() {
    return type;
  }

  @SuppressWarnings("unchecked") // The slot is of this type.
  void note(AssetEvent.Change change, Slot slot) {
    AssetId<T> id = (AssetId<T>) slot.id;
    if (change == AssetEvent.Change.ADDED) {
      ids.add(id);
    } else if (change == AssetEvent.Change.REMOVED) {
      ids.remove(id);
    }
    events.add(new AssetEvent<>(change, id));
  }

  void writeEvents() {
    while (!events.isEmpty()) {
      writer.write(events.remove());
    }
  }
}
