package dev.covey.signal;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.SystemDescriptor;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Adds the {@link Signals} resource, and the system in {@link SignalUpdate} that drives it. */
public final class SignalPlugin implements Plugin {
  private final @Nullable Executor executor;

  /** Runs actions on daemon threads, which end when the app closes. */
  public SignalPlugin() {
    this.executor = null;
  }

  /** Runs actions on this executor, which stays the caller's to shut down. */
  public SignalPlugin(Executor executor) {
    this.executor = Objects.requireNonNull(executor, "executor");
  }

  @Override
  public void build(App app) {
    Graph graph = new Graph(app.world());
    SignalDriver driver =
        new SignalDriver(app.world(), graph, executor != null ? executor : ownThreads(app));
    app.insertResource(new Signals(graph, driver))
        .addSystems(PreUpdate.class, system(driver).inSet(SignalUpdate.class))
        .onClose(driver::cancelAll);
  }

  private static Executor ownThreads(App app) {
    ExecutorService threads =
        Executors.newCachedThreadPool(work -> {
          Thread thread = new Thread(work, "covey-action");
          thread.setDaemon(true);
          return thread;
        });
    app.onClose(threads::shutdown);
    return threads;
  }

  private static SystemDescriptor<Void, Void> system(SignalDriver driver) {
    return SystemDescriptor.of(
        SignalPlugin.class.getName() + ".updateSignals",
        parameters -> {
          parameters.world();
          return driver::update;
        });
  }
}
