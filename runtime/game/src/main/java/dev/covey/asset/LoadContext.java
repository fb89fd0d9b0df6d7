package dev.covey.asset;

import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.Ron;
import dev.covey.serial.SerialForm;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a loader can do beyond reading its stream. Paths are resolved against the file's own folder;
 * one that starts with {@code /} against its source's root. It is for the loader's own thread.
 */
public final class LoadContext {
  /** How deep immediate loads may nest. */
  public static final int MAX_NESTING = 32;

  private final AssetServer server;
  private final Load load;
  private final AssetPath path;
  private final Class<?> wanted;
  private final @Nullable Object settings;
  private final List<AssetPath> route;

  LoadContext(
      AssetServer server,
      Load load,
      AssetPath path,
      Class<?> wanted,
      @Nullable Object settings,
      List<AssetPath> route) {
    this.server = server;
    this.load = load;
    this.path = path;
    this.wanted = wanted;
    this.settings = settings;
    this.route = route;
  }

  /** The file that is being read. */
  public AssetPath path() {
    return path;
  }

  /** The type that was asked for; {@code Object} if any will do. */
  public Class<?> wantedType() {
    return wanted;
  }

  /** The world's types. */
  public TypeRegistry registry() {
    return server.registry();
  }

  /**
   * The settings given to the load, or else those in RON in the file beside this one whose name
   * ends in {@code .meta}, or else the fallback.
   */
  public <S> S settings(Class<S> type, S fallback) throws IOException {
    if (settings != null) {
      if (!type.isInstance(settings)) {
        throw new IOException(
            "its loader takes "
                + type.getName()
                + " as settings, and was given "
                + settings.getClass().getName());
      }
      return type.cast(settings);
    }
    AssetPath meta = new AssetPath(path.source(), path.path() + ".meta", "");
    load.read.add(meta);
    if (!server.source(meta).exists(meta.path())) {
      return fallback;
    }
    try (InputStream in = open(meta)) {
      return new Ron(registry()).read(registry().get(type), in, meta.toString());
    }
  }

  /** Starts to load another asset, on which this one then depends. */
  public <T> Handle<T> load(String relative, Class<T> type) {
    return load(path.resolve(relative), type, LoadOptions.NONE);
  }

  /** As {@link #load(String, Class)}, with a full path and options. */
  public <T> Handle<T> load(AssetPath other, Class<T> type, LoadOptions options) {
    if (!other.label().isEmpty() && other.file().equals(path)) {
      Handle<T> own = handleFor(other.label());
      load.mentioned.add(own.slot);
      return own;
    }
    Handle<T> handle = server.load(other, type, options, load.request);
    load.dependencies.add(handle);
    return handle;
  }

  /** As {@link #load(String, Class)}, for the type that the extension says. */
  public Handle<?> loadUntyped(String relative) {
    return load(relative, Object.class);
  }

  /**
   * Loads another file on this thread, and returns its value, which the server does not keep. Pass
   * {@code Object.class} for the type that the extension says.
   */
  public <T> T loadNow(String relative, Class<T> type) throws Exception {
    AssetPath other = path.resolve(relative);
    if (!other.label().isEmpty()) {
      throw new IOException(
          other + " has a label, which an immediate load cannot give. Use load().");
    }
    if (other.equals(path) || route.contains(other)) {
      throw new IOException(
          "it needs itself: "
              + describeRoute()
              + " -> "
              + other
              + ". Remove one of these references.");
    }
    try (InputStream in = open(other)) {
      return nested(other, type, null).run(in);
    } catch (IOException | RuntimeException e) {
      throw AssetException.of(other, e);
    }
  }

  /** As {@link #loadNow(String, Class)}, reading a stream as if it were a file of this name. */
  public <T> T loadNow(InputStream in, String name, Class<T> type) throws Exception {
    return nested(path.resolve(name), type, settings).run(in);
  }

  /** Opens another file. A change to it reloads this asset. */
  public InputStream open(String relative) throws IOException {
    return open(path.resolve(relative));
  }

  InputStream open(AssetPath other) throws IOException {
    load.read.add(other.file());
    return server.source(other).open(other.path());
  }

  /** Adds a part of the file as an asset of its own, at {@code path#label}. */
  public <T> Handle<T> addLabelled(String label, T value) {
    if (label.isEmpty()) {
      throw new IllegalArgumentException("A label cannot be empty.");
    }
    Handle<T> handle = handleFor(label);
    if (load.labelled.putIfAbsent(handle, Objects.requireNonNull(value, "An asset cannot be null"))
        != null) {
      throw new IllegalArgumentException("The label " + label + " is given twice.");
    }
    return handle;
  }

  /** Forms that read each handle in serialized data as a dependency of this asset. */
  public TypeDataFactory<SerialForm> handleForms() {
    return HandleForms.of((other, declared) ->
        load(other, server.loaders().typeFor(other, declared), LoadOptions.NONE));
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The value is checked against the wanted type.
  <T> T run(InputStream in) throws Exception {
    Object value = server.loaders().require(path.fileName(), wanted).load(in, this);
    if (!wanted.isInstance(value)) {
      throw new IOException(
          "its loader gave "
              + (value == null ? "null" : "a " + value.getClass().getName())
              + ", and not a "
              + wanted.getName());
    }
    return (T) value;
  }

  private <T> Handle<T> handleFor(String label) {
    return server.graph().handle(load.file.withLabel(label), Object.class);
  }

  private LoadContext nested(AssetPath other, Class<?> type, @Nullable Object given)
      throws IOException {
    if (route.size() == MAX_NESTING) {
      throw new IOException("immediate loads nest over " + MAX_NESTING + " deep");
    }
    return new LoadContext(
        server, load, other, type, given, Stream.concat(route.stream(), Stream.of(path)).toList());
  }

  private String describeRoute() {
    return Stream.concat(route.stream(), Stream.of(path))
        .map(AssetPath::toString)
        .collect(Collectors.joining(" -> "));
  }
}
