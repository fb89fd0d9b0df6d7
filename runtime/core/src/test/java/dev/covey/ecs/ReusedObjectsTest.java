package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Loops reuse objects only where a system cannot tell. */
class ReusedObjectsTest {
  @Component
  record Cask(int litres) {}

  @Component
  record Tap(int flow) {}

  @Component
  record Oaken() {}

  @QueryData
  record Tapped(CaskMut cask, TapRef tap) {
    void addTo(List<IntSupplier> all) {
      all.add(cask::litres);
    }
  }

  @QueryData
  record Labelled(Entity entity, CaskMut cask, Tap tap) {}

  private final List<IntSupplier> kept = new ArrayList<>();
  private final List<CaskMut> views = new ArrayList<>();
  private final List<Entity> seen = Collections.synchronizedList(new ArrayList<>());
  private final List<Single<Cask>> singles = new ArrayList<>();
  private final ReusedObjectsTestSystems systems = new ReusedObjectsTestSystems(this);
  private final App app = new App();
  private final World world = app.world();
  private final Entity shut = world.spawn(new Cask(10), new Tap(0));
  private final Entity open = world.spawn(new Cask(20), new Tap(2));
  private final Entity oaken = world.spawn(new Cask(30), new Tap(3), new Oaken());

  @GameSystem(manual = true)
  void keepRow(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    List<Tapped> rows = new ArrayList<>();
    for (Tapped each : all) {
      rows.add(each);
    }
    rows.forEach(row -> row.addTo(kept));
  }

  @GameSystem(manual = true)
  void keepView(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    all.forEach(each -> views.add(each.cask()));
  }

  @GameSystem(manual = true)
  void keepThroughLocal(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    for (Tapped each : all) {
      CaskMut cask = each.cask();
      views.add(cask);
    }
  }

  @GameSystem(manual = true)
  void keepInLambda(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    for (Tapped each : all) {
      kept.add(() -> each.cask().litres());
    }
  }

  @GameSystem(manual = true)
  void keepInReference(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    all.forEach(each -> kept.add(each.cask()::litres));
  }

  @GameSystem(manual = true)
  void keepInOwnMethod(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    all.forEach(each -> each.addTo(kept));
  }

  @GameSystem(manual = true)
  void keepInHelper(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    all.forEach(this::keep);
  }

  /** A call that is made only at times is what makes a loop want to reuse its views. */
  private static void inviteReuse(Tapped each) {
    if (each.tap().flow() < 0) {
      drain(each);
    }
  }

  private void keep(Tapped each) {
    views.add(each.cask());
  }

  @GameSystem(manual = true)
  void keepThroughIterator(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::inviteReuse);
    for (Tapped each : all) {
      each.cask().markChanged();
    }
    all.iterator().forEachRemaining(each -> views.add(each.cask()));
  }

  @GameSystem(manual = true)
  void drainEach(Query<Tapped> all) {
    all.forEach(ReusedObjectsTest::drain);
  }

  @GameSystem(manual = true)
  void drainNested(Query<Tapped> all) {
    for (Tapped each : all) {
      for (Tapped other : all) {
        if (other.tap().flow() == each.tap().flow()) {
          drain(each);
        }
      }
    }
  }

  private static void drain(Tapped each) {
    CaskMut cask = each.cask();
    if (each.tap().flow() > 0) {
      cask.setLitres(cask.litres() - each.tap().flow());
    }
  }

  @GameSystem(manual = true)
  void drainLabelled(Query<Labelled> all) {
    for (Labelled each : all) {
      if (each.tap().flow() > 0) {
        each.cask().setLitres(each.cask().litres() - each.tap().flow());
      }
    }
  }

  @GameSystem(manual = true)
  void drainDropByDrop(CaskMut cask, Tap tap) {
    for (int drop = 0; drop < tap.flow(); drop++) {
      cask.setLitres(cask.litres() - 1);
    }
  }

  @GameSystem(manual = true)
  @Changed(Cask.class)
  void notice(Entity entity) {
    seen.add(entity);
  }

  @GameSystem(manual = true, parallel = true, readOnlyInstance = true)
  void noticeOnThreads(Entity entity, CaskRef cask) {
    seen.add(entity);
  }

  @GameSystem(manual = true)
  void only(Single<Cask> cask) {
    singles.add(cask);
    seen.add(cask.entity());
    int litres = cask.get().litres();
    kept.add(() -> litres);
  }

  interface Choice extends Function<ReusedObjectsTestSystems, SystemDescriptor<Void, Void>> {}

  static Stream<Choice> keepers() {
    return Stream.of(
        ReusedObjectsTestSystems::keepRow,
        ReusedObjectsTestSystems::keepView,
        ReusedObjectsTestSystems::keepThroughLocal,
        ReusedObjectsTestSystems::keepInLambda,
        ReusedObjectsTestSystems::keepInReference,
        ReusedObjectsTestSystems::keepInOwnMethod,
        ReusedObjectsTestSystems::keepInHelper,
        ReusedObjectsTestSystems::keepThroughIterator);
  }

  static Stream<Choice> drainers() {
    return Stream.of(
        ReusedObjectsTestSystems::drainEach,
        ReusedObjectsTestSystems::drainNested,
        ReusedObjectsTestSystems::drainLabelled,
        ReusedObjectsTestSystems::drainDropByDrop);
  }

  @ParameterizedTest
  @MethodSource("keepers")
  void whatASystemKeepsStaysAtItsEntity(Choice keeper) {
    app.addSystems(Update.class, keeper.apply(systems)).update();
    views.forEach(view -> kept.add(view::litres));

    assertThat(kept).extracting(IntSupplier::getAsInt).containsExactly(10, 20, 30);
  }

  @ParameterizedTest
  @MethodSource("drainers")
  void movingViewsWriteAndMarkJustTheirRows(Choice drainer) {
    app.addSystems(Update.class, drainer.apply(systems)).addSystems(Update.class, systems.notice());
    app.update();
    seen.clear();
    app.update();

    assertThat(seen).containsExactly(open, oaken);
    assertThat(Stream.of(shut, open, oaken).map(each -> world.get(each, Cask.class).litres()))
        .containsExactly(10, 16, 24);
  }

  @Test
  void entitiesThatArePassedOnAreMadeOnceAndFollowTheirRows() {
    app.addSystems(Update.class, systems.notice())
        .addSystems(Update.class, systems.noticeOnThreads());
    app.update();
    assertThat(seen.stream().filter(open::equals).toList())
        .satisfies(both -> assertThat(both.get(0)).isSameAs(both.get(1)));

    world.despawn(shut);
    Entity next = world.spawn(new Cask(1), new Tap(0));
    seen.clear();
    app.update();
    assertThat(seen).containsExactlyInAnyOrder(next, open, next, oaken);
  }

  @Test
  void aSingleFollowsItsMatchAndServesOnlyItsSystem() {
    app.addSystems(Update.class, systems.only()).update();
    world.despawn(shut);
    world.despawn(oaken);
    app.update();
    world.despawn(open);
    Entity next = world.spawn(new Cask(7), new Oaken());
    app.update();

    assertThat(seen).containsExactly(open, next);
    assertThat(kept).extracting(IntSupplier::getAsInt).containsExactly(20, 7);
    assertThatThrownBy(singles.get(0)::get).hasMessageContaining("not running");
  }
}
