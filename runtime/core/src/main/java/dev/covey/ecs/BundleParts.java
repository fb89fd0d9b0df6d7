package dev.covey.ecs;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicSequence;
import dev.covey.reflect.DynamicStruct;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.spi.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a reflected bundle apart into its components, and puts it together from an entity's. */
final class BundleParts<T> {
  /** A field that holds a component or, if {@code nested} is not null, a bundle. */
  private record Part<T>(FieldInfo<T> field, @Nullable BundleParts<?> nested) {}

  private final FieldsType<T> type;
  private final List<Part<T>> parts = new ArrayList<>();
  private final List<ReflectComponent> components = new ArrayList<>();

  private BundleParts(FieldsType<T> type) {
    this.type = type;
  }

  /** Null unless the type is a bundle and all its fields are reflected components or bundles. */
  static <T> @Nullable BundleParts<T> of(ReflectType<T> type, TypeRegistry registry) {
    if (!(type instanceof FieldsType<T> fields)
        || !ReflectedValues.isReflected(Facet.BUNDLE, type, registry)) {
      return null;
    }
    BundleParts<T> bundle = new BundleParts<>(fields);
    for (FieldInfo<T> field : fields.fields()) {
      BundleParts<?> nested = of(field.type(), registry);
      if (nested != null) {
        bundle.components.addAll(nested.components);
      } else {
        Optional<ReflectComponent> component = registry.data(field.type(), ReflectComponent.class);
        if (component.isEmpty()) {
          return null;
        }
        bundle.components.add(component.get());
      }
      bundle.parts.add(new Part<>(field, nested));
    }
    return bundle;
  }

  List<ReflectComponent> components() {
    return List.copyOf(components);
  }

  T read(World world, Entity entity) {
    ValueBuilder<T> builder = type.newBuilder();
    for (Part<T> part : parts) {
      BundleParts<?> nested = part.nested();
      builder.set(
          part.field().index(),
          nested != null
              ? nested.read(world, entity)
              : world.get(entity, part.field().type().key().rawType()));
    }
    return builder.build();
  }

  /** The bundle's components, depth first; with a patch, only those that it names. */
  List<Object> split(Object bundle, @Nullable Dynamic patch) {
    @SuppressWarnings("unchecked") // Callers have checked the class.
    T owner = (T) bundle;
    List<Object> found = new ArrayList<>();
    for (Part<T> part : parts) {
      Dynamic named = patch == null ? null : partOf(patch, part.field());
      if (patch != null && named == null) {
        continue;
      }
      Object value = part.field().get(owner);
      if (value == null) {
        throw new IllegalArgumentException(
            "Field " + part.field().name() + " of bundle " + type + " is null. Pass a value.");
      }
      BundleParts<?> nested = part.nested();
      found.addAll(nested != null ? nested.split(value, named) : List.of(value));
    }
    return found;
  }

  private @Nullable Dynamic partOf(Dynamic patch, FieldInfo<T> field) {
    if (patch instanceof DynamicSequence tuple) {
      return field.index() < tuple.items().size() ? tuple.items().get(field.index()) : null;
    }
    Map<String, Dynamic> fields = ((DynamicStruct) patch).fields();
    Dynamic found = fields.get(field.name());
    for (int i = 0; found == null && i < field.aliases().size(); i++) {
      found = fields.get(field.aliases().get(i));
    }
    return found;
  }
}
