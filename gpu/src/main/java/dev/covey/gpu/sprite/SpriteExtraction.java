package dev.covey.gpu.sprite;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Or;
import dev.covey.annotation.QueryFilter;
import dev.covey.annotation.Where;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.asset.Assets;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Query;
import dev.covey.ecs.Res;
import dev.covey.gpu.camera.InheritedVisibility;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayers;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.GlobalTransformRef;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a quad for each sprite, straight from the columns. Places are written in every frame; looks
 * and runs only in a frame that changed more than places. Each loop is small enough to be inlined.
 */
final class SpriteExtraction {
  /** Every system here visits the same entities, and so in the same order. */
  @QueryFilter
  @With({Sprite.class, GlobalTransform.class, InheritedVisibility.class, RenderLayers.class})
  @Without(NineSlice.class)
  interface Plain {}

  final QuadList list = new QuadList();
  private final ImageSizes image = new ImageSizes();
  private long[] entities = {};
  private @Nullable Object[] imagesUsed = {};
  private int count;
  private int placed;
  private int styled;
  private int grouped;
  private boolean otherEntities;
  private boolean otherDepths;
  private boolean otherImages;
  private boolean regroup;
  private boolean restyleAll;

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  void begin(@Where(Plain.class) Query<Entity> sprites) {
    int before = count;
    count = sprites.count();
    list.reserve(count);
    if (count > entities.length) {
      entities = Arrays.copyOf(entities, count + count / 2);
      imagesUsed = Arrays.copyOf(imagesUsed, entities.length);
    }
    otherEntities = count != before;
    otherDepths = false;
    placed = 0;
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "begin")
  @Where(Plain.class)
  void place(Entity entity, GlobalTransformRef at) {
    int quad = placed++;
    float z = at.matrixM32();
    if (entities[quad] != entity.bits()) {
      entities[quad] = entity.bits();
      otherEntities = true;
    }
    if (list.places[quad * QuadList.PLACE + QuadList.Z] != z) {
      otherDepths = true;
    }
    list.setPlace(
        quad,
        at.matrixM00(),
        at.matrixM01(),
        at.matrixM10(),
        at.matrixM11(),
        at.matrixM30(),
        at.matrixM31(),
        z);
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "place")
  void survey(
      @Where(Plain.class) @Changed(Sprite.class) Query<Entity> changed,
      @Where(Plain.class) @Or(changed = {InheritedVisibility.class, RenderLayers.class})
          Query<Entity> shownOrHidden,
      Res<Assets<Image>> images) {
    restyleAll = otherEntities || otherImages || image.anyChanged(images.get());
    list.restyled = restyleAll || !changed.isEmpty();
    regroup = restyleAll || otherDepths || !shownOrHidden.isEmpty();
    styled = 0;
    otherImages = false;
    if (restyleAll) {
      image.clear();
      Arrays.fill(imagesUsed, null);
    }
  }

  @Condition
  boolean needsLooks() {
    return list.restyled;
  }

  @Condition
  boolean needsRuns() {
    return regroup;
  }

  @GameSystem(
      schedule = Render.class,
      sets = RenderSets.Extract.class,
      after = "survey",
      runIf = "needsLooks")
  @Where(Plain.class)
  void style(SpriteRef sprite, Res<Assets<Image>> images) {
    int quad = styled++;
    if (restyleAll || sprite.isChanged()) {
      restyle(quad, sprite, images.get());
    }
  }

  @GameSystem(
      schedule = Render.class,
      sets = RenderSets.Extract.class,
      after = "style",
      runIf = "needsRuns")
  void beginRuns() {
    list.clearRuns();
    grouped = 0;
  }

  private void restyle(int quad, SpriteRef sprite, Assets<Image> images) {
    if (!Objects.equals(imagesUsed[quad], sprite.image())) {
      imagesUsed[quad] = sprite.image();
      regroup = true;
      // Measuring all again in the next frame lets go of the image that was replaced.
      otherImages = !restyleAll;
    }
    image.select(sprite.image(), images);
    boolean whole = sprite.regionMaxX() <= sprite.regionMinX();
    float left = whole ? 0 : sprite.regionMinX();
    float top = whole ? 0 : sprite.regionMinY();
    float right = whole ? image.width : sprite.regionMaxX();
    float bottom = whole ? image.height : sprite.regionMaxY();
    boolean natural = sprite.width() == 0 && sprite.height() == 0;
    float width = natural ? right - left : sprite.width();
    float height = natural ? bottom - top : sprite.height();
    list.setBox(
        quad,
        -(0.5f + sprite.anchorX()) * width,
        -(0.5f + sprite.anchorY()) * height,
        width,
        height);
    setRegion(quad, sprite.flipX(), sprite.flipY(), left, top, right, bottom);
    list.setTint(
        quad, sprite.colorRed(), sprite.colorGreen(), sprite.colorBlue(), sprite.colorAlpha());
  }

  @GameSystem(
      schedule = Render.class,
      sets = RenderSets.Extract.class,
      after = "beginRuns",
      runIf = "needsRuns")
  @Where(Plain.class)
  void group(
      Entity entity,
      SpriteRef sprite,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers) {
    int quad = grouped++;
    if (visibility.visible()) {
      list.runFor(quad, entity.index(), at.matrixM32(), layers.mask(), sprite.image(), null).end =
          quad + 1;
    }
  }

  private void setRegion(
      int quad, boolean flipX, boolean flipY, float left, float top, float right, float bottom) {
    list.setRegion(
        quad,
        (flipX ? right : left) / image.width,
        (flipY ? bottom : top) / image.height,
        (flipX ? left : right) / image.width,
        (flipY ? top : bottom) / image.height);
  }
}
