package dev.covey.remote.internal.method;

import dev.covey.reflect.BoundPath;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ParsedPath;
import dev.covey.reflect.PathStep;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.SuppliedContainers;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code path} and {@code value} of a request, to be written into a component or a resource.
 */
final class Mutation {
  private final Wire wire;
  private final String path;
  private final @Nullable Object json;
  private final int errorCode;

  Mutation(Wire wire, Params params, int errorCode) {
    this.wire = wire;
    this.path = params.text("path");
    this.json = params.value("value");
    this.errorCode = errorCode;
  }

  /** Returns the root or its changed copy. If it throws, the root is as it was. */
  @SuppressWarnings("unchecked") // The root is a value of the type.
  <T> Object apply(ReflectType<T> type, Object given) {
    T root = (T) given;
    List<PathStep> steps = new ArrayList<>();
    BoundPath<T> bound = ParsedPath.of(steps).bind(type);
    ReflectType<?> partType = type;
    boolean unsigned = false;
    boolean insideRecord = false;
    for (PathStep step : ParsedPath.parse(path).steps()) {
      Object owner = bound.get(root);
      FieldsType<?> fields = fieldsOf(partType, owner);
      boolean first = step.equals(new PathStep.TupleIndex(0));
      if (first
          && fields != null
          && partType.kind() == Kind.ENUM
          && TypeSchemas.isWrapped(fields)) {
        // Bevy's variant holds the struct as its field 0, where Covey's variant is the struct.
        partType = fields;
        continue;
      }
      insideRecord |= fields != null && fields.key().rawType().isRecord();
      steps.add(step);
      bound = ParsedPath.of(steps).bind(type);
      boolean entersOptional = first && partType.kind() == Kind.OPTIONAL;
      partType = bound.typeIn(root);
      unsigned = !entersOptional && fields != null && isUnsigned(fields, step);
    }
    Object old = SuppliedContainers.containerIn(partType) != null ? bound.get(root) : null;
    Object part =
        old != null ? wire.readLike(partType, old, json, errorCode) : read(partType, unsigned);
    if (insideRecord) {
      rehearse(bound, root, part);
    }
    return bound.set(root, part);
  }

  /** A write into a record's mutable part runs no constructor. Copying the result runs them all. */
  private static <T> void rehearse(BoundPath<T> path, T root, @Nullable Object part) {
    T copy;
    try {
      copy = path.rootType().deepClone(root);
    } catch (ReflectException cannotBeCopied) {
      return;
    }
    path.rootType().deepClone(path.set(copy, part));
  }

  private @Nullable Object read(ReflectType<?> type, boolean unsigned) {
    // JSON's reader would take null for NaN.
    if (json == null && type.primitive() != null) {
      throw new RemoteException(
          errorCode, "Bad value at " + path + ": expected " + wire.pathOf(type) + ", found null.");
    }
    return unsigned ? wire.readUnsigned(type, json, errorCode) : wire.read(type, json, errorCode);
  }

  @SuppressWarnings("unchecked") // The value is one of the type.
  private static <T> @Nullable FieldsType<?> fieldsOf(ReflectType<T> type, @Nullable Object value) {
    if (type instanceof OptionalType<T, ?> optional) {
      return fieldsOf(optional.elementType(), optional.unwrap((T) value));
    } else if (type instanceof EnumType<T> variants && value != null) {
      return variants.variantOf((T) value).data();
    }
    return type instanceof FieldsType<T> fields ? fields : null;
  }

  private static boolean isUnsigned(FieldsType<?> owner, PathStep step) {
    if (step instanceof PathStep.Field field) {
      return Wire.isUnsigned(owner.field(field.name()));
    } else if (step instanceof PathStep.FieldIndex position) {
      return Wire.isUnsigned(owner.field(position.index()));
    }
    return step instanceof PathStep.TupleIndex position
        && Wire.isUnsigned(owner.field(position.index()));
  }
}
