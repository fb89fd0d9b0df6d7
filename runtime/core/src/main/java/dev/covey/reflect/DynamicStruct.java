package dev.covey.reflect;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named fields, in the order given. */
public final class DynamicStruct extends Dynamic {
  private final Map<String, Dynamic> fields;

  /** Copies {@code fields} into a value that stands for {@code representedType}, if any. */
  public DynamicStruct(@Nullable ReflectType<?> representedType, Map<String, Dynamic> fields) {
    super(Kind.STRUCT, representedType, fields.values());
    this.fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
  }

  /** A struct with no fields, to which {@link #with} adds. */
  public static DynamicStruct empty() {
    return new DynamicStruct(null, Map.of());
  }

  /** The fields by name. */
  public Map<String, Dynamic> fields() {
    return fields;
  }

  /** A copy with the field added or replaced. */
  public DynamicStruct with(String name, Dynamic value) {
    Map<String, Dynamic> changed = new LinkedHashMap<>(fields);
    changed.put(name, value);
    return new DynamicStruct(representedType(), changed);
  }

  /** A copy without the field. */
  public DynamicStruct without(String name) {
    Map<String, Dynamic> changed = new LinkedHashMap<>(fields);
    changed.remove(name);
    return new DynamicStruct(representedType(), changed);
  }

  @Override
  Object contents() {
    return fields;
  }

  @Override
  int contentsHash() {
    int sum = 0;
    for (Map.Entry<String, Dynamic> field : fields.entrySet()) {
      sum += scramble(field.getKey().hashCode() + field.getValue().hashCode());
    }
    return sum;
  }
}
