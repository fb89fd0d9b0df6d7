package dev.covey.reflect.internal;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.spi.FieldSource;
import dev.covey.reflect.spi.FieldSpec;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code Map.Entry}, the JDK's one tuple. */
final class EntrySource extends FieldSource<Map.Entry<?, ?>> {
  EntrySource(ReflectType<?> key, ReflectType<?> value) {
    super(Map.Entry.class, "java.util.Map.Entry", key, value);
  }

  @Override
  public List<FieldSpec> fields() {
    return List.of(FieldSpec.of("key"), FieldSpec.of("value"));
  }

  @Override
  public ReflectType<?> fieldType(int field) {
    return arguments().get(field);
  }

  @Override
  public @Nullable Object getObject(Map.Entry<?, ?> entry, int field) {
    return field == 0 ? entry.getKey() : entry.getValue();
  }

  @Override
  public Map.Entry<?, ?> set(Map.Entry<?, ?> entry, int field, long bits, @Nullable Object object) {
    return new SimpleImmutableEntry<>(
        field == 0 ? object : entry.getKey(), field == 1 ? object : entry.getValue());
  }

  @Override
  public Map.Entry<?, ?> create(long[] bits, @Nullable Object[] objects) {
    return new SimpleImmutableEntry<>(objects[0], objects[1]);
  }
}
