package dev.covey.reflect.internal;

import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.spi.Facet;
import dev.covey.reflect.spi.GenericType;
import dev.covey.reflect.spi.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the type of a value whose class extends the one that was declared for it. */
@SuppressWarnings("unchecked") // A subclass's type is handed only values of that subclass.
public final class Subclasses {
  private static final ClassValue<Optional<Object>> COMPANIONS =
      new ClassValue<>() {
        @Override
        protected Optional<Object> computeValue(Class<?> type) {
          return Optional.ofNullable(GeneratedTypes.companion(Facet.REFLECT, type));
        }
      };

  /** The flag in a class file. */
  private static final int ABSTRACT = 0x400;

  private Subclasses() {}

  /** Whether values of other classes than the type's own need looking out for. */
  public static boolean canExtend(Class<?> raw) {
    // An enum's constant keeps its body, and an interface's values are what its accessors say.
    return !raw.isRecord() && !raw.isEnum() && !raw.isInterface();
  }

  /**
   * The type that describes all of {@code value}.
   *
   * @throws ReflectException if it is of a subclass that has none
   */
  public static <T> FieldsType<T> typeOf(FieldsType<T> declared, Object value) {
    FieldsType<T> type = find(declared, value);
    if (type == null) {
      throw unreflected(declared, value.getClass());
    }
    return type;
  }

  /** As {@link #typeOf}, but null for a subclass that has no type. */
  public static <T> @Nullable FieldsType<T> find(FieldsType<T> declared, Object value) {
    Class<?> raw = declared.key().rawType();
    if (value.getClass() == raw || !canExtend(raw)) {
      return declared;
    }
    Object companion = COMPANIONS.get(value.getClass()).orElse(null);
    // The mirror of an abstract class, such as ZoneId, describes the library's own subclasses.
    return companion == null && isAbstract(raw)
        ? declared
        : (FieldsType<T>) fit(declared, companion);
  }

  /** Whether {@code other} is a subclass whose values may stand where {@code declared} is. */
  public static boolean isSubclass(ReflectType<?> declared, @Nullable ReflectType<?> other) {
    return declared instanceof FieldsType<?> base
        && other instanceof FieldsType<?> sub
        && sub.key().rawType() != base.key().rawType()
        && canExtend(base.key().rawType())
        && base.key().rawType().isAssignableFrom(sub.key().rawType())
        && (base.typeArguments().isEmpty() || inheritsAlike(base, sub));
  }

  /** Whether two different classes can meet in a field of a reflected base class. */
  public static boolean areRelated(Class<?> one, Class<?> other) {
    for (Class<?> base = one; one != other && base != null; base = base.getSuperclass()) {
      if (canExtend(base) && base.isAssignableFrom(other) && COMPANIONS.get(base).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** The subclasses that input may name: those that the registry has. */
  public static List<FieldsType<?>> registered(FieldsType<?> declared, TypeRegistry registry) {
    Class<?> raw = declared.key().rawType();
    List<FieldsType<?>> found = new ArrayList<>();
    if (!canExtend(raw)) {
      return found;
    }
    for (ReflectType<?> type : registry.types()) {
      if (isSubclass(declared, type)) {
        found.add((FieldsType<?>) type);
      }
    }
    // An instantiation that no field declares is not listed, though the registry may find it.
    if (!declared.typeArguments().isEmpty()) {
      for (Object companion :
          GeneratedTypes.visibleTo(raw.getClassLoader()).companions(Facet.REFLECT)) {
        FieldsType<?> type = companion instanceof GenericType ? fit(declared, companion) : null;
        if (type != null && !found.contains(type) && registry.find(type.key()).isPresent()) {
          found.add(type);
        }
      }
    }
    return found;
  }

  private static @Nullable FieldsType<?> fit(FieldsType<?> declared, @Nullable Object companion) {
    Object type =
        companion instanceof GenericType generic && passesArgumentsOn(declared, generic)
            ? generic.of(declared.typeArguments().toArray(new ReflectType<?>[0]))
            : companion;
    return type instanceof FieldsType<?> sub && isSubclass(declared, sub) ? sub : null;
  }

  /** Erasure hides a value's arguments, unless they are those of its base class, in order. */
  private static boolean passesArgumentsOn(FieldsType<?> declared, GenericType generic) {
    if (!(COMPANIONS.get(declared.key().rawType()).orElse(null) instanceof GenericType base)
        || !base.reflectedParameters().equals(generic.reflectedParameters())) {
      return false;
    }
    ReflectType<?>[] distinct = new ReflectType<?>[base.reflectedParameters().size()];
    for (int i = 0; i < distinct.length; i++) {
      distinct[i] = i == 0 ? Types.nameOnly(Void.class) : Types.array(distinct[i - 1]);
    }
    return isSubclass(base.of(distinct), generic.of(distinct));
  }

  private static boolean inheritsAlike(FieldsType<?> base, FieldsType<?> sub) {
    for (FieldInfo<?> field : base.fields()) {
      FieldInfo<?> inherited = sub.findField(field.name());
      if (inherited == null || !inherited.type().equals(field.type())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAbstract(Class<?> raw) {
    return (raw.getModifiers() & ABSTRACT) != 0;
  }

  private static ReflectException unreflected(FieldsType<?> declared, Class<?> actual) {
    Object companion = COMPANIONS.get(actual).orElse(null);
    String fix;
    if (actual.getCanonicalName() == null) {
      fix = "Make it a named, static class with @Reflect.";
    } else if (companion instanceof GenericType) {
      fix = "Its type arguments are not known here: declare the field with the subclass's type.";
    } else if (companion != null) {
      fix = "Reflect its fields, or declare the field with the subclass's type.";
    } else {
      fix = "Annotate " + actual.getSimpleName() + " with @Reflect.";
    }
    return new ReflectException(
        "this " + actual.getName() + " would come back as a plain " + declared + ". " + fix);
  }
}
