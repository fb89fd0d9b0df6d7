package dev.covey.gpu.text;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.gpu.camera.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text that is drawn at its entity's transform, or at its {@link ScreenPosition} if it has one.
 * Methods return new values: a {@code TextMut} applies them in place, as in {@code
 * text.setText(s)}.
 *
 * @param sections the runs, which follow each other on a shared baseline
 * @param align where lines stand in the box
 * @param wrap where lines that are wider than {@code width} break
 * @param width the box's width; 0 for that of the widest line, which is then never wrapped
 * @param anchorX the point of the box that is at the entity: -0.5 is the left edge, 0.5 the right
 * @param anchorY likewise: -0.5 is the bottom edge, 0.5 the top
 */
@Component(layout = Layout.REFERENCE)
@Reflect
@Require({Visibility.class, TextLayout.class})
public record Text(
    List<TextSection> sections,
    TextAlign align,
    TextWrap wrap,
    float width,
    float anchorX,
    float anchorY) {
  /** The most {@code char}s that the sections may hold together. */
  public static final int MAX_LENGTH = 1_000_000;

  /** No characters. */
  @Default public static final Text EMPTY = of();

  /** Refuses a text that is too long, and a width or anchor that makes no box. */
  public Text {
    sections = List.copyOf(sections);
    Objects.requireNonNull(align, "align");
    Objects.requireNonNull(wrap, "wrap");
    if (!(width >= 0 && Float.isFinite(width))) {
      throw new IllegalArgumentException(
          "A text's width must be finite and not negative, not " + width + ". Use 0 for no limit.");
    }
    if (!Float.isFinite(anchorX) || !Float.isFinite(anchorY)) {
      throw new IllegalArgumentException(
          "A text's anchor must be finite, not (" + anchorX + ", " + anchorY + ").");
    }
    long length = 0;
    for (TextSection section : sections) {
      length += section.text().length();
    }
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "A text holds at most " + MAX_LENGTH + " chars, not " + length + ". Show a part of it.");
    }
  }

  /** One section in the default font, centred on its entity. */
  public static Text of(String text, float size, Color color) {
    return of(TextSection.of(text, size, color));
  }

  /** Sections, centred on their entity, with lines aligned left. */
  public static Text of(TextSection... sections) {
    return new Text(List.of(sections), TextAlign.LEFT, TextWrap.WORD, 0, 0, 0);
  }

  /** The characters of all sections. */
  public String text() {
    if (sections.size() == 1) {
      return sections.get(0).text();
    }
    StringBuilder all = new StringBuilder();
    sections.forEach(section -> all.append(section.text()));
    return all.toString();
  }

  /** With one more section at the end. */
  public Text append(TextSection section) {
    List<TextSection> more = new ArrayList<>(sections);
    more.add(section);
    return withSections(more);
  }

  /** With other sections. */
  public Text withSections(List<TextSection> others) {
    return new Text(others, align, wrap, width, anchorX, anchorY);
  }

  /** With other characters in the first section; see {@link #withText(int, String)}. */
  public Text withText(String text) {
    return withText(0, text);
  }

  /** With other characters in one section. If they are the same, this very text is returned. */
  public Text withText(int section, String text) {
    if (sections.get(section).text().equals(text)) {
      return this;
    }
    List<TextSection> changed = new ArrayList<>(sections);
    changed.set(section, sections.get(section).withText(text));
    return withSections(changed);
  }

  /** With every section in one colour. */
  public Text withColor(Color color) {
    return withSections(sections.stream().map(section -> section.withColor(color)).toList());
  }

  /** With every section in one size: the font's em in logical pixels. */
  public Text withSize(float size) {
    return withSections(sections.stream().map(section -> section.withSize(size)).toList());
  }

  /** With every section in one font; null for the default one. */
  public Text withFont(@Nullable Handle<Font> font) {
    return withSections(sections.stream().map(section -> section.withFont(font)).toList());
  }

  /** With its lines aligned another way. */
  public Text withAlign(TextAlign other) {
    return new Text(sections, other, wrap, width, anchorX, anchorY);
  }

  /** In a box of a width, wrapped between words. */
  public Text withWrap(float boxWidth) {
    return withWrap(TextWrap.WORD, boxWidth);
  }

  /** In a box of a width. */
  public Text withWrap(TextWrap other, float boxWidth) {
    return new Text(sections, align, other, boxWidth, anchorX, anchorY);
  }

  /** With another anchor: (0, 0) is the centre, (-0.5, 0.5) the top left corner. */
  public Text withAnchor(float x, float y) {
    return new Text(sections, align, wrap, width, x, y);
  }
}
