package dev.covey.scene.internal.binary;

import dev.covey.annotation.Unsigned;
import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.Fields;
import dev.covey.ecs.spi.ObjectColumn;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.internal.SuppliedContainers;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a component's arrays line up with its reflected fields. The template is the component's
 * shape, with the name of a {@link LeafKind} in place of each value.
 */
public final class ColumnPlan {
  /** One field, and where it lies. */
  record Leaf(LeafKind kind, ReflectType<?> type, ColumnLeaf place, String path) {
    @Nullable Object get(Object array, int row) {
      int at = row * place.stride() + place.offset();
      return array instanceof short[] positions
          ? Fields.constant(constants(), positions[at])
          : ((Object[]) array)[at];
    }

    void set(Object array, int row, @Nullable Object value) {
      int at = row * place.stride() + place.offset();
      if (array instanceof short[] positions) {
        positions[at] = Fields.encode((Enum<?>) value);
      } else {
        ((@Nullable Object[]) array)[at] = value;
      }
    }

    /** Whether some row has no entity in a field that needs one. */
    boolean lacksEntity(Object array, int rows) {
      return kind == LeafKind.ENTITY
          && type.kind() != Kind.OPTIONAL
          && IntStream.range(0, rows)
              .anyMatch(row -> ((long[]) array)[row * place.stride() + place.offset()] == -1);
    }

    private Object[] constants() {
      return Objects.requireNonNull(type.key().rawType().getEnumConstants());
    }
  }

  final Tape template = SceneSerialDoor.emptyTape();
  final List<Leaf> leaves = new ArrayList<>();

  /** The structs that the template takes apart. */
  final List<ReflectType<?>> groups = new ArrayList<>();

  private final Settings settings;
  private final Iterator<ColumnLeaf> places;
  private final Object[] arrays;

  private ColumnPlan(Column<?> column, Settings settings) {
    this.settings = settings;
    this.places = column.leaves().iterator();
    this.arrays = column.arrays();
  }

  /** Null if the two do not line up, so that each value must be stored whole. */
  static @Nullable ColumnPlan of(KnownRows<?> component, Settings settings) {
    Column<?> column = component.rows().values;
    ColumnPlan plan = new ColumnPlan(column, settings);
    return !(column instanceof ObjectColumn<?>)
            && plan.group(component.type(), component.type().shortPath())
            && !plan.places.hasNext()
        ? plan
        : null;
  }

  /** The type of each leaf that holds objects, or null if arrays and fields do not line up. */
  public static @Nullable Map<ColumnLeaf, ReflectType<?>> objectLeaves(
      KnownRows<?> component, TypeRegistry registry) {
    ColumnPlan plan = of(component, Settings.of(registry));
    return plan == null
        ? null
        : plan.leaves.stream()
            .filter(leaf -> leaf.place().encoding() == ColumnLeaf.Encoding.REFERENCE)
            .collect(Collectors.toMap(Leaf::place, Leaf::type));
  }

  private boolean group(ReflectType<?> type, String path) {
    if (!(type instanceof FieldsType<?> fields)
        || settings.formOf(type) != null
        || groups.size() > ReflectType.MAX_DEPTH) {
      return false;
    }
    groups.add(type);
    boolean named = type.kind() == Kind.STRUCT && !TypeFacts.isVector(type);
    template.write(named ? Token.STRUCT : Token.TUPLE, "");
    if (suppliesContainer(fields)) {
      return false;
    }
    for (FieldInfo<?> field : fields.fields()) {
      if (named) {
        template.write(Token.FIELD, field.name());
      }
      String below = path + "." + field.name();
      if (!field.isStored()
          || !(isGroup(field.type()) ? group(field.type(), below) : leaf(field, below))) {
        return false;
      }
    }
    template.write(Token.END, "");
    return true;
  }

  /** Apart from its owner, such a field would lack its comparator. */
  private static <T> boolean suppliesContainer(FieldsType<T> owner) {
    return owner.fields().stream().anyMatch(field -> SuppliedContainers.of(owner, field) != null);
  }

  private static boolean isGroup(ReflectType<?> type) {
    Class<?> raw = type.key().rawType();
    return type instanceof FieldsType<?>
        && (raw.isRecord() || (raw.isInterface() && TypeFacts.isVector(type)));
  }

  private boolean leaf(FieldInfo<?> field, String path) {
    if (!places.hasNext()) {
      return false;
    }
    ColumnLeaf place = places.next();
    Class<?> raw = field.type().key().rawType();
    Primitive primitive = field.primitive();
    boolean unsigned = field.attributes().has(Unsigned.class);
    LeafKind kind =
        primitive != null
            ? LeafKind.of(primitive, unsigned)
            : place.encoding() == ColumnLeaf.Encoding.ENTITY ? LeafKind.ENTITY : LeafKind.ANY;
    leaves.add(new Leaf(kind, field.type(), place, path));
    template.write(Token.NAME, kind.label());
    return switch (place.encoding()) {
      case PRIMITIVE ->
          primitive != null && arrays[place.array()].getClass() == primitive.type().arrayType();
      case ENTITY -> raw == Entity.class;
      case CONSTANT -> raw.isEnum();
      case REFERENCE -> primitive == null && !unsigned;
    };
  }
}
