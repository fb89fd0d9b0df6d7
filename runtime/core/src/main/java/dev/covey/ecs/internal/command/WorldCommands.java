package dev.covey.ecs.internal.command;

import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.RunningPieces;
import org.jspecify.annotations.Nullable;

/** The world's own queue, to which hooks, observers and relationships add. */
public final class WorldCommands {
  /** A default stack holds four times as many. */
  private static final int MOST_NESTED_CALLS = 200;

  private final World world;
  private final WorldStorage storage;
  private final Errors errors;
  private final EventSink events;
  private final RunningPieces pieces;
  private final CommandQueue queue;
  private final DeferredWorld deferredWorld;
  private int nesting;

  public WorldCommands(
      World world, WorldStorage storage, Errors errors, EventSink events, RunningPieces pieces) {
    this.pieces = pieces;
    this.world = world;
    this.storage = storage;
    this.errors = errors;
    this.events = events;
    this.queue = newQueue("the world", "", new IdSource(storage.entities()));
    this.deferredWorld = new DeferredWorldView(world);
  }

  /**
   * Makes a queue whose errors say {@code place}, such as " in schedule Update", after the origin.
   */
  public CommandQueue newQueue(String origin, String place, IdSource ids) {
    return new CommandQueue(world, storage, errors, events, this, origin, place, ids);
  }

  public Commands commands() {
    return queue.api();
  }

  public CommandQueue queue() {
    return queue;
  }

  public DeferredWorld deferredWorld() {
    return deferredWorld;
  }

  /** Counts a call of a queue's {@code apply} that begins, or with -1 ends. */
  void nest(int change) {
    nesting += change;
  }

  RunningPieces pieces() {
    return pieces;
  }

  boolean isNestedDeeply() {
    return nesting >= MOST_NESTED_CALLS;
  }

  public void flush() {
    storage.structure().checkUnlocked();
    settle();
  }

  /** Whether {@link #settle} would do nothing. */
  public boolean isSettled() {
    return !queue.hasPending() && !errors.hasDeferred();
  }

  /** Follows every structural change, so it must be cheap when there is nothing to do. */
  public void settle() {
    if (!isSettled()) {
      Failures.rethrow(settleAfter(null, null));
    }
  }

  /**
   * Reports failures and applies the queue, unless it is the one {@code applying} already.
   *
   * @return {@code thrown}, with whatever the error handler threw
   */
  public @Nullable Throwable settleAfter(
      @Nullable CommandQueue applying, @Nullable Throwable thrown) {
    Throwable first = errors.reportDeferred(thrown);
    if (applying != queue) {
      try {
        queue.apply();
      } catch (RuntimeException | Error e) {
        first = Failures.add(first, e);
      }
    }
    return first;
  }
}
