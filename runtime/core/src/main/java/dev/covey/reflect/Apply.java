package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.internal.SuppliedContainers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Patches a value; the patch's own limits bound the recursion. Each step returns the object that it
 * was given unless that has to be replaced.
 */
@SuppressWarnings({"unchecked", "ReferenceEquality"}) // Types and values are cast by their kind.
final class Apply {
  /** Null in the rehearsal, which writes nothing. */
  private final @Nullable UndoLog log;

  private Apply(@Nullable UndoLog log) {
    this.log = log;
  }

  static @Nullable Object to(ReflectType<?> type, @Nullable Object value, Dynamic patch) {
    ToDynamic.check(type, value);
    // A patch that does not fit must fail before any setter runs: setters have side effects.
    new Apply(null).patch(type, value, patch);
    UndoLog log = new UndoLog();
    try {
      return new Apply(log).patch(type, value, patch);
    } catch (RuntimeException | Error e) {
      log.rollBack(e);
      throw e;
    }
  }

  static boolean same(ReflectType<?> type, @Nullable Object a, @Nullable Object b) {
    return a == b || (type.kind() == Kind.OPAQUE && Objects.equals(a, b));
  }

  private @Nullable Object patch(ReflectType<?> type, @Nullable Object value, Dynamic patch) {
    if (value != null && type instanceof FieldsType<?> base) {
      if (changesClass(base, value, patch)) {
        return FromDynamic.convert(type, patch);
      }
      FieldsType<?> actual = Subclasses.find(base, value);
      if (actual != null && actual != base && actual.kind() == patch.kind()) {
        return patch(actual, value, patch);
      }
    }
    if (value == null || type.kind() != patch.kind()) {
      return FromDynamic.convert(type, patch);
    }
    try {
      return switch (type.kind()) {
        case STRUCT, TUPLE_STRUCT, TUPLE -> fields((FieldsType<Object>) type, value, patch);
        case ENUM -> variant((EnumType<Object>) type, value, (DynamicEnum) patch);
        case LIST, SET ->
            collection(
                (CollectionType<Object>) type, (Collection<Object>) value, (DynamicSequence) patch);
        case ARRAY -> array((ArrayType<Object>) type, value, ((DynamicSequence) patch).items());
        case MAP ->
            map((MapType<Object, Object>) type, (Map<Object, Object>) value, (DynamicMap) patch);
        case OPTIONAL ->
            optional((OptionalType<Object, Object>) type, value, (DynamicOptional) patch);
        case OPAQUE -> {
          Object given = FromDynamic.opaque(type, (DynamicOpaque) patch);
          yield value.equals(given) ? value : given;
        }
      };
    } catch (ReflectException e) {
      throw e;
    } catch (RuntimeException e) {
      throw ReflectException.refused(type, e);
    }
  }

  /** A patch that stands for another class replaces the value, unless it is a part of its base. */
  private static boolean changesClass(FieldsType<?> declared, Object value, Dynamic patch) {
    ReflectType<?> given = FromDynamic.classOf(declared, patch);
    FieldsType<?> actual = Subclasses.find(declared, value);
    return given.equals(patch.representedType())
        && !given.equals(actual)
        && (!given.isInstance(value) || (actual != null && FromDynamic.isWhole(patch)));
  }

  private Object fields(FieldsType<Object> type, Object owner, Dynamic patch) {
    List<FieldInfo<Object>> named = new ArrayList<>();
    @Nullable Object[] values = new Object[type.fields().size()];
    List<FieldInfo<Object>> changed = new ArrayList<>();
    boolean inPlace = true;
    for (FieldInfo<Object> field : type.fields()) {
      Dynamic given = FromDynamic.find(field, patch);
      Object old = field.get(owner);
      Object value;
      try {
        value = given == null ? old : patch(field.type(), old, given);
        if (value != old
            && old != null
            && value != null
            && ContainerForm.isForeign(old)
            && !SuppliedContainers.isMadeByOwner(type, field, old.getClass())) {
          throw SuppliedContainers.foreign(old.getClass());
        }
      } catch (ReflectException e) {
        throw e.under("." + field.name());
      }
      values[field.index()] = value;
      if (given != null && field.changesInPlace()) {
        named.add(field);
      }
      // Read again, since a getter may hand out a copy, and then only the copy was patched.
      if (given != null && !same(field.type(), value, field.get(owner))) {
        changed.add(field);
        inPlace &= field.changesInPlace();
      }
    }
    if (log == null) {
      return owner;
    }
    if (inPlace) {
      write(log, type, owner, changed, named, values);
      return owner;
    }
    // One constructor call, so that a check across fields sees only the final state.
    ValueBuilder<Object> builder = type.newBuilder();
    for (int i = 0; i < values.length; i++) {
      builder.set(i, values[i]);
    }
    Object made = builder.rebuild(owner);
    for (FieldInfo<Object> field : type.fields()) {
      if (owner instanceof Record && !changed.contains(field)) {
        Reconversion.refuse(type, field, owner, made);
      }
    }
    return made;
  }

