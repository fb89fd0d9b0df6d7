package dev.covey.reflect.spi;

import dev.covey.reflect.TypeDataFactory;
import java.util.Map;

/** The service through which packages built on reflection give every registry their type data. */
public interface TypeDataProvider {
  /** The factory of each kind of data, under the class of what it makes. */
  Map<Class<?>, TypeDataFactory<?>> factories();
}
