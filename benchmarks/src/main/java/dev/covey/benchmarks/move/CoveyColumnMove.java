package dev.covey.benchmarks.move;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.Chunk;

/** The move system as a kernel over whole columns. */
final class CoveyColumnMove {
  private CoveyColumnMove() {}

  @GameSystem
  static void move(Chunk chunk, PositionMut position, VelocityRef velocity) {
    advance(position.xColumn(chunk), velocity.xColumn(chunk), chunk.from(), chunk.to());
    advance(position.yColumn(chunk), velocity.yColumn(chunk), chunk.from(), chunk.to());
    advance(position.zColumn(chunk), velocity.zColumn(chunk), chunk.from(), chunk.to());
  }

  private static void advance(float[] places, float[] speeds, int from, int to) {
    for (int row = from; row < to; row++) {
      places[row] += speeds[row] * Scene.DT;
    }
  }
}
