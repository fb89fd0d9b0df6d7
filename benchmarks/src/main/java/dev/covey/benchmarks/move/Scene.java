package dev.covey.benchmarks.move;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What is in the world. In a crowd the movers differ in their tags, and there are a few bystanders
 * with five gauges each: for each ordered pair of gauges, a system adds the second to the first.
 */
enum Scene {
  ALONE,
  QUERY_LOOP,
  QUERY_FOR_EACH,
  RECORD_LOOP,
  RECORD_FOR_EACH,
  VIEWS_LOOP,
  VIEWS_FOR_EACH,
  COLUMNS,
  NOT_INLINED,
  FRAGMENTED,
  CROWDED;

  static final float DT = 1f / 60;

  /** The large method keeps a mover within this distance of the origin, along each axis. */
  static final float EDGE = 1_000_000;

  /** It also holds each part of a velocity to this. */
  static final float TOP_SPEED = 2;

  /** The share of its way beyond an edge by which a mover is thrown back. */
  static final float BOUNCE = 0.5f;

  static final int GAUGES = 5;
  static final int ARCHETYPES = 20;
  static final int BYSTANDERS = 16;

  /** Enough for the JIT to profile and compile the other systems before it sees a mover. */
  private static final int FRAMES_BEFORE_MOVERS = 20_000;

  /** The tags whose bits are set. */
  static <T> List<T> chosen(int bits, List<T> tags) {
    return IntStream.range(0, tags.size())
        .filter(i -> (bits & (1 << i)) != 0)
        .mapToObj(tags::get)
        .toList();
  }

  void populate(Simulation simulation, int movers) {
    Random random = new Random(1);
    if (this == CROWDED) {
      for (int i = 0; i < BYSTANDERS; i++) {
        simulation.addBystander(random.ints(GAUGES).toArray());
      }
      for (int i = 0; i < FRAMES_BEFORE_MOVERS; i++) {
        simulation.update();
      }
    }
    // An archetype at a time, so that the objects which a peer visits in turn are neighbours.
    int archetypes =
        switch (this) {
          case CROWDED -> ARCHETYPES;
          case FRAGMENTED -> 26;
          case ALONE, COLUMNS -> 1;
          default -> 8;
        };
    for (int i = 0; i < movers; i++) {
      int tags = (int) ((long) i * archetypes / movers);
      simulation.addMover(Xyz.random(random), Xyz.random(random), tags);
    }
  }
}
