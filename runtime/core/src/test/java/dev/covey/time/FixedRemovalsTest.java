package dev.covey.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.app.App;
import dev.covey.app.FixedUpdate;
import dev.covey.app.Update;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedRemovalsTest {
  @Component
  record Body() {}

  @ParameterizedTest
  @ValueSource(ints = {20, 60, 240, 1000})
  void aFixedStepSeesEveryRemovalAtAnyFrameRate(int rate) {
    App app =
        new App()
            .addPlugins(new TimePlugin(new ManualClock(Duration.ofSeconds(1).dividedBy(rate))));
    World world = app.world();
    int[] seen = {0};
    app.addSystems(
        FixedUpdate.class,
        SystemDescriptor.of(
            "count",
            parameters -> {
              RemovedComponents<Body> gone = parameters.removed(Body.class);
              return () -> gone.read().forEach(entity -> seen[0]++);
            }));
    int[] left = {300};
    app.addSystems(
        Update.class,
        SystemDescriptor.of(
            "churn",
            parameters -> {
              World whole = parameters.world();
              return () -> {
                if (left[0]-- > 0) {
                  whole.despawn(whole.spawn(new Body()));
                }
              };
            }));

    for (int frame = 0; frame < 400; frame++) {
      if (frame < 300) {
        world.despawn(world.spawn(new Body()));
      }
      app.update();
    }

    assertThat(seen[0]).isEqualTo(600);
  }
}
