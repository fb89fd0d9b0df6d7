package dev.covey.remote.internal.method;

import dev.covey.ecs.Entity;
import dev.covey.ecs.On;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.reflect.ReflectType;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.ValuePrinter;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the events of one type, through an observer that lives as long as the stream. */
final class EventWatch implements Methods.Watch {
  /** The most events that are kept between two frames. */
  private static final int MAX_EVENTS = 10_000;

  private final Wire wire;
  private final World world;
  private final ReflectType<?> type;
  private final @Nullable Entity target;
  private final List<Object> events = new ArrayList<>();
  private @Nullable ValuePrinter printer;
  private @Nullable RemoteException failure;
  private @Nullable Entity observer;

  EventWatch(Wire wire, @Nullable Object given) {
    Params params = Params.of(given);
    this.wire = wire;
    this.world = wire.world();
    this.target = params.optional("entity") == null ? null : wire.entity(params.value("entity"));
    this.type = EventMethods.eventType(wire, params);
    if (target == null || world.isAlive(target)) {
      observe();
    }
  }

  @Override
  public @Nullable Object poll() {
    printer = null;
    RemoteException failed = failure;
    if (failed != null) {
      failure = null;
      events.clear();
      throw failed;
    }
    if (!events.isEmpty()) {
      List<Object> sent = List.copyOf(events);
      events.clear();
      return sent;
    }
    if (target != null) {
      wire.requireAlive(target);
    }
    // An observer is an entity, which the app or another client may despawn.
    if (observer == null || !world.isAlive(observer)) {
      observe();
    }
    return null;
  }

  @Override
  public void close() {
    if (observer != null && world.isAlive(observer) && RemoteDoor.of(world).isObserver(observer)) {
      world.despawn(observer);
    }
    observer = null;
  }

  private void observe() {
    observer =
        world.observe(
            SystemDescriptor.observer(
                "world.observe+watch", type.key(), List.of(), parameters -> this::keep),
            target == null ? new Entity[0] : new Entity[] {target});
  }

  private void keep(On<?> on) {
    boolean seenAtEarlierHop =
        target == null && on.hasTarget() && !on.target().equals(on.originalTarget());
    if (failure != null || seenAtEarlierHop) {
      return;
    }
    if (events.size() == MAX_EVENTS) {
      failure =
          new RemoteException(
              RemoteException.LIMIT_EXCEEDED,
              "More than "
                  + MAX_EVENTS
                  + " events came in one frame, and they were not sent. Observe one entity.");
      return;
    }
    if (printer == null) {
      printer = wire.printer();
    }
    try {
      events.add(printer.print(type, on.event(), RemoteException.RESOURCE_ERROR));
    } catch (RemoteException e) {
      failure = e;
    }
  }
}
