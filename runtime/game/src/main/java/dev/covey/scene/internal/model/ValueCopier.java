package dev.covey.scene.internal.model;

import dev.covey.ecs.Entity;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.serial.internal.door.data.TypeFacts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies the values of one type, and replaces every entity in them through the generated accessors.
 */
public final class ValueCopier {
  private final ReflectType<Object> root;
  private final LongUnaryOperator entities;
  private final boolean immutable;
  private final IdentityHashMap<ReflectType<?>, Boolean> holders = new IdentityHashMap<>();
  private int replacements;

  @SuppressWarnings("unchecked") // It is given only values of the type.
  public ValueCopier(ReflectType<?> type, LongUnaryOperator entities) {
    this.root = (ReflectType<Object>) type;
    this.entities = entities;
    this.immutable = TypeFacts.isImmutable(type);
  }

  boolean changesNothing() {
    return immutable && !holdsEntity(root);
  }

  public Object copy(Object value) {
    return Objects.requireNonNull(replace(root, immutable ? value : root.deepClone(value)));
  }

  boolean holdsEntity(ReflectType<?> type) {
    return holders.computeIfAbsent(
        type,
        root ->
            TypeFacts.reachable(root, any -> true).stream()
                .anyMatch(part -> part.key().rawType() == Entity.class || mayBeSubclass(part)));
  }

  /** A subclass may add a field that holds an entity. */
  private static boolean mayBeSubclass(ReflectType<?> type) {
    return type instanceof FieldsType<?>
        && Subclasses.canExtend(type.key().rawType())
        && !TypeFacts.isVector(type);
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // Each value is of its type, whose parts may be null.
  private @Nullable Object replace(ReflectType<?> type, @Nullable Object value) {
    if (value instanceof Entity entity) {
      long bits = entities.applyAsLong(entity.bits());
      replacements += bits == entity.bits() ? 0 : 1;
      return Entity.fromBits(bits);
    } else if (value == null || !holdsEntity(type)) {
      return value;
    } else if (type instanceof FieldsType<?> fields) {
      // A record that stays as it is must not pass through its constructor again.
      int before = replacements;
      Object replaced = replaceFields(Subclasses.typeOf((FieldsType<Object>) fields, value), value);
      return replacements == before && value instanceof Record ? value : replaced;
    } else if (type instanceof EnumType<?> variants) {
      return replace(((EnumType<Object>) variants).variantOf(value).data(), value);
    } else if (type instanceof OptionalType<?, ?> any) {
      OptionalType<Object, Object> optional = (OptionalType<Object, Object>) any;
      return optional.wrap(replace(optional.elementType(), optional.unwrap(value)));
    } else if (type instanceof CollectionType<?> collection) {
      int before = replacements;
      List<Object> items = new ArrayList<>();
      ((Collection<Object>) value)
          .forEach(item -> items.add(replace(collection.elementType(), item)));
      if (replacements == before) {
        return value;
      }
      ContainerForm form = ContainerForm.of(value);
      Collection<Object> replaced = form.newCollection();
      replaced.addAll(items);
      return form.finishInOrder(replaced);
    } else if (type instanceof MapType<?, ?> map) {
      Map<Object, Object> own = (Map<Object, Object>) value;
      int before = replacements;
      ContainerForm form = ContainerForm.of(value);
      Map<Object, Object> replaced = form.newMap();
      own.forEach(
          (key, item) -> replaced.put(replace(map.keyType(), key), replace(map.valueType(), item)));
      return replacements == before ? value : form.finishInOrder(replaced);
    }
    ArrayType<Object> array = (ArrayType<Object>) type;
    for (int i = 0; i < array.length(value); i++) {
      array.set(value, i, replace(array.elementType(), array.get(value, i)));
    }
    return value;
  }

  /** A record is rebuilt once, because its constructor could refuse a half-replaced one. */
  private Object replaceFields(FieldsType<Object> type, Object value) {
    Object result = value;
    ValueBuilder<Object> builder =
        value instanceof Record && type.fields().size() > 1 ? type.newBuilder() : null;
    for (FieldInfo<Object> field : type.fields()) {
      if (builder != null) {
        builder.set(field.index(), replace(field.type(), field.get(value)));
      } else if (holdsEntity(field.type())) {
        int before = replacements;
        Object replaced = replace(field.type(), field.get(result));
        result = replacements == before ? result : field.set(result, replaced);
      }
    }
    return builder != null ? builder.rebuild(value) : result;
  }
}
