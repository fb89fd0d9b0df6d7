package dev.covey.samples.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.input.KeyCode;
import dev.covey.random.GameRandom;
import dev.covey.samples.game.rules.Ball;
import dev.covey.samples.game.rules.Mode;
import dev.covey.samples.game.rules.Pace;
import dev.covey.samples.game.rules.Position;
import dev.covey.samples.game.rules.Power;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavesTest {
  @TempDir Path folder;

  @Test
  void aLoadedGameIsPausedAndGoesOnAsTheSavedOneDoes() {
    Path file = folder.resolve("new/save.scn.ron");
    try (Table saved = new Table(file);
        Table loaded = new Table(file)) {
      saved.tap(KeyCode.SPACE, KeyCode.SPACE).run(70);
      saved.world.spawn(new Position(0, 0), Power.FIRE);
      assertThat(saved.tap(KeyCode.ESCAPE, KeyCode.KEY_S).notice()).isEqualTo("Saved");
      assertThat(saved.progress().score).isPositive();

      assertThat(loaded.tap(KeyCode.KEY_L).picture()).isEqualTo(saved.picture());
      assertThat(loaded.state(Pace.class)).isEqualTo(Pace.PAUSED);
      assertThat(loaded.tap(KeyCode.ESCAPE).run(300).picture())
          .isEqualTo(saved.tap(KeyCode.ESCAPE).run(300).picture());
      assertThat(loaded.world.resource(GameRandom.class))
          .isEqualTo(saved.world.resource(GameRandom.class));
    }
  }

  @Test
  void aSaveLoadsAfterTheGameIsOver() {
    try (Table table = new Table(folder.resolve("save"))) {
      table.tap(KeyCode.SPACE, KeyCode.SPACE).run(70);
      List<String> saved = table.tap(KeyCode.ESCAPE, KeyCode.KEY_S).picture();
      table.tap(KeyCode.ESCAPE).progress().lives = 1;
      table.despawnAll(Ball.class);
      assertThat(table.run(3).state(Mode.class)).isEqualTo(Mode.OVER);

      assertThat(table.tap(KeyCode.KEY_L).picture()).isEqualTo(saved);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(covey: 1, entit", "(covey: 1, entities: {})"})
  void aBadFileIsANoticeAndCostsNothing(String content) throws IOException {
    try (Table table = new Table(Files.writeString(folder.resolve("bad.ron"), content))) {
      List<String> before = table.tap(KeyCode.SPACE, KeyCode.ESCAPE).picture();

      assertThat(table.tap(KeyCode.KEY_L).notice()).startsWith("Cannot load").contains("bad.ron");
      assertThat(table.picture()).isEqualTo(before);
    }
  }

  @Test
  void aMissingFileIsANotice() {
    try (Table table = new Table(folder.resolve("none.ron"))) {
      assertThat(table.tap(KeyCode.KEY_L).notice()).contains("no saved game");
      assertThat(table.state(Mode.class)).isEqualTo(Mode.MENU);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file/save.ron", "file/save"})
  void aFailedSaveIsANotice(String name) throws IOException {
    Files.createFile(folder.resolve("file"));
    try (Table table = new Table(folder.resolve(name))) {
      assertThat(table.tap(KeyCode.SPACE, KeyCode.KEY_S).notice()).startsWith("Cannot save");
    }
  }
}
