package dev.covey.ecs;

/**
 * Marks a type that names a schedule. Either the class does, or each of its values; values compare
 * by equality, and errors print their {@code toString()}.
 */
public interface ScheduleLabel {}
