package dev.covey.samples.viewer;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.app.Last;
import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.World;
import dev.covey.gpu.camera.Camera3d;
import dev.covey.gpu.camera.Msaa;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.mesh.Mesh3d;
import dev.covey.gpu.mesh.Pose;
import dev.covey.gpu.pbr.AmbientLight;
import dev.covey.gpu.pbr.DirectionalLight;
import dev.covey.gpu.pbr.Shadows;
import dev.covey.input.AccumulatedMouseMotion;
import dev.covey.input.AccumulatedMouseWheel;
import dev.covey.input.ButtonInput;
import dev.covey.input.MouseButton;
import dev.covey.math.Aabb3;
import dev.covey.scene.FromScene;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A camera that circles the model, with lights that come along. */
final class Orbit {
  private static final Vector3fc UP = new Vector3f(0, 1, 0);
  private static final float FIELD_OF_VIEW = 0.6f;
  private static final float RADIANS_A_PIXEL = 0.008f;
  private static final float STEEPEST = 1.5f;

  private final Vector3f focus = new Vector3f();
  private float radius;
  private float zoom = 1;
  private float yaw = 0.6f;
  private float pitch = -0.25f;

  /** It waits for the meshes, and runs once their places are known. */
  @GameSystem(schedule = Last.class)
  void frame(World world) {
    if (radius > 0 || world.query(Entity.class, Filter.with(FromScene.class)).isEmpty()) {
      return;
    }
    Aabb3 bounds = null;
    for (Entity part : world.query(Entity.class, Filter.with(Mesh3d.class))) {
      Aabb3 box = Pose.bounds(world, part).orElse(bounds);
      bounds = bounds == null || box == null ? box : bounds.union(box);
    }
    float reach = bounds == null ? 0 : bounds.halfSize(new Vector3f()).length();
    radius = reach > 0 && Float.isFinite(reach) ? reach : 1;
    if (bounds != null) {
      bounds.center(focus);
    }
    Transform place = place();
    Entity camera =
        world.spawn(
            new Camera3d(),
            new Projection.Perspective(FIELD_OF_VIEW, radius / 50, radius * 60),
            place,
            GlobalTransform.of(place),
            Msaa.DEFAULT,
            new Orbiting());
    world.insertResource(AmbientLight.of(Color.WHITE, 250));
    Transform slant = Transform.at(-1, 2, 2).lookingAt(new Vector3f(), UP);
    world.spawn(
        DirectionalLight.of(Color.WHITE, 2400),
        Shadows.DEFAULT.withDistance(radius * 6).withCascades(2, 2048),
        slant,
        GlobalTransform.of(place.mul(slant)),
        new ChildOf(camera));
  }

  @Component
  record Orbiting() {}

  @GameSystem
  @With(Orbiting.class)
  void steer(
      TransformMut camera,
      ButtonInput<MouseButton> buttons,
      AccumulatedMouseMotion motion,
      AccumulatedMouseWheel wheel) {
    boolean dragging = buttons.pressed(MouseButton.LEFT);
    if (dragging) {
      yaw -= motion.x() * RADIANS_A_PIXEL;
      pitch = Math.max(-STEEPEST, Math.min(STEEPEST, pitch - motion.y() * RADIANS_A_PIXEL));
    }
    if (dragging || wheel.y() != 0) {
      zoom = Math.max(0.05f, Math.min(10, zoom * (float) Math.pow(0.9, wheel.y())));
      camera.set(place());
    }
  }

  private Transform place() {
    float distance = zoom * 1.1f * radius / (float) Math.sin(FIELD_OF_VIEW / 2);
    Quaternionf turn = new Quaternionf().rotationYXZ(yaw, pitch, 0);
    return Transform.at(turn.transform(new Vector3f(0, 0, distance)).add(focus)).withRotation(turn);
  }
}
