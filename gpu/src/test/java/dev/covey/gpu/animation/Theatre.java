package dev.covey.gpu.animation;

import dev.covey.app.App;
import dev.covey.asset.AssetLoader;
import dev.covey.asset.AssetPlugin;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.asset.LoadContext;
import dev.covey.asset.MemorySource;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import dev.covey.time.VirtualTime;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** An app without a window whose time moves as told, with one player that has a transform. */
final class Theatre implements AutoCloseable {
  static final AnimationTarget SELF = AnimationTarget.of();
  private static final Duration TICK = Duration.ofMillis(7);

  final App app = new App();
  final World world = app.world();
  final MemorySource files = new MemorySource();
  final List<String> errors = new ArrayList<>();
  final AssetServer server;
  final AnimationPlayer player = new AnimationPlayer();
  final Entity actor;
  private final ManualClock clock = new ManualClock();

  /** Reads the x that a slide from 0 reaches in a second. */
  private static final class SlideLoader implements AssetLoader<AnimationClip> {
    @Override
    public Class<AnimationClip> type() {
      return AnimationClip.class;
    }

    @Override
    public List<String> extensions() {
      return List.of("slide");
    }

    @Override
    public AnimationClip load(InputStream in, LoadContext context) throws IOException {
      float end = Float.parseFloat(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return AnimationClip.of(List.of(slide(SELF, 0, end)));
    }
  }

  Theatre() {
    app.addPlugins(
        new TimePlugin(clock),
        new AssetPlugin(files),
        new AnimationPlugin(),
        new TransformPlugin());
    server = AssetServer.of(app).registerLoader(new SlideLoader());
    world.resource(VirtualTime.class).setMaxDelta(Duration.ofHours(1));
    world.setErrorHandler(error -> errors.add(error.getMessage()));
    actor = world.spawn(player, Transform.IDENTITY);
    app.update();
  }

  /** From the first half of the numbers to the second, in a second. */
  static Keyframes linear(float... values) {
    return Keyframes.of(Interpolation.LINEAR, new float[] {0, 1}, values);
  }

  static Track slide(AnimationTarget target, float from, float to) {
    return Track.translation(target, linear(from, 0, 0, to, 0, 0));
  }

  Handle<AnimationClip> clip(Track... tracks) {
    return world.resource(Assets.key(AnimationClip.class)).add(AnimationClip.of(List.of(tracks)));
  }

  void run(long millis) {
    clock.advance(Duration.ofMillis(millis));
    app.update();
  }

  /** Runs a short frame, and makes no object for its length. */
  void tick() {
    clock.advance(TICK);
    app.update();
  }

  Entity bone(Entity parent, String name) {
    return world.spawn(new Name(name), new ChildOf(parent), Transform.IDENTITY);
  }

  Transform pose() {
    return world.get(actor, Transform.class);
  }

  float x(Entity entity) {
    return world.get(entity, Transform.class).translation().x();
  }

  float xAfter(long millis) {
    run(millis);
    return x(actor);
  }

  @Override
  public void close() {
    app.close();
  }
}
