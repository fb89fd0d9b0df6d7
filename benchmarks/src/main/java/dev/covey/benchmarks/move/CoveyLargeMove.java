package dev.covey.benchmarks.move;

import dev.covey.annotation.GameSystem;

/** The move system with a top speed and edges, which make it too large to inline. */
final class CoveyLargeMove {
  private CoveyLargeMove() {}

  @GameSystem
  static void move(PositionMut position, VelocityRef velocity) {
    float speedX = velocity.x();
    if (Float.isNaN(speedX)) {
      speedX = 0;
    } else if (speedX > Scene.TOP_SPEED) {
      speedX = Scene.TOP_SPEED;
    } else if (speedX < -Scene.TOP_SPEED) {
      speedX = -Scene.TOP_SPEED;
    }
    float nextX = position.x() + speedX * Scene.DT;
    if (nextX > Scene.EDGE) {
      nextX = Scene.EDGE - (nextX - Scene.EDGE) * Scene.BOUNCE + speedX * Scene.DT * Scene.BOUNCE;
    } else if (nextX < -Scene.EDGE) {
      nextX = -Scene.EDGE - (nextX + Scene.EDGE) * Scene.BOUNCE + speedX * Scene.DT * Scene.BOUNCE;
    }
    position.setX(nextX);
    float speedY = velocity.y();
    if (Float.isNaN(speedY)) {
      speedY = 0;
    } else if (speedY > Scene.TOP_SPEED) {
      speedY = Scene.TOP_SPEED;
    } else if (speedY < -Scene.TOP_SPEED) {
      speedY = -Scene.TOP_SPEED;
    }
    float nextY = position.y() + speedY * Scene.DT;
    if (nextY > Scene.EDGE) {
      nextY = Scene.EDGE - (nextY - Scene.EDGE) * Scene.BOUNCE + speedY * Scene.DT * Scene.BOUNCE;
    } else if (nextY < -Scene.EDGE) {
      nextY = -Scene.EDGE - (nextY + Scene.EDGE) * Scene.BOUNCE + speedY * Scene.DT * Scene.BOUNCE;
    }
    position.setY(nextY);
    float speedZ = velocity.z();
    if (Float.isNaN(speedZ)) {
      speedZ = 0;
    } else if (speedZ > Scene.TOP_SPEED) {
      speedZ = Scene.TOP_SPEED;
    } else if (speedZ < -Scene.TOP_SPEED) {
      speedZ = -Scene.TOP_SPEED;
    }
    float nextZ = position.z() + speedZ * Scene.DT;
    if (nextZ > Scene.EDGE) {
      nextZ = Scene.EDGE - (nextZ - Scene.EDGE) * Scene.BOUNCE + speedZ * Scene.DT * Scene.BOUNCE;
    } else if (nextZ < -Scene.EDGE) {
      nextZ = -Scene.EDGE - (nextZ + Scene.EDGE) * Scene.BOUNCE + speedZ * Scene.DT * Scene.BOUNCE;
    }
    position.setZ(nextZ);
  }
}
