package dev.covey.ecs;

/** What a {@link Schedule} takes: a {@link SystemDescriptor} or a {@link SystemGroup}. */
public interface Schedulable {}
