package dev.covey.gpu.sprite;

import dev.covey.annotation.GameSystem;
import dev.covey.app.PostUpdate;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.ecs.spi.StoredValue;
import dev.covey.math.Rect;
import dev.covey.time.Time;
import java.util.List;

/** Moves each animation on, and gives its sprite the region of the current frame. */
final class SpriteAnimator {
  private SpriteAnimator() {}

  @GameSystem(schedule = PostUpdate.class)
  static void advance(
      Entity entity, SpriteAnimationMut animation, Res<Time> time, Commands commands) {
    int frames = animation.framesRegions().size();
    int passes = animation.repeatPasses();
    boolean alternates = animation.repeatAlternates();
    double length = length(passes, alternates, frames);
    double before = animation.position();
    double step = animation.framesPerSecond() * (time.get().deltaNanos() / 1e9);
    double position = within(before + step, passes, length);
    if (position != before) {
      // The setter would make the record and those in it, to check what is finite already.
      StoredValue.columnOf(animation).positionValues[StoredValue.slotOf(animation)] = position;
      animation.markChanged();
      if (passes > 0 && position == (step < 0 ? 0 : length)) {
        commands.trigger(new SpriteAnimationFinished(entity));
      }
    }
  }

  @GameSystem(schedule = PostUpdate.class, after = "advance")
  static void show(SpriteAnimationRef animation, SpriteMut sprite) {
    List<Rect> regions = animation.framesRegions();
    Rect region =
        regions.get(
            frameAt(
                animation.position(),
                animation.repeatPasses(),
                animation.repeatAlternates(),
                regions.size()));
    if (region.minX() != sprite.regionMinX()
        || region.minY() != sprite.regionMinY()
        || region.maxX() != sprite.regionMaxX()
        || region.maxY() != sprite.regionMaxY()) {
      sprite.setRegion(region);
    }
  }

  static int frameAt(double position, int passes, boolean alternates, int frames) {
    double length = length(passes, alternates, frames);
    long played = (long) Math.min(within(position, passes, length), length - 1);
    int step = (int) (played % cycle(alternates, frames));
    return step < frames ? step : 2 * frames - 2 - step;
  }

  /** The frames of all passes, or of one cycle if they never end. A turn shows its frame once. */
  static double length(int passes, boolean alternates, int frames) {
    if (passes == 0) {
      return cycle(alternates, frames);
    }
    return alternates ? (double) passes * (frames - 1) + 1 : (double) passes * frames;
  }

  private static int cycle(boolean alternates, int frames) {
    return alternates ? Math.max(1, 2 * frames - 2) : frames;
  }

  private static double within(double position, int passes, double length) {
    return passes > 0
        ? Math.max(0, Math.min(position, length))
        : position - Math.floor(position / length) * length;
  }
}
