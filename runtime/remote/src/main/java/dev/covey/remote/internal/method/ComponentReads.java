package dev.covey.remote.internal.method;

import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.ValuePrinter;
import dev.covey.remote.internal.wire.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets and lists components. */
final class ComponentReads {
  private final Wire wire;

  ComponentReads(Wire wire) {
    this.wire = wire;
  }

  Object get(@Nullable Object given) {
    Params params = Params.of(given);
    List<String> paths = params.texts("components");
    boolean strict = params.flag("strict");
    Entity entity = wire.livingEntity(params.value("entity"));
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> errors = new LinkedHashMap<>();
    ValuePrinter printer = wire.printer();
    for (String path : paths) {
      try {
        NamedComponent component = NamedComponent.require(wire, path);
        values.put(path, component.print(component.valueOn(wire, entity), printer));
      } catch (RemoteException e) {
        if (strict) {
          throw e;
        }
        errors.put(path, Replies.error(e));
      }
    }
    return strict ? values : Replies.object("components", values, "errors", errors);
  }

  Object list(@Nullable Object given) {
    World world = wire.world();
    Stream<String> paths =
        given == null
            ? world.typeRegistry().typesWith(ReflectComponent.class).stream().map(wire::pathOf)
            : world.componentTypes(wire.livingEntity(Params.of(given).value("entity"))).stream()
                .map(wire::pathOf);
    return paths.sorted().toList();
  }
}
