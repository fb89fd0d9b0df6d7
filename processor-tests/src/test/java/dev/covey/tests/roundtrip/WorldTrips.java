package dev.covey.tests.roundtrip;

import static dev.covey.tests.roundtrip.Trip.Promise.COPIED;
import static dev.covey.tests.roundtrip.Trip.Promise.KEPT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.Snapshot;
import dev.covey.ecs.World;
import dev.covey.tests.roundtrip.Portrait.Detail;
import dev.covey.tests.roundtrip.Trip.Arrival;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/** The paths within a world. */
final class WorldTrips {
  static final Set<Quirk> UNCOPYABLE =
      Set.of(Quirk.UNDECLARED_NULL, Quirk.UNREFLECTED_SUBCLASS, Quirk.CONVERTED);

  /** A column has no room for the absence of a record whose fields it holds. */
  private static final Set<Quirk> UNSTORABLE = Set.of(Quirk.UNDECLARED_NULL);

  private WorldTrips() {}

  static List<Trip> all() {
    return List.of(
        new Trip("column", KEPT, UNSTORABLE, WorldTrips::column),
        new Trip("view", KEPT, UNSTORABLE, WorldTrips::view),
        new Trip(
            "view's setters",
            KEPT,
            Set.of(Quirk.UNDECLARED_NULL, Quirk.CONVERTED),
            WorldTrips::setters),
        new Trip("message", KEPT, UNSTORABLE, WorldTrips::message),
        new Trip("resource", KEPT, Set.of(), WorldTrips::resource),
        new Trip("command", KEPT, UNSTORABLE, WorldTrips::command),
        new Trip("bundle", KEPT, UNSTORABLE, WorldTrips::bundle),
        new Trip("entity clone", COPIED, UNCOPYABLE, WorldTrips::entityClone),
        new Trip("linked clone", COPIED, UNCOPYABLE, WorldTrips::linkedClone),
        new Trip("snapshot", COPIED, UNCOPYABLE, WorldTrips::snapshot),
        new Trip("snapshot of a resource", COPIED, UNCOPYABLE, WorldTrips::resourceSnapshot),
        new Trip("hash", KEPT, UNCOPYABLE, WorldTrips::hash));
  }

  /** The row moves within its table, and then to another. */
  private static Callable<Arrival> column(Sample s) {
    Entity before = s.world().spawn(s.other());
    Entity entity = s.world().spawn(s.value());
    return () -> {
      s.world().despawn(before);
      s.world().insert(entity, s.tag());
      return s.arrived(s.read(entity));
    };
  }

  private static Callable<Arrival> view(Sample s) {
    Entity entity = s.world().spawn(s.other());
    s.world().mut(entity, s.javaClass()).set(s.value());
    return () -> s.arrived(s.world().mut(entity, s.javaClass()).get());
  }

  /** Each field is read through the view and written back, which must change nothing. */
  private static Callable<Arrival> setters(Sample s) throws Exception {
    Entity entity = s.world().spawn(s.value());
    Mut<Object> view = s.world().mut(entity, s.javaClass());
    for (Method setter : view.getClass().getDeclaredMethods()) {
      for (Field field : s.javaClass().getDeclaredFields()) {
        if (setter.getName().equalsIgnoreCase("set" + field.getName())
            && List.of(setter.getParameterTypes()).equals(List.of(field.getType()))) {
          field.setAccessible(true);
          setter.setAccessible(true);
          try {
            setter.invoke(view, field.get(s.value()));
          } catch (InvocationTargetException e) {
            throw (Exception) e.getCause();
          }
        }
      }
    }
    return () -> s.arrived(s.read(entity));
  }

  private static Callable<Arrival> message(Sample s) {
    s.world().messageWriter(s.javaClass()).write(s.other());
    long id = s.world().messageWriter(s.javaClass()).write(s.value());
    return () -> {
      s.world().swapMessageBuffers();
      return s.arrived(s.world().messages(s.javaClass()).get(id));
    };
  }

  private static Callable<Arrival> resource(Sample s) {
    s.world().insertResource(s.other());
    s.world().resourceMut(s.javaClass()).set(s.value());
    return () -> s.arrived(s.world().resource(s.javaClass()));
  }

  private static Callable<Arrival> command(Sample s) {
    Entity entity = s.world().commands().spawn(s.other());
    s.world().commands().entity(entity).insert(s.value());
    s.world().flush();
    return () -> s.arrived(s.read(entity));
  }

  @SuppressWarnings("unchecked") // The spawner is only given that bundle.
  private static Callable<Arrival> bundle(Sample s) {
    Entity entity = s.world().spawner((Class<Object>) s.bundle().getClass()).spawn(s.bundle());
    return () -> s.arrived(s.read(entity));
  }

  private static Callable<Arrival> entityClone(Sample s) {
    Entity clone = s.world().cloner().clone(s.world().spawn(s.value()));
    return () -> s.arrived(s.read(clone));
  }

  /** The entities that the value names are its holder's children, so the clone has its own. */
  private static Callable<Arrival> linkedClone(Sample s) {
    World world = s.world();
    Entity parent = world.spawn(s.value());
    s.entities().forEach(child -> world.insert(child, new ChildOf(parent)));
    Entity clone = world.cloner().linked().clone(parent);
    return () -> {
      List<Entity> children = new ArrayList<>();
      world.related(ChildOf.class).sources(clone).forEach(children::add);
      return new Arrival(List.of(s.read(clone)), children);
    };
  }

  private static Callable<Arrival> snapshot(Sample s) {
    Entity entity = s.world().spawn(s.value());
    Snapshot snapshot = s.world().snapshot();
    return () -> {
      s.world().insert(entity, s.other());
      snapshot.restore();
      assertThat(s.world().stateHash()).as("the restored hash").isEqualTo(snapshot.hash());
      return s.arrived(s.read(entity));
    };
  }

  private static Callable<Arrival> resourceSnapshot(Sample s) {
    s.world().insertResource(s.value());
    Snapshot snapshot = s.world().snapshot();
    return () -> {
      s.world().insertResource(s.other());
      snapshot.restore();
      return s.arrived(s.world().resource(s.javaClass()));
    };
  }

  private static Callable<Arrival> hash(Sample s) {
    Entity entity = s.world().spawn(s.value());
    long hash = s.world().stateHash();
    return () -> {
      Object hashed = s.read(entity);
      s.world().insert(entity, s.twin());
      assertThat(s.world().stateHash()).as("the hash of an equal value").isEqualTo(hash);
      if (!contents(s, s.value()).equals(contents(s, s.other()))) {
        s.world().insert(entity, s.other());
        assertThat(s.world().stateHash()).as("the hash of another value").isNotEqualTo(hash);
      }
      return s.arrived(hashed);
    };
  }

  private static String contents(Sample s, Object value) {
    return new Portrait(value, Detail.CONTENTS, s.entities()).text();
  }
}
