package dev.covey.time;

import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.TimeDoor;
import java.time.Duration;

/** Reads and restores game time for saves. Real time is never saved. */
record SavedTime(World world) implements TimeDoor {
  @Override
  public Reading read() {
    VirtualTime virtual = world.resource(VirtualTime.class);
    FixedTime fixed = world.resource(FixedTime.class);
    return new Reading(
        virtual.elapsedNanos(),
        virtual.speed(),
        virtual.isPaused(),
        fixed.elapsedNanos(),
        fixed.timestep().toNanos(),
        fixed.overstepNanos());
  }

  @Override
  public void restore(Reading reading) {
    VirtualTime virtual = world.resourceMut(VirtualTime.class).get();
    virtual.jumpTo(reading.elapsed());
    virtual.setSpeed(reading.speed());
    virtual.setPaused(reading.paused());
    FixedTime fixed = world.resourceMut(FixedTime.class).get();
    fixed.jumpTo(reading.fixedElapsed());
    fixed.setTimestep(Duration.ofNanos(reading.timestep()));
    fixed.discardOverstep();
    fixed.accumulate(reading.overstep());
    world.resourceMut(Time.class).get().copy(virtual);
  }
}
