package dev.covey.asset;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.World;

/** The server's two moments in a frame. They take the world, since they reach every asset type. */
final class AssetTracking {
  private AssetTracking() {}

  @GameSystem(manual = true)
  static void receive(World world) {
    world.resource(AssetServer.class).update();
  }

  @GameSystem(manual = true)
  static void announce(World world) {
    world.resource(AssetServer.class).graph().update();
  }
}
