package dev.covey.reflect.spi;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated instance of an annotation. Each helper takes a parameter, so that no
 * member of the annotation can clash with it.
 */
@SuppressWarnings("ImmutableAnnotationChecker") // Its arrays are never written.
public abstract class AttributeValue implements Annotation {
  private final Class<? extends Annotation> type;
  private final String[] names;
  private final Object[] values;

  /** Takes the members' names and values, in the same order. */
  protected AttributeValue(Class<? extends Annotation> type, String[] names, Object[] values) {
    this.type = type;
    this.names = names;
    this.values = values;
  }

  /** The members of {@code attribute}, as declared. */
  public static Map<String, Object> membersByName(AttributeValue attribute) {
    Object[] copies = attribute.membersOf(attribute);
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < copies.length; i++) {
      members.put(attribute.names[i], copies[i]);
    }
    return members;
  }

  /** The value of a member. An array must be copied before it is handed out. */
  protected final Object member(int index) {
    return values[index];
  }

  /** Reads the members of any instance of the same annotation type. */
  protected abstract Object[] membersOf(Annotation other);

  @Override
  public final Class<? extends Annotation> annotationType() {
    return type;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Annotation annotation
        && type.isInstance(annotation)
        && Arrays.deepEquals(values, membersOf(annotation));
  }

  /** The hash that {@link Annotation#hashCode} specifies. */
  @Override
  public final int hashCode() {
    int hash = 0;
    for (int i = 0; i < names.length; i++) {
      // Wrapping hashes any kind of array by its contents, and adds 31.
      hash += (127 * names[i].hashCode()) ^ (Arrays.deepHashCode(new Object[] {values[i]}) - 31);
    }
    return hash;
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "@" + type.getSimpleName() + "(", ")");
    for (int i = 0; i < names.length; i++) {
      String wrapped = Arrays.deepToString(new Object[] {values[i]});
      text.add(names[i] + " = " + wrapped.substring(1, wrapped.length() - 1));
    }
    return text.toString();
  }
}
