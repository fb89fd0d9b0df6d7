package dev.covey.reflect;

import dev.covey.reflect.PathException.Reason;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A step at its place in a path, with the rules and errors that typed and dynamic access share. */
record PathSite(String path, int offset, PathStep step) {
  /** The step's number, or -1 if it is a name. */
  int index() {
    if (step instanceof PathStep.FieldIndex field) {
      return field.index();
    }
    if (step instanceof PathStep.TupleIndex member) {
      return member.index();
    }
    return step instanceof PathStep.ListIndex element ? element.index() : -1;
  }

  /** Whether the step names an optional's value; any other step applies to that value. */
  boolean opensOptional() {
    if (step instanceof PathStep.TupleIndex && index() != 0) {
      throw error(Reason.MISSING_FIELD, "an optional has no " + step + ". Its value is .0");
    }
    return step instanceof PathStep.TupleIndex;
  }

  void checkKind(Kind kind) {
    if (!suits(kind) && (kind != Kind.ENUM || step instanceof PathStep.ListIndex)) {
      throw error(Reason.WRONG_KIND, step + " needs " + needs() + ", but the kind here is " + kind);
    }
  }

  void checkVariant(String name, Kind kind, int fieldCount) {
    if (fieldCount == 0 || !suits(kind)) {
      String has = fieldCount == 0 ? "no" : kind == Kind.STRUCT ? "named" : "numbered";
      throw error(
          Reason.WRONG_VARIANT_KIND,
          step + " does not suit the variant " + name + ", which has " + has + " fields");
    }
  }

  void checkIndex(int index, int size) {
    if (index >= size) {
      throw error(Reason.MISSING_FIELD, "there is no " + step + ": the size is " + size);
    }
  }

  PathException missingField(String owner, Collection<String> names) {
    return error(
        Reason.MISSING_FIELD,
        owner + " has no field " + step + ". It has: " + String.join(", ", names));
  }

  PathException emptyOptional() {
    return error(
        Reason.WRONG_VARIANT_KIND,
        "there is no " + step + " in an empty optional. Set the optional as a whole first.");
  }

  /** Refuses a null where the type declares none. */
  Object present(@Nullable Object value) {
    if (value == null) {
      throw error(
          Reason.WRONG_TYPE,
          "there is no " + step + " in null. If null is allowed here, mark the field @Nullable.");
    }
    return value;
  }

  private boolean suits(Kind kind) {
    if (step instanceof PathStep.ListIndex) {
      return kind == Kind.LIST || kind == Kind.ARRAY;
    }
    return step instanceof PathStep.TupleIndex
        ? kind == Kind.TUPLE || kind == Kind.TUPLE_STRUCT
        : kind == Kind.STRUCT;
  }

  private String needs() {
    if (step instanceof PathStep.ListIndex) {
      return "a list or an array";
    }
    return step instanceof PathStep.TupleIndex ? "a tuple or a tuple struct" : "a struct";
  }

  private PathException error(Reason reason, String problem) {
    return new PathException(reason, path, offset, problem);
  }
}
