package dev.covey.remote.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one app, by name. They run between frames, on the app's thread.
 *
 * <p>Parameters and results are trees of {@code Map<String, Object>}, {@code List<Object>}, {@code
 * String}, {@code Number}, {@code Boolean} and null. A result may also hold {@link RawJson}, and
 * shares nothing with the world, since another thread prints it.
 */
public final class Methods {
  /** Answers one request. */
  public interface Call {
    @Nullable Object answer(@Nullable Object params);
  }

  /** One client's stream. */
  public interface Watch {
    /** The next event, or null if nothing has changed. What it throws is an event too. */
    @Nullable Object poll();

    /** Frees what it holds in the world. */
    default void close() {}
  }

  /** Opens a stream. */
  public interface Watcher {
    Watch open(@Nullable Object params);
  }

  /** A method that answers once, and whether a read-only server must refuse it. */
  public record Plain(Call call, boolean writes) {}

  private final Map<String, Plain> plain = new TreeMap<>();
  private final Map<String, Watcher> watchers = new TreeMap<>();

  public void addReading(String name, Call call) {
    add(plain, name, new Plain(call, false));
  }

  public void addWriting(String name, Call call) {
    add(plain, name, new Plain(call, true));
  }

  public void addWatch(String name, Watcher watcher) {
    add(watchers, name, watcher);
  }

  public @Nullable Plain plain(String name) {
    return plain.get(name);
  }

  public @Nullable Watcher watcher(String name) {
    return watchers.get(name);
  }

  public List<String> names() {
    return Stream.concat(plain.keySet().stream(), watchers.keySet().stream()).toList();
  }

  private static <T> void add(Map<String, T> known, String name, T method) {
    if (known.putIfAbsent(name, method) != null) {
      throw new IllegalArgumentException(
          "There is a remote method " + name + " already. Choose another name.");
    }
  }
}
