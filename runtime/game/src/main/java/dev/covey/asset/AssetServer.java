package dev.covey.asset;

import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.SerialForm;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Loads assets on background threads. Results arrive in {@code PreUpdate}. It is a resource, and
 * any thread may start a load or ask for a state; registering is for the thread that owns the
 * world.
 *
 * <p>A load never throws for a bad path or file: its handle gets the state {@link
 * LoadState#FAILED}.
 */
@Resource
public final class AssetServer {
  private final World world;
  private final AssetGraph graph;
  private final Loaders loaders = new Loaders();
  private final Map<String, AssetSource> sources = new ConcurrentHashMap<>();
  private final Set<AssetPath> changed = ConcurrentHashMap.newKeySet();
  private final List<Closeable> watches = new ArrayList<>();
  private final Jobs jobs = new Jobs();
  private final boolean watching;
  private final AtomicLong requests = new AtomicLong();
  private volatile boolean closed;

  AssetServer(World world, boolean watching) {
    this.world = world;
    this.watching = watching;
    this.graph = new AssetGraph(world.messageWriter(AssetLoadFailed.class));
    register(LoadedFolder.class);
    registerLoader(new GzipLoader(GzipLoader.DEFAULT_LIMIT));
  }

  /** The app's server. If it has none yet, an {@link AssetPlugin} with its defaults is added. */
  public static AssetServer of(App app) {
    if (!app.world().hasResource(AssetServer.class)) {
      app.addPlugins(new AssetPlugin());
    }
    return app.world().resource(AssetServer.class);
  }

  /** Makes a type an asset type, unless it is one, and returns its resource. */
  public <T> Assets<T> register(Class<T> type) {
    if (!world.hasResource(Assets.key(type))) {
      TypeKey<AssetEvent<T>> events = TypeKey.generic(AssetEvent.class, TypeKey.of(type));
      Assets<T> storage = new Assets<>(type, graph, world.messageWriter(events));
      graph.addStorage(storage);
      world.insertResource(Assets.key(type), storage);
    }
    return world.resource(Assets.key(type));
  }

  /** Adds a loader, which comes before earlier ones, and registers its type. */
  public AssetServer registerLoader(AssetLoader<?> loader) {
    if (loader.type() != Object.class) {
      register(loader.type());
    }
    loaders.add(loader);
    return this;
  }

  /**
   * Makes a reflected type an asset in RON or JSON, for files with endings such as {@code
   * level.ron}.
   */
  public AssetServer registerData(Class<?> type, String... extensions) {
    registry().get(type);
    return registerLoader(new DataLoader<>(type, List.of(extensions)));
  }

  /** Serves the paths {@code name://...} from a source. The empty name is the default source. */
  public AssetServer registerSource(String name, AssetSource source) {
    sources.put(name, source);
    try {
      if (watching) {
        watches.add(source.watch(path -> changed.add(new AssetPath(name, path, ""))));
      }
    } catch (IOException e) {
      System.getLogger("dev.covey.asset")
          .log(System.Logger.Level.WARNING, "Changes to " + source + " will not be seen: " + e);
    }
    return this;
  }

  /** Starts to load an asset, unless it is loaded or loading, and returns its handle at once. */
  public <T> Handle<T> load(String path, Class<T> type) {
    return load(AssetPath.parse(path), type, LoadOptions.NONE);
  }

  /** As {@link #load(String, Class)}, with options. */
  public <T> Handle<T> load(AssetPath path, Class<T> type, LoadOptions options) {
    Handle<T> handle = load(path, type, options, requests.incrementAndGet());
    settleIfClosed();
    return handle;
  }

  <T> Handle<T> load(AssetPath path, Class<T> type, LoadOptions options, long request) {
    synchronized (graph) {
      AssetLoader<?> loader = type == Object.class ? loaders.usualFor(path.fileName()) : null;
      Handle<T> handle = graph.handle(path, loader != null ? loader.type() : type);
      Slot slot = handle.slot;
      slot.releasing = false;
      if (slot.own == LoadState.NOT_LOADED
          || (slot.own == LoadState.FAILED && slot.request < request)) {
        slot.settings = options.settings != null ? options.settings : slot.settings;
        start(slot, path, slot.value != null, request);
      }
      if (options.guard != null) {
        graph.guard(slot, options.guard);
      }
      return path.label().isEmpty() || type == Object.class ? handle : expecting(handle, type);
    }
  }

  /** As {@link #load(String, Class)}, for the type that the extension or the label says. */
  public Handle<?> loadUntyped(String path) {
    return load(path, Object.class);
  }

  /** Loads every file in a folder and below it that some loader reads. */
  public Handle<LoadedFolder> loadFolder(String path) {
    return load(path, LoadedFolder.class);
  }

  /** Adds an asset that is ready. It arrives as a loaded one does. */
  public <T> Handle<T> add(Class<T> type, T value) {
    return addLater(type, CompletableFuture.completedFuture(value));
  }

  /** Adds an asset that is loading until the future completes. */
  public <T> Handle<T> addLater(Class<T> type, CompletionStage<? extends T> future) {
    Handle<T> handle = graph.anonymous(type);
    Slot slot = handle.slot;
    int attempt = graph.begin(slot);
    jobs.follow(
        future.handle((value, thrown) ->
            () -> {
              if (attempt != slot.attempt) {
                return;
              }
              if (value != null) {
                graph.succeed(slot, value, List.of());
              } else {
                graph.fail(
                    slot,
                    thrown == null
                        ? new AssetException(slot, "its future gave null", null)
                        : AssetException.of(slot, thrown));
              }
            }));
    return handle;
  }

  /** Loads again every asset that was made from this file. */
  public void reload(String path) {
    changed.add(AssetPath.parse(path).file());
  }

  /**
   * Frees an asset in the next frame, whatever handles are left. Loading its path brings it back.
   */
  public void release(Handle<?> handle) {
    Slot slot = handle.slot;
    synchronized (graph) {
      slot.releasing = true;
    }
    jobs.follow(
        CompletableFuture.completedFuture(() -> {
          if (slot.releasing) {
            graph.unload(slot);
          }
        }));
  }

  /** The state of the asset itself. */
  public LoadState state(Handle<?> handle) {
    synchronized (graph) {
      return handle.slot.own;
    }
  }

  /** The state of the asset together with what it needs directly. */
  public LoadState dependencyState(Handle<?> handle) {
    synchronized (graph) {
      return handle.slot.direct.after(handle.slot.own);
    }
  }

  /** The state of the asset together with all that it needs, however deep. */
  public LoadState recursiveState(Handle<?> handle) {
    synchronized (graph) {
      return handle.slot.countedDeep;
    }
  }

  /** Why the asset, or else something that it needs, has failed. */
  public Optional<AssetException> error(Handle<?> handle) {
    synchronized (graph) {
      return Cycles.firstError(handle.slot);
    }
  }

  /**
   * Completes, during a frame, once the asset and all that it needs have loaded, or with an {@link
   * AssetException}. It keeps the asset alive until then. A system must not block on it.
   */
  @SuppressWarnings("unchecked") // The handle's asset is a T.
  public <T> CompletableFuture<T> whenLoaded(Handle<T> handle) {
    CompletableFuture<Object> waiter = new CompletableFuture<>();
    graph.await(handle.slot, waiter);
    settleIfClosed();
    return waiter.thenApply(value -> {
      try {
        return (T) value;
      } finally {
        Reference.reachabilityFence(handle);
      }
    });
  }

  /**
   * Blocks until no load is under way, taking in each result, and returns false if the time ran out
   * first. It is for the thread that owns the world, between frames or in a system that takes
   * World.
   */
  public boolean awaitAll(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    do {
      update();
    } while (jobs.awaitResult(deadline));
    return jobs.isIdle();
  }

  /** Forms that write a handle as its path, and read it by loading that path. */
  public TypeDataFactory<SerialForm> handleForms() {
    return HandleForms.of(
        (path, declared) -> load(path, loaders.typeFor(path, declared), LoadOptions.NONE));
  }

  void update() {
    synchronized (graph) {
      if (!changed.isEmpty()) {
        reloadChanged();
      }
      jobs.publishResults();
    }
    graph.update();
  }

  void close() {
    closed = true;
    jobs.close();
    settleIfClosed();
    for (Closeable watch : watches) {
      try {
        watch.close();
      } catch (IOException e) {
        System.getLogger("dev.covey.asset")
            .log(System.Logger.Level.DEBUG, "A watch did not close", e);
      }
    }
  }

  TypeRegistry registry() {
    return world.typeRegistry();
  }

  AssetGraph graph() {
    return graph;
  }

  Loaders loaders() {
    return loaders;
  }

  AssetSource source(AssetPath path) throws IOException {
    AssetSource source = sources.get(path.source());
    if (source == null) {
      throw new IOException("there is no source " + path.source() + "://. Register it first.");
    }
    if (!path.isInsideRoot()) {
      throw new IOException(
          path + " leaves its source's root. Register another source for that folder.");
    }
    return source;
  }

  /** A label's type is known only once it has loaded. */
  private <T> Handle<T> expecting(Handle<T> handle, Class<T> type) {
    Slot slot = handle.slot;
    Object value = slot.value;
    if (value == null || type.isInstance(value)) {
      slot.expected = value == null ? type : slot.expected;
      return handle;
    }
    Handle<T> refused = graph.anonymous(type);
    graph.fail(refused.slot, AssetException.wrongType(slot, value, type));
    return refused;
  }

  /** No frame will come to do it. */
  private void settleIfClosed() {
    if (closed) {
      graph.abandonLoads();
      graph.runNotices();
    }
  }

  private void reloadChanged() {
    long request = requests.incrementAndGet();
    Set<AssetPath> files = Set.copyOf(changed);
    changed.removeAll(files);
    Set<Slot> started = new HashSet<>();
    for (Slot slot : graph.madeFrom(files)) {
      AssetPath path = Objects.requireNonNull(slot.path);
      Handle<?> file = path.label().isEmpty() ? graph.handleOf(slot) : wholeFile(slot, path);
      if (started.add(file.slot)) {
        start(file.slot, path.file(), true, request);
      }
    }
  }

  private void start(Slot slot, AssetPath path, boolean isReload, long request) {
    slot.request = request;
    if (!path.label().isEmpty()) {
      Slot file = wholeFile(slot, path).slot;
      if (file.own != LoadState.LOADING) {
        start(file, path.file(), isReload, request);
      }
      return;
    }
    Load load = new Load(slot, path, graph.begin(slot), isReload);
    LoadContext context = new LoadContext(this, load, path, slot.wanted, slot.settings, List.of());
    jobs.submit(() -> {
      try {
        load.value = slot.wanted == LoadedFolder.class ? folder(context) : file(context);
      } catch (Exception | Error e) {
        load.error = AssetException.of(path, e);
      }
      return () -> load.publish(graph);
    });
  }

  /** Marks a labelled asset as waiting for its file. */
  private Handle<?> wholeFile(Slot labelled, AssetPath path) {
    AssetLoader<?> loader = loaders.usualFor(path.fileName());
    Class<?> byExtension = loader == null ? Object.class : loader.type();
    Handle<?> file =
        graph.handle(path.file(), Objects.requireNonNullElse(labelled.fileType, byExtension));
    if (file.slot.settings == null) {
      file.slot.settings = labelled.settings;
    }
    graph.begin(labelled);
    labelled.file = file;
    return file;
  }

  private static Object file(LoadContext context) throws Exception {
    try (InputStream in = context.open(context.path())) {
      return context.run(in);
    }
  }

  private LoadedFolder folder(LoadContext context) throws IOException {
    List<Handle<?>> handles = new ArrayList<>();
    for (String file : source(context.path()).list(context.path().path())) {
      AssetPath path = new AssetPath(context.path().source(), file, "");
      if (loaders.usualFor(path.fileName()) != null
          && !SourcePaths.isSystemLitter(file.substring(context.path().path().length()))) {
        handles.add(context.load(path, Object.class, LoadOptions.NONE));
      }
    }
    return new LoadedFolder(List.copyOf(handles));
  }
}
