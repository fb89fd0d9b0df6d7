package dev.covey.benchmarks.move;

import dev.covey.benchmarks.move.PeerComponents.Gauge;
import dev.covey.benchmarks.move.PeerComponents.Position;
import dev.covey.benchmarks.move.PeerComponents.Velocity;
import dev.dominion.ecs.api.Dominion;
import java.util.ArrayList;
import java.util.List;

/**
 * Dominion with {@code findCompositionsWith}, which does not fetch entities. Systems are called
 * directly, because its scheduler would add a hand-over to another thread in every frame.
 */
final class DominionSimulation implements Simulation {
  static {
    System.setProperty("dominion.show-banner", "false");
  }

  private final Dominion dominion = Dominion.create();
  private final List<Runnable> systems = new ArrayList<>();

  DominionSimulation(Scene scene) {
    systems.add(scene == Scene.NOT_INLINED ? this::moveWithinLimits : this::move);
    if (scene == Scene.CROWDED) {
      PeerComponents.forEachGaugePair((target, source) -> systems.add(() -> feed(target, source)));
    }
  }

  @Override
  public void addMover(Xyz position, Xyz velocity, int tags) {
    dominion.createEntity(PeerComponents.mover(position, velocity, tags).toArray());
  }

  @Override
  public void addBystander(int[] gauges) {
    dominion.createEntity(PeerComponents.bystander(gauges).toArray());
  }

  @Override
  public void update() {
    systems.forEach(Runnable::run);
  }

  private void move() {
    for (var row : dominion.findCompositionsWith(Position.class, Velocity.class)) {
      row.comp1().advance(row.comp2());
    }
  }

  private void moveWithinLimits() {
    for (var row : dominion.findCompositionsWith(Position.class, Velocity.class)) {
      row.comp1().advanceWithinLimits(row.comp2());
    }
  }

  private void feed(Class<? extends Gauge> target, Class<? extends Gauge> source) {
    for (var row : dominion.findCompositionsWith(target, source)) {
      row.comp1().level += row.comp2().level;
    }
  }

  @Override
  public List<Xyz> positions() {
    return dominion.findCompositionsWith(Position.class).stream().map(Position::toXyz).toList();
  }

  @Override
  public List<Integer> firstGauges() {
    return dominion.findCompositionsWith(PeerComponents.Air.class).stream()
        .map(gauge -> gauge.level)
        .toList();
  }

  @Override
  public void close() {
    dominion.close();
  }
}
