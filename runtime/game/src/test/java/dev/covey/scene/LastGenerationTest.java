package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.world.Counters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LastGenerationTest {
  @Component
  @Reflect
  record Leash(Entity dog) {}

  private final World world = new World();

  @ParameterizedTest
  @EnumSource(SceneFormat.class)
  void scenesKeepLinksBetweenTheLastGenerations(SceneFormat format) {
    Counters.startGenerationsAt(world, -1, 2);
    world.spawn(new Leash(world.spawn(new Name("Rex"))));
    Scenes scenes = new Scenes(world.typeRegistry());
    World other = new World();

    scenes.fromBytes(scenes.toBytes(Scene.of(world), format), "walk").spawn(other);

    assertThat(other.get(other.query(Leash.class).single().dog(), Name.class))
        .isEqualTo(new Name("Rex"));
  }
}
