package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScopeTest {
  enum Mode {
    MENU,
    PLAY
  }

  @Component
  record Pooled() {}

  @Event
  record Hit() {}

  private final App app = new App().addState(Mode.MENU);
  private final World world = app.world();

  @Test
  void aScopeEndsHiddenEntitiesOfEveryKind() {
    world.configure(Pooled.class).disabling();
    int[] hits = {0};
    Entity observer =
        world.observe(
            SystemDescriptor.observer("count", Hit.class, parameters -> hit -> hits[0]++));
    List<Entity> hidden = List.of(observer, world.spawn(new Disabled()), world.spawn(new Pooled()));
    hidden.forEach(entity -> world.insert(entity, new DespawnOnExit(Mode.MENU)));
    app.update();

    world.resourceMut(NextState.key(Mode.class)).get().set(Mode.PLAY);
    app.update();
    world.trigger(new Hit());

    assertThat(hidden).noneMatch(world::isAlive);
    assertThat(hits[0]).isZero();
  }

  @Test
  void aScopeOfNoStateIsWarnedOfOnce() {
    List<SystemException> handled = new ArrayList<>();
    world.setErrorHandler(handled::add);
    world.spawn(new DespawnOnExit(Mode.MENU));
    world.spawn(new DespawnOnEnter("PLAY"));
    world.spawn(new DespawnOnEnter("MENU"));

    for (int frame = 0; frame < 3; frame++) {
      app.update();
    }

    assertThat(handled).singleElement().matches(SystemException::isWarning);
    assertThat(handled.get(0))
        .hasMessageContainingAll("DespawnOnEnter(PLAY)", "java.lang.String", "addState()");
  }
}
