package dev.covey.gpu.animation;

import dev.covey.reflect.BoundPath;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Quaterniondc;
import org.joml.Quaternionfc;
import org.jspecify.annotations.Nullable;

/**
 * Turns values of one reflected type into rows of numbers and back, field by field, depth first.
 */
abstract class NumberShape {
  /** A type can hold itself, and its value can be a loop. */
  private static final int MAX_DEPTH = 8;

  final Blend[] layout;

  private NumberShape(Blend[] layout) {
    this.layout = layout;
  }

  /** The shape of a value. A sealed interface, such as a colour, keeps the variant that it has. */
  static NumberShape of(ReflectType<?> type, @Nullable Object value) {
    return of(type, value, 0);
  }

  /** The nearest whole number of a type whose greatest is {@code max}. */
  static int whole(double number, int max) {
    return (int) Math.max(-1L - max, Math.min(max, Math.round(number)));
  }

  abstract void read(@Nullable Object value, double[] numbers, int at);

  /** Writes the part at a path, and returns the root or its changed copy. */
  abstract Object write(BoundPath<Object> path, Object root, double[] numbers);

  @SuppressWarnings("unchecked") // The value is of the type.
  private static NumberShape of(ReflectType<?> type, @Nullable Object value, int depth) {
    if (value == null || depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          value == null
              ? "Its " + type.shortPath() + " is null. Give it a value first."
              : "It nests more than " + MAX_DEPTH + " levels. Give a path to a smaller part.");
    }
    for (Primitive primitive : Primitive.values()) {
      if (primitive != Primitive.CHAR && primitive.box().isInstance(value)) {
        return new Single(primitive);
      }
    }
    ReflectType<?> held =
        type instanceof OptionalType<?, ?> optional && optional.isNullable()
            ? optional.elementType()
            : type;
    if (held instanceof EnumType<?> variants) {
      held = ((EnumType<Object>) variants).variantOf(value).data();
    }
    if (!(held instanceof FieldsType<?> any) || any.fields().isEmpty()) {
      throw new IllegalArgumentException(
          "A "
              + type.shortPath()
              + " is not made of numbers. Give a path to a number, a boolean or a record of those.");
    }
    FieldsType<Object> fields = (FieldsType<Object>) any;
    List<NumberShape> parts = new ArrayList<>();
    for (FieldInfo<Object> field : fields.fields()) {
      parts.add(of(field.type(), field.get(value), depth + 1));
    }
    return new Fields(fields, parts, value);
  }

  /** A primitive or its box. Whole numbers are rounded, and stop at the ends of their range. */
  private static final class Single extends NumberShape {
    private final Primitive primitive;

    Single(Primitive primitive) {
      super(new Blend[] {primitive == Primitive.BOOLEAN ? Blend.FLAG : Blend.NUMBER});
      this.primitive = primitive;
    }

    @Override
    void read(@Nullable Object value, double[] numbers, int at) {
      numbers[at] =
          value instanceof Number number
              ? number.doubleValue()
              : Boolean.TRUE.equals(value) ? 1 : 0;
    }

    @Override
    Object write(BoundPath<Object> path, Object root, double[] numbers) {
      double number = numbers[0];
      return switch (primitive) {
        case FLOAT -> path.setFloat(root, (float) number);
        case DOUBLE -> path.setDouble(root, number);
        case BOOLEAN -> path.setBoolean(root, number != 0);
        case LONG -> path.setLong(root, Math.round(number));
        case SHORT -> path.setShort(root, (short) whole(number, Short.MAX_VALUE));
        case BYTE -> path.setByte(root, (byte) whole(number, Byte.MAX_VALUE));
        default -> path.setInt(root, whole(number, Integer.MAX_VALUE));
      };
    }

    Object set(FieldInfo<Object> field, Object owner, double number) {
      return switch (primitive) {
        case FLOAT -> field.setFloat(owner, (float) number);
        case DOUBLE -> field.setDouble(owner, number);
        case BOOLEAN -> field.setBoolean(owner, number != 0);
        case LONG -> field.setLong(owner, Math.round(number));
        case SHORT -> field.setShort(owner, (short) whole(number, Short.MAX_VALUE));
        case BYTE -> field.setByte(owner, (byte) whole(number, Byte.MAX_VALUE));
        default -> field.setInt(owner, whole(number, Integer.MAX_VALUE));
      };
    }

    ValueBuilder<Object> give(ValueBuilder<Object> builder, int field, double number) {
      return switch (primitive) {
        case FLOAT -> builder.setFloat(field, (float) number);
        case DOUBLE -> builder.setDouble(field, number);
        case BOOLEAN -> builder.setBoolean(field, number != 0);
        case LONG -> builder.setLong(field, Math.round(number));
        case SHORT -> builder.setShort(field, (short) whole(number, Short.MAX_VALUE));
        case BYTE -> builder.setByte(field, (byte) whole(number, Byte.MAX_VALUE));
        default -> builder.setInt(field, whole(number, Integer.MAX_VALUE));
      };
    }
  }

  /** A class is changed in place. A record is made once, so its constructor sees no half value. */
  private static final class Fields extends NumberShape {
    private final FieldsType<Object> type;
    private final List<NumberShape> parts;
    private final Object example;
    private final @Nullable ValueBuilder<Object> builder;

    Fields(FieldsType<Object> type, List<NumberShape> parts, Object example) {
      super(
          example instanceof Quaternionfc || example instanceof Quaterniondc
              ? Blend.repeated(Blend.ROTATION, 4)
              : parts.stream().flatMap(part -> Arrays.stream(part.layout)).toArray(Blend[]::new));
      this.type = type;
      this.parts = parts;
      this.example = example;
      boolean readOnly = example instanceof Record || type.key().rawType().isInterface();
      this.builder = readOnly ? type.newBuilder() : null;
    }

    @Override
    void read(@Nullable Object value, double[] numbers, int at) {
      int next = at;
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).read(type.field(i).get(Objects.requireNonNull(value)), numbers, next);
        next += parts.get(i).layout.length;
      }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The same object was changed in place.
    Object write(BoundPath<Object> path, Object root, double[] numbers) {
      Object old = path.get(root);
      Object changed = changed(old, numbers, 0);
      return changed == old ? root : path.set(root, changed);
    }

    @SuppressWarnings("ReferenceEquality") // The same object was changed in place.
    private Object changed(@Nullable Object old, double[] numbers, int at) {
      // Someone may have put null or another variant there since.
      Object value = old != null && type.isInstance(old) ? old : type.deepClone(example);
      int next = at;
      for (int i = 0; i < parts.size(); i++) {
        FieldInfo<Object> field = type.field(i);
        if (parts.get(i) instanceof Fields nested) {
          Object before = field.get(value);
          Object after = nested.changed(before, numbers, next);
          if (builder != null) {
            builder.set(i, after);
          } else if (after != before) {
            value = field.set(value, after);
          }
        } else if (builder != null) {
          ((Single) parts.get(i)).give(builder, i, numbers[next]);
        } else {
          value = ((Single) parts.get(i)).set(field, value, numbers[next]);
        }
        next += parts.get(i).layout.length;
      }
      return builder == null ? value : builder.rebuild(value);
    }
  }
}
