package beachcomber;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Single;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;
import dev.covey.time.Time;
import dev.covey.transform.TransformMut;
import dev.covey.transform.TransformRef;

/** The crab walks, and picks up what it reaches. */
final class Walking {
  @GameSystem
  static void walk(Crab crab, TransformMut place, Res<ButtonInput<KeyCode>> keys, Res<Time> time) {
    float step = crab.speed() * time.get().deltaSeconds();
    float x =
        place.translationX() + step * axis(keys.get(), KeyCode.ARROW_LEFT, KeyCode.ARROW_RIGHT);
    float y = place.translationY() + step * axis(keys.get(), KeyCode.ARROW_DOWN, KeyCode.ARROW_UP);
    place.setTranslationX(Math.max(Beach.LEFT, Math.min(Beach.RIGHT, x)));
    place.setTranslationY(Math.max(Beach.BOTTOM, Math.min(Beach.TOP, y)));
  }

  @GameSystem(after = "walk")
  static void gather(
      Entity entity,
      Flotsam flotsam,
      TransformRef place,
      @With(Crab.class) Single<TransformRef> crab,
      ResMut<Basket> basket,
      Commands commands) {
    float dx = place.translationX() - crab.get().translationX();
    float dy = place.translationY() - crab.get().translationY();
    if (Math.hypot(dx, dy) < 40) {
      basket.set(basket.get().with(flotsam.find()));
      commands.entity(entity).despawn();
    }
  }

  private static int axis(ButtonInput<KeyCode> keys, KeyCode less, KeyCode more) {
    return (keys.pressed(more) ? 1 : 0) - (keys.pressed(less) ? 1 : 0);
  }
}
