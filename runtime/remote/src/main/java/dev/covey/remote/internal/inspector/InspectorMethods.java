package dev.covey.remote.internal.inspector;

import dev.covey.app.App;
import dev.covey.color.Color;
import dev.covey.color.HexColorException;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.Wire;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import dev.covey.time.RealTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Adds the inspector's methods. The page edits through the protocol's own. */
public final class InspectorMethods {
  private static final int MAX_STEPS = 10_000;

  private final App app;
  private final Wire wire;
  private final boolean readOnly;

  /** Tells a page that the app has restarted. */
  private final String instance = Long.toHexString(new Random().nextLong());

  private InspectorMethods(App app, Wire wire, boolean readOnly) {
    this.app = app;
    this.wire = wire;
    this.readOnly = readOnly;
  }

  public static void addTo(Methods methods, App app, Wire wire, boolean readOnly) {
    InspectorMethods own = new InspectorMethods(app, wire, readOnly);
    EntityRows rows = new EntityRows(wire);
    EntityTree tree = new EntityTree(wire, rows);
    ScheduleReport schedules = new ScheduleReport(app);
    methods.addReading("covey.status", params -> own.status());
    methods.addReading("covey.tree", params -> tree.page(new Arguments(params)));
    methods.addReading("covey.entity", params -> rows.lookUp(new Arguments(params)));
    methods.addReading("covey.catalog", params -> Catalog.of(wire));
    methods.addReading("covey.describe", params -> own.describe(new Arguments(params)));
    methods.addReading("covey.color", params -> own.color(new Arguments(params)));
    methods.addReading("covey.schedules", params -> schedules.report());
    methods.addWriting(
        "covey.record_times", params -> schedules.recordTimes(new Arguments(params).flag("on")));
    methods.addWriting("covey.pause", params -> own.setPaused(true));
    methods.addWriting("covey.resume", params -> own.setPaused(false));
    methods.addWriting("covey.step", params -> own.step(new Arguments(params)));
  }

  private Map<String, Object> status() {
    World world = app.world();
    Map<String, Object> status = new LinkedHashMap<>();
    status.put("instance", instance);
    status.put("readOnly", readOnly);
    status.put("paused", app.isPaused());
    status.put("entities", world.entityCount());
    if (world.hasResource(RealTime.class)) {
      status.put("frame", world.resource(RealTime.class).frame());
    }
    status.put(
        "paths",
        Map.of(
            "name", wire.pathOf(Name.class),
            "childOf", wire.pathOf(ChildOf.class),
            "children", wire.pathOf(Children.class)));
    return status;
  }

  private Map<String, Object> setPaused(boolean paused) {
    app.setPaused(paused);
    return status();
  }

  private Map<String, Object> step(Arguments given) {
    app.step(given.count("frames", 1, 1, MAX_STEPS));
    return status();
  }

  private Map<String, Object> describe(Arguments given) {
    return new Descriptions(wire).of(given.text("type"), type(given));
  }

  /**
   * A colour's hex code, after making it look like {@code hex} or {@code from} in its own space.
   */
  private Map<String, Object> color(Arguments given) {
    ReflectType<?> type = type(given);
    Color color = readColor(type, given.required("value"));
    if (given.has("from")) {
      color = color.inSameSpace(readColor(type, given.required("from")));
    } else if (given.has("hex")) {
      try {
        color = color.inSameSpace(Color.hex(given.text("hex"))).withAlpha(color.alpha());
      } catch (HexColorException e) {
        throw Arguments.refusal(String.valueOf(e.getMessage()));
      }
    }
    return Map.of(
        "hex", String.format("#%06x", color.toSrgba().toPacked() >>> 8),
        "value", wire.write(type, color, RemoteException.COMPONENT_ERROR));
  }

  private Color readColor(ReflectType<?> type, Object json) {
    if (Descriptions.isColor(type)
        && wire.read(type, json, RemoteException.COMPONENT_ERROR) instanceof Color color) {
      return color;
    }
    throw Arguments.refusal(type + " is no colour. Give Color or one of its spaces.");
  }

  private ReflectType<?> type(Arguments given) {
    String path = given.text("type");
    return wire.findType(path)
        .orElseThrow(() ->
            new RemoteException(
                RemoteException.COMPONENT_ERROR,
                "There is no reflected type "
                    + RemoteSerialDoor.quote(path)
                    + ". See covey.catalog."));
  }
}
