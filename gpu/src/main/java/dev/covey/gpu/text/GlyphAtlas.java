package dev.covey.gpu.text;

import dev.covey.asset.Assets;
import dev.covey.gpu.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Holds each glyph that was drawn, at each size, in images that are white with alpha. */
final class GlyphAtlas {
  private static final int FEWEST_PAGES_ALLOWED = 2;

  private final Map<Font, Map<Key, Optional<AtlasGlyph>>> glyphs = new WeakHashMap<>();
  private final List<AtlasPage> pages = new ArrayList<>();
  private int pagesAllowed = FEWEST_PAGES_ALLOWED;
  private boolean refilling;
  private int generation;

  /** Goes up when the atlas is emptied; glyphs from before that are gone. */
  int generation() {
    return generation;
  }

  /** Null for a glyph that has no ink. The size and shift are in 64ths of a pixel. */
  @Nullable AtlasGlyph get(
      Font font, int glyph, int size, int shift, boolean dark, Assets<Image> images) {
    return glyphs
        .computeIfAbsent(font, _ -> new HashMap<>())
        .computeIfAbsent(
            new Key(glyph, size, shift, dark),
            _ -> {
              GlyphBitmap bitmap = font.draw(glyph, size, shift);
              return store(dark ? bitmap.forDarkInk() : bitmap, images);
            })
        .orElse(null);
  }

  private Optional<AtlasGlyph> store(GlyphBitmap bitmap, Assets<Image> images) {
    if (bitmap.coverage().length == 0) {
      return Optional.empty();
    }
    for (AtlasPage page : pages) {
      AtlasGlyph glyph = page.add(bitmap, images);
      if (glyph != null) {
        return Optional.of(glyph);
      }
    }
    AtlasPage page = new AtlasPage(images);
    pages.add(page);
    return Optional.ofNullable(page.add(bitmap, images));
  }

  /**
   * Starts afresh once there are twice the pages that were last needed, so that sizes and fonts
   * that are no longer used do not pile up. Called before the texts of a frame are laid out.
   */
  void trim(Assets<Image> images) {
    if (refilling) {
      pagesAllowed = Math.max(FEWEST_PAGES_ALLOWED, 2 * pages.size());
    }
    refilling = pages.size() > pagesAllowed;
    if (refilling) {
      for (AtlasPage page : pages) {
        images.remove(page.image());
      }
      pages.clear();
      glyphs.clear();
      generation++;
    }
  }

  private record Key(int glyph, int size, int shift, boolean dark) {}
}
