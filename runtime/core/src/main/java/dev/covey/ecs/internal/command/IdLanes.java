package dev.covey.ecs.internal.command;

import dev.covey.ecs.internal.storage.Entities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Gives a stage's systems ids that do not depend on which of them asks first.
 *
 * <p>The ids that the world would hand out next are dealt round like cards, one lane to a system,
 * and those that nobody took are put back afterwards. A system that uses up its hand waits until
 * all earlier ones have finished, and then draws from the rest of the pack.
 */
public final class IdLanes {
  /** Bounds the ids that are passed over, and so the work of putting them back. */
  private static final int DEALT = 8192;

  private static final int SMALLEST_HAND = 16;

  private final Entities entities;
  private final IntConsumer awaitTasksBefore;
  private final int[] taskOfLane;
  private final int[] taken;
  private final int hand;
  private final IntPredicate isTaken = this::isTaken;
  private int drawn;
  private boolean open;

  /** Takes the sources of each of the stage's tasks. */
  public IdLanes(Entities entities, List<List<IdSource>> tasks, IntConsumer awaitTasksBefore) {
    this.entities = entities;
    this.awaitTasksBefore = awaitTasksBefore;
    List<Integer> owners = new ArrayList<>();
    for (int task = 0; task < tasks.size(); task++) {
      for (IdSource source : tasks.get(task)) {
        source.join(this, owners.size());
        owners.add(task);
      }
    }
    this.taskOfLane = owners.stream().mapToInt(Integer::intValue).toArray();
    this.taken = new int[taskOfLane.length];
    this.hand = Math.max(SMALLEST_HAND, DEALT / Math.max(1, taken.length));
  }

  /** A stage's only source has nobody to race, and takes its ids from the world. */
  public void open() {
    open = taken.length > 1;
    entities.setDealing(open);
  }

  boolean isOpen() {
    return open;
  }

  void awaitEarlierTasks(int lane) {
    awaitTasksBefore.accept(taskOfLane[lane]);
  }

  long take(int lane) {
    if (taken[lane] < hand) {
      long entity = entities.upcoming(taken[lane] * taken.length + lane);
      taken[lane]++;
      return entity;
    }
    if (taken[lane] == hand) {
      awaitEarlierTasks(lane);
      taken[lane]++;
    }
    long entity = entities.upcoming(hand * taken.length + drawn);
    drawn++;
    return entity;
  }

  /** Tells the world which ids were taken. */
  public void close() {
    if (!open) {
      return;
    }
    open = false;
    entities.setDealing(false);
    int extent = drawn > 0 ? hand * taken.length + drawn : 0;
    for (int lane = 0; lane < taken.length && drawn == 0; lane++) {
      extent = Math.max(extent, (taken[lane] - 1) * taken.length + lane + 1);
    }
    entities.reserveUpcoming(extent, isTaken);
    Arrays.fill(taken, 0);
    drawn = 0;
  }

  private boolean isTaken(int position) {
    return position >= hand * taken.length
        || position / taken.length < taken[position % taken.length];
  }
}
