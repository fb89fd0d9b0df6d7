package dev.covey.reflect.spi;

/** One thing that an indexed class can be. Each has its own kind of companion. */
public enum Facet {
  /** A reflected type. */
  REFLECT,
  /** A component. */
  COMPONENT,
  /** A resource, which needs no companion. */
  RESOURCE,
  /** A message. */
  MESSAGE,
  /** An event. */
  EVENT,
  /** Either side of a relationship. */
  RELATIONSHIP,
  /** A bundle. */
  BUNDLE,
  /** A record of query terms. */
  QUERY_DATA,
  /** A class with reflected functions. */
  FUNCTIONS,
  /** A reflected interface. */
  INTERFACE,
}