  private static void write(
      UndoLog log,
      FieldsType<Object> type,
      Object owner,
      List<FieldInfo<Object>> changed,
      List<FieldInfo<Object>> named,
      @Nullable Object[] values) {
    Setters.settle(
        owner,
        changed,
        named,
        values,
        field -> {
          try {
            log.set(field, owner, values[field.index()]);
          } catch (RuntimeException e) {
            throw ReflectException.refused(type, e).under("." + field.name());
          }
        });
  }

  private @Nullable Object variant(EnumType<Object> type, Object value, DynamicEnum patch) {
    VariantInfo<Object> variant = type.variant(patch.variant());
    return patch(variant.data(), variant == type.variantOf(value) ? value : null, patch.data());
  }

  private @Nullable Object optional(
      OptionalType<Object, Object> type, Object value, DynamicOptional patch) {
    Object old = type.unwrap(value);
    Dynamic given = patch.value().orElse(null);
    Object element = given == null ? null : patch(type.elementType(), old, given);
    return element == old ? value : type.wrap(element);
  }

  private Object collection(
      CollectionType<Object> type, Collection<Object> value, DynamicSequence patch) {
    List<Dynamic> items = patch.items();
    List<Object> old = new ArrayList<>(value);
    Members members = type.kind() == Kind.SET ? new Members(type.elementType(), old) : null;
    ContainerForm form = formFor(type, value, patch);
    Collection<Object> result = form.newCollection();
    for (int i = 0; i < items.size(); i++) {
      try {
        result.add(
            members != null
                ? members.resolve(items.get(i))
                : patch(type.elementType(), i < old.size() ? old.get(i) : null, items.get(i)));
      } catch (ReflectException e) {
        throw e.under("[" + i + "]");
      }
    }
    return finish(form, result, value, patch);
  }

  /** That of the patch's own source, unless the value has an order of its own to keep. */
  private static ContainerForm formFor(ReflectType<?> type, Object value, Dynamic patch) {
    ContainerForm own = ContainerForm.of(value);
    ContainerForm origin = FromDynamic.originOf(type, patch);
    return origin == null || own.comparator() != null || (origin.isPlain() && !own.isPlain())
        ? own
        : origin;
  }

  private static Object finish(ContainerForm form, Object filled, Object value, Dynamic patch) {
    Object result = patch.origin() != null ? form.finishInOrder(filled) : form.finish(filled);
    return UndoLog.sameItems(UndoLog.itemsOf(value), UndoLog.itemsOf(result))
            && (form.isPlain() || form.behavesAs(ContainerForm.of(value)))
        ? value
        : result;
  }

  private Object array(ArrayType<Object> type, Object value, List<Dynamic> items) {
    if (type.length(value) != items.size()) {
      throw ReflectException.wrongLength(type.length(value), items.size());
    }
    Object result = type.newArray(items.size());
    boolean changed = false;
    for (int i = 0; i < items.size(); i++) {
      Object old = type.get(value, i);
      Object element;
      try {
        element = patch(type.elementType(), old, items.get(i));
      } catch (ReflectException e) {
        throw e.under("[" + i + "]");
      }
      type.set(result, i, element);
      changed |= element != old;
    }
    return changed ? result : value;
  }

  private Object map(MapType<Object, Object> type, Map<Object, Object> value, DynamicMap patch) {

    // Asking the map itself would reorder one that is in access order.
    IdentityHashMap<Object, Object> olds = new IdentityHashMap<>(value.size());
    value.forEach(olds::put);
    Members keys = new Members(type.keyType(), value.keySet());
    ContainerForm form = formFor(type, value, patch);
    Map<Object, Object> result = form.newMap();
    for (Map.Entry<Dynamic, Dynamic> entry : patch.entries()) {
      try {
        Object key = keys.resolve(entry.getKey());
        Object old = olds.get(key);
        result.put(key, patch(type.valueType(), old, entry.getValue()));
      } catch (ReflectException e) {
        throw e.under("[" + entry.getKey() + "]");
      }
    }
    return finish(form, result, value, patch);
  }

  /** Finds a set's elements or a map's keys by structure, since classes may compare by identity. */
  private static final class Members {
    private final ReflectType<?> type;
    private final Map<Dynamic, List<Object>> byForm = new HashMap<>();

    Members(ReflectType<?> type, Collection<Object> members) {
      this.type = type;
      for (Object member : members) {

        byForm.computeIfAbsent(ToDynamic.check(type, member), _ -> new ArrayList<>()).add(member);
      }
    }

    /** An existing member of this form that has not been handed out yet, or else a new one. */
    @Nullable Object resolve(Dynamic form) {
      List<Object> existing = byForm.get(form);
      for (int i = 0; existing != null && i < existing.size(); i++) {
        Object member = existing.get(i);
        if (member == null
            || !(type instanceof FieldsType<?> base && changesClass(base, member, form))) {
          return existing.remove(i);
        }
      }
      return FromDynamic.convert(type, form);
    }
  }
}
