package dev.covey.gpu.gltf;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.asset.AssetException;
import dev.covey.asset.AssetPlugin;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.asset.MemorySource;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.gpu.animation.AnimationClip;
import dev.covey.gpu.animation.AnimationPlayer;
import dev.covey.gpu.animation.AnimationPlugin;
import dev.covey.gpu.mesh.Mesh3d;
import dev.covey.scene.Scene;
import dev.covey.scene.ScenePlugin;
import dev.covey.scene.SceneRoot;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformPlugin;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** An app without a window that loads models from memory, and spawns them. */
final class Stage implements AutoCloseable {
  final MemorySource files = new MemorySource();
  final App app = new App();
  final World world = app.world();
  final AssetServer server;

  Stage() {
    app.addPlugins(
        new TimePlugin(new ManualClock()),
        new TransformPlugin(),
        new AssetPlugin(files).withHotReload(),
        new ScenePlugin(),
        new AnimationPlugin(),
        new GltfPlugin());
    server = AssetServer.of(app);
  }

  void settle() {
    assertThat(server.awaitAll(Duration.ofSeconds(60))).isTrue();
    app.update();
  }

  <T> T load(String path, Class<T> type) {
    Handle<T> handle = server.load(path, type);
    settle();
    server
        .error(handle)
        .ifPresent(error -> {
          throw error;
        });
    return get(handle, type);
  }

  <T> T get(Handle<T> handle, Class<T> type) {
    return requireNonNull(world.resource(Assets.key(type)).get(handle));
  }

  /** Why a file fails to load, if it does. */
  Optional<AssetException> failure(String path, byte[] bytes) {
    files.put(path, bytes);
    Handle<Gltf> handle = server.load(path, Gltf.class);
    assertThat(server.awaitAll(Duration.ofSeconds(60))).isTrue();
    return server.error(handle);
  }

  /** The scene's own top entity. */
  Entity spawn(Handle<Scene> scene) {
    Entity root = world.spawn(new SceneRoot(scene), Transform.IDENTITY);
    settle();
    assertThat(children(root)).hasSize(1);
    return children(root).get(0);
  }

  List<Entity> children(Entity parent) {
    return world.related(ChildOf.class).sources(parent);
  }

  List<String> childNames(Entity parent) {
    return children(parent).stream().map(child -> world.get(child, Name.class).value()).toList();
  }

  Entity find(Entity top, String... names) {
    Entity entity = top;
    for (String name : names) {
      assertThat(childNames(entity)).contains(name);
      entity = children(entity).get(childNames(entity).indexOf(name));
    }
    return entity;
  }

  List<Entity> primitives(Entity top) {
    return world.related(ChildOf.class).descendants(top).stream()
        .filter(entity -> world.has(entity, Mesh3d.class))
        .toList();
  }

  void show(Entity top, Handle<AnimationClip> clip, double seconds) {
    world.mut(top, AnimationPlayer.class).get().play(clip).seek(seconds);
    app.update();
  }

  @Override
  public void close() {
    app.close();
  }
}
