package dev.covey.ecs;

/**
 * Names a system that one world has registered. It can be kept anywhere, a component included.
 *
 * @param <I> the system's input, or {@code Void}
 * @param <O> the system's result, or {@code Void}
 */
public interface SystemId<I, O> {
  /** The system's name. */
  String name();
}
