package dev.covey.signal;

import dev.covey.ecs.Command;
import dev.covey.ecs.Entity;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.World;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.PriorityBlockingQueue;

/** The fixed point of the frame: ends actions, commits sends, then runs effects and actions. */
final class SignalDriver {
  private record Run(Node node, FutureTask<Command> task) {}

  private final World world;
  private final Graph graph;
  private final Executor executor;
  private final Map<Entity, Run> running = new ConcurrentHashMap<>();
  private final Queue<Run> finished =
      new PriorityBlockingQueue<>(8, Comparator.comparing(Run::node, Node.CREATION_ORDER));

  SignalDriver(World world, Graph graph, Executor executor) {
    this.world = world;
    this.graph = graph;
    this.executor = executor;
  }

  /** If the error handler throws, what has not run yet stays lined up for the next frame. */
  void update() {
    for (Run run = finished.poll(); run != null; run = finished.poll()) {
      if (running.remove(run.node().entity, run)) {
        finish(run);
      }
    }
    graph.commit();
    for (Node node = graph.nextDue(); node != null; node = graph.nextDue()) {
      if (isRunning(node.entity)) {
        graph.postpone(node);
      } else {
        wake(node);
      }
    }
  }

  boolean isRunning(Entity action) {
    return running.containsKey(action);
  }

  void cancel(Entity action) {
    Run run = running.remove(action);
    if (run != null) {
      run.task().cancel(true);
    }
  }

  void cancelAll() {
    running.keySet().forEach(this::cancel);
  }

  private void wake(Node node) {
    Outcome<List<Object>> arguments = graph.argumentsIfChanged(node);
    if (arguments instanceof Outcome.Failure<List<Object>> failure) {
      String message =
          "%s did not run, as %s failed: %s. Read outcome() to handle that."
              .formatted(node, failure.node(), failure.error());
      report(SystemException.warning(node.name, message, failure.error()));
    } else if (arguments != null) {
      List<Object> values = arguments.orThrow();
      Callable<Command> work =
          () -> (Command) Objects.requireNonNull(node.body.apply(values), "It returned no command");
      if (node.role == Node.Role.ACTION) {
        start(node, work);
      } else {
        apply(node, work);
      }
    }
  }

  private void start(Node node, Callable<Command> work) {
    Run run = new Run(node, new FutureTask<>(work));
    running.put(node.entity, run);
    try {
      executor.execute(() -> {
        run.task().run();
        finished.add(run);
      });
    } catch (RuntimeException e) {
      running.remove(node.entity);
      fail(node, e);
    }
  }

  private void finish(Run run) {
    apply(run.node(), run.task()::get);
  }

  private void apply(Node node, Callable<Command> work) {
    try {
      work.call().apply(world);
    } catch (ExecutionException e) {
      fail(node, Objects.requireNonNullElse(e.getCause(), e));
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      fail(node, e);
    }
    world.flush();
  }

  private void fail(Node node, Throwable error) {
    report(new SystemException(node.name, "Signal node " + node + " failed: " + error, error));
  }

  // A failing command is the way to the world's error handler, which may let the others go on.
  private void report(SystemException error) {
    world
        .commands()
        .queue(_ -> {
          throw error;
        });
    world.flush();
  }
}
