package dev.covey.save;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusedValuesTest {
  @Reflect
  static class Tool {
    int wear;
  }

  static class Spade extends Tool {}

  @Component
  @Reflect
  record Shed(List<Tool> tools) {}

  @Test
  void aSaveAndAHashNameTheComponentAndTheField(@TempDir Path folder) {
    App app = new App().addPlugins(new SavePlugin());
    app.update();
    app.world().spawn(new Shed(List.of(new Spade())));
    Saves saves = app.world().resource(Saves.class);
    saves.save(folder.resolve("game.bin"));

    assertThatThrownBy(saves.flush().getFirst()::throwIfFailed)
        .hasMessageContainingAll("Shed.tools", "Annotate Spade");
    assertThatThrownBy(app.world()::stateHash).hasMessageContainingAll("Shed", "at tools", "Spade");
  }
}
