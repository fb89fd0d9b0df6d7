package dev.covey.gpu.text;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.color.LinearRgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.camera.InheritedVisibilityRef;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.gpu.render.View;
import dev.covey.gpu.render.Views;
import dev.covey.gpu.sprite.Quads;
import dev.covey.transform.GlobalTransformRef;

/** Turns the glyphs of each visible text into quads. */
final class TextExtraction {
  private TextExtraction() {}

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  @With(Text.class)
  @Without(ScreenPosition.class)
  static void inWorld(
      TextLayout layout,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      ResMut<Quads> quads) {
    Entity entity = layout.owner;
    if (entity == null || !visibility.visible()) {
      return;
    }
    Quads out = quads.get();
    for (int i = 0; i < layout.glyphs().size(); i++) {
      PlacedGlyph glyph = layout.glyphs().get(i);
      out.begin(entity, at.matrixM32(), layers.mask(), glyph.source().page().image());
      add(
          out,
          glyph,
          at.matrixM00(),
          at.matrixM01(),
          at.matrixM10(),
          at.matrixM11(),
          at.matrixM30(),
          at.matrixM31());
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  @With(Text.class)
  static void onScreen(
      TextLayout layout,
      ScreenPositionRef position,
      GlobalTransformRef at,
      InheritedVisibilityRef visibility,
      RenderLayersRef layers,
      Res<Views> views,
      ResMut<Quads> quads) {
    Entity entity = layout.owner;
    if (entity == null || !visibility.visible()) {
      return;
    }
    Quads out = quads.get();
    for (int index = 0; index < views.get().size(); index++) {
      View view = views.get().get(index);
      if (!view.sees(layers.mask())) {
        continue;
      }
      float x = snap(position.anchorX() * view.width() + position.offsetX(), view);
      float y = snap((1 - position.anchorY()) * view.height() - position.offsetY(), view);
      for (int i = 0; i < layout.glyphs().size(); i++) {
        PlacedGlyph glyph = layout.glyphs().get(i);
        out.beginOverlay(view, entity, at.matrixM32(), glyph.source().page().image());
        add(out, glyph, 1, 0, 0, 1, x, y);
      }
    }
  }

  private static float snap(float logical, View view) {
    return Math.round(logical * view.scale()) / view.scale();
  }

  private static void add(
      Quads out,
      PlacedGlyph glyph,
      float rightX,
      float rightY,
      float upX,
      float upY,
      float x,
      float y) {
    AtlasGlyph source = glyph.source();
    float side = source.page().side();
    LinearRgba color = glyph.color();
    out.add(
        rightX * glyph.width(),
        rightY * glyph.width(),
        upX * glyph.height(),
        upY * glyph.height(),
        x + rightX * glyph.x() + upX * glyph.y(),
        y + rightY * glyph.x() + upY * glyph.y(),
        source.x() / side,
        source.y() / side,
        (source.x() + source.width()) / side,
        (source.y() + source.height()) / side,
        color.red(),
        color.green(),
        color.blue(),
        color.alpha());
  }
}
