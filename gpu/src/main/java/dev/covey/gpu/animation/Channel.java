package dev.covey.gpu.animation;

import dev.covey.ecs.Entity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One property of one entity, with the track that each of a player's clips has for it. */
final class Channel {
  final AnimationTarget target;
  final Entity entity;
  final String component;
  final String path;

  /** One for each of the player's playbacks; null where the clip leaves this property alone. */
  final @Nullable Track[] tracks;

  @Nullable RestValue rest;

  /** Whether the property has yet to get the player's present pose. */
  boolean behind;

  private final Property property;
  private Blend[] layout = {};
  private double[] value = {};
  private double[] sample = {};
  private double[] spare = {};

  /** Whether it cannot work, or has put its property back to rest. */
  private boolean retired;

  Channel(
      AnimationTarget target,
      Entity entity,
      String component,
      String path,
      int playbacks,
      Properties properties) {
    this.target = target;
    this.entity = entity;
    this.component = component;
    this.path = path;
    this.tracks = new Track[playbacks];
    this.property = properties.of(entity, component, path);
  }

  boolean isReflected() {
    return property instanceof FieldProperty;
  }

  boolean isDriven() {
    for (Track track : tracks) {
      if (track != null) {
        return true;
      }
    }
    return false;
  }

  /** Writes the pose, unless the component is missing: then the channel stays behind. */
  void apply(Rig rig, TrackProblems problems) {
    boolean opened = false;
    try {
      if (!retired) {
        if (!property.isPresent()) {
          return;
        }
        RestValue resting = open(rig, problems);
        opened = true;
        if (blend(rig, resting.numbers())) {
          property.write(value);
        }
        if (!isDriven()) {
          // Whoever changes the property next gives it a new rest value.
          rig.player.restValues.remove(resting);
          retired = true;
        }
      }
    } catch (RuntimeException e) {
      // A bad path stays bad, but a constructor that refused one value may take the next.
      retired = !opened;
      for (int i = 0; i < tracks.length; i++) {
        problems.report(rig, this, i, Objects.toString(e.getMessage(), e.toString()), e);
      }
    }
    behind = false;
  }

  @SuppressWarnings("ReferenceEquality") // Another object means another layout.
  private RestValue open(Rig rig, TrackProblems problems) {
    Blend[] now = property.layout();
    if (rest != null && now == layout) {
      return rest;
    }
    layout = now;
    value = new double[now.length];
    sample = new double[now.length];
    spare = new double[now.length];
    for (int i = 0; i < tracks.length; i++) {
      Track track = tracks[i];
      if (track != null && track.keyframes().width() != now.length) {
        String why =
            "It needs keys of width %d, not %d.".formatted(now.length, track.keyframes().width());
        problems.report(rig, this, i, why, null);
      }
    }
    if (rest == null || rest.numbers().length != now.length) {
      double[] numbers = new double[now.length];
      property.read(numbers);
      if (rest != null) {
        rig.player.restValues.remove(rest);
      }
      rest = new RestValue(target, entity, component, path, numbers);
      rig.player.restValues.add(rest);
    }
    return rest;
  }

  /** Returns false if all that the channel has is tracks of the wrong width. */
  private boolean blend(Rig rig, double[] resting) {
    System.arraycopy(resting, 0, value, 0, value.length);
    boolean fits = false;
    for (int i = 0; i < tracks.length; i++) {
      Track track = tracks[i];
      double[] goal = resting;
      if (track != null && track.keyframes().width() == layout.length) {
        Sampling.sample(track.keyframes(), rig.seconds[i], layout, sample, spare);
        goal = sample;
        fits = true;
      }
      double weight = rig.weights[i];
      if (weight == 1) {
        System.arraycopy(goal, 0, value, 0, value.length);
      } else if (weight > 0) {
        Sampling.mix(value, goal, weight, weight >= 0.5, layout);
      }
    }
    return fits || !isDriven();
  }
}
