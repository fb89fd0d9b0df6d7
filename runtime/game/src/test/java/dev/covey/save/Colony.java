package dev.covey.save;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.app.DespawnOnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.app.FixedUpdate;
import dev.covey.app.NextState;
import dev.covey.app.States;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ErrorHandler;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Name;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.random.GameRandom;
import dev.covey.time.ManualClock;
import dev.covey.time.Time;
import dev.covey.time.TimePlugin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A game whose course depends on ids, on every kind of order, on states, time and luck. */
final class Colony {
  enum Season {
    SUMMER,
    WINTER
  }

  @Reflect
  sealed interface Weather {
    record Calm() implements Weather {}

    record Storm(int force) implements Weather {}
  }

  @Component
  @Reflect
  record Ant(long mood, Entity friend) {}

  @Component
  @Reflect
  record Load(List<Integer> seeds) {}

  @Component
  @Reflect
  record Winged() {}

  @Component(storage = Storage.SPARSE_SET)
  @Reflect
  record Ill(int days) {}

  @Component
  @Reflect
  @Relationship(Crew.class)
  record Serves(Entity queen) {}

  @Component
  @RelationshipTarget(Serves.class)
  record Crew(List<Entity> ants) {}

  @Resource
  @Reflect
  record Tally(long sum) {}

  @Resource
  @Reflect
  record Omen(int day) {}

  private Colony() {}

  static App app(long seed) {
    App app =
        new App()
            .addPlugins(new TimePlugin(new ManualClock(Duration.ofMillis(11))), new SavePlugin());
    World world = app.world();
    world.setErrorHandler(ErrorHandler.strict());
    app.insertResource(new GameRandom(seed)).insertResource(new Tally(0)).addState(Season.SUMMER);
    app.addSubState(new Weather.Calm(), Season.WINTER);
    Entity sun = world.spawn(new Unsaved(), new Name("sun"));
    app.addSystems(
        States.onEnter(Season.SUMMER),
        system("hatch", () -> world.spawn(new Ant(0, sun), new DespawnOnExit(Season.SUMMER))));
    app.addSystems(FixedUpdate.class, system("live", () -> live(world, sun)));
    app.update();
    return app;
  }

  static long play(App app, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      app.update();
    }
    return app.world().stateHash();
  }

  static SaveReport save(App app, Path file) {
    app.world().resource(Saves.class).save(file);
    return app.world().resource(Saves.class).flush().getLast();
  }

  static SaveReport load(App app, Path file) {
    app.world().resource(Saves.class).load(file);
    return app.world().resource(Saves.class).flush().getLast();
  }

  /** Loads the file that is named, plays on, and prints the hash. */
  public static void main(String[] arguments) {
    try (App app = app(-1)) {
      load(app, Path.of(arguments[0])).throwIfFailed();
      System.out.print(play(app, 40));
    }
  }

  private static SystemDescriptor<Void, Void> system(String name, Runnable work) {
    return SystemDescriptor.of(
        name,
        parameters -> {
          parameters.world();
          return work;
        });
  }

  private static void live(World world, Entity sun) {
    GameRandom luck = world.resource(GameRandom.class);
    long sum = world.resource(Tally.class).sum() + world.resource(Time.class).elapsedNanos();
    List<Entity> ants = new ArrayList<>();
    world.query(Entity.class, Filter.with(Ant.class)).forEach(ants::add);
    for (Ill ill : world.query(Ill.class)) {
      sum = 31 * sum + ill.days();
    }
    world.insertResource(new Tally(sum));
    for (Entity ant : ants) {
      Entity other = ants.get(luck.nextInt(ants.size()));
      if (!world.isAlive(ant) || !world.isAlive(other) || ant.equals(other)) {
        continue;
      }
      switch (luck.nextInt(14)) {
        case 0 -> world.despawn(ant);
        case 1 -> world.insert(ant, new Winged());
        case 2 -> world.remove(ant, Winged.class);
        case 3 -> world.insert(ant, new Ill(luck.nextInt(99)));
        case 4 -> world.remove(ant, Ill.class);
        case 5 -> world.insert(ant, new Load(new ArrayList<>(List.of(luck.nextInt()))));
        case 6 -> world.spawn(new Ant(sum, other), new ChildOf(ant));
        case 7 -> world.insert(ant, new DespawnOnEnter(new Weather.Storm(1)));
        case 8, 9 -> {
          if (!world.has(other, Serves.class) && !world.has(ant, Crew.class)) {
            world.insert(ant, new Serves(other));
          }
        }
        default -> world.insert(ant, new Ant(luck.nextLong(), other));
      }
    }
    world.spawn(new Ant(sum, sun));
    switch (luck.nextInt(12)) {
      case 0 -> world.resource(NextState.key(Season.class)).set(Season.values()[luck.nextInt(2)]);
      case 1 ->
          world.resource(NextState.key(Weather.class)).set(new Weather.Storm(luck.nextInt(3)));
      case 2 -> world.insertResource(new Omen(luck.nextInt()));
      case 3 -> world.removeResource(Omen.class);
      default -> {}
    }
  }
}
