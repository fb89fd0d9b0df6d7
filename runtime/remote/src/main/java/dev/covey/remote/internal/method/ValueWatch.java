package dev.covey.remote.internal.method;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.ValuePrinter;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams the values of an entity's components as they change, and their removal. */
final class ValueWatch implements Methods.Watch {
  private final Wire wire;
  private final Entity entity;
  private final boolean strict;
  private final RemoteDoor.Changes changes;
  private final List<NamedComponent> watched = new ArrayList<>();
  private final Map<String, RemoteException> unknown = new LinkedHashMap<>();
  private final BitSet present = new BitSet();
  private boolean hasSent;

  ValueWatch(Wire wire, @Nullable Object given) {
    Params params = Params.of(given);
    this.wire = wire;
    this.entity = wire.entity(params.value("entity"));
    this.strict = params.flag("strict");
    for (String path : params.texts("components")) {
      try {
        watched.add(NamedComponent.require(wire, path));
      } catch (RemoteException e) {
        unknown.put(path, e);
      }
    }
    for (int i = 0; wire.world().isAlive(entity) && i < watched.size(); i++) {
      present.set(i, has(i));
    }
    this.changes = RemoteDoor.of(wire.world()).watchChanges();
  }

  @Override
  public @Nullable Object poll() {
    wire.requireAlive(entity);
    if (strict && !unknown.isEmpty()) {
      throw unknown.values().iterator().next();
    }
    changes.advance();
    boolean hasNews = !hasSent && !unknown.isEmpty();
    for (int i = 0; !hasNews && i < watched.size(); i++) {
      hasNews = has(i) ? isNew(i) : present.get(i);
    }
    return hasNews ? event() : null;
  }

  private Object event() {
    hasSent = true;
    List<NamedComponent> changed = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    for (int i = 0; i < watched.size(); i++) {
      if (has(i) && isNew(i)) {
        changed.add(watched.get(i));
      } else if (!has(i) && present.get(i)) {
        removed.add(watched.get(i).path());
      }
      present.set(i, has(i));
    }
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> errors = new LinkedHashMap<>();
    unknown.forEach((path, error) -> errors.put(path, Replies.error(error)));
    ValuePrinter printer = wire.printer();
    for (NamedComponent component : changed) {
      try {
        values.put(component.path(), component.print(component.valueOn(wire, entity), printer));
      } catch (RemoteException e) {
        if (strict) {
          throw e;
        }
        errors.put(component.path(), Replies.error(e));
      }
    }
    return strict
        ? Replies.object("components", values, "removed", removed)
        : Replies.object("components", values, "removed", removed, "errors", errors);
  }

  private boolean has(int position) {
    return wire.world().has(entity, watched.get(position).javaClass());
  }

  private boolean isNew(int position) {
    return !present.get(position) || changes.isChanged(entity, watched.get(position).javaClass());
  }
}
