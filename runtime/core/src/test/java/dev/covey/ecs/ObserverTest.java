package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObserverTest {
  @Component
  record Helm() {}

  @Component(storage = Storage.SPARSE_SET)
  record Boots(int size) {}

  @Resource
  record Heard(List<String> lines) {}

  @Event
  record Bell() {}

  @Event
  static final class Tally {
    int count;
  }

  @Event(target = "at", propagate = ChildOf.class)
  record Knock(Entity at) {}

  @Event(target = "at", propagate = ChildOf.class, autoPropagate = false)
  record Whisper(Entity at) {}

  @Event(trigger = ToEach.class)
  record Shout(List<Entity> crowd) {}

  static final class ToEach implements Trigger<Shout> {
    @Override
    public void fire(Shout event, Dispatch observers) {
      event.crowd().forEach(observers::at);
    }
  }

  @Observes(manual = true)
  static void first(On<Bell> on, ResMut<Heard> heard) {
    heard.get().lines().add("first");
  }

  @Observes(manual = true)
  static void second(On<Bell> on, ResMut<Heard> heard) {
    heard.get().lines().add("second");
  }

  @Observes(manual = true, components = Helm.class)
  static void helm(On<Bell> on, ResMut<Heard> heard) {
    heard.get().lines().add("helm");
  }

  @Observes(manual = true, components = Boots.class)
  static void boots(On<Bell> on, ResMut<Heard> heard) {
    heard.get().lines().add("boots");
  }

  @Observes(
      manual = true,
      components = {Helm.class, Boots.class})
  static void either(On<Bell> on, ResMut<Heard> heard) {
    heard.get().lines().add("either " + on.component().getSimpleName());
  }

  @Observes(manual = true)
  static void needsTarget(On<Bell> on) {
    on.target();
  }

  @Observes(manual = true)
  static void count(On<Tally> on, ResMut<Heard> heard, Local<Integer> runs) {
    runs.set(runs.get() + 1);
    heard.get().lines().add(on.event().count++ + " in run " + runs.get());
  }

  @Observes(manual = true)
  static void knock(On<Knock> on, ResMut<Heard> heard) {
    heard.get().lines().add(on.target() + " from " + on.originalTarget());
  }

  @Observes(manual = true)
  static void stop(On<Knock> on) {
    on.propagate(false);
  }

  @Observes(manual = true)
  static void ring(On<Knock> on, Commands commands) {
    commands.trigger(new Bell());
  }

  @Observes(manual = true)
  static void whisper(On<Whisper> on, ResMut<Heard> heard) {
    heard.get().lines().add(on.target().toString());
  }

  @Observes(manual = true)
  static void passOn(On<Whisper> on) {
    on.propagate(true);
  }

  @Observes(manual = true)
  static void shout(On<Shout> on, ResMut<Heard> heard) {
    heard.get().lines().add(on.target().toString());
  }

  @Observes(manual = true, components = Boots.class)
  static void added(On<Add> on, DeferredWorld world) {
    note("add", on, world);
  }

  @Observes(manual = true, components = Boots.class)
  static void inserted(On<Insert> on, DeferredWorld world) {
    note("insert", on, world);
  }

  @Observes(manual = true, components = Boots.class)
  static void discarded(On<Discard> on, DeferredWorld world) {
    note("discard", on, world);
  }

  @Observes(manual = true, components = Boots.class)
  static void removed(On<Remove> on, DeferredWorld world) {
    note("remove", on, world);
  }

  @Observes(manual = true, components = Boots.class)
  static void despawned(On<Despawn> on, Query<Boots> boots, ResMut<Heard> heard) {
    heard.get().lines().add("despawn " + boots.get(on.target()).size());
  }

  @Observes(manual = true, components = Boots.class)
  static void trip(On<Discard> on) {
    if (on.hasTarget()) {
      throw new IllegalStateException("laces");
    }
  }

  @Observes(manual = true)
  static void meddle(On<Bell> on, Res<Backdoor> door) {
    door.get().world().spawn();
  }

  @Resource
  record Backdoor(World world) {}

  private static void note(String what, On<?> on, DeferredWorld world) {
    int size = world.get(on.target(), Boots.class).size();
    world.resource(Heard.class).lines().add(what + " " + size);
  }

  private final World world = new World();
  private final List<String> heard = new ArrayList<>();
  private final Entity house = world.spawn();
  private final Entity room = world.spawn(new ChildOf(house));
  private final Entity door = world.spawn(new ChildOf(room));

  ObserverTest() {
    world.insertResource(new Heard(heard));
  }

  @Test
  void globalThenEntityThenEachComponent() {
    world.observe(ObserverTestSystems.either(), door);
    world.observe(ObserverTestSystems.boots());
    world.observe(ObserverTestSystems.helm());
    world.observe(ObserverTestSystems.second(), door);
    world.observe(ObserverTestSystems.second(), room);
    world.observe(ObserverTestSystems.first());
    world.trigger(new Bell(), Trigger.at(door, Helm.class, Boots.class));
    assertThat(heard).containsExactly("first", "second", "helm", "either Helm", "boots");
    heard.clear();
    world.trigger(new Bell());
    assertThat(heard).containsExactly("first");
  }

  @Test
  void anObserverOfTwoComponentsMatchesEitherOnce() {
    world.observe(ObserverTestSystems.either());
    world.trigger(new Bell(), Trigger.at(door, Boots.class));
    world.trigger(new Bell(), Trigger.at(door, Helm.class, Boots.class));
    world.trigger(new Bell(), Trigger.at(door));
    assertThat(heard).containsExactly("either Boots", "either Helm");
  }

  @Test
  void laterObserversSeeChangesAndEachKeepsItsLocals() {
    world.observe(ObserverTestSystems.count());
    world.trigger(new Tally());
    world.observe(ObserverTestSystems.count());
    world.trigger(new Tally());
    assertThat(heard).containsExactly("0 in run 1", "0 in run 2", "1 in run 1");
  }

  @Test
  void propagationKeepsTheOriginalTarget() {
    world.observe(ObserverTestSystems.knock());
    world.trigger(new Knock(door));
    assertThat(heard).containsExactly(hop(door), hop(room), hop(house));
  }

  @Test
  void stoppingLetsTheHopFinish() {
    world.observe(ObserverTestSystems.stop(), room);
    world.observe(ObserverTestSystems.knock(), house, room, door);
    world.trigger(new Knock(door));
    assertThat(heard).containsExactly(hop(door), hop(room));
  }

  @Test
  void anEventCanWaitToBePassedOn() {
    world.observe(ObserverTestSystems.whisper());
    world.trigger(new Whisper(room));
    assertThat(heard).containsExactly(room.toString());
    world.observe(ObserverTestSystems.passOn(), room);
    world.trigger(new Whisper(room));
    assertThat(heard).containsExactly(room.toString(), room.toString(), house.toString());
  }

  @Test
  void commandsWaitForEveryHopAndRunBeforeTheTriggerReturns() {
    world.observe(ObserverTestSystems.ring(), door);
    world.observe(ObserverTestSystems.knock());
    world.observe(ObserverTestSystems.first());
    world.trigger(new Knock(door));
    assertThat(heard).containsExactly(hop(door), hop(room), hop(house), "first");
  }

  @Test
  void aLoopInTheRouteIsNamedAndEarlierCommandsStillRun() {
    world.insert(door, new RelationshipTest.Follows(room));
    world.insert(room, new RelationshipTest.Follows(door));
    world.observe(ObserverTestSystems.ring(), door);
    world.observe(ObserverTestSystems.knock());
    world.observe(ObserverTestSystems.first());
    assertThatThrownBy(() ->
            world.trigger(new Knock(door), Trigger.along(door, RelationshipTest.Follows.class)))
        .hasMessageContaining(door + " -> " + room + " -> " + door);
    assertThat(heard).containsExactly(hop(door), hop(room), "first");
  }

  @Test
  void anObserverGoesWithTheLastEntityItWatches() {
    Entity other = world.spawn();
    Entity observer = world.observe(ObserverTestSystems.first(), door, other, other);
    world.despawn(other);
    world.trigger(new Bell(), Trigger.at(world.spawn()));
    assertThat(world.isAlive(observer)).isTrue();
    assertThat(heard).isEmpty();
    world.despawn(house);
    assertThat(world.isAlive(observer)).isFalse();
  }

  @Test
  void aDespawnedObserverHearsNothing() {
    world.despawn(world.observe(ObserverTestSystems.first()));
    world.despawn(world.observe(ObserverTestSystems.second(), door));
    world.trigger(new Bell(), Trigger.at(door));
    assertThat(heard).isEmpty();
  }

  @Test
  void commandsAttachAndTrigger() {
    world.commands().entity(door).observe(ObserverTestSystems.knock());
    world.commands().trigger(new Knock(door));
    assertThat(heard).isEmpty();
    world.flush();
    assertThat(heard).containsExactly(hop(door));
  }

  @Test
  void anEventCanBringItsOwnTrigger() {
    world.observe(ObserverTestSystems.shout());
    world.trigger(new Shout(List.of(room, house)));
    assertThat(heard).containsExactly(room.toString(), house.toString());
  }

  @Test
  void lifecycleEventsCanReadTheValueEvenIfObservedLate() {
    world.spawn(new Boots(0));
    world.observe(ObserverTestSystems.added());
    world.observe(ObserverTestSystems.inserted());
    world.observe(ObserverTestSystems.discarded());
    world.observe(ObserverTestSystems.removed());
    world.observe(ObserverTestSystems.despawned());
    Entity walker = world.spawn(new Boots(1));
    world.insert(walker, new Boots(2), new Helm());
    world.despawn(walker);
    assertThat(heard)
        .containsExactly(
            "add 1", "insert 1", "discard 1", "insert 2", "despawn 2", "discard 2", "remove 2");
  }

  @Test
  void aThrowingObserverIsNamedAndTheChangeCompletes() {
    world.insert(room, new Boots(1));
    world.observe(ObserverTestSystems.trip());
    world.observe(ObserverTestSystems.removed());
    assertThatThrownBy(() -> world.despawn(room))
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll("ObserverTest.trip", "laces", room.toString());
    assertThat(heard).containsExactly("remove 1");
    assertThat(world.isAlive(room)).isFalse();
    assertThat(world.isAlive(door)).isFalse();
    assertThat(world.has(house, Children.class)).isFalse();
    assertThat(world.isAlive(world.spawn(new Boots(2)))).isTrue();
  }

  @Test
  void anObserverCannotChangeStructureDirectly() {
    world.insertResource(new Backdoor(world));
    world.observe(ObserverTestSystems.meddle());
    int before = world.entityCount();
    assertThatThrownBy(() -> world.trigger(new Bell()))
        .hasMessageContainingAll("ObserverTest.meddle", "Commands");
    assertThat(world.entityCount()).isEqualTo(before);
  }

  @Test
  void misuseIsRefused() {
    world.despawn(door);
    int before = world.entityCount();
    assertThatThrownBy(() -> world.observe(ObserverTestSystems.first(), room, door))
        .isInstanceOf(NoSuchEntityException.class);
    assertThat(world.entityCount()).isEqualTo(before);
    assertThatThrownBy(() -> world.trigger("text")).hasMessageContaining("@Event");
    assertThatThrownBy(() -> world.trigger(new Knock(null)))
        .hasMessageContainingAll("Knock", "no entity");
    world.observe(ObserverTestSystems.needsTarget());
    assertThatThrownBy(() -> world.trigger(new Bell())).hasMessageContaining("aimed at no entity");
  }

  private String hop(Entity at) {
    return at + " from " + door;
  }
}
