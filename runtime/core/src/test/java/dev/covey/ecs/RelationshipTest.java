package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelationshipTest {
  private static final int MANY = 100_000;

  @Component(storage = Storage.SPARSE_SET)
  @Relationship(value = Followers.class, allowLoops = true)
  record Follows(Entity leader) {}

  @Component(storage = Storage.SPARSE_SET)
  @RelationshipTarget(Follows.class)
  record Followers(List<Entity> all) {}

  @Component(layout = Layout.REFERENCE)
  @Relationship(value = Rider.class, allowLoops = true)
  record Rides(Entity mount, int seat) {}

  @Component
  @RelationshipTarget(Rides.class)
  record Rider(Entity rider) {}

  @Component
  @Relationship(value = Voters.class, allowSelf = true)
  record VotesFor(Entity candidate) {}

  @Component
  @RelationshipTarget(value = VotesFor.class, linkedDespawn = true)
  record Voters(List<Entity> all) {}

  private final World world = new World();
  private final Related family = world.related(ChildOf.class);
  private final Entity parent = world.spawn();
  private final Entity elder = world.spawn(new ChildOf(parent));
  private final Entity younger = world.spawn(new ChildOf(parent));

  @Test
  void aLoopIsRefusedByNameAndNothingChanges() {
    Entity baby = world.spawn(new ChildOf(elder));
    assertThatThrownBy(() -> world.insert(parent, new Name("x"), new ChildOf(baby)))
        .hasMessageContainingAll(
            "ChildOf", parent + " -> " + baby + " -> " + elder + " -> " + parent);
    assertThatThrownBy(() -> world.insert(elder, new ChildOf(elder)))
        .hasMessageContaining(elder + " -> " + elder);
    world.commands().entity(parent).insert(new ChildOf(younger));
    assertThatThrownBy(world::flush)
        .hasMessageContaining(parent + " -> " + younger + " -> " + parent);
    assertThat(world.componentTypes(parent)).containsExactly(Children.class);
    assertThat(family.descendants(parent)).containsExactly(elder, younger, baby);
  }

  @Test
  void allowingLoopsDoesNotAllowSelf() {
    world.insert(elder, new Follows(parent));
    assertThatThrownBy(() -> world.insert(elder, new Follows(elder)))
        .hasMessageContainingAll(elder + " -> " + elder, "allowSelf");
    assertThat(world.get(parent, Followers.class).all()).containsExactly(elder);
  }

  @Test
  void selfCanBeAllowed() {
    Entity voter = world.spawn(new VotesFor(elder));
    world.insert(elder, new VotesFor(elder));
    world.insert(younger, new VotesFor(voter));
    assertThat(world.get(elder, Voters.class).all()).containsExactly(voter, elder);
    world.despawn(elder);
    assertThat(world.entityCount()).isEqualTo(1);
  }

  @Test
  void aDeadTargetWarnsAndTheFormerParentIsLost() {
    List<SystemException> reports = new ArrayList<>();
    world.setErrorHandler(reports::add);
    world.despawn(younger);
    world.insert(elder, new ChildOf(younger));
    assertThat(reports).singleElement().matches(SystemException::isWarning);
    assertThat(reports.get(0)).hasMessageContaining(younger + ", which is not alive");
    assertThat(world.componentTypes(elder)).isEmpty();
    assertThat(world.componentTypes(parent)).isEmpty();
  }

  @Test
  void aSourceLeavesAtOnceAndJoinsByCommand() {
    Entity other = world.spawn();
    List<List<Entity>> seen = new ArrayList<>();
    world
        .configure(Marker.class)
        .hook(
            Lifecycle.INSERT,
            (deferred, entity) -> {
              seen.add(List.copyOf(family.sources(parent)));
              seen.add(List.copyOf(family.sources(other)));
            });
    world.insert(elder, new ChildOf(other), new Marker());
    assertThat(seen).containsExactly(List.of(younger), List.of());
    assertThat(family.sources(other)).containsExactly(elder);
  }

  @Component
  record Marker() {}

  @Test
  void insertingTheSameParentMovesTheChildLast() {
    Entity third = world.spawn(new ChildOf(parent));
    world.insert(elder, new ChildOf(parent));
    assertThat(world.get(parent, Children.class)).containsExactly(younger, third, elder);
  }

  @Test
  void anEmptiedListIsRemoved() {
    world.remove(elder, ChildOf.class);
    world.despawn(younger);
    assertThat(world.has(parent, Children.class)).isFalse();
  }

  @Test
  void removingTheListDetachesItsSources() {
    world.remove(parent, Children.class);
    assertThat(world.componentTypes(elder)).isEmpty();
    assertThat(world.componentTypes(younger)).isEmpty();
  }

  @Test
  void aChildAdoptedAgainWhileTheListGoesIsKept() {
    world
        .configure(Marker.class)
        .hook(
            Lifecycle.REMOVE,
            (deferred, entity) -> deferred.commands().entity(younger).insert(new ChildOf(parent)));
    world.insert(elder, new Marker());
    world.observe(RelationshipTestSystems.unmark(), elder);
    world.remove(parent, Children.class);
    assertThat(family.sources(parent)).containsExactly(younger);
    assertThat(family.target(younger)).contains(parent);
  }

  @Observes(manual = true, components = ChildOf.class)
  static void unmark(On<Remove> on, Commands commands) {
    commands.entity(on.target()).remove(Marker.class);
  }

  @Test
  void theParentGoesFirstThenItsChildrenDepthFirst() {
    List<Entity> gone = new ArrayList<>();
    world.configure(Marker.class).hook(Lifecycle.DESPAWN, (deferred, entity) -> gone.add(entity));
    Entity baby = world.spawn(new ChildOf(elder));
    List<Entity> order = List.of(parent, elder, baby, younger);
    order.forEach(each -> world.insert(each, new Marker()));
    Entity fan = world.spawn(new Follows(baby));
    world.despawn(parent);
    assertThat(gone).isEqualTo(order);
    assertThat(world.componentTypes(fan)).isEmpty();
  }

  @Test
  void aNewSourceEvictsTheOld() {
    world.insert(elder, new Rides(parent, 1));
    world.insert(younger, new Rides(parent, 2));
    assertThat(world.get(parent, Rider.class).rider()).isEqualTo(younger);
    assertThat(world.has(elder, Rides.class)).isFalse();
  }

  @Test
  void aDeepChainIsWalkedAndDespawned() {
    Entity tip = elder;
    for (int i = 0; i < MANY; i++) {
      tip = world.spawn(new ChildOf(tip));
    }
    ChildOf loop = new ChildOf(tip);
    assertThat(family.root(tip)).isEqualTo(parent);
    assertThat(family.leaves(parent)).containsExactly(tip, younger);
    assertThatThrownBy(() -> world.insert(parent, loop)).hasMessageContaining("more)");
    world.despawn(parent);
    assertThat(world.entityCount()).isZero();
  }

  @Test
  void aWideFamilyMovesAndDespawnsByCommand() {
    for (int i = 0; i < MANY; i++) {
      world.commands().spawn(new ChildOf(elder));
    }
    world.flush();
    family
        .sources(elder)
        .forEach(each -> world.commands().entity(each).insert(new ChildOf(younger)));
    world.commands().entity(younger).despawn();
    world.flush();
    assertThat(world.entityCount()).isEqualTo(2);
  }

  @Test
  void walks() {
    Entity baby = world.spawn(new ChildOf(elder));
    assertThat(family.ancestors(baby)).containsExactly(elder, parent);
    assertThat(family.descendantsDepthFirst(parent)).containsExactly(elder, baby, younger);
    assertThat(family.siblings(elder)).containsExactly(younger);
    assertThat(family.siblings(parent)).isEmpty();
    assertThat(family.target(parent)).isEmpty();
  }

  @Test
  void aWalkNamesAnAllowedLoop() {
    world.insert(parent, new Follows(elder));
    world.insert(elder, new Follows(younger));
    world.insert(younger, new Follows(elder));
    Related line = world.related(Follows.class);
    String loop = elder + " -> " + younger + " -> " + elder;
    assertThatThrownBy(() -> line.ancestors(parent)).hasMessageContaining(loop);
    assertThatThrownBy(() -> line.descendants(elder)).hasMessageContaining(loop);
  }

  @Test
  void changingAListWhileWalkingItIsLoud() {
    assertThatThrownBy(() -> world.get(parent, Children.class).forEach(world::despawn))
        .isInstanceOf(ConcurrentModificationException.class)
        .hasMessageContaining("copy");
  }

  @Test
  void onlyTheWorldWritesEitherSide() {
    assertThatThrownBy(() -> world.spawn(new Children(List.of(elder))))
        .hasMessageContaining("ChildOf");
    assertThatThrownBy(() -> world.mut(elder, ChildOf.class)).hasMessageContaining("immutable");
    assertThatThrownBy(() -> family.sources(parent).clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> world.related(Name.class)).hasMessageContaining("@Relationship");
  }
}
