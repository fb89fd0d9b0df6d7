package dev.covey.benchmarks.move;

import dev.covey.app.App;
import dev.covey.app.Update;
import dev.covey.benchmarks.move.CoveyMove.Position;
import dev.covey.benchmarks.move.CoveyMove.Velocity;
import dev.covey.ecs.Entity;
import java.util.ArrayList;
import java.util.List;

/** Covey, run through {@link App#update}. */
final class CoveySimulation implements Simulation {
  private final App app = new App();
  private final List<Entity> movers = new ArrayList<>();
  private final List<Entity> bystanders = new ArrayList<>();

  CoveySimulation(Scene scene) {
    app.addPlugins(
        switch (scene) {
          case QUERY_LOOP ->
              into -> into.addSystems(Update.class, CoveyQueryMoveSystems.byIterator());
          case QUERY_FOR_EACH ->
              into -> into.addSystems(Update.class, CoveyQueryMoveSystems.byForEach());
          case RECORD_LOOP ->
              into -> into.addSystems(Update.class, CoveyRecordMoveSystems.byIterator());
          case RECORD_FOR_EACH ->
              into -> into.addSystems(Update.class, CoveyRecordMoveSystems.byForEach());
          case VIEWS_LOOP ->
              into -> into.addSystems(Update.class, CoveyRecordMoveSystems.viewsByIterator());
          case VIEWS_FOR_EACH ->
              into -> into.addSystems(Update.class, CoveyRecordMoveSystems.viewsByForEach());
          case COLUMNS -> new CoveyColumnMoveSystems();
          case NOT_INLINED -> new CoveyLargeMoveSystems();
          default -> new CoveyMoveSystems();
        });
    if (scene == Scene.CROWDED) {
      app.addPlugins(new CoveyCrowdSystems());
    }
  }

  @Override
  public void addMover(Xyz position, Xyz velocity, int tags) {
    List<Object> components = new ArrayList<>(Scene.chosen(tags, CoveyCrowd.TAGS));
    components.add(new Position(position.x(), position.y(), position.z()));
    components.add(new Velocity(velocity.x(), velocity.y(), velocity.z()));
    movers.add(app.world().spawn(components.toArray()));
  }

  @Override
  public void addBystander(int[] gauges) {
    bystanders.add(app.world().spawn(CoveyCrowd.gauges(gauges)));
  }

  @Override
  public void update() {
    app.update();
  }

  @Override
  public List<Xyz> positions() {
    return movers.stream()
        .map(mover -> app.world().get(mover, Position.class))
        .map(position -> new Xyz(position.x(), position.y(), position.z()))
        .toList();
  }

  @Override
  public List<Integer> firstGauges() {
    return bystanders.stream()
        .map(entity -> app.world().get(entity, CoveyCrowd.Air.class).level())
        .toList();
  }
}
