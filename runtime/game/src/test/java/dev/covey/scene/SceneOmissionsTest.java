package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.app.DespawnOnExit;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Snapshot;
import dev.covey.ecs.World;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plain scene cannot keep, it reports. */
class SceneOmissionsTest {
  @Reflect
  enum Stage {
    MENU,
    LEVEL
  }

  @Component
  record Hidden(int number) {}

  @Component
  @Reflect
  record Rank(int number) {}

  @Component
  @Reflect
  record Stamp(int generation, int index) {}

  @Component
  @Reflect
  @Relationship(Pile.class)
  record OnPile(Entity pile) {}

  @Component
  @RelationshipTarget(OnPile.class)
  record Pile(List<Entity> cards) {}

  private final World world = new World();
  private final World copy = new World(world.typeRegistry());
  private final Scenes scenes = new Scenes(world.typeRegistry());

  @ParameterizedTest
  @ValueSource(strings = {"RON", "JSON", "BINARY"})
  void scopesAndEveryOrderAreKept(SceneFormat format) {
    Entity pile = world.spawn();
    List<Entity> cards =
        IntStream.range(0, 4)
            .mapToObj(i -> world.spawn(new Rank(i), new DespawnOnExit(Stage.LEVEL)))
            .toList();
    cards.reversed().forEach(card -> world.insert(card, new OnPile(pile)));
    SceneInstance spawned =
        scenes.fromBytes(scenes.toBytes(Scene.of(world), format), "test").spawn(copy);
    assertThat(spawned.warnings()).isEmpty();
    assertThat(copy.query(Rank.class)).extracting(Rank::number).containsExactly(3, 2, 1, 0);
    assertThat(copy.get(spawned.entity(0), Pile.class).cards())
        .extracting(card -> copy.get(card, Rank.class).number())
        .containsExactly(3, 2, 1, 0);
    assertThat(copy.get(spawned.entity(1), DespawnOnExit.class).state()).isEqualTo(Stage.LEVEL);
  }

  @Test
  void aComponentWithoutReflectionIsReportedUnlessLeftOut() {
    world.spawn(new Hidden(1));
    assertThat(Scene.of(world).warnings()).singleElement().asString().contains("Hidden");
    assertThat(Scene.extract(world).withoutComponents(Hidden.class).build().warnings()).isEmpty();
  }

  @Test
  void aMissingParentIsReported() {
    assertThat(scenes.fromText("(covey: 1, entities: {0: (ChildOf: 77)})").spawn(world).warnings())
        .singleElement()
        .asString()
        .contains("ChildOf", "77");
  }

  @Test
  void anItemOnAPartOfASceneRootStaysInItsTree() {
    Entity knight = world.spawn();
    Entity sword = world.spawn(new ChildOf(world.spawn(new FromScene(), new ChildOf(knight))));
    Scene scene = Scene.extract(world).tree(knight).build();
    assertThat(scene.warnings()).singleElement().asString().contains("SceneRoot");
    SceneInstance spawned = scene.spawn(copy);
    assertThat(copy.get(spawned.entity(sword.index()), ChildOf.class).parent())
        .isEqualTo(spawned.entity(knight.index()));
  }

  @Test
  void unknownValuesAreHashedRestoredAndCheckedForKeys() {
    String text = "(covey: 1, types: (Pet: \"addon.Pet\"), entities: {%d: (Pet: (owner: %d))})";
    Snapshot empty = world.snapshot();
    assertThat(scenes.keepingUnknownTypes().fromText(text.formatted(9, 9)).spawn(world).warnings())
        .singleElement()
        .asString()
        .contains("addon.Pet");
    assertThat(scenes.keepingUnknownTypes().fromText(text.formatted(9, 8)).spawn(copy).warnings())
        .isEmpty();
    long hash = world.stateHash();
    empty.capture();
    world.despawnAll();
    empty.restore();
    assertThat(world.stateHash()).isEqualTo(hash).isNotEqualTo(copy.stateHash());
  }

  @Test
  void bevysOldEntitiesLoadAndLookalikesStay() {
    SceneInstance spawned =
        scenes
            .fromText(
                """
                (entities: {
                  4: (components: {"dev.covey.scene.SceneOmissionsTest.Stamp": (generation: 1, index: 2)}),
                  6: (components: {"bevy_hierarchy::components::parent::Parent": ((generation: 0, index: 4))}),
                })\
                """)
            .spawn(world);
    assertThat(world.get(spawned.entity(6), ChildOf.class).parent()).isEqualTo(spawned.entity(4));
    assertThat(world.get(spawned.entity(4), Stamp.class)).isEqualTo(new Stamp(1, 2));
  }

  @Reflect
  static class Order {
    int urgency;
  }

  @Reflect
  static class Follow extends Order {
    Entity leader = Entity.fromBits(0);
  }

  @Component
  @Reflect
  record Plan(Order order, Set<Entity> seen) {}

  @Test
  void entitiesAreRemappedInSubclassesAndSortedSets() {
    Follow follow = new Follow();
    follow.leader = world.spawn();
    Entity planner = world.spawn(new Plan(follow, new TreeSet<>(Set.of(follow.leader))));
    SceneInstance spawned = Scene.of(world).spawn(world);
    Plan plan = world.get(spawned.entity(planner.index()), Plan.class);
    assertThat(((Follow) plan.order()).leader).isEqualTo(spawned.entity(0));
    assertThat(plan.seen()).isInstanceOf(TreeSet.class).containsExactly(spawned.entity(0));
  }
}
