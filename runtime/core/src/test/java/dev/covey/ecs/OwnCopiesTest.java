package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Defaults and linked clones leave no entity with what belongs to another. */
class OwnCopiesTest {
  @Component
  @Reflect
  static class Stamina {
    @Default static final Stamina FULL = new Stamina();
    int points = 10;
  }

  @Component
  @Reflect
  record Satchel(List<String> items) {
    @Default static final Satchel EMPTY = new Satchel(new ArrayList<>());
  }

  @Component
  @Reflect
  record Titles(List<String> all) {
    @Default static final Titles PLAIN = new Titles(List.of("sir"));
  }

  @Component
  @Require({Stamina.class, Satchel.class, Titles.class})
  record Squire() {}

  @Reflect
  record Mount<T>(T part, @Nullable Entity spare) {}

  @Component
  @Reflect
  static class Wiring {
    Map<Entity, List<Mount<Entity>>> mounts = new HashMap<>();
    Optional<Entity> main = Optional.empty();
    Entity[] all = {};
  }

  record Socket(Entity plug) {}

  @Component
  record Unreflected(Socket socket, Set<Entity> seen, Entity foe) {}

  @Component
  record Aimed(Entity target, int twice) {
    Aimed {
      twice *= 2;
    }
  }

  private final World world = new World();
  private final Entity root = world.spawn();
  private final Entity child = world.spawn(new ChildOf(root));
  private final Entity outsider = world.spawn();

  @Test
  void eachEntityGetsItsOwnDefaultUnlessItCannotChange() {
    Entity first = world.spawn(new Squire());
    Entity second = world.spawn(new Squire());

    world.mut(first, Stamina.class).get().points = 3;
    world.get(first, Satchel.class).items().add("key");

    assertThat(List.of(world.get(second, Stamina.class).points, Stamina.FULL.points))
        .containsOnly(10);
    assertThat(world.get(second, Satchel.class).items()).isEmpty();
    assertThat(world.get(second, Titles.class).all()).isSameAs(Titles.PLAIN.all());
  }

  @Test
  void aLinkedCloneNamesClonesAtEveryDepth() {
    Wiring wiring = new Wiring();
    wiring.mounts.put(child, List.of(new Mount<>(root, child), new Mount<>(outsider, null)));
    wiring.main = Optional.of(child);
    wiring.all = new Entity[] {outsider, child};
    Unreflected plain = new Unreflected(new Socket(root), Set.of(child), outsider);
    world.insert(root, wiring);
    world.insert(child, plain);

    Entity copy = world.cloner().linked().clone(root);

    Entity own = world.get(copy, Children.class).entities().get(0);
    Wiring copied = world.get(copy, Wiring.class);
    assertThat(copied.mounts)
        .isEqualTo(Map.of(own, List.of(new Mount<>(copy, own), new Mount<>(outsider, null))));
    assertThat(copied.main).contains(own);
    assertThat(copied.all).containsExactly(outsider, own);
    assertThat(world.get(own, Unreflected.class))
        .isEqualTo(new Unreflected(new Socket(copy), Set.of(own), outsider));
    assertThat(wiring.mounts).containsOnlyKeys(child);
    assertThat(world.get(child, Unreflected.class).seen()).containsExactly(child);
  }

  @Test
  void aLinkedCloneThatWouldConvertAFieldAgainSpawnsNothing() {
    world.insert(root, new Aimed(child, 1));
    int before = world.query(Entity.class).count();

    assertThatThrownBy(() -> world.cloner().linked().clone(root))
        .hasMessageContaining("Aimed.twice");

    assertThat(world.query(Entity.class).count()).isEqualTo(before);
  }
}
