package dev.covey.reflect;

import dev.covey.reflect.spi.FieldSource;
import dev.covey.reflect.spi.FieldSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type with a fixed list of fields: a struct, a tuple struct or a tuple.
 *
 * @param <T> the type described
 */
public abstract sealed class FieldsType<T> extends ReflectType<T>
    permits StructType, TupleStructType, TupleType {
  private final FieldSource<T> source;
  private final List<FieldInfo<T>> fields;
  private final Map<String, FieldInfo<T>> byName = new HashMap<>();

  FieldsType(FieldSource<T> source, Kind kind) {
    super(source, kind);
    this.source = source;
    List<FieldInfo<T>> infos = new ArrayList<>();
    for (FieldSpec spec : source.fields()) {
      int index = infos.size();
      String name = kind == Kind.STRUCT ? spec.name() : Integer.toString(index);
      FieldInfo<T> field = new FieldInfo<>(this, source, index, name, spec);
      infos.add(field);
      byName.put(name, field);
      for (String alias : spec.aliases()) {
        byName.put(alias, field);
      }
    }
    this.fields = List.copyOf(infos);
  }

  /** The fields in order, without the ignored ones. */
  public final List<FieldInfo<T>> fields() {
    return fields;
  }

  /** The field at this position. */
  public final FieldInfo<T> field(int index) {
    return fields.get(index);
  }

  /**
   * The field with this name or alias.
   *
   * @throws ReflectException if there is none
   */
  public final FieldInfo<T> field(String name) {
    FieldInfo<T> field = findField(name);
    if (field == null) {
      String names = fields.stream().map(FieldInfo::name).collect(Collectors.joining(", "));
      throw new ReflectException(typePath() + " has no field " + name + ". It has: " + names);
    }
    return field;
  }

  /** The field with this name or alias, or null. */
  public final @Nullable FieldInfo<T> findField(String name) {
    return byName.get(name);
  }

  /** Starts a value that is given field by field. One builder can make any number of values. */
  public final ValueBuilder<T> newBuilder() {
    return new ValueBuilder<>(this, source);
  }

  /** Whether values are built through setters, which may change what they are given. */
  public final boolean usesSetters() {
    return source.usesSetters();
  }

  @Override
  final List<ReflectType<?>> dependencies() {
    return fields.stream().<ReflectType<?>>map(FieldInfo::type).toList();
  }
}
