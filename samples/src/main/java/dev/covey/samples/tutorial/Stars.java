package dev.covey.samples.tutorial;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.Message;
import dev.covey.annotation.Resource;
import dev.covey.annotation.With;
import dev.covey.app.DespawnOnExit;
import dev.covey.color.Css;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Single;
import dev.covey.gpu.text.Text;
import dev.covey.time.GameTimer;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import dev.covey.transform.TransformRef;
import java.time.Duration;
import java.util.Random;

final class Stars {
  @Component
  record Star(float speed) {}

  @Message
  record Landed(boolean caught) {}

  @Resource
  static final class Sky {
    final GameTimer nextStar = GameTimer.repeating(Duration.ofMillis(700));
    final Random random = new Random();
  }

  @GameSystem
  @InState(state = Menus.Mode.class, value = "PLAY")
  static void drop(ResMut<Sky> state, Time time, Commands commands) {
    Sky sky = state.get();
    if (sky.nextStar.tick(time).justFinished()) {
      commands.spawn(
          new Star(sky.random.nextFloat(150, 190)),
          Text.of("\u2605", 56, Css.GOLD),
          Transform.at(sky.random.nextFloat(-300, 300), 330, 0),
          new DespawnOnExit(Menus.Mode.PLAY));
    }
  }

  @GameSystem
  static void fall(Star star, TransformMut place, Time time) {
    place.translate(0, -star.speed() * time.deltaSeconds());
  }

  @GameSystem(after = {"fall", "Steering.steer"})
  @With(Star.class)
  static void land(
      Entity star,
      TransformRef place,
      @With(Steering.Basket.class) Single<TransformRef> basket,
      MessageWriter<Landed> landings,
      Commands commands) {
    if (place.translationY() < basket.get().translationY() + 20) {
      float distance = Math.abs(place.translationX() - basket.get().translationX());
      landings.write(new Landed(distance < 75));
      commands.entity(star).despawn();
    }
  }
}
