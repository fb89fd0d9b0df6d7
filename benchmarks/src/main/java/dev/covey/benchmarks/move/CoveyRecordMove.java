package dev.covey.benchmarks.move;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.benchmarks.move.CoveyMove.Velocity;
import dev.covey.ecs.Query;

/** The move system as a loop over a query of records, with a value in them or only views. */
final class CoveyRecordMove {
  @QueryData
  record Mover(PositionMut position, Velocity velocity) {}

  @QueryData
  record Views(PositionMut position, VelocityRef velocity) {}

  private CoveyRecordMove() {}

  @GameSystem(manual = true)
  static void byIterator(Query<Mover> movers) {
    for (Mover mover : movers) {
      move(mover);
    }
  }

  @GameSystem(manual = true)
  static void byForEach(Query<Mover> movers) {
    movers.forEach(CoveyRecordMove::move);
  }

  private static void move(Mover mover) {
    PositionMut position = mover.position();
    Velocity velocity = mover.velocity();
    position.setX(position.x() + velocity.x() * Scene.DT);
    position.setY(position.y() + velocity.y() * Scene.DT);
    position.setZ(position.z() + velocity.z() * Scene.DT);
  }

  @GameSystem(manual = true)
  static void viewsByIterator(Query<Views> movers) {
    for (Views mover : movers) {
      moveViews(mover);
    }
  }

  @GameSystem(manual = true)
  static void viewsByForEach(Query<Views> movers) {
    movers.forEach(CoveyRecordMove::moveViews);
  }

  private static void moveViews(Views mover) {
    PositionMut position = mover.position();
    VelocityRef velocity = mover.velocity();
    position.setX(position.x() + velocity.x() * Scene.DT);
    position.setY(position.y() + velocity.y() * Scene.DT);
    position.setZ(position.z() + velocity.z() * Scene.DT);
  }
}
