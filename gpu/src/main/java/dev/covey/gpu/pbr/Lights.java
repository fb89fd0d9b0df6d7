package dev.covey.gpu.pbr;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.Entity;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.internal.Places;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.transform.GlobalTransformRef;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;

/** Gathers the frame's visible lights. */
final class Lights {
  private final List<Light> pool = new ArrayList<>();
  private final Matrix4f place = new Matrix4f();
  private int size;

  int size() {
    return size;
  }

  Light get(int index) {
    return pool.get(index);
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  void begin() {
    size = 0;
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "begin")
  void directional(
      Entity entity,
      DirectionalLightRef sun,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers) {
    if (visibility.visible()) {
      Places.read(at, place);
      Light light = add(entity.index(), layers.mask(), 0);
      light.color.set(sun.colorRed(), sun.colorGreen(), sun.colorBlue()).mul(sun.illuminance());
      light.directional = true;
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "directional")
  void shadows(Entity entity, ShadowsRef shadows) {
    for (int i = 0; i < size; i++) {
      Light light = pool.get(i);
      if (light.entityIndex == entity.index()) {
        light.cascades = shadows.cascades();
        light.resolution = shadows.resolution();
        light.shadowDistance = shadows.distance();
        light.bias = shadows.bias();
      }
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "shadows")
  void point(
      Entity entity,
      PointLightRef lamp,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers) {
    if (visibility.visible()) {
      Places.read(at, place);
      add(entity.index(), layers.mask(), lamp.range())
          .color
          .set(lamp.colorRed(), lamp.colorGreen(), lamp.colorBlue())
          .mul(lamp.intensity());
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "point")
  void spot(
      Entity entity,
      SpotLightRef lamp,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers) {
    if (visibility.visible()) {
      Places.read(at, place);
      Light light = add(entity.index(), layers.mask(), lamp.range());
      light.color.set(lamp.colorRed(), lamp.colorGreen(), lamp.colorBlue()).mul(lamp.intensity());
      float edge = (float) Math.cos(lamp.outerAngle());
      light.coneScale = 1 / Math.max(0.001f, (float) Math.cos(lamp.innerAngle()) - edge);
      light.coneOffset = -edge * light.coneScale;
    }
  }

  private Light add(int entityIndex, int layers, float range) {
    if (size == pool.size()) {
      pool.add(new Light());
    }
    Light light = pool.get(size++);
    place.getTranslation(light.place);
    if (!light
        .direction
        .set(place.m20(), place.m21(), place.m22())
        .negate()
        .normalize()
        .isFinite()) {
      light.direction.set(0, 0, -1);
    }
    light.entityIndex = entityIndex;
    light.layers = layers;
    light.range = range > 0 ? range : Float.POSITIVE_INFINITY;
    light.directional = false;
    light.coneScale = 0;
    light.coneOffset = 1;
    light.cascades = 0;
    return light;
  }
}
