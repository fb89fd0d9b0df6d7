package dev.covey.gpu.pbr;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.camera.CameraGraph;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.render.Phase;
import dev.covey.gpu.render.PhaseKey;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.gpu.render.View;
import dev.covey.gpu.render.Views;
import org.joml.Vector3f;

/** Lights each view that can show meshes, and adds those that it sees to its phases. */
final class MeshQueue {
  private final Instances instances;
  private final Lights lights;
  private final Poses poses;
  private final MeshDrawer drawer;

  MeshQueue(Instances instances, Lights lights, Poses poses, MeshDrawer drawer) {
    this.instances = instances;
    this.lights = lights;
    this.poses = poses;
    this.drawer = drawer;
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  static void exposure(Entity camera, ExposureRef exposure, ResMut<Views> views) {
    View view = views.get().of(camera);
    if (view != null) {
      ViewLighting.of(view).ev100 = exposure.ev100();
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "exposure")
  static void fog(Entity camera, FogRef fog, ResMut<Views> views) {
    View view = views.get().of(camera);
    if (view != null) {
      Lighting block = ViewLighting.of(view).block;
      float power =
          switch (fog.falloff()) {
            case LINEAR -> 0;
            case EXPONENTIAL -> 1;
            case EXPONENTIAL_SQUARED -> 2;
          };
      block.fogColor().set(fog.colorRed(), fog.colorGreen(), fog.colorBlue(), fog.colorAlpha());
      block.fog().set(fog.start(), 1 / Math.max(1e-6f, fog.end() - fog.start()), power, 0);
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Queue.class)
  void queue(ResMut<Views> views, Res<AmbientLight> ambient) {
    for (int i = 0; i < views.get().size(); i++) {
      View view = views.get().get(i);
      if (showsMeshes(view)) {
        ViewLighting lighting = ViewLighting.of(view);
        lighting.choose(view, lights, ambient.get());
        lighting.shadows.queue(view, lighting.block, instances, drawer);
        queueSeen(view);
      }
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Prepare.class)
  void upload(Res<Views> views, ResMut<Gpu> gpu) {
    if (instances.size() > 0) {
      poses.data.upload(gpu.get());
    }
    for (int i = 0; i < views.get().size(); i++) {
      if (showsMeshes(views.get().get(i))) {
        ViewLighting.of(views.get().get(i)).upload();
      }
    }
  }

  private static boolean showsMeshes(View view) {
    return !view.graph().equals(CameraGraph.FLAT);
  }

  private void queueSeen(View view) {
    Phase opaque = view.phase(PhaseKey.OPAQUE);
    Phase masked = view.phase(PhaseKey.ALPHA_MASK);
    Phase transparent = view.phase(PhaseKey.TRANSPARENT);
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      Vector3f at = instance.center;
      if (view.sees(instance.layers)
          && view.frustum().intersectsSphere(at.x, at.y, at.z, instance.radius)) {
        switch (instance.alphaMode) {
          case OPAQUE -> opaque.add(instance.batchKey(), drawer, i);
          case MASK -> masked.add(instance.batchKey(), drawer, i);
          case BLEND ->
              transparent.add(
                  Phase.keyOf(view.depthOf(at.x, at.y, at.z), instance.entityIndex), drawer, i);
        }
      }
    }
  }
}
