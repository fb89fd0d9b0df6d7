package dev.covey.reflect;

import dev.covey.reflect.internal.Subclasses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares dynamic values, whose own limits bound the recursion. */
final class StructuralEquality {
  private StructuralEquality() {}

  static Equality compare(Dynamic a, Dynamic b) {
    if (a.kind() != b.kind() || differInClass(a, b)) {
      return Equality.UNEQUAL;
    }
    return switch (a.kind()) {
      case STRUCT -> fields(((DynamicStruct) a).fields(), ((DynamicStruct) b).fields());
      case TUPLE_STRUCT, TUPLE, LIST, ARRAY ->
          items(((DynamicSequence) a).items(), ((DynamicSequence) b).items());
      case MAP -> entries(((DynamicMap) a).entries(), ((DynamicMap) b).entries());
      // Membership and variants have no third answer.
      case SET, ENUM, OPTIONAL -> Equality.of(a.equals(b));
      case OPAQUE -> opaque((DynamicOpaque) a, (DynamicOpaque) b);
    };
  }

  /** Subclasses of one base may have the same fields, and still behave differently. */
  static boolean differInClass(Dynamic a, Dynamic b) {
    return a.representedType() instanceof FieldsType<?> one
        && b.representedType() instanceof FieldsType<?> other
        && Subclasses.areRelated(one.key().rawType(), other.key().rawType());
  }

  private static Equality fields(Map<String, Dynamic> a, Map<String, Dynamic> b) {
    Equality result = Equality.of(a.size() == b.size());
    for (Map.Entry<String, Dynamic> field : a.entrySet()) {
      Dynamic other = b.get(field.getKey());
      if (other == null || result == Equality.UNEQUAL) {
        return Equality.UNEQUAL;
      }
      result = result.and(compare(field.getValue(), other));
    }
    return result;
  }

  private static Equality items(List<Dynamic> a, List<Dynamic> b) {
    Equality result = Equality.of(a.size() == b.size());
    for (int i = 0; result != Equality.UNEQUAL && i < a.size(); i++) {
      result = result.and(compare(a.get(i), b.get(i)));
    }
    return result;
  }

  private static Equality entries(
      List<Map.Entry<Dynamic, Dynamic>> a, List<Map.Entry<Dynamic, Dynamic>> b) {
    // Keys that differ by identity alone have one dynamic form, so a key may have several values.
    Map<Dynamic, List<Dynamic>> unmatched = new HashMap<>();
    for (Map.Entry<Dynamic, Dynamic> entry : b) {
      unmatched.computeIfAbsent(entry.getKey(), _ -> new ArrayList<>()).add(entry.getValue());
    }
    Equality result = Equality.of(a.size() == b.size());
    for (int i = 0; result != Equality.UNEQUAL && i < a.size(); i++) {
      List<Dynamic> candidates = unmatched.get(a.get(i).getKey());
      result =
          candidates == null
              ? Equality.UNEQUAL
              : result.and(takeBest(candidates, a.get(i).getValue()));
    }
    return result;
  }

  private static Equality takeBest(List<Dynamic> candidates, Dynamic value) {
    int unknown = -1;
    for (int i = 0; i < candidates.size(); i++) {
      Equality result = compare(value, candidates.get(i));
      if (result == Equality.EQUAL) {
        candidates.remove(i);
        return result;
      }
      unknown = result == Equality.UNKNOWN ? i : unknown;
    }
    if (unknown < 0) {
      return Equality.UNEQUAL;
    }
    candidates.remove(unknown);
    return Equality.UNKNOWN;
  }

  private static Equality opaque(DynamicOpaque a, DynamicOpaque b) {
    if (a.value().equals(b.value())) {
      return Equality.EQUAL;
    }
    ReflectType<?> type = a.representedType();
    boolean decided = a.isValue() || (type != null && type.usesNativeEquals());
    return decided || a.value().getClass() != b.value().getClass()
        ? Equality.UNEQUAL
        : Equality.UNKNOWN;
  }
}
