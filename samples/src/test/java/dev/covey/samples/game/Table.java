package dev.covey.samples.game;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.State;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.World;
import dev.covey.input.InputInjector;
import dev.covey.input.InputPlugin;
import dev.covey.input.KeyCode;
import dev.covey.samples.game.rules.Ball;
import dev.covey.samples.game.rules.Brick;
import dev.covey.samples.game.rules.Level;
import dev.covey.samples.game.rules.Notice;
import dev.covey.samples.game.rules.Paddle;
import dev.covey.samples.game.rules.Position;
import dev.covey.samples.game.rules.Power;
import dev.covey.samples.game.rules.Progress;
import dev.covey.samples.game.rules.RulesPlugin;
import dev.covey.save.Saves;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The rules on a fixed clock, with no window. */
final class Table implements AutoCloseable {
  final App app = new App();
  final World world = app.world();
  private final MessageReader<Notice> notices;

  Table(Path saveFile, Plugin... more) {
    app.addPlugins(new TimePlugin(new ManualClock(Duration.ofNanos(2 * 8_333_333L + 1))));
    app.addPlugins(new InputPlugin(), new RulesPlugin(1, saveFile)).addPlugins(more);
    notices = world.messageReader(Notice.class);
    run(1);
  }

  Table run(int frames) {
    for (int i = 0; i < frames; i++) {
      app.update();
    }
    return this;
  }

  /** Taps each key, and runs until its change of state has happened. */
  Table tap(KeyCode... keys) {
    for (KeyCode key : keys) {
      world.resource(InputInjector.class).tap(key);
      run(1);
      world.resource(Saves.class).flush();
      run(1);
    }
    return this;
  }

  <S> S state(Class<S> type) {
    return world.resource(State.key(type)).value();
  }

  Progress progress() {
    return world.resource(Progress.class);
  }

  <T> List<T> all(Class<T> type, Filter... filters) {
    List<T> found = new ArrayList<>();
    world.query(type, filters).forEach(found::add);
    return found;
  }

  void despawnAll(Class<?> component) {
    all(Entity.class, Filter.with(component)).forEach(world::despawn);
  }

  String notice() {
    return notices.read().iterator().next().text();
  }

  /** All that a save must keep, in no order. */
  List<String> picture() {
    List<String> facts = new ArrayList<>();
    for (Class<?> type : List.of(Position.class, Ball.class, Brick.class, Paddle.class)) {
      all(type).forEach(value -> facts.add(value.toString()));
    }
    facts.add(all(Power.class).size() + " capsules in " + world.resource(Level.class));
    facts.add(List.of(progress().score, progress().lives, progress().level).toString());
    return facts.stream().sorted().toList();
  }

  @Override
  public void close() {
    app.close();
  }
}
