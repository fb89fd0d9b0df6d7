package dev.covey.samples.tutorial;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.app.Startup;
import dev.covey.color.Css;
import dev.covey.ecs.Commands;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;

final class Steering {
  @Component
  record Basket(float speed) {}

  @GameSystem(schedule = Startup.class)
  static void spawnBasket(Commands commands) {
    commands.spawn(new Basket(520), Sprite.ofColor(Css.CORAL, 120, 24), Transform.at(0, -250, 1));
  }

  @GameSystem
  static void steer(Basket basket, TransformMut place, ButtonInput<KeyCode> keys, Time time) {
    int right = keys.pressed(KeyCode.ARROW_RIGHT) ? 1 : 0;
    int left = keys.pressed(KeyCode.ARROW_LEFT) ? 1 : 0;
    float x = place.translationX() + (right - left) * basket.speed() * time.deltaSeconds();
    place.setTranslationX(Math.clamp(x, -340, 340));
  }
}
