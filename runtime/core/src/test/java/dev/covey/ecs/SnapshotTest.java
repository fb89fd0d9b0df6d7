package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  @Component
  record SavedSpot(float x, int y) {}

  @Component
  record SavedLabel(String text) {}

  @Component(storage = Storage.SPARSE_SET)
  record SavedStun(int frames) {}

  @Component
  @Reflect
  record SavedBag(List<Integer> items) {}

  @Component
  static final class SavedHandle {
    int uses;
  }

  @Resource
  @Reflect
  record Score(int points) {}

  @Resource
  static final class Socket {}

  private final World world = new World();

  private static int rowsOf(Query<Entity> query) {
    List<Entity> found = new ArrayList<>();
    query.forEach(found::add);
    return found.size();
  }

  private static List<Entity> all(World world) {
    List<Entity> found = new ArrayList<>();
    world.query(Entity.class).forEach(found::add);
    return found;
  }

  /** Picks entities by iteration order, so that any difference in it spreads. */
  private static List<Object> play(World world, long seed) {
    Random random = new Random(seed);
    List<Object> trace = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      List<Entity> alive = all(world);
      Entity entity = alive.isEmpty() ? world.spawn() : alive.get(random.nextInt(alive.size()));
      switch (random.nextInt(10)) {
        case 0 -> world.despawn(entity);
        case 1 -> world.insert(entity, new SavedStun(step));
        case 2 -> world.remove(entity, random.nextBoolean() ? SavedStun.class : ChildOf.class);
        case 3 -> world.insert(entity, new SavedLabel("n" + step));
        case 4, 5 -> world.spawn(new ChildOf(entity));
        case 6 -> {
          world.insertIfNew(entity, new SavedBag(new ArrayList<>()));
          world.get(entity, SavedBag.class).items().add(step);
        }
        case 7 -> world.insertResource(new Score(step));
        default -> world.spawn(new SavedSpot(random.nextFloat(), step));
      }
      trace.add(describe(world));
      trace.add(world.stateHash());
    }
    return trace;
  }

  private static String describe(World world) {
    StringBuilder text = new StringBuilder();
    for (Entity entity : all(world)) {
      text.append(entity);
      world.componentTypes(entity).forEach(type -> text.append(world.get(entity, type)));
    }
    return text.toString();
  }

  @Test
  void aReplayAfterARestoreRepeatsItself() {
    for (long seed = 0; seed < 20; seed++) {
      World played = new World(world.typeRegistry());
      play(played, seed);
      Snapshot before = played.snapshot();
      String state = describe(played);
      long hash = played.stateHash();
      List<Object> trace = play(played, ~seed);
      Snapshot after = played.snapshot();
      assertThat(before.hash()).isEqualTo(hash).isNotEqualTo(after.hash());
      for (int round = 0; round < 2; round++) {
        before.restore();
        assertThat(describe(played)).isEqualTo(state);
        assertThat(play(played, ~seed)).isEqualTo(trace);
      }
      before.restore();
      after.restore();
      assertThat(describe(played)).isEqualTo(trace.get(trace.size() - 2));
    }
  }

  @Test
  void aWrongGuessLeavesNoTraceInTheOrderOfTables() {
    for (long seed = 0; seed < 20; seed++) {
      World guessing = new World(world.typeRegistry());
      Query<Entity> kept = guessing.query(Entity.class);
      Snapshot start = guessing.snapshot();
      play(guessing, ~seed);
      assertThat(rowsOf(kept)).isEqualTo(guessing.entityCount());
      start.restore();
      assertThat(play(guessing, seed)).isEqualTo(play(new World(world.typeRegistry()), seed));
      List<Entity> order = new ArrayList<>();
      kept.forEach(order::add);
      assertThat(order).isEqualTo(all(guessing));
    }
  }

  @Test
  void theHashFollowsContentAlone() {
    World other = new World();
    other.despawn(other.spawn());
    Entity entity = world.spawn(new SavedSpot(1, 2), new SavedLabel("a"));
    World equal = new World();
    equal.insert(equal.spawn(new SavedLabel("a")), new SavedSpot(1, 2));
    other.spawn(new SavedSpot(1, 2), new SavedLabel("a"));
    assertThat(world.stateHash()).isEqualTo(equal.stateHash()).isNotEqualTo(other.stateHash());
    assertThat(world.stateHash()).isEqualTo(-6731572094998038029L);
    world.insert(entity, new SavedSpot(1, 3));
    assertThat(world.stateHash()).isNotEqualTo(equal.stateHash());
  }

  @Test
  void aValueThatCannotBeCopiedIsRefusedAndCostsNothing() {
    Entity entity = world.spawn(new SavedSpot(1, 1));
    Snapshot snapshot = world.snapshot();
    SavedHandle handle = new SavedHandle();
    world.insert(entity, handle, new SavedSpot(2, 2));
    assertThatThrownBy(snapshot::capture).hasMessageContainingAll("SavedHandle", "exclude()");
    Snapshot sharing = world.snapshot(SnapshotOptions.defaults().exclude(SavedHandle.class));
    snapshot.restore();
    assertThat(world.get(entity, SavedSpot.class)).isEqualTo(new SavedSpot(1, 1));
    sharing.restore();
    assertThat(world.get(entity, SavedHandle.class)).isSameAs(handle);
  }

  @Test
  void functionsCopyAndHashOtherClasses() {
    world
        .configure(SavedHandle.class)
        .cloneWith(old -> {
          SavedHandle copy = new SavedHandle();
          copy.uses = old.uses;
          return copy;
        });
    Entity entity = world.spawn(new SavedHandle());
    assertThatThrownBy(world::stateHash).hasMessageContainingAll("SavedHandle", "hashWith()");
    SnapshotOptions options = SnapshotOptions.defaults().hashWith(SavedHandle.class, h -> h.uses);
    Snapshot snapshot = world.snapshot(options);
    world.get(entity, SavedHandle.class).uses++;
    assertThat(world.stateHash(options)).isNotEqualTo(snapshot.hash());
    snapshot.restore();
    assertThat(world.get(entity, SavedHandle.class).uses).isZero();
  }

  @Test
  void optionsChooseResources() {
    Snapshot plain = world.snapshot();
    Snapshot sockets =
        world.snapshot(SnapshotOptions.defaults().onlyResources().include(Socket.class, s -> s));
    world.insertResource(new Score(1));
    world.insertResource(new Socket());
    sockets.restore();
    assertThat(world.resourceTypes()).containsExactly(TypeKey.of(Score.class));
    world.insertResource(new Socket());
    plain.restore();
    assertThat(world.resourceTypes()).containsExactly(TypeKey.of(Socket.class));
  }

  @Test
  void restoredDataIsChangedButNotAdded() {
    Entity entity = world.spawn(new SavedSpot(1, 1));
    Query<Entity> changed = world.query(Entity.class, Filter.changed(SavedSpot.class));
    Query<Entity> added = world.query(Entity.class, Filter.added(SavedSpot.class));
    assertThat(rowsOf(changed) + rowsOf(added)).isEqualTo(2);
    Snapshot snapshot = world.snapshot();
    assertThat(rowsOf(changed)).isZero();
    world.despawn(entity);
    snapshot.restore();
    assertThat(rowsOf(changed)).isEqualTo(1);
    assertThat(rowsOf(added)).isZero();
  }

  @Test
  void refusesWaitingCommandsAndLockedStructure() {
    Snapshot snapshot = world.snapshot();
    world.commands().spawn(new SavedHandle());
    assertThatThrownBy(snapshot::restore).hasMessageContaining("flush()");
    world.flush();
    SnapshotOptions meddling =
        SnapshotOptions.defaults()
            .include(
                SavedHandle.class,
                handle -> {
                  snapshot.restore();
                  return handle;
                });
    assertThatThrownBy(() -> world.snapshot(meddling)).hasMessageContaining("cannot change");
    assertThat(world.entityCount()).isEqualTo(1);
  }

  @Test
  void makesNoGarbageOnceWarm() {
    for (int i = 0; i < 50; i++) {
      world.spawn(
          new SavedSpot(i, i), new SavedLabel("a"), new SavedStun(i), new ChildOf(world.spawn()));
    }
    world.insertResource(new Score(1));
    Snapshot snapshot = world.snapshot();
    snapshot.restore();
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 1000; i++) {
      snapshot.capture();
      snapshot.restore();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
  }
}
