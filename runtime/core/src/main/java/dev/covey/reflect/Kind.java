package dev.covey.reflect;

/** The shape of a reflected type or of a dynamic value. */
public enum Kind {
  /** Named fields: {@link StructType}. */
  STRUCT,
  /** A named type with numbered fields: {@link TupleStructType}. */
  TUPLE_STRUCT,
  /** Numbered fields alone: {@link TupleType}. */
  TUPLE,
  /** One of several variants: {@link EnumType}. */
  ENUM,
  /** An ordered collection: {@link ListType}. */
  LIST,
  /** A Java array: {@link ArrayType}. */
  ARRAY,
  /** Keys with values: {@link MapType}. */
  MAP,
  /** Distinct elements: {@link SetType}. */
  SET,
  /** A value or none: {@link OptionalType}. */
  OPTIONAL,
  /** A value with no visible parts: {@link OpaqueType}. */
  OPAQUE,
}
