package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StorageTest {
  enum Mood {
    CALM,
    CROSS
  }

  record Pair<T>(T first, int second) {}

  record Link(int value, @Nullable Link next) {}

  record Percent(int value) {
    Percent {
      if (value > 100) {
        throw new IllegalArgumentException("over 100");
      }
    }
  }

  record Mixed(
      Vector3fc at,
      Matrix3x2fc skew,
      Mood mood,
      Entity friend,
      Pair<String> pair,
      Link link,
      Percent full) {}

  @Component
  record InColumns(Mixed mixed, byte get) {}

  @Component(layout = Layout.INTERLEAVED, storage = Storage.SPARSE_SET)
  record Interleaved(Mixed mixed, byte get) {}

  @Component(layout = Layout.REFERENCE)
  record ByReference(Mixed mixed, byte get) {}

  @Component
  static final class Bag {
    final List<String> items = new ArrayList<>();
  }

  private final App app = new App();
  private final World world = app.world();

  @GameSystem
  static void edit(InColumnsMut a, InterleavedMut b, ByReferenceMut c, Mut<Bag> bag) {
    a.setMixedAt(a.mixedAtX() + 1, 8, 9);
    b.setMixedAt(b.mixedAtX() + 1, 8, 9);
    c.setMixedAt(c.mixedAtX() + 1, 8, 9);
    a.setMixedMood(Mood.CROSS);
    b.setMixedMood(Mood.CROSS);
    c.setMixedMood(Mood.CROSS);
    bag.get().items.add(a.mixedPairFirst() + b.get_() + c.mixedLink().next().value());
  }

  @GameSystem
  static void overfill(InColumnsMut value) {
    value.setMixedFullValue(101);
  }

  private static Mixed mixed(Vector3fc at, Mood mood) {
    return new Mixed(
        at,
        new Matrix3x2f(1, 2, 3, 4, 5, 6),
        mood,
        Entity.fromBits(7),
        new Pair<>("a", 1),
        new Link(1, new Link(2, null)),
        new Percent(50));
  }

  private Entity spawn(Mixed mixed) {
    byte five = 5;
    return world.spawn(
        new InColumns(mixed, five),
        new Interleaved(mixed, five),
        new ByReference(mixed, five),
        new Bag());
  }

  @Test
  void everyLayoutKeepsEveryKindOfFieldAndViewsWriteOnlyTheirPart() {
    spawn(mixed(new Vector3f(), null));
    Entity entity = spawn(mixed(new Vector3f(1, 2, 3), Mood.CALM));

    app.addSystems(Update.class, StorageTestSystems.edit()).update();

    Mixed expected = mixed(new Vector3f(2, 8, 9), Mood.CROSS);
    assertThat(world.get(entity, InColumns.class).mixed()).isEqualTo(expected);
    assertThat(world.get(entity, Interleaved.class).mixed()).isEqualTo(expected);
    assertThat(world.get(entity, ByReference.class).mixed()).isEqualTo(expected);
    assertThat(world.get(entity, Bag.class).items).containsExactly("a52");
  }

  @Test
  void aValidatingConstructorHoldsForASetter() {
    Entity entity = spawn(mixed(new Vector3f(), null));
    app.addSystems(Update.class, StorageTestSystems.overfill());

    assertThatThrownBy(app::update).hasMessageContainingAll("overfill", "entity 0v0", "over 100");
    assertThat(world.get(entity, InColumns.class).mixed()).isEqualTo(mixed(new Vector3f(), null));
  }

  @Test
  void nullInAFieldThatIsStoredAsNumbersIsRefused() {
    assertThatThrownBy(() -> spawn(mixed(null, Mood.CALM)))
        .hasMessageContaining("InColumns.mixed.at is null");
    assertThat(world.entityCount()).isZero();
  }
}
