package dev.covey.app;

import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Schedulable;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A world, its plugins, and the loop that runs its schedules: those of {@link #startupOrder} once,
 * then those of {@link #frameOrder} in every update.
 *
 * <p>An app belongs to one thread at a time. Only {@link #requestExit} may be called from others.
 */
public final class App implements AutoCloseable {
  private final World world = new World();
  private final KnownSchedules schedules = new KnownSchedules(world);
  private final Plugins plugins = new Plugins();
  private final StateMachines states = new StateMachines(world);
  private final MessageReader<AppExit> exitMessages = world.messageReader(AppExit.class);
  private final AtomicReference<@Nullable AppExit> exit = new AtomicReference<>();
  private final List<Runnable> betweenFrames = new ArrayList<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final ScheduleOrder startupOrder =
      new ScheduleOrder(
          schedules,
          "start-up",
          List.of(StateTransition.class, PreStartup.class, Startup.class, PostStartup.class));
  private final ScheduleOrder frameOrder =
      new ScheduleOrder(
          schedules,
          "frame",
          List.of(
              First.class,
              PreUpdate.class,
              StateTransition.class,
              RunFixedMainLoop.class,
              Update.class,
              PostUpdate.class,
              Last.class));
  private final ScheduleOrder fixedOrder =
      new ScheduleOrder(
          schedules,
          "fixed",
          List.of(
              FixedFirst.class,
              FixedPreUpdate.class,
              FixedUpdate.class,
              FixedPostUpdate.class,
              FixedLast.class));

  private Runner runner = HeadlessLoop.unthrottled();
  private @Nullable BooleanSupplier swapCondition;
  private @Nullable Iterator<Class<? extends ScheduleLabel>> startupLeft;
  private boolean paused;
  private long stepsLeft;
  private boolean updating;
  private boolean closed;

  /** Makes an app with an empty world and no plugins. */
  public App() {
    StateDoor.install(world, states);
  }

  /** The app's world. It can still be read after the app has closed. */
  public World world() {
    return world;
  }

  /**
   * Builds the plugins, in order.
   *
   * @throws IllegalArgumentException if the app has a unique plugin of that class already
   * @throws IllegalStateException if the app has started
   */
  public App addPlugins(Plugin... added) {
    checkOpen();
    for (Plugin plugin : added) {
      plugins.add(plugin, this);
    }
    return this;
  }

  /** The first plugin of this type that the app has. */
  public <P extends Plugin> Optional<P> plugin(Class<P> type) {
    return plugins.find(type);
  }

  /** Adds systems to the schedule with this label. */
  public App addSystems(Class<? extends ScheduleLabel> schedule, Schedulable... systems) {
    schedules.get(schedule).addSystems(systems);
    return this;
  }

  /** Adds systems to the schedule with this label value, such as {@link States#onEnter}. */
  public App addSystems(ScheduleLabel schedule, Schedulable... systems) {
    schedules.get(schedule).addSystems(systems);
    states.expectStateOf(schedule);
    return this;
  }

  /** Adds a resource to the world, replacing the one of its type. */
  public App insertResource(Object resource) {
    world.insertResource(resource);
    return this;
  }

  /**
   * Adds a state that systems change with {@code setState} or through {@link NextState}. Its type
   * is the value's enum, or else its sealed interface, or else its class.
   *
   * @throws IllegalArgumentException if the app has a state of that type already
   */
  public App addState(Object initial) {
    states.add(StateMachine.free(world, initial));
    return this;
  }

  /** Adds a state that exists only while another state has the value {@code whileIn}. */
  public App addSubState(Object initial, Object whileIn) {
    return addSubState(initial, States.typeOf(whileIn), whileIn::equals);
  }

  /** Adds a state that exists only while the value of the source passes the test. */
  public <P> App addSubState(Object initial, Class<P> source, Predicate<? super P> exists) {
    return addSubState(
        initial, List.of(source), values -> values.find(source).filter(exists).isPresent());
  }

  /** Adds a state that exists only while the values of its sources pass the test. */
  public App addSubState(Object initial, List<Class<?>> sources, Predicate<StateSources> exists) {
    states.add(StateMachine.sub(world, initial, sources, exists));
    return this;
  }

  /**
   * Adds a state that is computed whenever its source transitions. It is absent while the source
   * is, or the result is null. An equal result exits and enters again.
   */
  public <S, P> App addComputedState(
      Class<S> type, Class<P> source, Function<? super P, ? extends @Nullable S> compute) {
    states.add(
        StateMachine.computed(
            world,
            type,
            List.of(source),
            true,
            values -> values.find(source).map(compute).orElse(null)));
    return this;
  }

  /**
   * Adds a state that is computed whenever one of its sources transitions. It is absent while the
   * result is null. An equal result neither exits nor enters.
   */
  public <S> App addComputedState(
      Class<S> type,
      List<Class<?>> sources,
      Function<StateSources, ? extends @Nullable S> compute) {
    states.add(StateMachine.computed(world, type, sources, false, compute::apply));
    return this;
  }

  /** The schedules that run once, before the first frame. */
  public ScheduleOrder startupOrder() {
    return startupOrder;
  }

  /** The schedules of a frame. */
  public ScheduleOrder frameOrder() {
    return frameOrder;
  }

  /** The schedules of a fixed step, which the time plugin runs. */
  public ScheduleOrder fixedOrder() {
    return fixedOrder;
  }

  /** Replaces the loop that {@link #run} uses. The last one set wins. */
  public App setRunner(Runner runner) {
    this.runner = Objects.requireNonNull(runner, "runner");
    return this;
  }

  /**
   * Swaps message buffers only in the frames at whose start the condition holds, and not in all.
   * The time plugin sets one, so that fixed steps miss no message.
   */
  public App setMessageSwapCondition(BooleanSupplier condition) {
    swapCondition = Objects.requireNonNull(condition, "condition");
    return this;
  }

  /**
   * Runs the task in every update, ahead of the frame, when no system is running. It also runs
   * while the app is paused or waits for a plugin.
   */
  public App betweenFrames(Runnable task) {
    betweenFrames.add(Objects.requireNonNull(task, "task"));
    return this;
  }

  /**
   * As {@link #betweenFrames(Runnable)}, for tasks that are handed the world. They run in order.
   *
   * <pre>{@code
   * app.betweenFrames(world -> world.insertResource(settings.latest()));
   * }</pre>
   */
  // Java tries a variable arity last, so a reference to an overloaded method, such as
  // System.out::println, stays a Runnable and is not ambiguous.
  @SafeVarargs
  public final App betweenFrames(Consumer<World> task, Consumer<World>... more) {
    List<Consumer<World>> tasks = new ArrayList<>();
    tasks.add(Objects.requireNonNull(task, "task"));
    for (Consumer<World> each : more) {
      tasks.add(Objects.requireNonNull(each, "task"));
    }
    tasks.forEach(each -> betweenFrames.add(() -> each.accept(world)));
    return this;
  }

  /** Runs the task when the app closes. The task added last runs first. */
  public App onClose(Runnable task) {
    checkOpen();
    closers.push(task);
    return this;
  }

  /** Stops or resumes frames, and forgets steps not yet taken. Start-up runs in any case. */
  public void setPaused(boolean paused) {
    this.paused = paused;
    stepsLeft = 0;
  }

  /** Whether updates run no frames, other than those that {@link #step} allows. */
  public boolean isPaused() {
    return paused;
  }

  /** Pauses the app, but lets this many more frames run, one in each update. */
  public void step(int frames) {
    if (frames < 1) {
      throw new IllegalArgumentException("Cannot step " + frames + " frames. Give 1 or more.");
    }
    paused = true;
    stepsLeft += frames;
  }

  /**
   * Runs the {@link #betweenFrames} tasks and one frame. The first call that finds all plugins
   * ready finishes them and runs the start-up schedules first.
   *
   * @return whether a frame ran, which it does unless the app is paused or a plugin is not ready
   * @throws IllegalStateException if the app is closed, updating or building a plugin
   */
  public boolean update() {
    checkOpen();
    checkIdle("update");
    updating = true;
    try {
      boolean started = start();
      for (int i = 0; i < betweenFrames.size(); i++) {
        betweenFrames.get(i).run();
      }
      if (!started || (paused && stepsLeft == 0)) {
        return false;
      }
      if (paused) {
        stepsLeft--;
      }
      runFrame();
      return true;
    } finally {
      updating = false;
    }
  }

  /** Hands the app to its runner until it exits, and then closes it, even after a failure. */
  public AppExit run() {
    checkOpen();
    checkIdle("run");
    try (App app = this) {
      return runner.run(app);
    }
  }

  /** Asks the runner to stop after the current update, as writing the message does. */
  public void requestExit(AppExit request) {
    Objects.requireNonNull(request, "request");
    exit.updateAndGet(earlier -> earlier == null || earlier.isSuccess() ? request : earlier);
  }

  /** The exit that was asked for, if any. The first error wins over any success. */
  public Optional<AppExit> exitRequest() {
    collectExits();
    return Optional.ofNullable(exit.get());
  }

  /**
   * Runs every {@link #onClose} task, even if some throw, and lets the worker threads end. Closing
   * again does nothing.
   */
  @Override
  public void close() {
    checkIdle("close");
    closed = true;
    Attempts attempts = new Attempts();
    while (!closers.isEmpty()) {
      attempts.run(closers.pop());
    }
    world.setThreads(1);
    attempts.rethrow();
  }

  KnownSchedules knownSchedules() {
    return schedules;
  }

  /** After a failure, the next call goes on with the next schedule, so that none runs twice. */
  private boolean start() {
    if (startupLeft == null) {
      if (!plugins.complete(this)) {
        return false;
      }
      states.warnOfMissing();
      startupLeft = startupOrder.labels().iterator();
    }
    while (startupLeft.hasNext()) {
      world.schedule(startupLeft.next()).run();
    }
    states.noteStarted();
    return true;
  }

  private void runFrame() {
    collectExits(); // The swap could drop one that no runner has seen.
    if (swapCondition == null || swapCondition.getAsBoolean()) {
      world.swapMessageBuffers();
      // What makes messages wait, such as a fixed step that is yet to run, must see removals too.
      if (swapCondition != null) {
        world.swapRemovalLogs();
      }
    }
    frameOrder.run();
    if (swapCondition == null) {
      world.swapRemovalLogs();
    }
  }

  private void collectExits() {
    if (!exitMessages.isEmpty()) {
      exitMessages.read().forEach(this::requestExit);
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("The app is closed. Make a new one.");
    }
  }

  private void checkIdle(String action) {
    if (updating || plugins.isBuilding()) {
      throw new IllegalStateException(
          "Cannot "
              + action
              + " the app from inside "
              + (updating ? "its own update" : "a plugin's build")
              + ". Leave that to the runner; to stop it, call requestExit().");
    }
  }
}
