package dev.covey.scene;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Lifecycle;
import dev.covey.asset.AssetEvent;
import dev.covey.asset.AssetId;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.asset.LoadState;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.SystemWarning;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeKey;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Keeps the entities below each {@link SceneRoot} in step with its asset. */
final class SceneRoots {
  private record Spawned(Scene scene, SceneInstance instance) {}

  private final AssetServer server;
  private final Assets<Scene> scenes;
  private final MessageReader<AssetEvent<Scene>> events;
  private final Map<AssetId<Scene>, Set<Entity>> roots = new HashMap<>();
  private final Map<Entity, Spawned> spawned = new HashMap<>();
  private final Set<Entity> due = new LinkedHashSet<>();

  SceneRoots(World world, AssetServer server) {
    this.server = server;
    this.scenes = server.register(Scene.class);
    this.events =
        world.messageReader(
            TypeKey.<AssetEvent<Scene>>generic(AssetEvent.class, TypeKey.of(Scene.class)));
    world
        .configure(SceneRoot.class)
        .hook(Lifecycle.INSERT, this::inserted)
        .hook(Lifecycle.DISCARD, this::discarded);
  }

  @GameSystem(manual = true)
  void spawnScenes(World world) {
    if (!events.isEmpty()) {
      events.read().forEach(event -> due.addAll(roots.getOrDefault(event.id(), Set.of())));
    }
    // Spawning may add roots, so that nested scenes appear in the same frame.
    SystemWarning refusals = null;
    while (!due.isEmpty()) {
      Entity root = due.iterator().next();
      due.remove(root);
      try {
        refresh(world, root);
      } catch (SystemWarning e) {
        // One bad scene must not hold the others back.
        if (refusals == null) {
          refusals = e;
        } else {
          refusals.addSuppressed(e);
        }
      }
    }
    if (refusals != null) {
      throw refusals;
    }
  }

  private void inserted(DeferredWorld world, Entity root) {
    roots
        .computeIfAbsent(world.get(root, SceneRoot.class).scene().id(), _ -> new LinkedHashSet<>())
        .add(root);
    due.add(root);
  }

  private void discarded(DeferredWorld world, Entity root) {
    roots.computeIfPresent(
        world.get(root, SceneRoot.class).scene().id(),
        (_, all) -> all.remove(root) && all.isEmpty() ? null : all);
    due.remove(root);
    Spawned old = spawned.remove(root);
    if (old != null) {
      old.instance().entities().forEach(each -> world.commands().entity(each).tryDespawn());
    }
  }

  @SuppressWarnings("ReferenceEquality") // A reload gives another object.
  private void refresh(World world, Entity root) {
    if (!isRoot(world, root)) {
      return;
    }
    Handle<Scene> handle = world.get(root, SceneRoot.class).scene();
    Scene scene = scenes.get(handle);
    Spawned old = spawned.get(root);
    if (scene == null || (old != null && old.scene() == scene)) {
      return;
    }
    if (server.recursiveState(handle) == LoadState.LOADING) {
      // A failed dependency writes no event, but must not hold the scene back for ever.
      CompletableFuture<?> _ =
          server.whenLoaded(handle).whenComplete((value, error) -> wake(handle.id()));
      return;
    }
    if (isInsideItself(world, root, handle)) {
      throw new SystemWarning(
          "The scene " + handle + " holds itself, so it is not spawned at " + root + ".");
    }
    SceneInstance instance = scene.spawn(world);
    if (!isRoot(world, root)) {
      // An observer of the new entities has removed it.
      instance.despawn();
      return;
    }
    spawned.put(root, new Spawned(scene, instance));
    if (old != null) {
      old.instance().despawn();
    }
    for (Entity each : instance.entities()) {
      if (world.isAlive(each)) {
        world.insert(
            each,
            world.has(each, ChildOf.class)
                ? new Object[] {new FromScene()}
                : new Object[] {new FromScene(), new ChildOf(root)});
      }
    }
    world.trigger(new SceneReady(root, instance));
  }

  private static boolean isRoot(World world, Entity entity) {
    return world.isAlive(entity) && world.has(entity, SceneRoot.class);
  }

  private void wake(AssetId<Scene> scene) {
    due.addAll(roots.getOrDefault(scene, Set.of()));
  }

  private static boolean isInsideItself(World world, Entity root, Handle<Scene> scene) {
    return world.has(root, FromScene.class)
        && world.related(ChildOf.class).ancestors(root).stream()
            .anyMatch(above ->
                world.has(above, SceneRoot.class)
                    && world.get(above, SceneRoot.class).scene().equals(scene));
  }
}
