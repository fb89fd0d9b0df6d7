/**
 * Puts systems in order and runs them, on several threads where that pays.
 *
 * <p>A {@code SystemSchedule} goes through four steps. {@code ScheduleGraph} holds what was added.
 * {@code StatedOrder} checks it for contradictions. {@code SchedulePlanner} orders conflicting
 * systems as they were declared, and divides them wherever commands must be applied. {@code
 * StageBuilder} makes a {@code Stage} of each part: the {@code StageTask}s between two sync points,
 * which a {@code StageExecutor} runs.
 *
 * <p>Running a stage's tasks one by one in their planned order defines the result, and any other
 * way must give the same. So each task's tick is fixed before the stage starts, and commands and
 * failures are dealt with afterwards, in that order. The plan is made again only after systems are
 * added.
 */
@NullMarked
package dev.covey.ecs.internal.schedule;

import org.jspecify.annotations.NullMarked;
