package dev.covey.ecs;

/**
 * Marks a type that names a set of systems, so that they can be ordered and switched off as one.
 * Either the class names the set, or each of its values does, as the constants of an enum can.
 * Values compare by equality.
 */
public interface SystemSet {}
