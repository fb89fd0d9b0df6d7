package dev.covey.tests.roundtrip;

import static dev.covey.tests.roundtrip.Trip.Promise.COPIED;
import static dev.covey.tests.roundtrip.Trip.Promise.EXPORTED;
import static dev.covey.tests.roundtrip.Trip.Promise.REBUILT;

import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.TypeRegistry;
import dev.covey.save.SavePlugin;
import dev.covey.save.Saves;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import dev.covey.serial.Format;
import dev.covey.serial.Json;
import dev.covey.serial.Postcard;
import dev.covey.serial.Ron;
import dev.covey.tests.roundtrip.Trip.Arrival;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/** The paths through reflection, the formats, scenes and saved games. */
final class DataTrips {
  private static final Set<Quirk> UNWRITABLE =
      with(WorldTrips.UNCOPYABLE, Quirk.COMPARATOR, Quirk.UNDECLARED_BEHAVIOUR, Quirk.BROKEN_TEXT);
  static final Set<Quirk> NOT_IN_JSON =
      with(UNWRITABLE, Quirk.NOT_FINITE, Quirk.NESTED_ABSENCE, Quirk.COMPOUND_KEY);

  private DataTrips() {}

  static List<Trip> all(TypeRegistry registry, Path folder) {
    List<Trip> trips = new ArrayList<>();
    trips.add(new Trip("deepClone", COPIED, WorldTrips.UNCOPYABLE, DataTrips::deepClone));
    trips.add(new Trip("fromReflect", REBUILT, WorldTrips.UNCOPYABLE, DataTrips::fromReflect));
    trips.add(
        new Trip(
            "apply", REBUILT, with(WorldTrips.UNCOPYABLE, Quirk.RESIZED_ARRAY), DataTrips::apply));
    trips.add(new Trip("RON", EXPORTED, UNWRITABLE, through(new Ron(registry))));
    trips.add(new Trip("JSON", EXPORTED, NOT_IN_JSON, through(new Json(registry))));
    trips.add(new Trip("Postcard", EXPORTED, UNWRITABLE, through(new Postcard(registry))));
    Scenes scenes = new Scenes(registry);
    for (SceneFormat format : SceneFormat.values()) {
      Set<Quirk> excuses = format == SceneFormat.JSON ? NOT_IN_JSON : UNWRITABLE;
      Trip.Promise promise = format == SceneFormat.BEVY ? EXPORTED : REBUILT;
      trips.add(new Trip(format + " scene", promise, excuses, s -> scene(s, scenes, format)));
      if (format != SceneFormat.BEVY) {
        Path file = folder.resolve("saved");
        trips.add(new Trip(format + " saved game", REBUILT, excuses, s -> game(s, file, format)));
      }
    }
    return trips;
  }

  private static Callable<Arrival> deepClone(Sample s) {
    Object clone = s.type().deepClone(s.value());
    return () -> s.arrived(clone);
  }

  private static Callable<Arrival> fromReflect(Sample s) {
    Dynamic dynamic = s.type().toDynamic(s.value());
    return () -> s.arrived(s.type().fromReflect(dynamic));
  }

  private static Callable<Arrival> apply(Sample s) {
    Object patched = s.type().apply(s.other(), s.type().toDynamic(s.value()));
    return () -> s.arrived(patched);
  }

  private static Trip.Route through(Format<?> format) {
    return s -> {
      byte[] bytes = format.toBytes(s.type(), s.value());
      return () -> s.arrived(format.fromBytes(s.type(), bytes));
    };
  }

  private static Callable<Arrival> scene(Sample s, Scenes scenes, SceneFormat format) {
    populate(s);
    byte[] bytes = scenes.toBytes(Scene.of(s.world()), format);
    return () -> {
      World level = new World(s.world().typeRegistry());
      level.spawn();
      scenes.fromBytes(bytes, "scene").spawn(level);
      return found(s, level);
    };
  }

  private static Callable<Arrival> game(Sample s, Path file, SceneFormat format) {
    Saves saves = started(s.app());
    populate(s);
    saves.save(file, format);
    saves.flush().getFirst().throwIfFailed();
    return () -> {
      App later = new App();
      Saves loads = started(later);
      later.world().spawn(s.other());
      loads.load(file);
      loads.flush().getFirst().throwIfFailed();
      return found(s, later.world());
    };
  }

  private static Saves started(App app) {
    app.addPlugins(new SavePlugin()).update();
    return app.world().resource(Saves.class);
  }

  /** Entities get new ids in a load, so they are known by their names. */
  private static void populate(Sample s) {
    s.entities().forEach(entity -> s.world().insert(entity, new Name(entity.toString())));
    s.world().spawn(s.other(), new Name("other"));
    s.world().spawn(s.value(), new Name("holder"));
    s.world().insertResource(s.twin());
  }

  private static Arrival found(Sample s, World level) {
    Map<Name, Entity> named = new HashMap<>();
    for (Entity entity : level.query(Entity.class)) {
      if (level.has(entity, Name.class)) {
        named.put(level.get(entity, Name.class), entity);
      }
    }
    return new Arrival(
        List.of(
            level.get(named.get(new Name("holder")), s.javaClass()), level.resource(s.javaClass())),
        s.entities().stream().map(old -> named.get(new Name(old.toString()))).toList());
  }

  private static Set<Quirk> with(Set<Quirk> quirks, Quirk... more) {
    Set<Quirk> all = EnumSet.copyOf(quirks);
    all.addAll(List.of(more));
    return all;
  }
}
