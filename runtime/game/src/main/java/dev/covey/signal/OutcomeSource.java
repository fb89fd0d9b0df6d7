package dev.covey.signal;

import dev.covey.ecs.Entity;

/** A source that is read with its failures. */
record OutcomeSource<T>(Entity entity) implements Source<Outcome<T>> {}
