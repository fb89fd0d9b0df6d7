package dev.covey.remote.internal.method;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.Wire;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the components that an entity gains and loses. */
final class ListWatch implements Methods.Watch {
  private final Wire wire;
  private final Entity entity;
  private final RemoteDoor.Changes changes;
  private List<Class<?>> before;

  ListWatch(Wire wire, @Nullable Object given) {
    this.wire = wire;
    this.entity = wire.entity(Params.of(given).value("entity"));
    this.before = wire.world().isAlive(entity) ? wire.world().componentTypes(entity) : List.of();
    this.changes = RemoteDoor.of(wire.world()).watchChanges();
  }

  @Override
  public @Nullable Object poll() {
    List<Class<?>> now = wire.world().componentTypes(wire.requireAlive(entity));
    changes.advance();
    List<String> added = differing(now, before);
    List<String> removed = differing(before, now);
    before = now;
    return added.isEmpty() && removed.isEmpty()
        ? null
        : Replies.object("added", added, "removed", removed);
  }

  /** A component that was removed and added again is in both lists, and counts as both. */
  private List<String> differing(List<Class<?>> these, List<Class<?>> those) {
    return these.stream()
        .filter(type -> !those.contains(type) || changes.isAdded(entity, type))
        .map(wire::pathOf)
        .sorted()
        .toList();
  }
}
