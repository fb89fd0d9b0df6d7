package dev.covey.samples.tutorial;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.Resource;
import dev.covey.annotation.With;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Res;
import dev.covey.gpu.text.ScreenPosition;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextMut;

final class Scoring {
  @Resource
  record Score(int points, int lives) {
    static final Score START = new Score(0, 3);
  }

  @Component
  record Scoreboard() {}

  @GameSystem(schedule = Startup.class)
  static void spawnScoreboard(Commands commands) {
    Text text = Text.of("", 24, Color.WHITE).withAnchor(-0.5f, 0.5f);
    commands.spawn(new Scoreboard(), text, ScreenPosition.at(16, 12));
  }

  @GameSystem
  @OnEnter(state = Menus.Mode.class, value = "PLAY")
  static void reset(ScoreMut score) {
    score.set(Score.START);
  }

  @GameSystem(after = "Stars.land")
  static void count(MessageReader<Stars.Landed> landings, ScoreMut score, Commands commands) {
    for (Stars.Landed landed : landings.read()) {
      if (landed.caught()) {
        score.setPoints(score.points() + 1);
      } else if (score.lives() > 1) {
        score.setLives(score.lives() - 1);
      } else {
        score.setLives(0);
        commands.setState(Menus.Mode.OVER);
      }
    }
  }

  @GameSystem(after = "count")
  @With(Scoreboard.class)
  static void show(TextMut text, Res<Score> score) {
    if (score.isChanged()) {
      Score now = score.get();
      text.setText("Score " + now.points() + "   Lives " + now.lives());
    }
  }
}
