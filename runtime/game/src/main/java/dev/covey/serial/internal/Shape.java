package dev.covey.serial.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a format needs to know of a struct, a tuple or a variant. */
public final class Shape {
  /** How the fields are told apart. */
  enum Style {
    NAMED,
    TUPLE,
    /** A tuple struct of one field, which most formats store as that field. */
    NEWTYPE,
    /** Written by position, and read by position or by name. */
    VECTOR,
    /** Written flat, and read from numbers nested in any way. */
    MATRIX
  }

  Key name;
  final Style style;
  final Key[] keys;
  final Map<String, Integer> positions = new HashMap<>();

  /** Names that input may hold, and that are passed over. */
  final Set<String> dropped = new HashSet<>();

  /** Whether every name that is no field's is passed over. */
  boolean dropsAnyName;

  /** Other names by which a struct may introduce itself. */
  final Set<String> otherNames = new HashSet<>();

  /** The position among an enum's variants, or -1. */
  int variant = -1;

  /** Whether the variant's record is a type in its own right, which Bevy wraps in the variant. */
  boolean wrapsStruct;

  /** Whether a newtype's field is itself written in parentheses. */
  boolean holdsParentheses;

  Shape(String name, Style style, List<String> fields) {
    this.name = new Key(name);
    this.style = style;
    this.keys = fields.stream().map(Key::new).toArray(Key[]::new);
    fields.forEach(field -> positions.put(field, positions.size()));
  }

  boolean isUnitVariant() {
    return variant >= 0 && keys.length == 0;
  }
}
