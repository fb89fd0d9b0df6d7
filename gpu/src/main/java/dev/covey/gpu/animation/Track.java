package dev.covey.gpu.animation;

import dev.covey.annotation.ReflectPath;
import dev.covey.gpu.mesh.MorphWeights;
import dev.covey.reflect.ParsedPath;
import dev.covey.transform.Transform;
import java.util.Objects;

/** The keys of one property of one entity. It is immutable. */
public final class Track {
  static final String TRANSLATION = "translation";
  static final String ROTATION = "rotation";
  static final String SCALE = "scale";
  static final String WEIGHTS = "weights";

  private final AnimationTarget target;
  private final Class<?> component;
  private final String path;
  private final Keyframes keyframes;

  private Track(AnimationTarget target, Class<?> component, String path, Keyframes keyframes) {
    this.target = Objects.requireNonNull(target, "target");
    this.component = Objects.requireNonNull(component, "component");
    this.path =
        path.startsWith(".") && path.length() > 1 && path.charAt(1) != '.'
            ? path.substring(1)
            : path;
    this.keyframes = Objects.requireNonNull(keyframes, "keyframes");
  }

  /** Drives the translation of a {@link Transform}, with keys of x, y and z. */
  public static Track translation(AnimationTarget target, Keyframes keyframes) {
    return ofTransform(target, TRANSLATION, 3, keyframes);
  }

  /** Drives the rotation of a {@link Transform}, with quaternions of x, y, z and w. */
  public static Track rotation(AnimationTarget target, Keyframes keyframes) {
    return ofTransform(target, ROTATION, 4, keyframes);
  }

  /** Drives the scale of a {@link Transform}, with keys of x, y and z. */
  public static Track scale(AnimationTarget target, Keyframes keyframes) {
    return ofTransform(target, SCALE, 3, keyframes);
  }

  /** Drives {@link MorphWeights}, with keys of one number for each weight. */
  public static Track morphWeights(AnimationTarget target, Keyframes keyframes) {
    return new Track(target, MorphWeights.class, WEIGHTS, keyframes);
  }

  /**
   * Drives a part of a reflected component: a number, a boolean, or a record or class of those,
   * whose fields each key gives in order. The path and the width are checked when the track plays,
   * and javac checks a constant path too.
   *
   * @param path as for {@link ParsedPath}; empty for the whole component
   */
  public static Track field(
      AnimationTarget target,
      @ReflectPath.Root Class<?> component,
      @ReflectPath String path,
      Keyframes keyframes) {
    return new Track(target, component, path, keyframes);
  }

  /** Whose property it is. */
  public AnimationTarget target() {
    return target;
  }

  /** The component that holds the property. */
  public Class<?> component() {
    return component;
  }

  /** Where the property is in the component. */
  public String path() {
    return path;
  }

  /** The property's values. */
  public Keyframes keyframes() {
    return keyframes;
  }

  @Override
  public String toString() {
    return "\"" + path + "\" in " + component.getSimpleName() + " of " + target;
  }

  private static Track ofTransform(
      AnimationTarget target, String path, int width, Keyframes keyframes) {
    if (keyframes.width() != width) {
      throw new IllegalArgumentException(
          "The %s of %s needs keys of width %d, not %d."
              .formatted(path, target, width, keyframes.width()));
    }
    return new Track(target, Transform.class, path, keyframes);
  }
}
