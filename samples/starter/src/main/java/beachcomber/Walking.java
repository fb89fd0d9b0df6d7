package beachcomber;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Single;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;
import dev.covey.time.Time;
import dev.covey.transform.TransformMut;
import dev.covey.transform.TransformRef;

/** The crab walks, and picks up what it reaches. */
final class Walking {
  @GameSystem
  static void walk(Crab crab, TransformMut place, ButtonInput<KeyCode> keys, Time time) {
    float step = crab.speed() * time.deltaSeconds();
    float x = place.translationX() + step * axis(keys, KeyCode.ARROW_LEFT, KeyCode.ARROW_RIGHT);
    float y = place.translationY() + step * axis(keys, KeyCode.ARROW_DOWN, KeyCode.ARROW_UP);
    place.setTranslation(
        Math.clamp(x, Beach.LEFT, Beach.RIGHT), Math.clamp(y, Beach.BOTTOM, Beach.TOP));
  }

  @GameSystem(after = "walk")
  static void gather(
      Entity entity,
      Flotsam flotsam,
      TransformRef place,
      @With(Crab.class) Single<TransformRef> crab,
      BasketMut basket,
      Commands commands) {
    float dx = place.translationX() - crab.get().translationX();
    float dy = place.translationY() - crab.get().translationY();
    if (Math.hypot(dx, dy) < 40) {
      basket.add(flotsam.find());
      commands.entity(entity).despawn();
    }
  }

  private static int axis(ButtonInput<KeyCode> keys, KeyCode less, KeyCode more) {
    return (keys.pressed(more) ? 1 : 0) - (keys.pressed(less) ? 1 : 0);
  }
}
