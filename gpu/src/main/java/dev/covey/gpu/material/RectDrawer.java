package dev.covey.gpu.material;

import dev.covey.annotation.GameSystem;
import dev.covey.asset.Handle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.device.DrawState;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.device.Program;
import dev.covey.gpu.device.Topology;
import dev.covey.gpu.internal.Places;
import dev.covey.gpu.render.Drawer;
import dev.covey.gpu.render.Phase;
import dev.covey.gpu.render.PhaseKey;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.gpu.render.View;
import dev.covey.gpu.render.Views;
import dev.covey.transform.GlobalTransformRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** Draws each {@link MaterialRect} with a call of its own. */
final class RectDrawer implements Drawer {
  private static final class Item {
    final Matrix4f place = new Matrix4f();
    @Nullable Handle<Material> material;
  }

  private final Materials materials;
  private final List<Item> items = new ArrayList<>();
  private int used;

  RectDrawer(Materials materials) {
    this.materials = materials;
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Queue.class)
  void queue(
      Entity entity,
      MaterialRectRef rect,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      ResMut<Views> views) {
    if (!visibility.visible()) {
      return;
    }
    if (used == items.size()) {
      items.add(new Item());
    }
    Item item = items.get(used);
    item.material = rect.material();
    Matrix4f place = Places.read(at, item.place).scale(rect.width(), rect.height(), 1);
    float reach =
        (Math.abs(place.m00())
                + Math.abs(place.m01())
                + Math.abs(place.m02())
                + Math.abs(place.m10())
                + Math.abs(place.m11())
                + Math.abs(place.m12()))
            / 2;
    for (int i = 0; i < views.get().size(); i++) {
      View view = views.get().get(i);
      if (view.sees(layers.mask())
          && view.frustum().intersectsSphere(place.m30(), place.m31(), place.m32(), reach)) {
        view.phase(PhaseKey.TRANSPARENT)
            .add(
                Phase.keyOf(view.depthOf(place.m30(), place.m31(), place.m32()), entity.index()),
                this,
                used);
      }
    }
    used++;
  }

  @GameSystem(schedule = Render.class, afterSets = RenderSets.Draw.class)
  void forget() {
    while (used > 0) {
      items.get(--used).material = null;
    }
  }

  @Override
  public void draw(Gpu gpu, View view, Phase phase, int from, int to) {
    for (int place = from; place < to; place++) {
      Item item = items.get(phase.item(place));
      Program program =
          materials.use(
              Objects.requireNonNull(item.material), DrawState.Depth.TEST, DrawState.Cull.NONE);
      if (program != null) {
        view.bindShared();
        program.set("clipFromWorld", view.clipFromWorld());
        program.set("worldFromRect", item.place);
        gpu.draw(Topology.TRIANGLE_STRIP, 4, 1);
      }
    }
  }
}
