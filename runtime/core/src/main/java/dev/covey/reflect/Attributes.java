package dev.covey.reflect;

import dev.covey.reflect.spi.AttributeValue;
import dev.covey.reflect.spi.Types;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The custom attributes of a type, a field or a variant: the annotations that stand on it, copied
 * at compile time. A repeated annotation is found inside its container.
 */
public final class Attributes {
  private final List<Annotation> all;

  Attributes(List<? extends Annotation> all) {
    this.all = List.copyOf(all);
  }

  /** Every attribute. */
  public List<Annotation> all() {
    return all;
  }

  /** Whether there is an attribute of this annotation type. */
  public boolean has(Class<? extends Annotation> type) {
    return get(type).isPresent();
  }

  /** The attribute of this annotation type. */
  public <A extends Annotation> Optional<A> get(Class<A> type) {
    return all.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /**
   * Every attribute under its annotation's canonical name, as a struct of its members. A class
   * appears as its canonical name.
   */
  public Map<String, DynamicStruct> toDynamic() {
    Map<String, DynamicStruct> byName = new LinkedHashMap<>();
    for (Annotation attribute : all) {
      byName.put(
          TypeKey.of(attribute.annotationType()).toString(), struct((AttributeValue) attribute));
    }
    return byName;
  }

  @Override
  public String toString() {
    return all.toString();
  }

  private static DynamicStruct struct(AttributeValue attribute) {
    Map<String, Dynamic> fields = new LinkedHashMap<>();
    AttributeValue.membersByName(attribute)
        .forEach((name, value) -> fields.put(name, dynamic(value)));
    return new DynamicStruct(null, fields);
  }

  @SuppressWarnings("unchecked") // The array's type is made from its own class.
  private static Dynamic dynamic(Object value) {
    if (value instanceof AttributeValue nested) {
      return struct(nested);
    }
    if (value instanceof Enum<?> constant) {
      return DynamicEnum.of(constant.name());
    }
    if (value instanceof Class<?> type) {
      return DynamicOpaque.of(TypeKey.of(type).toString());
    }
    if (value instanceof Object[] array) {
      List<Dynamic> items = new ArrayList<>();
      for (Object item : array) {
        items.add(dynamic(item));
      }
      return new DynamicArray(null, items);
    }
    Class<?> primitive = value.getClass().componentType();
    return primitive == null
        ? DynamicOpaque.of(value)
        : ((ReflectType<Object>) Types.array(Types.builtIn(primitive))).toDynamic(value);
  }
}
