package dev.covey.ecs.internal.command;

import dev.covey.ecs.Entity;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.Trigger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How commands reach the observers, whose room comes later. */
public interface EventSink {
  /** Runs observers, and leaves their commands queued. With no strategy, uses the event's own. */
  void dispatch(Object event, @Nullable Trigger<?> strategy);

  /** Makes a spawned entity the observer, or despawns it and throws. */
  void attach(long entity, SystemDescriptor<?, ?> observer, List<Entity> watched);
}
