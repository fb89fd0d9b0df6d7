package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.ecs.internal.Clock;
import dev.covey.ecs.internal.world.Counters;
import dev.covey.ecs.spi.Ticks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TickWrapTest {
  @Component
  record Ink(int level) {}

  @Component(storage = Storage.SPARSE_SET)
  record Blot(int level) {}

  @Component
  record Lid() {}

  @Resource
  record Nib(int level) {}

  @Resource
  record Notes(List<String> lines) {}

  @Event
  record Peek() {}

  static final class Look implements ScheduleLabel {}

  static final class Refill implements ScheduleLabel {}

  /** Each keeps its own record of when it last looked. */
  enum Reader {
    SCHEDULED,
    ONE_SHOT,
    OBSERVER,
    WORLD_QUERY
  }

  @GameSystem(schedule = Look.class)
  static void look(
      @Changed(Ink.class) Query<InkRef> inks,
      @Changed(Blot.class) Query<BlotRef> blots,
      Res<Nib> nib,
      ResMut<Notes> notes) {
    note(inks, blots, notes.get());
    if (nib.isChanged()) {
      notes.get().lines().add("nib");
    }
  }

  @Observes(manual = true)
  static void peek(
      On<Peek> on,
      @Changed(Ink.class) Query<InkRef> inks,
      @Changed(Blot.class) Query<BlotRef> blots,
      Res<Nib> nib,
      ResMut<Notes> notes) {
    look(inks, blots, nib, notes);
  }

  /** Writes every row, which marks them all with one tick. */
  @GameSystem(schedule = Refill.class)
  static void refill(InkMut ink) {
    ink.setLevel(ink.level() + 10);
  }

  private static void note(Query<InkRef> inks, Query<BlotRef> blots, Notes notes) {
    inks.forEach(ink -> notes.lines().add((ink.isAdded() ? "new ink " : "ink ") + ink.level()));
    blots.forEach(
        blot -> notes.lines().add((blot.isAdded() ? "new blot " : "blot ") + blot.level()));
  }

  private final Notes notes = new Notes(new ArrayList<>());
  private final World world =
      new App()
          .addPlugins(new TickWrapTestSystems())
          .insertResource(notes)
          .insertResource(new Nib(0))
          .world();
  private final Entity pen = world.spawn(new Ink(1), new Blot(1));
  private final Entity spare = world.spawn(new Ink(2), new Blot(2));
  private final Query<InkRef> inks = world.query(InkRef.class, Filter.changed(Ink.class));
  private final Query<BlotRef> blots = world.query(BlotRef.class, Filter.changed(Blot.class));

  TickWrapTest() {
    world.observe(TickWrapTestSystems.peek());
  }

  private List<String> seenBy(Reader reader) {
    notes.lines().clear();
    switch (reader) {
      case SCHEDULED -> world.schedule(Look.class).run();
      case ONE_SHOT -> world.systems().runCached(TickWrapTestSystems.look());
      case OBSERVER -> world.trigger(new Peek());
      case WORLD_QUERY -> note(inks, blots, notes);
    }
    return List.copyOf(notes.lines());
  }

  private void allSee(String... lines) {
    for (Reader reader : Reader.values()) {
      assertThat(seenBy(reader))
          .as("%s at tick %d", reader, world.core.clock().tick())
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(lines)
                  .filter(line -> reader != Reader.WORLD_QUERY || !line.equals("nib"))
                  .toList());
    }
  }

  private void allCatchUp() {
    Stream.of(Reader.values()).forEach(this::seenBy);
  }

  private void pass(long ticks) {
    for (long left = ticks; left > 0; left -= Ticks.CHECK_INTERVAL) {
      Counters.skipToTick(
          world, world.core.clock().tick() + (int) Math.min(left, Ticks.CHECK_INTERVAL));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0})
  void everyChangeIsSeenOnceWhereverTheLimitFalls(int limit) {
    int level = 2;
    for (int before = 0; before < 30; before++) {
      Counters.skipToTick(world, limit - 1000);
      world.insert(spare, new Ink(2));
      allCatchUp();
      Counters.skipToTick(world, limit - before);

      world.insert(pen, new Ink(++level), new Blot(level));
      world.insertResource(new Nib(level));
      allSee("ink " + level, "blot " + level, "nib");
      allSee();
      world.schedule(Refill.class).run();
      world.insert(pen, new Lid());
      allSee("ink " + (level + 10), "ink 12");
      world.remove(pen, Lid.class);
      allSee();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, (1L << 32) - 20, 1L << 32, (1L << 32) + 20, 1L << 33})
  void idleReadersSeeOnlyRecentChanges(long ticks) {
    world.schedule(Refill.class).run();
    allCatchUp();
    pass(ticks);
    allSee();

    pass(ticks - 1000);
    world.insert(pen, new Ink(5), new Blot(5));
    world.insertResource(new Nib(5));
    pass(1000);
    allSee("ink 5", "blot 5", "nib");
  }

  @Test
  void aSweepIsSeenAcrossAClamp() {
    allCatchUp();
    world.schedule(Refill.class).run();
    pass(3L * Ticks.CHECK_INTERVAL);
    allSee("ink 11", "ink 12");
  }

  @ParameterizedTest
  @EnumSource(Reader.class)
  void oneKindOfReaderAloneKeepsOldChangesOld(Reader reader) {
    seenBy(reader);
    for (int i = 0; i < 20; i++) {
      Clock.skip(world.core, Ticks.CHECK_INTERVAL);
      // The write makes the reader look at each row of the column.
      world.insert(pen, new Ink(i));
      assertThat(seenBy(reader)).containsExactly("ink " + i);
    }
  }

  @Test
  void theFirstWriteInAgesIsSeenEvenWhenAClampIsOverdue() {
    Query<InkMut> writable = world.query(InkMut.class);
    allCatchUp();
    pass(10L * Ticks.CHECK_INTERVAL);
    allCatchUp();
    Clock.skip(world.core, Ticks.CHECK_INTERVAL);

    writable.get(pen).setLevel(7);

    allSee("ink 7");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 10})
  void anOldSnapshotBringsBackNothingAsAdded(int intervalsBeforeIt) {
    pass((long) intervalsBeforeIt * Ticks.CHECK_INTERVAL);
    Snapshot snapshot = world.snapshot();
    for (int i = 0; i < 20; i++) {
      allCatchUp();
      pass(Ticks.CHECK_INTERVAL);
      snapshot.restore();
      assertThat(seenBy(Reader.WORLD_QUERY))
          .containsExactlyInAnyOrder("ink 1", "ink 2", "blot 1", "blot 2");
    }
  }
}
