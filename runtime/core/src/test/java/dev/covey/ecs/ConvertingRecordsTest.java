package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.junit.jupiter.api.Test;

/** Records whose constructors change their arguments come back as they went in. */
@SuppressWarnings("COVEY040")
class ConvertingRecordsTest {
  @Component
  @Reflect
  @Message
  record Bearing(float angle, int speed) {
    Bearing {
      angle = (float) Math.toRadians(angle);
    }
  }

  @Component(layout = Layout.INTERLEAVED)
  record Voyage(Bearing bearing, int days) {}

  @Component(layout = Layout.REFERENCE)
  record Doubled(int twice, int other) {
    Doubled {
      twice *= 2;
    }
  }

  @Component
  record Booty(List<String> items, int gold, Vector2fc place) {
    Booty {
      items = new ArrayList<>(items);
    }
  }

  @Component
  record Pointing(float x, float y) {
    Pointing {
      float length = (float) Math.hypot(x, y);
      x /= length;
      y /= length;
    }
  }

  @Bundle
  record Vessel(Bearing bearing, Voyage voyage) {}

  private final World world = new World();
  private final Bearing south = new Bearing(180, 1);
  private final Voyage voyage = new Voyage(new Bearing(90, 2), 3);

  @Test
  void valuesSurviveStagingMovesClonesAndSnapshots() {
    List<Entity> fleet = new ArrayList<>();
    Spawner<Vessel> spawner = world.spawner(Vessel.class);
    spawner.spawnBatch(40, _ -> new Vessel(south, voyage));
    fleet.add(spawner.spawn(new Vessel(south, voyage)));
    fleet.add(world.spawn(south, voyage));
    fleet.add(world.cloner().clone(fleet.getFirst()));
    world.insert(fleet.getFirst(), new Name("moved"));
    Snapshot before = world.snapshot();
    fleet.forEach(each -> world.insert(each, new Bearing(1, 1), new Voyage(south, 0)));

    before.restore();

    assertThat(world.query(Bearing.class)).hasSize(43).containsOnly(south);
    assertThat(world.query(Voyage.class)).hasSize(43).containsOnly(voyage);
  }

  @Test
  void aMessageIsReadAsItWasWritten() {
    MessageReader<Bearing> reader = world.messageReader(Bearing.class);
    world.messageWriter(Bearing.class).write(south);

    assertThat(reader.read()).containsExactly(south);
  }

  @Test
  void aSetterConvertsItsOwnFieldAndNoOther() {
    VoyageMut view = view(VoyageMut.class, world.spawn(voyage));

    view.setDays(9);
    assertThat(view.get()).isEqualTo(new Voyage(voyage.bearing(), 9));
    view.setBearingAngle(45);
    assertThat(view.bearing()).isEqualTo(new Bearing(45, 2));
    view.setBearing(180, 1);
    assertThat(view.bearing()).isEqualTo(south);
    assertThat(view.bearingAngle()).isEqualTo(south.angle());
  }

  @Test
  void aSetterThatWouldConvertAnotherFieldIsRefused() {
    Entity entity = world.spawn(south, new Doubled(1, 0));
    BearingMut bearing = view(BearingMut.class, entity);
    DoubledMut doubled = view(DoubledMut.class, entity);

    assertThatThrownBy(() -> bearing.setSpeed(5))
        .hasMessageContainingAll("Bearing.angle", "factory");
    assertThatThrownBy(() -> doubled.setOther(5)).hasMessageContaining("Doubled.twice");

    assertThat(bearing.get()).isEqualTo(south);
    assertThat(doubled.get()).isEqualTo(new Doubled(1, 0));
  }

  @Test
  void aFieldMayFollowTheOneThatIsSet() {
    PointingMut view = view(PointingMut.class, world.spawn(new Pointing(0, 1)));

    view.setX(1);

    assertThat(view.get()).isEqualTo(new Pointing(1, 1));
  }

  @Test
  void aDefensiveCopyKeepsWritesAndAVectorStaysAValue() {
    Vector2f scratch = new Vector2f(1, 2);
    Entity entity = world.spawn(new Booty(List.of(), 0, scratch));
    BootyMut view = view(BootyMut.class, entity);

    view.get().items().add("key");
    scratch.zero();
    assertThat(view.get()).isEqualTo(new Booty(List.of("key"), 0, new Vector2f(1, 2)));
    view.setGold(3);

    assertThat(view.get()).isEqualTo(new Booty(List.of("key"), 3, new Vector2f(1, 2)));
  }

  @Component
  @Reflect
  record Course(List<Bearing> legs) {}

  @Component
  @Reflect
  record Tagged(int twice, List<String> tags) {
    Tagged {
      twice *= 2;
    }
  }

  @Test
  void aDeepCopyKeepsAConvertedFieldOrIsRefused() {
    Entity course = world.spawn(new Course(new ArrayList<>(List.of(south))));
    assertThat(world.get(world.cloner().clone(course), Course.class).legs()).containsExactly(south);

    Entity tagged = world.spawn(new Tagged(1, new ArrayList<>()));
    assertThatThrownBy(() -> world.cloner().clone(tagged)).hasMessageContaining("Tagged.twice");
    assertThatThrownBy(world::snapshot).hasMessageContaining("Tagged.twice");
  }

  private <V> V view(Class<V> type, Entity entity) {
    return world.query(type).get(entity);
  }
}
