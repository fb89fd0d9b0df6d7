package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneSpawnTest {
  private final World source = new World();
  private final World world = new World();

  @Test
  void spawnsShareNothingWithEachOtherOrTheSource() {
    Saved.Sack sack = new Saved.Sack();
    source.spawn(sack);
    Scene scene = Scene.of(source);
    sack.coins = 9;
    world.get(scene.spawn(world).entities().get(0), Saved.Sack.class).items.add(world.spawn());
    assertThat(world.get(scene.spawn(world).entities().get(0), Saved.Sack.class))
        .hasToString("Sack[]3");
  }

  @Test
  void filtersChooseEntitiesComponentsAndResources() {
    Entity top = source.spawn(new Name("top"));
    Entity middle = source.spawn(new Name("middle"), new ChildOf(top), new Saved.Marked());
    source.spawn(new Name("leaf"), new ChildOf(middle));
    source.insertResource(new Saved.Leader(top, 1));
    SceneInstance tree =
        Scene.extract(source)
            .tree(middle)
            .withoutComponents(Saved.Marked.class)
            .onlyResources()
            .build()
            .spawn(world);
    assertThat(tree.entities()).hasSize(2);
    assertThat(tree.roots()).containsExactly(tree.entity(middle.index()));
    assertThat(world.componentTypes(tree.roots().get(0)))
        .containsExactlyInAnyOrder(Name.class, Children.class);
    assertThat(world.hasResource(Saved.Leader.class)).isFalse();
    Scene names =
        Scene.extract(source)
            .entities(each -> !each.equals(top))
            .onlyComponents(Name.class)
            .withoutResources(Saved.Leader.class)
            .build();
    assertThat(names.spawn(world).entities())
        .hasSize(2)
        .allSatisfy(each -> assertThat(world.componentTypes(each)).containsExactly(Name.class));
    assertThat(world.hasResource(Saved.Leader.class)).isFalse();
    assertThatThrownBy(() -> Scene.extract(source).onlyComponents(String.class))
        .hasMessageContaining("@Reflect");
  }

  @Test
  void treesAddUpAndDescendantsFollowWhatIsKept() {
    World source = new World();
    Entity ship = source.spawn(new Name("ship"));
    Entity mast = source.spawn(new ChildOf(ship));
    source.spawn(new ChildOf(mast), new Disabled());
    Entity buoy = source.spawn(new Name("buoy"));
    source.spawn(new ChildOf(source.spawn()));

    assertThat(Scene.extract(source).tree(ship, buoy).build().entityCount()).isEqualTo(4);
    assertThat(Scene.extract(source).tree(mast).tree(buoy).build().entityCount()).isEqualTo(3);
    assertThat(Scene.extract(source).tree().build().entityCount()).isZero();
    SceneExtractor named = Scene.extract(source).entities(Filter.with(Name.class));
    assertThat(named.build().entityCount()).isEqualTo(2);
    assertThat(named.withDescendants().build().entityCount()).isEqualTo(4);
  }

  @Test
  void eachOutsideReferenceBecomesOneDeadId() {
    Entity first = source.spawn();
    Entity second = source.spawn();
    source.despawn(second);
    source.spawn(
        new Saved.Hunts(new Saved.Aim(first, 1), second),
        new Saved.Boxed("", new Saved.Aim(first, 1)));
    for (SceneFormat format : SceneFormat.values()) {
      Entity entity =
          Saved.through(Scene.extract(source).entities(each -> !each.equals(first)).build(), format)
              .spawn(world)
              .entities()
              .get(0);
      Saved.Hunts hunts = world.get(entity, Saved.Hunts.class);
      IntStream.range(0, 20).forEach(i -> world.spawn());
      assertThat(hunts.aim().at())
          .isEqualTo(world.get(entity, Saved.Boxed.class).aim().at())
          .isNotEqualTo(hunts.spare());
      assertThat(List.of(hunts.aim().at(), hunts.spare())).noneMatch(world::isAlive);
    }
  }

  @Test
  void aReusedMapUpdatesTheSameEntities() {
    List<String> expected = Saved.describe(source, Saved.populate(source, 5, 15));
    Scene scene = Scene.of(source);
    SceneInstance first = scene.spawn(world);
    for (Entity each : first.entities()) {
      if (world.has(each, Saved.Packed.class)) {
        world.insert(each, new Saved.Packed(7, 7, 7));
      }
      if (each.index() % 2 == 0) {
        world.remove(each, ChildOf.class);
      }
    }
    assertThat(scene.spawn(world, first.toMap()).entities()).isEqualTo(first.entities());
    assertThat(Saved.describe(world, first.entities())).isEqualTo(expected);
  }

  @Test
  void aMappedKeyOutsideTheSceneCanBeAParent() {
    Entity parent = world.spawn();
    Scene scene =
        Saved.SCENES.fromText(
            "(entities: {1: (components: {\"bevy_ecs::hierarchy::ChildOf\": (9)})})");
    Entity child = scene.spawn(world, Map.of(9L, parent)).entity(1);
    assertThat(world.get(parent, Children.class).entities()).containsExactly(child);
  }

  @Test
  void aLoopMadeWithTheWorldChangesNothing() {
    Entity parent = world.spawn(new Name("parent"));
    Entity child = world.spawn(new Name("child"), new ChildOf(parent));
    List<String> before = Saved.describe(world, List.of(parent, child));
    Scene scene =
        Saved.SCENES.fromText(
            "(entities: {1: (components: {\"bevy_ecs::name::Name\": \"new\", \"bevy_ecs::hierarchy::ChildOf\": (9)}), 2: (components: {})})");
    assertThatThrownBy(() -> scene.spawn(world, Map.of(1L, parent, 9L, child)))
        .hasMessageContaining("loop");
    assertThat(world.entityCount()).isEqualTo(2);
    assertThat(Saved.describe(world, List.of(parent, child))).isEqualTo(before);
  }

  @Component
  @Reflect
  record Fussy(Entity friend) {
    static boolean refuses;

    Fussy {
      if (refuses) {
        throw new IllegalStateException("not now");
      }
    }
  }

  @Test
  void aFailedSpawnChangesNothing() {
    source.spawn(new Fussy(Saved.populate(source, 3, 5).get(0)));
    Scene scene = Scene.of(source);
    Fussy.refuses = true;
    try {
      assertThatThrownBy(() -> scene.spawn(world)).hasStackTraceContaining("not now");
    } finally {
      Fussy.refuses = false;
    }
    assertThat(world.entityCount()).isZero();
    assertThat(world.hasResource(Saved.Leader.class)).isFalse();
    assertThat(scene.spawn(world).entities()).hasSize(6);
  }

  @Test
  void unknownTypesAreListedOrKeptThroughAWorld() {
    source.spawn(new Saved.Packed(1, 2, 0), Saved.Side.RIGHT);
    for (SceneFormat format : SceneFormat.values()) {
      byte[] bytes = Saved.SCENES.toBytes(Scene.of(source), format);
      assertThatThrownBy(() -> Saved.STRANGER.fromBytes(bytes, "in"))
          .hasMessageContainingAll("saved.Packed", "saved.Side");
      Scene kept = Saved.STRANGER.keepingUnknownTypes().fromBytes(bytes, "in");
      assertThat(kept.unknownTypes()).containsExactly("saved.Packed", "saved.Side");
      World between = new World(TypeRegistry.ofBuiltIns());
      kept.spawn(between);
      Entity entity =
          Saved.SCENES
              .fromBytes(Saved.STRANGER.toBytes(Scene.of(between), format), "out")
              .spawn(world)
              .entities()
              .get(0);
      assertThat(world.get(entity, Saved.Packed.class)).isEqualTo(new Saved.Packed(1, 2, 0));
      assertThat(world.get(entity, Saved.Side.class)).isEqualTo(Saved.Side.RIGHT);
    }
  }

  @Test
  void keptResourcesOfSeveralScenesAddUp() {
    Scenes keeping = Saved.STRANGER.keepingUnknownTypes();
    for (String path : List.of("mod.First", "mod.Second")) {
      keeping.fromText("(resources: {\"" + path + "\": (1)}, entities: {})").spawn(world);
    }
    assertThat(Scene.of(world).unknownTypes()).containsExactly("mod.First", "mod.Second");
  }

  @Test
  void aReusedMapCanTurnAHierarchyOver() {
    Entity top = world.spawn();
    Entity middle = world.spawn(new ChildOf(top));
    Entity low = world.spawn(new ChildOf(middle));
    Saved.SCENES
        .fromText("(entities: {1: (components: {ChildOf: (2)}), 2: (components: {ChildOf: (0)})})")
        .spawn(world, Map.of(0L, top, 1L, middle, 2L, low));
    assertThat(world.related(ChildOf.class).descendants(top)).containsExactly(low, middle);
  }
}
