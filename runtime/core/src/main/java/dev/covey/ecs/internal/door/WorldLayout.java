package dev.covey.ecs.internal.door;

import java.util.List;

/**
 * All that decides a world's coming ids and its order of iteration. Components go by class name.
 *
 * @param generations the generation of each index that has been used
 * @param free the free indexes, of which the last is used first
 * @param tables the tables in their order, with the entity of each row
 * @param sparseSets the same for sparse sets
 * @param sources for each relationship, runs of a target, a count and that many sources
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the ids must not be boxed.
public record WorldLayout(
    int[] generations, int[] free, List<Rows> tables, List<Rows> sparseSets, List<Rows> sources) {
  /** Entities, in order, and the components that they belong to. */
  public record Rows(List<String> components, long[] entities) {}
}
