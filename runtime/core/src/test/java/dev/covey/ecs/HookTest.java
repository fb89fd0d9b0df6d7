package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Hook;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HookTest {
  @Resource
  record Log(List<String> lines) {}

  @Component
  record First(int value) {}

  @Component(storage = Storage.SPARSE_SET)
  record Second(int value) {}

  @Component(immutable = true)
  record Badge(int number) {
    @Hook(Lifecycle.INSERT)
    static void issued(DeferredWorld world, Entity entity) {
      world.resource(Log.class).lines().add("issued " + world.get(entity, Badge.class).number());
    }
  }

  private final World world = new World();
  private final List<String> log = new ArrayList<>();

  @Observes(
      components = {First.class, Second.class},
      manual = true)
  static void added(On<Add> on, Res<Log> log) {
    log.get().lines().add("see ADD");
  }

  @Observes(
      components = {First.class, Second.class},
      manual = true)
  static void inserted(On<Insert> on, Res<Log> log) {
    log.get().lines().add("see INSERT");
  }

  @Observes(
      components = {First.class, Second.class},
      manual = true)
  static void discarded(On<Discard> on, Res<Log> log) {
    log.get().lines().add("see DISCARD");
  }

  @Observes(
      components = {First.class, Second.class},
      manual = true)
  static void removed(On<Remove> on, Res<Log> log) {
    log.get().lines().add("see REMOVE");
  }

  @Observes(
      components = {First.class, Second.class},
      manual = true)
  static void despawned(On<Despawn> on, Res<Log> log) {
    log.get().lines().add("see DESPAWN");
  }

  private Entity watched(Object... components) {
    world.insertResource(new Log(log));
    for (Class<?> type : List.of(First.class, Second.class)) {
      for (Lifecycle when : Lifecycle.values()) {
        world
            .configure(type)
            .hook(when, (w, entity) -> log.add(when + " " + value(w.get(entity, type))));
      }
    }
    world.observe(HookTestSystems.added());
    world.observe(HookTestSystems.inserted());
    world.observe(HookTestSystems.discarded());
    world.observe(HookTestSystems.removed());
    world.observe(HookTestSystems.despawned());
    Entity entity = world.spawn(components);
    log.clear();
    return entity;
  }

  private static int value(Object component) {
    return component instanceof First first ? first.value() : ((Second) component).value();
  }

  @Test
  void h1EachPhaseOfAnInsertionCoversTheWholeBundle() {
    world.insert(watched(new First(1)), new First(2), new Second(3));
    assertThat(log)
        .containsExactly(
            "see DISCARD", "DISCARD 1", "ADD 3", "see ADD", "INSERT 2", "INSERT 3", "see INSERT");
  }

  @Test
  void h2RemovalShowsTheValueAndAnAbsentComponentFiresNothing() {
    Entity entity = watched(new Second(1));
    assertThat(world.remove(entity, First.class)).isFalse();
    assertThat(world.remove(entity, Second.class)).isTrue();
    assertThat(log).containsExactly("see DISCARD", "DISCARD 1", "see REMOVE", "REMOVE 1");
  }

  @Test
  void h3DespawnComesBeforeThePhasesOfRemoval() {
    world.despawn(watched(new First(1), new Second(2)));
    assertThat(log)
        .containsExactly(
            "see DESPAWN",
            "DESPAWN 1",
            "DESPAWN 2",
            "see DISCARD",
            "DISCARD 1",
            "DISCARD 2",
            "see REMOVE",
            "REMOVE 1",
            "REMOVE 2");
  }

  @Test
  void h4InsertIfNewFiresOnlyForWhatIsNew() {
    Entity entity = watched(new Second(1));
    world.insertIfNew(entity, new First(2), new Second(3));
    world.insertIfNew(entity, new First(4));
    assertThat(log).containsExactly("ADD 2", "see ADD", "INSERT 2", "see INSERT");
    assertThat(world.get(entity, First.class).value()).isEqualTo(2);
    assertThat(world.get(entity, Second.class).value()).isEqualTo(1);
  }

  @Test
  void h5CommandsRunAfterTheOperationAndBeforeItReturns() {
    world
        .configure(First.class)
        .hook(Lifecycle.ADD, (w, entity) -> w.commands().queue(_ -> log.add("command")))
        .hook(Lifecycle.INSERT, (w, entity) -> log.add("insert"));
    world.spawn(new First(1));
    assertThat(log).containsExactly("insert", "command");
  }

  @Test
  void h6ThereIsOneHookOfAKindAndNoneIsAddedAfterUse() {
    assertThatThrownBy(() -> world.configure(Badge.class).hook(Lifecycle.INSERT, (w, e) -> {}))
        .hasMessageContaining("INSERT already");
    world.spawn(new First(1));
    world.insert(world.spawn(), new Second(1));
    for (Class<?> type : List.of(First.class, Second.class)) {
      assertThatThrownBy(() -> world.configure(type).hook(Lifecycle.ADD, (w, e) -> {}))
          .hasMessageContainingAll("too late", type.getSimpleName());
    }
  }

  @Test
  void h6WritingInPlaceFiresNothing() {
    Entity entity = watched(new First(1));
    world.mut(entity, First.class).set(new First(2));
    assertThat(world.get(entity, First.class).value()).isEqualTo(2);
    assertThat(log).isEmpty();
  }

  @Test
  void aDeclaredHookSeesEveryValueOfAnImmutableComponent() {
    world.insertResource(new Log(log));
    Entity entity = world.spawn(new Badge(1));
    assertThatThrownBy(() -> world.mut(entity, Badge.class)).hasMessageContaining("immutable");
    world.insert(entity, new Badge(2));
    assertThat(log).containsExactly("issued 1", "issued 2");
  }

  @Test
  void aThrowingHookIsNamedAndTheChangeCompletes() {
    for (Lifecycle when : Lifecycle.values()) {
      checkSurvives(
          when,
          (w, e) -> {
            throw new IllegalStateException("broken");
          });
      checkSurvives(
          when,
          (w, e) -> {
            throw new AssertionError("broken");
          });
    }
  }

  private static void checkSurvives(Lifecycle when, LifecycleHook hook) {
    World world = new World();
    world.configure(First.class).hook(when, hook);
    Entity parent = world.spawn();
    Entity child = world.spawn(new ChildOf(parent));
    boolean arrives = when == Lifecycle.ADD || when == Lifecycle.INSERT;
    assertThatThrownBy(
            () -> {
              world.insert(child, new First(1), new Second(2));
              world.despawn(child);
            })
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll(when + " hook", "First", child.toString(), "broken");
    assertThat(world.isAlive(child)).isEqualTo(arrives);
    assertThat(world.has(parent, Children.class)).isEqualTo(arrives);
    assertThat(world.query(Second.class).count()).isEqualTo(arrives ? 1 : 0);
    assertThat(world.isAlive(world.spawn(new Second(3)))).isTrue();
  }

  @Test
  void aHookCannotChangeTheStructureDirectly() {
    world.configure(First.class).hook(Lifecycle.ADD, (w, entity) -> world.despawn(entity));
    assertThatThrownBy(() -> world.spawn(new First(1)))
        .hasMessageContainingAll("cannot change", "ADD hook");
    assertThat(world.query(First.class).count()).isEqualTo(1);
  }
}
