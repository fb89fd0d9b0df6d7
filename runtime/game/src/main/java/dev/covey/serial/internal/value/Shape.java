package dev.covey.serial.internal.value;

import dev.covey.serial.internal.door.data.FieldName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a format needs to know of a struct, a tuple or a variant. */
public final class Shape {
  /** How the fields are told apart. */
  public enum Style {
    NAMED,
    TUPLE,
    /** A tuple struct of one field, which most formats store as that field. */
    NEWTYPE,
    /** Written by position, and read by position or by name. */
    VECTOR,
    /** Written flat, and read from numbers nested in any way. */
    MATRIX
  }

  public FieldName name;
  public final Style style;
  public final FieldName[] keys;
  public final Map<String, Integer> positions = new HashMap<>();

  /** Names that input may hold, and that are passed over. */
  public final Set<String> dropped = new HashSet<>();

  /** Whether every name that is no field's is passed over. */
  public boolean dropsAnyName;

  /** Other names by which a struct may introduce itself. */
  public final Set<String> otherNames = new HashSet<>();

  /** The position among an enum's variants, or -1. */
  public int variant = -1;

  /** Whether the variant's record is a type in its own right, which Bevy wraps in the variant. */
  public boolean wrapsStruct;

  /** Whether a newtype's field is itself written in parentheses. */
  public boolean holdsParentheses;

  public Shape(String name, Style style, List<String> fields) {
    this.name = new FieldName(name);
    this.style = style;
    this.keys = fields.stream().map(FieldName::new).toArray(FieldName[]::new);
    fields.forEach(field -> positions.put(field, positions.size()));
  }

  public boolean isUnitVariant() {
    return variant >= 0 && keys.length == 0;
  }
}
