package dev.covey.ecs.internal;

import dev.covey.ecs.spi.BundleType;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.EventType;
import dev.covey.ecs.spi.MessageType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the generated companions of classes, from any thread, or says why there is none. */
public final class Companions {
  private static final ClassValue<ComponentType<?>> COMPONENT_OF_VALUE =
      new ClassValue<>() {
        @Override
        protected ComponentType<?> computeValue(Class<?> type) {
          return component(declaringClass(Facet.COMPONENT, type));
        }
      };

  private static final ClassValue<Optional<BundleType<?>>> BUNDLE_OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Optional<BundleType<?>> computeValue(Class<?> type) {
          return Optional.ofNullable((BundleType<?>) GeneratedTypes.companion(Facet.BUNDLE, type));
        }
      };

  private static final ClassValue<EventType<?>> EVENT_OF_CLASS =
      new ClassValue<>() {
        @Override
        protected EventType<?> computeValue(Class<?> type) {
          return (EventType<?>) require(Facet.EVENT, declaringClass(Facet.EVENT, type), "Event");
        }
      };

  private Companions() {}

  /** Null if the class is no bundle. */
  public static @Nullable BundleType<?> bundle(Class<?> type) {
    return BUNDLE_OF_CLASS.get(type).orElse(null);
  }

  public static EventType<?> event(Class<?> type) {
    return EVENT_OF_CLASS.get(type);
  }

  public static EventType<?> eventFor(Object value) {
    return event(classOf(value, "value of an event"));
  }

  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  public static <T> ComponentType<T> component(Class<T> type) {
    return (ComponentType<T>) require(Facet.COMPONENT, type, "Component");
  }

  public static ComponentType<?> componentFor(Object value) {
    return COMPONENT_OF_VALUE.get(classOf(value, "component"));
  }

  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  public static <T> MessageType<T> message(TypeKey<T> type) {
    return (MessageType<T>) require(Facet.MESSAGE, type.rawType(), "Message");
  }

  public static void checkResource(Class<?> type) {
    if (!GeneratedTypes.has(Facet.RESOURCE, type)) {
      throw notA("Resource", type);
    }
  }

  public static Class<?> classOf(@Nullable Object value, String role) {
    if (value == null) {
      throw new IllegalArgumentException("null is not a " + role + ". Pass a value.");
    }
    return value.getClass();
  }

  /** The nearest of the class and its supertypes that has the facet; the class itself if none. */
  public static Class<?> declaringClass(Facet facet, Class<?> type) {
    Class<?> found = search(facet, type);
    return found != null ? found : type;
  }

  private static @Nullable Class<?> search(Facet facet, @Nullable Class<?> type) {
    if (type == null || GeneratedTypes.has(facet, type)) {
      return type;
    }
    Class<?> found = search(facet, type.getSuperclass());
    for (Class<?> parent : type.getInterfaces()) {
      found = found != null ? found : search(facet, parent);
    }
    return found;
  }

  /** Throws if a value of this type could not be stored. */
  public static <T> void check(ComponentType<T> type, Object value) {
    type.check(type.javaClass().cast(value));
  }

  private static Object require(Facet facet, Class<?> type, String annotation) {
    Object companion = GeneratedTypes.companion(facet, type);
    if (companion == null) {
      throw notA(annotation, type);
    }
    return companion;
  }

  public static IllegalArgumentException notA(String annotation, Class<?> type) {
    return new IllegalArgumentException(
        TypeKey.of(type)
            + (annotation.equals("Event") ? " is not an " : " is not a ")
            + annotation.toLowerCase(Locale.ROOT)
            + ". "
            + GeneratedTypes.adviceFor(type, annotation));
  }
}
