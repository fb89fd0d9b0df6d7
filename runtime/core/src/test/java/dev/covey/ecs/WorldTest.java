package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Require;
import dev.covey.annotation.Resource;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorldTest {
  @Component
  record Spot(float x, float y) {}

  @Component
  @Require(Spot.class)
  record Drift(float x) {}

  @Component
  @Require({Drift.class, Fuel.class})
  record Rocket() {}

  @Component
  record Fuel(int litres) {
    @Default static final Fuel FULL = new Fuel(50);
  }

  @Resource
  record Gravity(double pull) {}

  private final World world = new World();

  @Test
  void insertReplacesAndRemoveKeepsTheRest() {
    Entity entity = world.spawn(new Spot(1, 2), new Fuel(3));
    world.insert(entity, new Spot(4, 5));

    assertThat(world.remove(entity, Fuel.class)).isTrue();
    assertThat(world.remove(entity, Fuel.class)).isFalse();
    assertThat(world.get(entity, Spot.class)).isEqualTo(new Spot(4, 5));
  }

  @Test
  void requiredComponentsComeFromDefaultsThroughAChain() {
    Entity rocket = world.spawn(new Rocket());

    assertThat(world.get(rocket, Spot.class)).isEqualTo(new Spot(0, 0));
    assertThat(world.get(rocket, Fuel.class)).isEqualTo(Fuel.FULL);
  }

  @Test
  void givenAndExistingValuesBeatRequiredOnes() {
    Entity rocket = world.spawn(new Spot(1, 1));
    world.insert(rocket, new Rocket(), new Fuel(7));

    assertThat(world.get(rocket, Spot.class)).isEqualTo(new Spot(1, 1));
    assertThat(world.get(rocket, Fuel.class)).isEqualTo(new Fuel(7));
  }

  @Test
  void aStaleEntityIsRefusedByNameAndDoesNotReachItsSuccessor() {
    Entity stale = world.spawn(new Fuel(1));
    world.despawn(stale);
    Entity successor = world.spawn(new Fuel(2));

    assertThat(successor).hasToString("0v1");
    for (Runnable use :
        List.<Runnable>of(
            () -> world.get(stale, Fuel.class),
            () -> world.insert(stale, new Fuel(9)),
            () -> world.remove(stale, Fuel.class),
            () -> world.despawn(stale))) {
      assertThatThrownBy(use::run)
          .isInstanceOf(NoSuchEntityException.class)
          .hasMessageContaining("0v0 was despawned");
    }
    assertThat(world.get(successor, Fuel.class)).isEqualTo(new Fuel(2));
  }

  @Test
  void anObjectThatIsNoComponentChangesNothing() {
    Entity entity = world.spawn(new Fuel(1));

    assertThatThrownBy(() -> world.insert(entity, new Fuel(2), new Spot(0, 0), "text"))
        .hasMessageContaining("java.lang.String is not a component");
    assertThatThrownBy(() -> world.spawn(new Fuel(2), new Gravity(1)))
        .hasMessageContaining("Gravity is not a component");
    assertThatThrownBy(() -> world.spawn(new Fuel(2), null)).hasMessageContaining("null");
    assertThatThrownBy(() -> world.spawn(new Fuel(2), new Fuel(3))).hasMessageContaining("twice");

    assertThat(world.entityCount()).isEqualTo(1);
    assertThat(world.has(entity, Spot.class)).isFalse();
    assertThat(world.get(entity, Fuel.class)).isEqualTo(new Fuel(1));
    assertThat(world.spawn()).hasToString("1v0");
  }

  @Test
  void anAbsentComponentIsNamedWithItsEntity() {
    Entity entity = world.spawn();

    assertThatThrownBy(() -> world.get(entity, Fuel.class))
        .isInstanceOf(NoSuchComponentException.class)
        .hasMessageContainingAll("0v0", "Fuel");
  }

  @Test
  void resourcesComeAndGo() {
    world.insertResource(new Gravity(9.8));
    assertThat(world.resource(Gravity.class)).isEqualTo(new Gravity(9.8));

    assertThat(world.removeResource(Gravity.class)).isTrue();
    assertThatThrownBy(() -> world.resource(Gravity.class))
        .isInstanceOf(NoSuchResourceException.class)
        .hasMessageContaining("Gravity");
    assertThatThrownBy(() -> world.insertResource(new Fuel(1)))
        .hasMessageContaining("Fuel is not a resource");
  }
}
