package dev.covey.random;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A seeded generator that is saved, snapshotted and hashed like any resource. A seed gives the same
 * numbers on every JDK and platform. It is not for secrets.
 *
 * <pre>{@code
 * app.insertResource(new GameRandom(seed));
 *
 * static void roll(ResMut<GameRandom> random) {
 *   int pips = random.get().nextInt(1, 7);
 * }
 * }</pre>
 *
 * <p>Drawing changes it, so take it as a {@code ResMut}. It may also be a field of a component.
 */
@Resource
@Reflect
public final class GameRandom implements RandomGenerator {
  long state;

  GameRandom() {}

  /** Makes a generator. Every seed is as good as any other. */
  public GameRandom(long seed) {
    state = seed;
  }

  /**
   * A new generator, seeded from this one, for a part of the game that must not disturb the rest.
   */
  public GameRandom fork() {
    return new GameRandom(nextLong());
  }

  // The algorithm is SplitMix64. All else is spelled out too, as the JDK may change its defaults.
  @Override
  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw emptyRange(origin, bound);
    }
    long last = bound - origin - 1;
    long mask = last == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(last);
    long drawn;
    do {
      drawn = nextLong() & mask;
    } while (Long.compareUnsigned(drawn, last) > 0);
    return origin + drawn;
  }

  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public void nextBytes(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) nextLong();
    }
  }

  @Override
  public float nextFloat() {
    return (nextLong() >>> 40) * 0x1p-24f;
  }

  @Override
  public float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    return Math.min((float) nextDouble(origin, bound), Math.nextDown(bound));
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    if (!(origin < bound && Double.isFinite(origin) && Double.isFinite(bound))) {
      throw emptyRange(origin, bound);
    }
    double part = nextDouble();
    return Math.clamp(origin * (1 - part) + bound * part, origin, Math.nextDown(bound));
  }

  @Override
  public double nextExponential() {
    return 0 - StrictMath.log(1 - nextDouble());
  }

  @Override
  public double nextGaussian() {
    return StrictMath.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    if (!(deviation >= 0)) {
      throw new IllegalArgumentException("The deviation is " + deviation + ". Give zero or more.");
    }
    return mean + deviation * nextGaussian();
  }

  /** Whether the other is a generator that will give the same numbers. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GameRandom random && state == random.state;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(state);
  }

  private static IllegalArgumentException emptyRange(Number origin, Number bound) {
    return new IllegalArgumentException(
        "No number can be drawn from "
            + origin
            + " up to "
            + bound
            + ". Give finite limits, the second above the first.");
  }
}
