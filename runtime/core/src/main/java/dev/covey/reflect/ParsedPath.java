package dev.covey.reflect;

import dev.covey.annotation.ReflectPath;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from a value to one of its parts, such as {@code bar#0.1[2].0}. It is immutable, and two
 * are equal if their {@linkplain PathStep steps} are.
 *
 * <p>It reads and writes dynamic values itself, and typed ones once {@linkplain #bind bound} to a
 * type. An enum shows the fields of its current variant. An optional's value is {@code .0}, which
 * may be left out before a step that is not a tuple index.
 */
public final class ParsedPath {
  /** The most characters that a path may have. */
  public static final int MAX_LENGTH = 1024;

  private final String text;
  private final List<PathSite> sites;
  private final List<PathStep> steps;

  private ParsedPath(String text) {
    this.text = text;
    this.sites = PathParser.parse(text);
    this.steps = sites.stream().map(PathSite::step).toList();
  }

  /**
   * Parses a path. The first dot is optional, and the empty path is the root.
   *
   * @throws PathException if the text is malformed or longer than {@link #MAX_LENGTH}
   */
  public static ParsedPath parse(@ReflectPath String text) {
    return new ParsedPath(text);
  }

  /**
   * The path of these steps.
   *
   * @throws PathException if its text would be longer than {@link #MAX_LENGTH}
   */
  public static ParsedPath of(List<? extends PathStep> steps) {
    StringBuilder text = new StringBuilder();
    steps.forEach(text::append);
    return parse(text.substring(text.indexOf(".") == 0 ? 1 : 0));
  }

  /** The steps, from the root on. */
  public List<PathStep> steps() {
    return steps;
  }

  /**
   * Looks the fields up in a type. Keep the result to read and write many values.
   *
   * @throws PathException if the path does not fit; steps past an enum are checked on access
   */
  public <T> BoundPath<T> bind(@ReflectPath.Root ReflectType<T> rootType) {
    return new BoundPath<>(this, rootType);
  }

  /**
   * Reads a part of a dynamic value.
   *
   * @throws PathException if there is no such part
   */
  public Dynamic get(Dynamic root) {
    return DynamicPaths.get(sites, root);
  }

  /**
   * A copy of a dynamic value with one part replaced. The new part may have any shape.
   *
   * @throws PathException if there is no such part
   */
  public Dynamic set(Dynamic root, Dynamic value) {
    return DynamicPaths.set(sites, root, Objects.requireNonNull(value, "value"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParsedPath path && steps.equals(path.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  /** The text that was parsed, to which errors' offsets refer. */
  @Override
  public String toString() {
    return text;
  }

  List<PathSite> sites() {
    return sites;
  }
}
