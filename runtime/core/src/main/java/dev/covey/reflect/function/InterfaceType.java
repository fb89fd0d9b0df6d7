package dev.covey.reflect.function;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicOpaque;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.function.spi.FunctionSource;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.internal.NearestName;
import dev.covey.reflect.spi.Facet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An interface with {@code @ReflectInterface}, through which values of unknown type can be called.
 * It is immutable.
 *
 * @param <I> the interface
 */
public final class InterfaceType<I> {
  private final Class<I> type;
  private final String docs;
  private final Map<String, DynamicFunction> methods;

  private InterfaceType(Class<I> type, FunctionSource source) {
    this.type = type;
    this.docs = source.docs();
    this.methods = DynamicFunction.byName(source.overloads());
  }

  /**
   * The reflection of an interface.
   *
   * @throws ReflectException if it lacks the annotation
   */
  public static <I> InterfaceType<I> of(Class<I> type) {
    if (GeneratedTypes.companion(Facet.INTERFACE, type) instanceof FunctionSource source) {
      return new InterfaceType<>(type, source);
    }
    throw new ReflectException(
        TypeKey.of(type)
            + " is not a reflected interface. "
            + GeneratedTypes.adviceFor(type, "ReflectInterface"));
  }

  /** The reflected interfaces that a class implements, sorted by name. */
  static List<InterfaceType<?>> implementedBy(Class<?> implementor) {
    List<InterfaceType<?>> found = new ArrayList<>();
    for (Object companion :
        GeneratedTypes.visibleTo(implementor.getClassLoader()).companions(Facet.INTERFACE)) {
      if (companion instanceof FunctionSource source
          && source.owner().isAssignableFrom(implementor)) {
        found.add(new InterfaceType<>(source.owner(), source));
      }
    }
    found.sort(Comparator.comparing(InterfaceType::name));
    return found;
  }

  /** The Java interface. */
  public Class<I> type() {
    return type;
  }

  /** The interface's canonical name. */
  public String name() {
    return TypeKey.of(type).toString();
  }

  /** The interface's Javadoc text, or empty. */
  public String docs() {
    return docs;
  }

  /** The methods, sorted by name. Each takes the receiver first. */
  public List<DynamicFunction> methods() {
    return List.copyOf(methods.values());
  }

  /**
   * The method with this name, which takes the receiver first.
   *
   * @throws CallException.NotFound if there is none
   */
  public DynamicFunction method(String name) {
    DynamicFunction method = methods.get(name);
    if (method == null) {
      throw new CallException.NotFound(
          name, name() + " has no method " + name + "." + NearestName.hint(name, methods.keySet()));
    }
    return method;
  }

  /** Whether every value of a type implements the interface. */
  public boolean isImplementedBy(ReflectType<?> candidate) {
    return !(candidate instanceof OptionalType<?, ?>)
        && type.isAssignableFrom(candidate.key().rawType());
  }

  /** The registry's types that implement the interface, sorted by path. */
  public List<ReflectType<?>> implementors(TypeRegistry registry) {
    return registry.types().stream().filter(this::isImplementedBy).toList();
  }

  /**
   * An object as the interface, or empty if it does not implement it. A {@link Dynamic} is first
   * built into the type that it represents.
   *
   * @throws ReflectException if a dynamic value does not fit the type that it represents
   */
  public Optional<I> tryCast(@Nullable Object value) {
    Object plain = value;
    if (value instanceof DynamicOpaque opaque) {
      plain = opaque.value();
    } else if (value instanceof Dynamic dynamic) {
      ReflectType<?> represented = dynamic.representedType();
      plain = represented == null ? null : represented.fromReflect(dynamic);
    }
    return Optional.ofNullable(plain).filter(type::isInstance).map(type::cast);
  }

  /**
   * An object or a dynamic value as the interface.
   *
   * @throws ReflectException if it does not implement it
   */
  public I cast(@Nullable Object value) {
    return tryCast(value)
        .orElseThrow(() ->
            new ReflectException(
                "expected an implementor of "
                    + name()
                    + ", or a dynamic value that represents one, found "
                    + ArgumentList.of(value).get(0).describe()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InterfaceType<?> that && type == that.type;
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  /** The name. */
  @Override
  public String toString() {
    return name();
  }
}
