package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Provide;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import org.junit.jupiter.api.Test;

class RequiredTest {
  @Component
  record Mark(int by) {}

  @Component
  @Require({Left.class, Right.class})
  record Top() {}

  @Component
  @Require(Deep.class)
  record Left() {}

  @Component
  @Require(Mark.class)
  record Deep() {
    @Provide
    static Mark mark() {
      return new Mark(1);
    }
  }

  @Component(storage = Storage.SPARSE_SET)
  @Require(Mark.class)
  record Right() {
    @Provide
    static Mark mark() {
      return new Mark(2);
    }
  }

  @Component
  record Extra(int value) {}

  private final World world = new World();

  private int markOf(Object... components) {
    return world.get(world.spawn(components), Mark.class).by();
  }

  @Test
  void q1ValuesThatExistWinAndReinsertingRestoresAMissingOne() {
    Entity entity = world.spawn(new Right(), new Mark(9));
    world.insert(entity, new Deep());
    assertThat(world.get(entity, Mark.class).by()).isEqualTo(9);
    world.remove(entity, Mark.class);
    world.insert(entity, new Right());
    world.remove(entity, Right.class);
    assertThat(world.get(entity, Mark.class).by()).isEqualTo(2);
  }

  @Test
  void q2TheFirstFoundDepthFirstWins() {
    assertThat(markOf(new Top())).isEqualTo(1);
    assertThat(markOf(new Left(), new Right())).isEqualTo(1);
    assertThat(markOf(new Right(), new Left())).isEqualTo(2);
  }

  @Test
  void q2ADirectRequirementWins() {
    world.configure(Top.class).require(Mark.class, () -> new Mark(3));
    assertThat(markOf(new Top())).isEqualTo(3);
  }

  @Test
  void q4ADuplicateACycleAndALateRequirementAreRefused() {
    assertThatThrownBy(() -> world.configure(Deep.class).require(Mark.class))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> world.configure(Mark.class).require(Left.class))
        .hasMessageMatching(".*cycle.*Mark requires .*Left requires .*Deep requires .*Mark.*");
    assertThatThrownBy(() -> world.configure(Mark.class).require(Mark.class))
        .hasMessageContaining("cycle");
    world.spawn(new Top());
    assertThatThrownBy(() -> world.configure(Deep.class).require(Extra.class))
        .hasMessageContaining("too late");
  }

  @Test
  void q4ARequirementReachesTheRequirersOwnRequirers() {
    world.configure(Deep.class).require(Extra.class, () -> new Extra(7));
    assertThat(world.get(world.spawn(new Top()), Extra.class).value()).isEqualTo(7);
  }

  @Test
  void aConstructorThatChangesTheWorldIsNamedAndChangesNothing() {
    Entity entity = world.spawn();
    world
        .configure(Extra.class)
        .require(
            Mark.class,
            () -> {
              world.despawn(entity);
              return new Mark(0);
            });
    assertThatThrownBy(() -> world.insert(entity, new Extra(1)))
        .hasMessageContainingAll("constructor", "Mark", "cannot change");
    assertThatThrownBy(() -> world.spawn(new Extra(1))).hasMessageContaining("constructor");
    assertThat(world.componentTypes(entity)).isEmpty();
    assertThat(world.entityCount()).isEqualTo(1);
  }
}
