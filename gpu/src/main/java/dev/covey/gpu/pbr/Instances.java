package dev.covey.gpu.pbr;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Without;
import dev.covey.asset.AssetEvent;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Has;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Res;
import dev.covey.ecs.SystemSet;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.device.DrawState;
import dev.covey.gpu.internal.Places;
import dev.covey.gpu.material.Material;
import dev.covey.gpu.mesh.Mesh;
import dev.covey.gpu.mesh.Mesh3dRef;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.transform.GlobalTransformRef;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** Gathers the frame's visible meshes. It runs on the main thread, as it frees what is outdated. */
final class Instances {
  /** The systems that add instances. */
  interface Gather extends SystemSet {}

  private final Prepared<Mesh, Geometry> geometries;
  private final Prepared<StandardMaterial, Finish> finishes;
  private final Finish plain = new Finish(StandardMaterial.DEFAULT, 0);
  private final Poses poses;
  private final Matrix4f place = new Matrix4f();
  private final List<Instance> pool = new ArrayList<>();
  private int size;

  Instances(Assets<Mesh> meshes, Assets<StandardMaterial> materials, Poses poses) {
    this.geometries = new Prepared<>(meshes, Geometry::new);
    this.finishes = new Prepared<>(materials, Finish::new);
    this.poses = poses;
  }

  int size() {
    return size;
  }

  Instance get(int index) {
    return pool.get(index);
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, mainThread = true)
  void free(
      MessageReader<AssetEvent<Mesh>> meshEvents,
      MessageReader<AssetEvent<StandardMaterial>> materialEvents) {
    if (!meshEvents.isEmpty() || !materialEvents.isEmpty()) {
      meshEvents.read().forEach(event -> geometries.freeIfStale(event.id()));
      materialEvents.read().forEach(event -> finishes.freeIfStale(event.id()));
      pool.clear();
    }
    size = 0;
  }

  @GameSystem(schedule = Render.class, sets = Gather.class, mainThread = true)
  @Without(CustomMaterial.class)
  void standard(
      Entity entity,
      Mesh3dRef mesh,
      MeshMaterialRef material,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      Has<CastsNoShadow> shadowless) {
    if (visibility.visible()) {
      Places.read(at, place);
      add(
          entity.index(),
          mesh.mesh(),
          finishes.get(material.material()),
          layers.mask(),
          !shadowless.present());
    }
  }

  @GameSystem(schedule = Render.class, sets = Gather.class, mainThread = true, after = "standard")
  @Without({MeshMaterial.class, CustomMaterial.class})
  void bare(
      Entity entity,
      Mesh3dRef mesh,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      Has<CastsNoShadow> shadowless) {
    if (visibility.visible()) {
      Places.read(at, place);
      add(entity.index(), mesh.mesh(), plain, layers.mask(), !shadowless.present());
    }
  }

  @GameSystem(schedule = Render.class, sets = Gather.class, mainThread = true, after = "bare")
  void custom(
      Entity entity,
      Mesh3dRef mesh,
      CustomMaterialRef custom,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      Has<CastsNoShadow> shadowless,
      Res<Assets<Material>> materials) {
    Material material = materials.get().get(custom.material());
    if (visibility.visible() && material != null) {
      Places.read(at, place);
      Instance instance =
          add(entity.index(), mesh.mesh(), plain, layers.mask(), !shadowless.present());
      if (instance != null) {
        instance.custom = custom.material();
        instance.alphaMode =
            material.blend() == DrawState.Blend.NONE ? AlphaMode.OPAQUE : AlphaMode.BLEND;
      }
    }
  }

  /** Lets go of the handles, whose assets could otherwise never be freed. */
  @GameSystem(schedule = Render.class, afterSets = RenderSets.Draw.class)
  void forget() {
    for (int i = 0; i < size; i++) {
      pool.get(i).custom = null;
    }
  }

  private @Nullable Instance add(
      int entityIndex,
      Handle<Mesh> mesh,
      @Nullable Finish finish,
      int layers,
      boolean castsShadow) {
    Geometry geometry = geometries.get(mesh);
    if (geometry == null || finish == null) {
      return null;
    }
    if (size == pool.size()) {
      pool.add(new Instance(geometry, finish));
    }
    Instance instance = pool.get(size++);
    instance.geometry = geometry;
    instance.finish = finish;
    instance.alphaMode = finish.material.alphaMode();
    instance.castsShadow = castsShadow;
    instance.layers = layers;
    instance.entityIndex = entityIndex;
    for (int row = 0; row < 3; row++) {
      place.getRow(row, instance.rows[row]);
    }
    poses.apply(instance, place);
    return instance;
  }
}
