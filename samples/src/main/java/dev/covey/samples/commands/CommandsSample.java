package dev.covey.samples.commands;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.ecs.Children;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Name;
import dev.covey.ecs.Query;
import dev.covey.ecs.World;
import dev.covey.samples.cli.Invocation;

/** Turns eggs into chicks while a system loops over the eggs. */
public final class CommandsSample {
  @Component
  record Egg(int number) {}

  @Component
  record Hungry(int worms) {}

  private CommandsSample() {}

  @GameSystem
  static void hatch(Entity entity, Egg egg, Commands commands) {
    commands.entity(entity).despawn();
    Entity chick = commands.spawn(new Name("chick " + egg.number()));
    commands.entity(chick).withChild(new Name("ring " + egg.number()));
  }

  /** Prints the names that exist after one frame, and how many chicks want feeding. */
  public static void run(Invocation invocation) {
    try (App app = new App().addPlugins(new CommandsSampleSystems())) {
      World world = app.world();
      world.commands().spawn(new Egg(1));
      world.commands().queue(later -> later.spawn(new Egg(later.entityCount() + 1)));
      world.flush();
      app.update();
      world.query(Name.class).forEach(invocation.out()::println);

      Query<Entity> chicks = world.query(Entity.class, Filter.with(Children.class));
      world.insertBatch(chicks, chick -> new Hungry(3));
      invocation.out().println(world.query(Hungry.class).count() + " hungry");
      world.removeBatch(chicks, Hungry.class);
    }
  }
}
