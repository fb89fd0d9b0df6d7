package dev.covey.signal;

import dev.covey.ecs.World;

/** The shapes of the lambdas that {@link Signals} takes. */
public final class SignalFunctions {
  private SignalFunctions() {}

  /**
   * A computed or an action over one source.
   *
   * @param <A> the first value
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Function1<A, R> {
    /** Does the work. */
    R apply(A first) throws Exception;
  }

  /**
   * An effect over one source.
   *
   * @param <A> the first value
   */
  @FunctionalInterface
  public interface Effect1<A> {
    /** Does the work. */
    void run(World world, A first);
  }

  /**
   * A computed or an action over two sources.
   *
   * @param <A> the first value
   * @param <B> the second value
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Function2<A, B, R> {
    /** Does the work. */
    R apply(A first, B second) throws Exception;
  }

  /**
   * An effect over two sources.
   *
   * @param <A> the first value
   * @param <B> the second value
   */
  @FunctionalInterface
  public interface Effect2<A, B> {
    /** Does the work. */
    void run(World world, A first, B second);
  }

  /**
   * A computed or an action over three sources.
   *
   * @param <A> the first value
   * @param <B> the second value
   * @param <C> the third value
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Function3<A, B, C, R> {
    /** Does the work. */
    R apply(A first, B second, C third) throws Exception;
  }

  /**
   * An effect over three sources.
   *
   * @param <A> the first value
   * @param <B> the second value
   * @param <C> the third value
   */
  @FunctionalInterface
  public interface Effect3<A, B, C> {
    /** Does the work. */
    void run(World world, A first, B second, C third);
  }
}
