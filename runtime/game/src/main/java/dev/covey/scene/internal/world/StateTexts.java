package dev.covey.scene.internal.world;

import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.Ron;
import dev.covey.serial.SerialException;
import dev.covey.serial.internal.door.data.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Spells the values of states. An enum needs no reflection if the reading app has it as a state.
 */
public final class StateTexts {
  private final TypeRegistry registry;
  private final List<Class<?>> appTypes;

  public StateTexts(World world) {
    StateDoor states = StateDoor.of(world);
    this.registry = world.typeRegistry();
    this.appTypes =
        states == null
            ? List.of()
            : states.values().stream().<Class<?>>map(StateDoor.Value::type).toList();
  }

  public boolean canSpell(Class<?> type) {
    return type.isEnum() || registry.find(type).isPresent();
  }

  /** The type of the state that a value belongs to. */
  Class<?> typeOf(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    }
    return Stream.concat(
            appTypes.stream(),
            Stream.of(value.getClass().getInterfaces())
                .filter(type -> type.isSealed() && canSpell(type)))
        .filter(type -> type.isInstance(value))
        .findFirst()
        .orElse(value.getClass());
  }

  public String pathOf(Class<?> type) {
    return registry.find(type).map(ReflectType::typePath).orElse(type.getName());
  }

  public <S> String textOf(Class<S> type, Object value) {
    return value instanceof Enum<?> constant && type.isEnum()
        ? constant.name()
        : new String(
                new Ron(registry).toBytes(registry.get(type), type.cast(value)),
                StandardCharsets.UTF_8)
            .strip();
  }

  public Optional<Class<?>> find(String path) {
    return registry
        .find(path)
        .<Class<?>>map(type -> type.key().rawType())
        .or(() -> appTypes.stream().filter(type -> pathOf(type).equals(path)).findFirst());
  }

  /** Throws a {@link Problem} if the state or the value is not known. */
  public Object valueOf(String path, String text) {
    Class<?> type =
        find(path)
            .orElseThrow(() ->
                new Problem(
                    "the state "
                        + Problem.quote(path)
                        + " is not known. Add it with addState(), or mark it @Reflect."));
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      if (((Enum<?>) constant).name().equals(text)) {
        return constant;
      }
    }
    String refusal =
        "the state "
            + Problem.quote(path)
            + " has no value "
            + Problem.quote(text)
            + ". If it was renamed, mark the state @Reflect and give the old name as an alias.";
    try {
      return new Ron(registry)
          .fromBytes(
              registry.find(type).orElseThrow(() -> new Problem(refusal)),
              text.getBytes(StandardCharsets.UTF_8));
    } catch (SerialException e) {
      throw new Problem(refusal, 0, 0, e);
    }
  }
}
