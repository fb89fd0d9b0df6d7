/**
 * Finds the rows that pass a filter.
 *
 * <p>{@code FilterNode} is a filter as it was stated. {@code QueryState} works it out once for each
 * table, leaving a {@code RowFilter} for what differs from row to row, and hands generated loops
 * their runs of rows. {@code Queries} makes queries, and adds the terms that hide disabled
 * entities. {@code WorldQuery} is a query outside any system, and {@code ParallelRows} shares rows
 * among threads.
 *
 * <p>A query only reads the structure. Tables come in the order of their first use, and parallel
 * pieces have one size, so neither depends on the number of threads. A system's query works only
 * while that system runs, because it judges what is new by the system's ticks.
 */
@NullMarked
package dev.covey.ecs.internal.query;

import org.jspecify.annotations.NullMarked;
