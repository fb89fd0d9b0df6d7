package dev.covey.reflect.internal;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.internal.ContainerForm.Manner;
import dev.covey.reflect.spi.Bits;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the containers that a type gives its own fields. Data holds only a container's contents, so
 * a comparator has to come from here. Each answer costs a trial value of the owner, once.
 */
public final class SuppliedContainers {
  private record Question(ReflectType<?> owner, int field, boolean whateverIsGiven) {}

  private static final ClassValue<Map<Question, Optional<ContainerForm>>> ANSWERS =
      new ClassValue<>() {
        @Override
        protected Map<Question, Optional<ContainerForm>> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  private SuppliedContainers() {}

  /** The collection or map type that {@code type} is, perhaps with null added; otherwise null. */
  public static @Nullable ReflectType<?> containerIn(ReflectType<?> type) {
    if (type instanceof OptionalType<?, ?> optional && optional.isNullable()) {
      return containerIn(optional.elementType());
    }
    return type instanceof CollectionType<?> || type instanceof MapType<?, ?> ? type : null;
  }

  /** An empty container of the declared class. */
  public static Object declared(ReflectType<?> type) {
    return type instanceof MapType<?, ?> map
        ? map.newMap()
        : ((CollectionType<?>) type).newCollection();
  }

  /** The form in which input fills a field, or null if the declared class says all. */
  public static <T> @Nullable ContainerForm of(FieldsType<T> owner, FieldInfo<T> field) {
    ReflectType<?> type = containerIn(field.type());
    if (type == null || List.class.isAssignableFrom(type.key().rawType())) {
      return null;
    }
    return answer(
        new Question(owner, field.index(), false),
        () -> {
          Manner usual = ContainerForm.of(declared(type)).manner();
          List<Supplier<@Nullable Object>> places =
              List.of(
                  () -> field.hasDefault() ? field.defaultValue() : null,
                  () -> owner.defaultValue().map(field::get).orElse(null),
                  () -> field.get(trial(owner)));
          for (Supplier<@Nullable Object> place : places) {
            ContainerForm form = formAt(place);
            if (form != null && (!form.isPlain() || form.manner() != usual)) {
              return form;
            }
          }
          return null;
        });
  }

  /** Whether the owner puts whatever the field is given into a container of this class. */
  public static <T> boolean isMadeByOwner(FieldsType<T> owner, FieldInfo<T> field, Class<?> type) {
    ContainerForm form =
        answer(
            new Question(owner, field.index(), true), () -> formAt(() -> field.get(trial(owner))));
    return form != null && form.javaClass() == type;
  }

  /** The refusal of a container whose class Covey cannot make. */
  public static ReflectException foreign(Class<?> type) {
    return new ReflectException(
        "a "
            + type.getName()
            + " cannot be made again. Use one of the JDK's own collections, or keep it in a final"
            + " field that its owner's constructor fills.");
  }

  private static @Nullable ContainerForm answer(
      Question question, Supplier<@Nullable ContainerForm> find) {
    Map<Question, Optional<ContainerForm>> answers = ANSWERS.get(question.owner().key().rawType());
    if (!answers.containsKey(question)) {
      // Users' constructors run here, so no lock is held.
      answers.putIfAbsent(question, Optional.ofNullable(find.get()));
    }
    return answers.getOrDefault(question, Optional.empty()).orElse(null);
  }

  private static @Nullable ContainerForm formAt(Supplier<@Nullable Object> place) {
    try {
      Object value = place.get();
      return value instanceof Collection<?> || value instanceof Map<?, ?>
          ? ContainerForm.of(value)
          : null;
    } catch (RuntimeException ownerRefusesTheTrial) {
      return null;
    }
  }

  /** A value whose containers were given empty. */
  private static <T> T trial(FieldsType<T> owner) {
    T usual = defaultOf(owner);
    ValueBuilder<T> builder = owner.newBuilder();
    for (FieldInfo<T> field : owner.fields()) {
      Object value = usual == null || containerIn(field.type()) != null ? null : field.get(usual);
      builder.set(field.index(), value != null ? value : blank(field.type()));
    }
    return builder.build();
  }

  private static <T> @Nullable T defaultOf(ReflectType<T> type) {
    try {
      return type.defaultValue().orElse(null);
    } catch (RuntimeException refusesZeros) {
      return null;
    }
  }

  private static @Nullable Object blank(ReflectType<?> type) {
    ReflectType<?> container = containerIn(type);
    Primitive primitive = type.primitive();
    Class<?> raw = type.key().rawType();
    if (container != null) {
      return declared(container);
    } else if (type instanceof OptionalType<?, ?> optional) {
      return optional.wrap(null);
    } else if (primitive != null) {
      return Bits.box(primitive, 0);
    } else if (type instanceof ArrayType<?> array) {
      return array.newArray(0);
    } else if (raw.isEnum()) {
      return raw.getEnumConstants()[0];
    }
    return raw == String.class ? "" : defaultOf(type);
  }
}
