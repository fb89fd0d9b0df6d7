package dev.covey.remote.internal.method;

import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.Wire;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Files each method under the name that it has had since Bevy 0.17, and under its earlier one. */
public final class BuiltIns {
  private BuiltIns() {}

  public static void addTo(Methods methods, Wire wire) {
    ComponentReads reads = new ComponentReads(wire);
    add(methods::addReading, reads::get, "world.get_components", "bevy/get");
    add(methods::addReading, reads::list, "world.list_components", "bevy/list");
    add(
        methods::addReading,
        params -> new QueryRequest(wire, params).run(),
        "world.query",
        "bevy/query");

    EntityChanges changes = new EntityChanges(wire);
    add(methods::addWriting, changes::spawn, "world.spawn_entity", "bevy/spawn");
    add(methods::addWriting, action(changes::insert), "world.insert_components", "bevy/insert");
    add(methods::addWriting, action(changes::remove), "world.remove_components", "bevy/remove");
    add(methods::addWriting, action(changes::despawn), "world.despawn_entity", "bevy/destroy");
    add(methods::addWriting, action(changes::reparent), "world.reparent_entities", "bevy/reparent");
    add(
        methods::addWriting,
        action(changes::mutate),
        "world.mutate_components",
        "bevy/mutate_component");

    ResourceMethods resources = new ResourceMethods(wire);
    add(methods::addReading, resources::get, "world.get_resources", "bevy/get_resource");
    add(
        methods::addReading,
        params -> resources.list(),
        "world.list_resources",
        "bevy/list_resources");
    add(
        methods::addWriting,
        action(resources::insert),
        "world.insert_resources",
        "bevy/insert_resource");
    add(
        methods::addWriting,
        action(resources::remove),
        "world.remove_resources",
        "bevy/remove_resource");
    add(
        methods::addWriting,
        action(resources::mutate),
        "world.mutate_resources",
        "bevy/mutate_resource");

    add(
        methods::addReading,
        params -> new RegistrySchema(wire, params).export(),
        "registry.schema",
        "bevy/registry/schema");

    for (String name : List.of("world.get_components+watch", "bevy/get+watch")) {
      methods.addWatch(name, params -> new ValueWatch(wire, params));
    }
    for (String name : List.of("world.list_components+watch", "bevy/list+watch")) {
      methods.addWatch(name, params -> new ListWatch(wire, params));
    }
    methods.addWatch("world.observe+watch", params -> new EventWatch(wire, params));

    EventMethods events = new EventMethods(wire);
    methods.addWriting("world.trigger_event", action(events::trigger));
    methods.addWriting("world.write_message", action(events::writeMessage));

    ScheduleMethods schedules = new ScheduleMethods(wire);
    methods.addReading("schedule.list", params -> schedules.list());
    methods.addReading("schedule.graph", schedules::graph);

    FunctionMethods functions = new FunctionMethods(wire);
    methods.addReading("covey.list_functions", params -> functions.list());
    methods.addWriting("covey.call_function", functions::call);
  }

  private static void add(
      BiConsumer<String, Methods.Call> table, Methods.Call call, String name, String oldName) {
    table.accept(name, call);
    table.accept(oldName, call);
  }

  private static Methods.Call action(Consumer<@Nullable Object> action) {
    return params -> {
      action.accept(params);
      return null;
    };
  }
}
