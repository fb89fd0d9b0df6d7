package dev.covey.samples.lighting;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.app.Startup;
import dev.covey.asset.AssetServer;
import dev.covey.color.Color;
import dev.covey.color.Css;
import dev.covey.ecs.Commands;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.Camera3d;
import dev.covey.gpu.effect.Bloom;
import dev.covey.gpu.effect.Fxaa;
import dev.covey.gpu.effect.ToneMapping;
import dev.covey.gpu.mesh.Mesh;
import dev.covey.gpu.mesh.Mesh3d;
import dev.covey.gpu.mesh.Shapes;
import dev.covey.gpu.pbr.AmbientLight;
import dev.covey.gpu.pbr.CastsNoShadow;
import dev.covey.gpu.pbr.DirectionalLight;
import dev.covey.gpu.pbr.Fog;
import dev.covey.gpu.pbr.MeshMaterial;
import dev.covey.gpu.pbr.PointLight;
import dev.covey.gpu.pbr.Shadows;
import dev.covey.gpu.pbr.SpotLight;
import dev.covey.gpu.pbr.StandardMaterial;
import dev.covey.samples.cli.Graphics;
import dev.covey.samples.cli.Invocation;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.io.IOException;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Rows of paint and metal under a sun, a spot light and two lamps that circle them. */
public final class LightingSample {
  private static final Vector3fc UP = new Vector3f(0, 1, 0);
  private static final Color DUSK = Color.hex("#232a3d");

  @Component
  record Circling(float phase) {}

  private LightingSample() {}

  /** Opens the window, or draws off screen. */
  public static void run(Invocation invocation) throws IOException {
    Graphics.run(invocation, "Lighting", app -> app.addPlugins(new LightingSampleSystems()));
  }

  @GameSystem(schedule = Startup.class)
  static void light(Commands commands) {
    commands.insertResource(AmbientLight.of(Color.hex("#b8c8ff"), 260));
    commands.spawn(
        new Camera3d(),
        Camera.DEFAULT.withClearColor(DUSK),
        Transform.at(2, 4.5f, 10).lookingAt(new Vector3f(0, 0.4f, 0), UP),
        Fog.of(DUSK, Fog.Falloff.LINEAR, 13, 26),
        Bloom.DEFAULT,
        ToneMapping.ACES,
        new Fxaa());
    commands.spawn(
        DirectionalLight.of(Color.hex("#ffe9d0"), 4200),
        Shadows.DEFAULT.withDistance(26).withCascades(1, 2048),
        Transform.at(-5, 6, 4).lookingAt(new Vector3f(), UP));
    commands.spawn(
        SpotLight.of(Css.SPRING_GREEN, 120_000, 12).withAngles(0.2f, 0.3f),
        Transform.at(5, 5, 1).lookingAt(new Vector3f(4.6f, 0, -1), UP));
  }

  @GameSystem(schedule = Startup.class)
  static void furnish(Commands commands, AssetServer server) {
    StandardMaterial floor = StandardMaterial.of(Css.SLATE_GRAY).withRoughness(0.9f);
    put(commands, server, Shapes.plane(80, 80), floor, Transform.IDENTITY);
    for (int i = 0; i < 6; i++) {
      StandardMaterial paint = StandardMaterial.of(Css.CRIMSON).withRoughness(0.2f + i * 0.15f);
      StandardMaterial gold = paint.withBaseColor(Css.GOLD).withMetallic(1);
      put(commands, server, Shapes.sphere(0.5f), paint, Transform.at(i * 1.3f - 3.25f, 0.5f, 2.2f));
      put(commands, server, Shapes.sphere(0.5f), gold, Transform.at(i * 1.3f - 3.25f, 0.5f, 0.4f));
    }
    Transform upright = Transform.at(1.2f, 1, -2.4f).rotatedX(1.4f);
    put(
        commands,
        server,
        Shapes.cube(1.5f),
        StandardMaterial.of(Css.STEEL_BLUE),
        Transform.at(-4, 0.75f, -2.4f));
    put(
        commands,
        server,
        Shapes.capsule(0.55f, 1.2f),
        StandardMaterial.of(Css.IVORY),
        Transform.at(-1.5f, 1.15f, -2.4f));
    put(commands, server, Shapes.torus(0.75f, 0.25f), StandardMaterial.of(Css.CORAL), upright);
    put(
        commands,
        server,
        Shapes.cylinder(0.6f, 1.8f),
        StandardMaterial.of(Color.srgba(0.7f, 0.9f, 1, 0.45f)),
        Transform.at(3.6f, 0.91f, -2.4f));
    lamp(commands, server, Css.DEEP_SKY_BLUE, 0);
    lamp(commands, server, Css.HOT_PINK, 3);
  }

  @GameSystem
  static void circle(TransformMut place, Circling circling, Time time) {
    double angle = circling.phase() + time.elapsedSeconds() / 2;
    place.setTranslationX(4.6f * (float) Math.cos(angle));
    place.setTranslationZ(0.8f + 2.8f * (float) Math.sin(angle));
  }

  private static void put(
      Commands commands,
      AssetServer server,
      Mesh mesh,
      StandardMaterial material,
      Transform place) {
    commands.spawn(
        new Mesh3d(server.add(Mesh.class, mesh)),
        new MeshMaterial(server.add(StandardMaterial.class, material)),
        place);
  }

  private static void lamp(Commands commands, AssetServer server, Color color, float phase) {
    StandardMaterial glow = StandardMaterial.of(Color.BLACK).withEmissive(color, 25);
    commands.spawn(
        new Mesh3d(server.add(Mesh.class, Shapes.sphere(0.12f))),
        new MeshMaterial(server.add(StandardMaterial.class, glow)),
        PointLight.of(color, 9000, 7),
        new CastsNoShadow(),
        Transform.at(0, 1.3f, 0),
        new Circling(phase));
  }
}
