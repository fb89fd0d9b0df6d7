package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.Fields;
import dev.covey.ecs.spi.ObjectColumn;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.internal.ContainerForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes values name the clones of the entities that they name. Nothing is changed in place, since
 * the original may share it: what holds such an entity is made anew, and the rest stays as it is.
 */
@SuppressWarnings({"unchecked", "ReferenceEquality"}) // A part that comes back itself is unchanged.
final class EntityRemap {
  private final Map<Entity, Entity> clones;
  private final TypeRegistry types;
  private int depth;

  EntityRemap(Map<Entity, Entity> clones, TypeRegistry types) {
    this.clones = clones;
    this.types = types;
  }

  <T> Object component(ComponentType<T> type, Object value) {
    Column<T> column = type.newColumn();
    if (column instanceof ObjectColumn<?> || types.find(type.javaClass()).isPresent()) {
      return Objects.requireNonNull(part(null, value));
    }
    // A record without @Reflect shows its fields only to its column.
    column.resizeValues(1);
    column.set(0, (T) value);
    List<ColumnLeaf> leaves = column.leaves();
    int first = leaves.size();
    int end = 0;
    for (int i = 0; i < leaves.size(); i++) {
      if (replaces(leaves.get(i), column.arrays()[leaves.get(i).array()])) {
        first = Math.min(first, i);
        end = i + 1;
      }
    }
    if (end == 0) {
      return value;
    }
    column.validate(0, first, end);
    return Objects.requireNonNull(column.get(0));
  }

  private boolean replaces(ColumnLeaf leaf, Object array) {
    int at = leaf.offset();
    if (leaf.encoding() == ColumnLeaf.Encoding.ENTITY) {
      Entity clone = clones.get(Fields.entity(((long[]) array)[at]));
      if (clone != null) {
        ((long[]) array)[at] = clone.bits();
      }
      return clone != null;
    } else if (leaf.encoding() == ColumnLeaf.Encoding.REFERENCE) {
      @Nullable Object[] objects = (Object[]) array;
      Object old = objects[at];
      objects[at] = part(null, old);
      return objects[at] != old;
    }
    return false;
  }

  private @Nullable Object part(@Nullable ReflectType<?> declared, @Nullable Object value) {
    if (value == null || value instanceof Enum<?> || value instanceof Number) {
      return value;
    } else if (value instanceof Entity entity) {
      return clones.getOrDefault(entity, entity);
    } else if (declared instanceof OptionalType<?, ?> optional && optional.isNullable()) {
      return part(optional.elementType(), value);
    } else if (++depth > ReflectType.MAX_DEPTH + 1) {
      throw new IllegalArgumentException(
          "A linked clone cannot follow the entities in a "
              + value.getClass().getName()
              + ", which holds itself or nests over "
              + ReflectType.MAX_DEPTH
              + " deep. Leave its component out with without().");
    }
    Object result = holder(declared, value);
    depth--;
    return result;
  }

  private Object holder(@Nullable ReflectType<?> declared, Object value) {
    return switch (value) {
      case Optional<?> optional -> {
        Object old = optional.orElse(null);
        Object now =
            part(declared instanceof OptionalType<?, ?> type ? type.elementType() : null, old);
        yield now == old ? value : Optional.ofNullable(now);
      }
      case Object[] array -> {
        List<@Nullable Object> now =
            changed(
                declared instanceof ArrayType<?> type ? type.elementType() : null,
                Arrays.asList(array));
        yield now == null ? value : now.toArray(array.clone());
      }
      case Collection<?> all when !(declared instanceof FieldsType<?>) -> {
        List<@Nullable Object> now =
            changed(declared instanceof CollectionType<?> type ? type.elementType() : null, all);
        if (now == null) {
          yield value;
        }
        ContainerForm form = ContainerForm.of(all);
        Collection<@Nullable Object> copy = form.newCollection();
        copy.addAll(now);
        yield form.finishInOrder(copy);
      }
      case Map<?, ?> map when !(declared instanceof FieldsType<?>) -> map(declared, map);
      default ->
          switch (typeOf(declared, value)) {
            case FieldsType<?> struct -> fields((FieldsType<Object>) struct, value);
            case EnumType<?> sum -> fields(((EnumType<Object>) sum).variantOf(value).data(), value);
            case null, default -> value;
          };
    };
  }

  /** A subclass has more fields than the declared type, but only that knows type arguments. */
  private @Nullable ReflectType<?> typeOf(@Nullable ReflectType<?> declared, Object value) {
    if (declared != null
        && (declared.key().rawType() == value.getClass() || declared instanceof EnumType<?>)) {
      return declared;
    }
    Optional<? extends ReflectType<?>> own = types.find(value.getClass());
    return own.isPresent() ? own.get() : declared;
  }

  private Object map(@Nullable ReflectType<?> declared, Map<?, ?> map) {
    MapType<?, ?> type = declared instanceof MapType<?, ?> known ? known : null;
    List<@Nullable Object> keys = changed(type == null ? null : type.keyType(), map.keySet());
    List<@Nullable Object> values = changed(type == null ? null : type.valueType(), map.values());
    if (keys == null && values == null) {
      return map;
    }
    ContainerForm form = ContainerForm.of(map);
    Map<Object, Object> copy = form.newMap();
    Iterator<?> next = (values == null ? map.values() : values).iterator();
    for (Object key : keys == null ? map.keySet() : keys) {
      copy.put(key, next.next());
    }
    return form.finishInOrder(copy);
  }

  /** The new elements, or null if all stay. */
  private @Nullable List<@Nullable Object> changed(
      @Nullable ReflectType<?> type, Collection<?> elements) {
    List<@Nullable Object> result = new ArrayList<>();
    boolean changed = false;
    for (Object element : elements) {
      Object now = part(type, element);
      changed |= now != element;
      result.add(now);
    }
    return changed ? result : null;
  }

  private Object fields(FieldsType<Object> type, Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    boolean changed = false;
    for (FieldInfo<Object> field : type.fields()) {
      Object old = field.get(value);
      parts.add(part(field.type(), old));
      changed |= parts.getLast() != old;
    }
    if (!changed) {
      return value;
    }
    ValueBuilder<Object> builder = type.newBuilder();
    type.fields().forEach(field -> builder.set(field.index(), parts.get(field.index())));
    Object made = builder.rebuild(value);
    for (FieldInfo<Object> field : type.fields()) {
      if (value instanceof Record && Fields.differ(field.get(made), parts.get(field.index()))) {
        throw Fields.convertedAgain(type.simpleName(), field.name());
      }
    }
    return made;
  }
}
