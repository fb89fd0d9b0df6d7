/**
 * What a system is, and how it is bound to a world and run once.
 *
 * <p>A {@code SystemConfig} belongs to no world. It has a {@code SystemExpression}, which says how
 * it is put together from methods, and {@code RunRules}, which say when it runs. {@code
 * SystemBinder} turns the expression into a {@code BoundSystem}. For each method, {@code
 * SystemSetup} makes the parameters from the {@code ParameterSources} and notes their {@code
 * Access}. {@code SystemRunner} runs the result behind its conditions, and {@code OneShots} does so
 * outside any schedule.
 *
 * <p>Configs are immutable. Systems run in parallel by their access, so a new kind of parameter
 * must note all that it reads and writes. A run that is skipped or fails sees the same changes
 * again.
 */
@NullMarked
package dev.covey.ecs.internal.system;

import org.jspecify.annotations.NullMarked;
