package dev.covey.ecs.internal.door;

import dev.covey.ecs.World;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The doors of one world. A world keeps its parts to itself, so it leaves the way to them here. */
public abstract class Doors {
  private static @Nullable Function<World, ? extends Doors> finder;

  // Apps and time come after the world, so they leave their own doors here.
  @Nullable StateDoor states;
  @Nullable TimeDoor time;

  protected Doors() {}

  /** Called once, by {@link World}. */
  public static void findWith(Function<World, ? extends Doors> way) {
    finder = way;
  }

  /** The doors of this world. */
  protected static Doors of(World world) {
    return Objects.requireNonNull(finder).apply(world);
  }

  /** The door for scenes. */
  protected abstract SceneDoor forScenes();

  /** The door for the remote protocol. */
  protected abstract RemoteDoor forRemote();

  /** The door for saved games. */
  protected abstract SaveDoor forSaves();
}
