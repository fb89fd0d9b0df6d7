package dev.covey.reflect.function.spi;

import dev.covey.reflect.function.DynamicFunction;
import java.util.List;

/**
 * The reflected methods of one class or interface.
 *
 * @param owner the class or interface
 * @param docs its Javadoc text
 * @param overloads a named function for each method; those that share a name belong together
 */
public record FunctionSource(Class<?> owner, String docs, List<DynamicFunction> overloads) {}
