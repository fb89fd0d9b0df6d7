package dev.covey.gpu.sprite;

import dev.covey.annotation.GameSystem;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.transform.GlobalTransformRef;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Turns each visible sprite with a {@link NineSlice} into a quad for each of its pieces. */
final class SliceExtraction {
  private final SliceAxis across = new SliceAxis();
  private final SliceAxis down = new SliceAxis();

  // The current entity's values.
  private final Matrix3x2f place = new Matrix3x2f();
  private final Vector4f region = new Vector4f();
  private final Vector4f tint = new Vector4f();
  private final Vector2f size = new Vector2f();
  private final Vector2f anchor = new Vector2f();
  private final Vector2f mirror = new Vector2f();

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  void extract(
      Entity entity,
      SpriteRef sprite,
      NineSliceRef slice,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      Res<Assets<Image>> images,
      ResMut<Quads> quads) {
    if (visibility.visible()) {
      place.set(
          at.matrixM00(),
          at.matrixM01(),
          at.matrixM10(),
          at.matrixM11(),
          at.matrixM30(),
          at.matrixM31());
      region.set(
          sprite.regionMinX(), sprite.regionMinY(), sprite.regionMaxX(), sprite.regionMaxY());
      tint.set(sprite.colorRed(), sprite.colorGreen(), sprite.colorBlue(), sprite.colorAlpha());
      size.set(sprite.width(), sprite.height());
      anchor.set(sprite.anchorX(), sprite.anchorY());
      mirror.set(sprite.flipX() ? -1 : 1, sprite.flipY() ? -1 : 1);
      across.setBorders(slice.left(), slice.right());
      down.setBorders(slice.top(), slice.bottom());
      slice(
          entity.index(),
          at.matrixM32(),
          layers.mask(),
          sprite.image(),
          slice.scale(),
          slice.tiled(),
          images,
          quads);
    }
  }

  private void slice(
      int entity,
      float z,
      int layers,
      @Nullable Handle<Image> handle,
      float wantedScale,
      boolean tiled,
      Res<Assets<Image>> images,
      ResMut<Quads> quads) {
    Image image = handle == null ? null : images.get().get(handle);
    float imageWidth = image == null ? 1 : image.width();
    float imageHeight = image == null ? 1 : image.height();
    if (region.z <= region.x) {
      region.set(0, 0, imageWidth, imageHeight);
    }
    float regionWidth = region.z - region.x;
    float regionHeight = region.w - region.y;
    if (size.x == 0 && size.y == 0) {
      size.set(regionWidth, regionHeight);
    }
    if (size.x == 0 || size.y == 0 || (handle != null && image == null)) {
      return;
    }
    float width = Math.abs(size.x);
    float height = Math.abs(size.y);
    float scale =
        Math.min(wantedScale, Math.min(width / across.borders(), height / down.borders()));
    across.cut(width, regionWidth, scale, tiled);
    down.cut(height, regionHeight, scale, tiled);
    across.toImage(region.x / imageWidth, regionWidth / imageWidth);
    down.toImage(region.y / imageHeight, regionHeight / imageHeight);
    // From here on, the sprite is the unit square whose top left corner is the origin.
    place
        .scale(size.x, size.y)
        .translate(-anchor.x, -anchor.y)
        .scale(mirror.x, mirror.y)
        .translate(-0.5f, 0.5f);
    quads.get().begin(entity, z, layers, handle);
    addPieces(quads.get());
  }

  private void addPieces(Quads quads) {
    for (int row = 0; row < down.count; row++) {
      float high = down.length[row];
      float y = -down.start[row] - high;
      for (int column = 0; column < across.count; column++) {
        float wide = across.length[column];
        float x = across.start[column];
        quads.add(
            place.m00 * wide,
            place.m01 * wide,
            place.m10 * high,
            place.m11 * high,
            place.m20 + place.m00 * x + place.m10 * y,
            place.m21 + place.m01 * x + place.m11 * y,
            across.sourceStart[column],
            down.sourceStart[row],
            across.sourceEnd[column],
            down.sourceEnd[row],
            tint.x,
            tint.y,
            tint.z,
            tint.w);
      }
    }
  }
}
