package dev.covey.ecs.internal.snapshot;

import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose for a snapshot.
 *
 * @param resources the only resources to take, or null for all that reflection can build
 */
public record SnapshotRules(
    Set<Class<?>> excluded,
    @Nullable Set<Class<?>> resources,
    Map<Class<?>, UnaryOperator<Object>> copiers,
    Map<Class<?>, ToLongFunction<Object>> hashers) {}
