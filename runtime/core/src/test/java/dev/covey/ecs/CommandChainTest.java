package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Lifecycle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommandChainTest {
  @Component
  record Link(int left) {}

  private final World world = new World();

  private Entity shipWhoseCratesThrow(Error error) {
    world
        .configure(Link.class)
        .hook(
            Lifecycle.DESPAWN,
            (data, crate) ->
                data.commands()
                    .queue(later -> {
                      throw error;
                    }));
    Entity ship = world.spawn();
    IntStream.range(0, 4).forEach(i -> world.spawn(new Link(i), new ChildOf(ship)));
    return ship;
  }

  @Test
  void aFailedAssertionGoesToTheHandlerAndStopsNoCommand() {
    List<SystemException> handled = new ArrayList<>();
    world.setErrorHandler(handled::add);

    world.despawn(shipWhoseCratesThrow(new AssertionError("checked")));

    assertThat(handled).hasSize(4).allMatch(each -> each.getCause() instanceof AssertionError);
    assertThat(world.entityCount()).isZero();
  }

  @Test
  void anyOtherErrorIsThrownOnceTheRestHasRun() {
    Error error = new OutOfMemoryError("pretended");
    Entity ship = shipWhoseCratesThrow(error);

    assertThatThrownBy(() -> world.despawn(ship)).isSameAs(error);
    assertThat(world.entityCount()).isZero();
  }

  @Test
  void aChainOfCommandsThatChangeTheWorldDirectlyNeedsNoDeepStack() {
    world
        .configure(Link.class)
        .hook(
            Lifecycle.ADD,
            (data, link) -> {
              int left = data.get(link, Link.class).left();
              if (left > 0) {
                data.commands().queue(later -> later.spawn(new Link(left - 1)));
              }
            });

    world.spawn(new Link(50_000));

    assertThat(world.entityCount()).isEqualTo(50_001);
  }

  @Test
  void nearTheTopACommandSeesWhatItsChangeSetOff() {
    Entity parent = world.spawn();
    List<Boolean> seen = new ArrayList<>();
    world
        .commands()
        .queue(later -> {
          later.spawn(new ChildOf(parent));
          seen.add(later.has(parent, Children.class));
        });

    world.flush();

    assertThat(seen).containsExactly(true);
  }
}
