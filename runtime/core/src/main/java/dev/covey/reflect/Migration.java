package dev.covey.reflect;

import java.util.function.UnaryOperator;

/**
 * One {@code @Migrate} method.
 *
 * @param from the shape of the older version
 * @param step turns a value of that shape into one of the next version's
 */
public record Migration(ReflectType<?> from, UnaryOperator<Object> step) {}
