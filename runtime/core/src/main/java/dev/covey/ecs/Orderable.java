package dev.covey.ecs;

/**
 * States when systems run. Each method returns a changed copy. An order against a system that the
 * schedule lacks has no effect.
 *
 * @param <S> the type of the copy
 */
public interface Orderable<S extends Schedulable> extends Schedulable {
  /** Runs after the others and after their commands. */
  S after(Schedulable... others);

  /** Runs, and has its commands applied, before the others. */
  S before(Schedulable... others);

  /** Runs after the others, without waiting for their commands. */
  S afterIgnoringCommands(Schedulable... others);

  /** Runs before the others, which do not wait for its commands. */
  S beforeIgnoringCommands(Schedulable... others);

  /** Runs after every system of the set and after their commands. */
  default S afterSet(Class<? extends SystemSet> set) {
    return after(SystemGroup.set(set));
  }

  /** As {@link #afterSet(Class)}, for a set that a value names. */
  default S afterSet(SystemSet set) {
    return after(SystemGroup.set(set));
  }

  /** Runs, and has its commands applied, before every system of the set. */
  default S beforeSet(Class<? extends SystemSet> set) {
    return before(SystemGroup.set(set));
  }

  /** As {@link #beforeSet(Class)}, for a set that a value names. */
  default S beforeSet(SystemSet set) {
    return before(SystemGroup.set(set));
  }

  /** Joins the set, and so follows its order and conditions. */
  S inSet(Class<? extends SystemSet> set);

  /** As {@link #inSet(Class)}, for a set that a value names. */
  S inSet(SystemSet set);

  /**
   * Runs only if this condition, and every other one given, holds. A group or set asks once in each
   * run of the schedule, just before the first of its systems.
   */
  S runIf(SystemDescriptor<Void, Boolean> condition);

  /** Leaves conflicts with the others out of {@link Schedule#ambiguities}. No order changes. */
  S ambiguousWith(Schedulable... others);

  /** Leaves all of its conflicts out of {@link Schedule#ambiguities}. No order changes. */
  S ambiguousWithAll();
}
