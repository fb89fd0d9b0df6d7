package dev.covey.gpu.camera;

import java.util.ArrayList;
import java.util.List;

/** The sights of the cameras that draw into the window, and the choice among them. */
final class CursorSights {
  private final List<CursorSight> all = new ArrayList<>();
  private final CursorSight none = new CursorSight(this, 0);

  /** The cursor of a world with no camera yet. */
  static WorldCursor newCursor() {
    CursorSights sights = new CursorSights();
    return new WorldCursor(sights, sights.none);
  }

  CursorSight of(long camera) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).entity() == camera) {
        return all.get(i);
      }
    }
    return none;
  }

  CursorSight obtain(long camera) {
    CursorSight sight = of(camera);
    if (sight == none) {
      sight = new CursorSight(this, camera);
      all.add(sight);
    }
    sight.seen = true;
    return sight;
  }

  /** Drops the sights that were not obtained since the last call, and picks one of the rest. */
  CursorSight choose(CursorSight last) {
    CursorSight topOpaque = none;
    CursorSight lowestUnderCursor = none;
    CursorSight lowest = none;
    boolean lastRemains = last.seen;
    for (int i = all.size() - 1; i >= 0; i--) {
      CursorSight sight = all.get(i);
      if (!sight.seen) {
        all.remove(i);
        continue;
      }
      sight.seen = false;
      lowest = lower(lowest, sight);
      if (sight.inside()) {
        lowestUnderCursor = lower(lowestUnderCursor, sight);
        if (sight.isOpaque() && (topOpaque == none || sight.isAbove(topOpaque))) {
          topOpaque = sight;
        }
      }
    }
    if (lowestUnderCursor != none) {
      return topOpaque != none ? topOpaque : lowestUnderCursor;
    }
    return lastRemains ? last : lowest;
  }

  private CursorSight lower(CursorSight known, CursorSight other) {
    return known == none || known.isAbove(other) ? other : known;
  }
}
