package dev.covey.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The values for which JSON has only a null that loads as something else. */
class JsonNullsTest {
  @Reflect
  record Reach(float metres) {}

  @Component
  @Reflect
  record Answer(Optional<OptionalInt> given) {}

  @Reflect
  record Readings(ArrayDeque<@Nullable Float> recent) {}

  private final World world = new World();

  @Test
  void anInfinityIsWrittenAsNullWithOneWarning() {
    Json json = new Json(world.typeRegistry());
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.covey.serial");
    logger.setFilter(record -> !logged.add(record.getMessage()));
    try {
      json.toText(Reach.class, new Reach(Float.NaN));
      assertThat(logged).isEmpty();
      Reach endless = new Reach(Float.POSITIVE_INFINITY);
      json.toText(Reach.class, endless);
      assertThat(json.toText(Reach.class, endless)).isEqualTo("{\"metres\":null}");
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).singleElement().asString().contains("Reach.metres", "loads as NaN");
  }

  @Test
  void aNullThatAQueueWouldNotTakeBackIsRefused() {
    Readings readings = new Readings(new ArrayDeque<>(List.of(1f, Float.NaN)));
    assertThatThrownBy(() -> new Json(world.typeRegistry()).toText(Readings.class, readings))
        .hasMessageContainingAll("recent[1]", "RON");
  }

  @Test
  void aSceneRefusesAnOptionalThatHoldsAnEmptyOne() {
    world.spawn(new Answer(Optional.of(OptionalInt.empty())));

    assertThatThrownBy(
            () -> new Scenes(world.typeRegistry()).toBytes(Scene.of(world), SceneFormat.JSON))
        .hasMessageContainingAll("Answer", "given", "use RON");
  }
}
