package dev.covey.gpu.camera;

import dev.covey.annotation.GameSystem;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Has;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.internal.Places;
import dev.covey.gpu.internal.Viewports;
import dev.covey.gpu.window.Window;
import dev.covey.input.CursorPosition;
import dev.covey.transform.GlobalTransformRef;
import dev.covey.transform.TransformRef;
import org.joml.Matrix4f;

/** The systems that keep the {@link WorldCursor} up to date. */
final class CursorTracking {
  private static final CursorPosition NO_MOUSE = new CursorPosition(0, 0, false);

  private final Matrix4f worldFromView = new Matrix4f();

  @GameSystem(schedule = PreUpdate.class, sets = CursorUpdate.class, before = "chooseCamera")
  void aim(
      Entity entity,
      Camera camera,
      Projection projection,
      GlobalTransformRef place,
      TransformRef local,
      Has<ChildOf> parent,
      Res<Window> window,
      OptionalRes<CursorPosition> position,
      ResMut<WorldCursor> cursor) {
    if (camera.active()
        && camera.target() == null
        && Viewports.hasPixels(
            camera.viewport(), window.get().pixelWidth(), window.get().pixelHeight())) {
      CursorSight sight = cursor.get().sights().obtain(entity.bits());
      if (sight.isNew() && !parent.present()) { // Its global place may not be worked out yet.
        worldFromView.set(local.get().toMatrix());
      } else {
        Places.read(place, worldFromView);
      }
      CursorPosition at = position.isPresent() ? position.get() : NO_MOUSE;
      sight.aim(camera, projection, worldFromView, window.get(), at);
    }
  }

  @GameSystem(schedule = PreUpdate.class, sets = CursorUpdate.class)
  static void chooseCamera(ResMut<WorldCursor> cursor) {
    cursor.get().chooseCamera();
  }
}
