package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClonerTest {
  @Component
  @Reflect
  record Pouch(List<String> items) {}

  @Component
  static final class Socket {}

  @Component(storage = Storage.SPARSE_SET)
  @Require(Name.class)
  record Rank(int level) {}

  private final World world = new World();

  @Test
  void aReflectedValueIsCopiedDeeply() {
    Entity source =
        world.spawn(new Pouch(new ArrayList<>(List.of("key"))), new Rank(2), new Disabled());
    Entity clone = world.cloner().clone(source);
    world.get(source, Pouch.class).items().clear();
    assertThat(world.get(clone, Pouch.class).items()).containsExactly("key");
    assertThat(world.componentTypes(clone)).isEqualTo(world.componentTypes(source));
  }

  @Test
  void aPlainClassNeedsACopierOrLeavingOut() {
    Entity source = world.spawn(new Socket());
    assertThatThrownBy(() -> world.cloner().clone(source))
        .hasMessageContainingAll("Socket", "cloneWith");
    assertThat(world.entityCount()).isEqualTo(1);
    assertThat(world.componentTypes(world.cloner().without(Socket.class).clone(source))).isEmpty();
    world.configure(Socket.class).cloneWith(socket -> new Socket());
    assertThat(world.get(world.cloner().clone(source), Socket.class))
        .isNotSameAs(world.get(source, Socket.class));
  }

  @Test
  void onlyBringsTheSourcesValuesOfWhatIsRequired() {
    Entity target = world.spawn();
    world
        .cloner()
        .only(Rank.class)
        .copy(world.spawn(new Rank(1), new Name("ace"), new Socket()), target);
    assertThat(world.query(NameOrEntity.class).get(target)).hasToString("ace");
    assertThat(world.has(target, Socket.class)).isFalse();
  }

  @Test
  void aLinkedCloneGetsChildrenOfItsOwnEvenIfAHookFails() {
    world
        .configure(Rank.class)
        .hook(
            Lifecycle.ADD,
            (w, entity) -> {
              if (w.query(Rank.class).count() > 1) {
                throw new IllegalStateException("second rank");
              }
            });
    Entity root = world.spawn(new Rank(1));
    world.spawn(new ChildOf(root), new Name("leaf"));
    assertThatThrownBy(() -> world.cloner().linked().clone(root))
        .hasMessageContaining("second rank");
    assertThat(world.query(ChildOf.class)).hasSize(2).doesNotHaveDuplicates();
    assertThat(world.entityCount()).isEqualTo(4);
  }

  @Test
  void aRefusedCloneLeavesNoEntityBehind() {
    world
        .configure(Pouch.class)
        .require(
            Socket.class,
            () -> {
              throw new IllegalStateException("none left");
            });
    Entity source = world.spawn(new Pouch(List.of()), new Socket());
    assertThatThrownBy(() -> world.cloner().without(Socket.class).clone(source))
        .hasMessageContaining("none left");
    assertThat(world.entityCount()).isEqualTo(1);
  }
}
