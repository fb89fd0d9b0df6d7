package dev.covey.gpu.animation;

import static dev.covey.gpu.animation.Theatre.SELF;
import static dev.covey.gpu.animation.Theatre.linear;
import static dev.covey.gpu.animation.Theatre.slide;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.covey.annotation.Component;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Storage;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.color.Srgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.World;
import dev.covey.gpu.mesh.MorphWeights;
import dev.covey.transform.Transform;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FieldTrackTest {
  private final Theatre theatre = new Theatre();
  private final World world = theatre.world;
  private final Entity actor = theatre.actor;

  @Reflect
  record Span(float low, float high) {
    Span {
      if (low > high) {
        throw new IllegalArgumentException("The span is upside down.");
      }
    }
  }

  @Component
  @Reflect
  record Lamp(
      float power, double age, int count, boolean lit, Color tint, Span reach, String label) {}

  @Component
  @Reflect
  static final class Turret {
    Vector3f aim = new Vector3f();
    Quaternionfc turn = new Quaternionf();
    boolean armed;
    byte heat;
  }

  @Component
  record Plain(float value) {}

  @Reflect
  record Share(float part) {
    Share {
      part = Math.min(part, 1);
    }
  }

  @Component(storage = Storage.SPARSE_SET, layout = Layout.INTERLEAVED)
  @Reflect
  record Gauge(Entity owner, byte low, short mid, long high, Share share, float last) {}

  @BeforeEach
  void addComponents() {
    world.insert(
        actor, new Lamp(1, 0, 0, false, new Srgba(1, 1, 1), new Span(0, 1), ""), new Turret());
  }

  @AfterEach
  void close() {
    theatre.close();
  }

  @Test
  void eachKindOfFieldOfARecordMovesAndComesBack() {
    Lamp before = lamp();
    Keyframes redToBlue = linear(1, 0, 0, 1, 0, 0, 1, 1);
    Track glow = Track.field(AnimationTarget.of(), Lamp.class, "tint", redToBlue);
    theatre.player.play(
        theatre.clip(
            glow,
            ofLamp("power", 0, 8),
            ofLamp("age", 0, 2),
            ofLamp("count", 0, 9),
            ofLamp("lit", 0, 1),
            ofLamp("reach", 8, 9, 12, 13)));
    theatre.run(750);
    assertThat(lamp())
        .isEqualTo(new Lamp(6, 1.5, 7, false, new Srgba(0.25f, 0, 0.75f), new Span(11, 12), ""));
    theatre.run(250);
    assertThat(lamp().lit()).isTrue();
    theatre.player.stop();
    theatre.run(0);
    assertThat(lamp()).isEqualTo(before);
    assertThat(theatre.errors).isEmpty();
  }

  @Test
  void aWholeClassChangesInPlaceAndEachPartInItsOwnWay() {
    Turret turret = world.get(actor, Turret.class);
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Turret.class));
    changed.forEach(seen -> {});
    Keyframes keys = linear(0, 0, 0, 0, 0, 0, 1, 1, 0, 4, 8, 12, 0, 0, 1, 0, 0, 4000);
    theatre.player.play(theatre.clip(Track.field(SELF, Turret.class, "", keys)));
    theatre.run(250);
    assertThat(turret.aim).isEqualTo(new Vector3f(1, 2, 3));
    assertThat(turret.turn.z()).isCloseTo((float) Math.sin(Math.PI / 8), within(1e-6f));
    assertThat(turret.armed).isTrue();
    assertThat(turret.heat).isEqualTo(Byte.MAX_VALUE);
    assertThat(changed.count()).isOne();
  }

  @Test
  void aFadeBlendsNumbersAndSwitchesBooleansHalfWay() {
    theatre.player.crossFade(
        theatre.clip(ofLamp("power", 5, 5), ofLamp("lit", 1, 1), ofLamp("tint.red", 0, 0)),
        Duration.ofSeconds(1));
    theatre.run(250);
    assertThat(lamp()).extracting(Lamp::power, Lamp::lit).containsExactly(2f, false);
    theatre.run(250);
    assertThat(lamp())
        .extracting(Lamp::lit, Lamp::tint)
        .containsExactly(true, new Srgba(0.5f, 1, 1));
  }

  @Test
  void aBadTrackIsReportedOnceAndTheOthersGoOn() {
    world.insert(actor, new Plain(0), new MorphWeights(List.of("a"), new float[1]));
    Map<Track, String> mistakes =
        Map.of(
            ofLamp("pwoer", 0, 1), "pwoer",
            ofLamp("reach..low", 0, 1), "reach..low",
            ofLamp("reach", 0, 1), "width 2, not 1",
            ofLamp("label", 0, 1), "not made of numbers",
            ofLamp("reach.low", 5, 6), "upside down",
            Track.field(SELF, Plain.class, "value", linear(0, 1)), "@Reflect",
            Track.field(SELF, Transform.class, "scale", linear(0, 1)), "width 3, not 1",
            Track.morphWeights(SELF, linear(0, 0, 1, 1)), "width 1, not 2");
    mistakes.forEach((track, cause) -> {
      theatre.errors.clear();
      Handle<AnimationClip> clip = theatre.clip(track, slide(SELF, 0, 8), ofLamp("power", 0, 8));
      theatre.player.play(clip);
      assertThat(theatre.xAfter(250)).isEqualTo(2);
      theatre.player.crossFade(clip, Duration.ofMillis(1));
      assertThat(theatre.xAfter(500)).isEqualTo(4);
      assertThat(lamp().power()).isEqualTo(4);
      assertThat(theatre.errors).hasSize(1);
      assertThat(theatre.errors.get(0))
          .contains(
              clip.toString(),
              "entity " + actor,
              track.component().getSimpleName(),
              '"' + track.path() + '"',
              cause);
    });
  }

  @Test
  void aRefusedValueLeavesTheRecordAsItWasAndUnmarked() {
    Lamp before = lamp();
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Lamp.class));
    changed.forEach(seen -> {});
    theatre.player.play(theatre.clip(ofLamp("reach", 8, 2, 8, 18)));
    theatre.run(250);
    assertThat(lamp()).isEqualTo(before);
    assertThat(changed.count()).isZero();
    theatre.run(250);
    assertThat(lamp().reach()).isEqualTo(new Span(8, 10));
    assertThat(changed.count()).isOne();
  }

  @Test
  void aTrackFollowsItsEntityToAnotherTable() {
    theatre.player.play(theatre.clip(ofLamp("power", 0, 8)));
    theatre.run(250);
    Lamp early = lamp();
    Entity other = world.spawn(early, new Turret(), Transform.IDENTITY, new AnimationPlayer());
    world.insert(actor, new Plain(0));
    theatre.run(250);
    assertThat(lamp().power()).isEqualTo(4);
    assertThat(world.get(other, Lamp.class)).isEqualTo(early);
  }

  @Test
  void constructorsHaveTheirSayInAnyLayout() {
    Gauge blank = new Gauge(actor, (byte) 0, (short) 0, 0, new Share(0), 0);
    Entity other = world.spawn(blank);
    world.insert(actor, blank);
    theatre.player.play(
        theatre.clip(
            Track.field(SELF, Gauge.class, "low", linear(0, -999)),
            Track.field(SELF, Gauge.class, "mid", linear(0, 600)),
            Track.field(SELF, Gauge.class, "#3", linear(0, 10)),
            Track.field(SELF, Gauge.class, "share.part", linear(0, 10)),
            Track.field(SELF, Gauge.class, "last", linear(0, 3))));
    theatre.run(500);
    assertThat(world.get(actor, Gauge.class))
        .isEqualTo(new Gauge(actor, Byte.MIN_VALUE, (short) 300, 5, new Share(1), 1.5f));
    assertThat(world.get(other, Gauge.class)).isEqualTo(blank);
    assertThat(theatre.errors).isEmpty();
  }

  private static Track ofLamp(String path, float... values) {
    return Track.field(SELF, Lamp.class, path, linear(values));
  }

  private Lamp lamp() {
    return world.get(actor, Lamp.class);
  }
}
