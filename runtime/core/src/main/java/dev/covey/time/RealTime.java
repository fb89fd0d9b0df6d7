package dev.covey.time;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;

/** The time of the {@link FrameClock}, never paused, scaled or capped. */
@Resource
@Reflect(fromReflect = false)
public final class RealTime extends Timeline {
  private long frame = -1;

  RealTime() {}

  /** The number of the current frame, from 0; during start-up, -1. */
  public long frame() {
    return frame;
  }

  void beginFrame(long deltaNanos) {
    frame++;
    advance(deltaNanos);
  }
}
