package dev.covey.samples.viewer;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Observes;
import dev.covey.annotation.With;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Mut;
import dev.covey.ecs.On;
import dev.covey.ecs.Query;
import dev.covey.ecs.Single;
import dev.covey.gpu.animation.AnimationPlayer;
import dev.covey.gpu.animation.Repeat;
import dev.covey.gpu.gltf.Gltf;
import dev.covey.gpu.text.ScreenPosition;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextMut;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;
import dev.covey.scene.SceneReady;
import java.time.Duration;
import java.util.List;

/** Lists the model's clips, and plays the chosen one. The arrow keys choose, and space pauses. */
final class Playlist {
  private static final Duration FADE = Duration.ofMillis(250);
  private static final int LINES = 20;

  @Component
  record Listing() {}

  private final Gltf model;

  /** Counted from 1; 0 is the pose at rest. */
  private int chosen;

  Playlist(Gltf model, int chosen) {
    this.model = model;
    this.chosen = chosen;
  }

  @GameSystem(schedule = Startup.class)
  void list(Commands commands) {
    commands.spawn(
        Text.of(listing(), 16, Color.WHITE).withAnchor(-0.5f, 0.5f),
        ScreenPosition.at(14, 12),
        new Listing());
  }

  @Observes
  void start(On<SceneReady> ready, Query<Mut<AnimationPlayer>> players) {
    for (Mut<AnimationPlayer> player : players) {
      if (chosen > 0) {
        player.get().play(model.animations().get(chosen - 1)).setRepeat(Repeat.FOREVER);
      }
    }
  }

  @GameSystem
  void choose(
      Mut<AnimationPlayer> player,
      ButtonInput<KeyCode> keys,
      @With(Listing.class) Single<TextMut> text) {
    int step =
        (keys.justPressed(KeyCode.ARROW_DOWN) ? 1 : 0)
            - (keys.justPressed(KeyCode.ARROW_UP) ? 1 : 0);
    if (step != 0) {
      chosen = Math.floorMod(chosen + step, model.animations().size() + 1);
      if (chosen == 0) {
        player.get().fadeOut(FADE).resume();
      } else {
        player
            .get()
            .crossFade(model.animations().get(chosen - 1), FADE)
            .setRepeat(Repeat.FOREVER)
            .resume();
      }
      text.get().setText(listing());
    } else if (keys.justPressed(KeyCode.SPACE)) {
      if (player.get().isPaused()) {
        player.get().resume();
      } else {
        player.get().pause();
      }
    }
  }

  private String listing() {
    List<String> names = model.animations().names();
    StringBuilder text = new StringBuilder("Drag: orbit   Wheel: zoom");
    if (!names.isEmpty()) {
      text.append("   Up, down: clip   Space: pause\n");
      int first = chosen / LINES * LINES;
      for (int i = first; i <= Math.min(names.size(), first + LINES - 1); i++) {
        text.append(i == chosen ? "\n> " : "\n  ")
            .append(i == 0 ? "At rest" : "%d %.60s".formatted(i, names.get(i - 1)));
      }
    }
    return text.toString();
  }
}
