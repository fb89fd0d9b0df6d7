package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generated view of a record resource. */
class ResourceViewTest {
  record Streak(int length, float seconds) {}

  @Resource(view = "Tally")
  record Points(int total) {
    boolean isAbove(int limit) {
      return total > limit;
    }

    Points withTwice(int more) {
      return new Points(total + 2 * more);
    }
  }

  @Resource
  record Compass(double angle, int turns) {
    Compass {
      angle = Math.toRadians(angle);
    }
  }

  @Resource
  record Loudness(int level) {
    Loudness {
      if (level < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  @Resource
  static final class Log {
    final List<Integer> lines = new ArrayList<>();
  }

  @Component
  record Nugget(int worth) {}

  @SystemParam
  record Purse(@IfPresent TallyMut points) {}

  @Resource
  record Bonus(int points) {}

  @Resource
  record Scorecard(int points, Streak streak) {}

  @GameSystem(manual = true)
  static void award(Bonus bonus, ScorecardMut score) {
    score.setPoints(score.points() + bonus.points());
  }

  @GameSystem(manual = true)
  static void announce(Res<Scorecard> score, ResMut<Log> log) {
    if (score.isChanged()) {
      log.get().lines.add(score.get().points());
    }
  }

  @GameSystem(manual = true)
  static void gather(Nugget nugget, Purse purse) {
    purse.points().setTotal(purse.points().total() + nugget.worth());
  }

  private final World world = new World();
  private final Schedule update = world.schedule(Update.class);
  private final ScorecardMut score;

  ResourceViewTest() {
    world.insertResource(new Scorecard(1, new Streak(2, 3)));
    score = new ScorecardMut(world.resourceMut(Scorecard.class));
  }

  @Test
  void aSetterMarksTheResourceAndAGetterDoesNot() {
    Log log = new Log();
    world.insertResource(log);
    update.addSystems(ResourceViewTestSystems.announce());
    update.run();
    assertThat(score.points()).isOne();
    update.run();
    score.setPoints(1);
    update.run();
    score.setPoints(6);
    update.run();
    assertThat(log.lines).containsExactly(1, 1, 6);
  }

  @Test
  void aSystemsViewFollowsAReplacedResource() {
    world.insertResource(new Bonus(5));
    update.addSystems(ResourceViewTestSystems.award());
    update.run();
    assertThat(world.resource(Scorecard.class)).isEqualTo(new Scorecard(6, new Streak(2, 3)));
    world.insertResource(new Scorecard(100, new Streak(0, 0)));
    update.run();
    assertThat(world.resource(Scorecard.class)).isEqualTo(new Scorecard(105, new Streak(0, 0)));
  }

  @Test
  void nestedFieldsHaveGettersAndSetters() {
    score.setStreakLength(7);
    assertThat(score.get()).isEqualTo(new Scorecard(1, new Streak(7, 3)));
    score.setStreak(8, 9);
    assertThat(score.streak()).isEqualTo(new Streak(8, 9));
    score.setStreak(new Streak(4, 5));
    assertThat(score.streakSeconds()).isEqualTo(5);
  }

  @Test
  void settingAFieldToItsValueMakesNoRecord() {
    Scorecard before = score.get();
    score.setPoints(1);
    score.setStreakSeconds(3);
    assertThat(score.get()).isSameAs(before);
  }

  @Test
  void aViewInAGroupCanSkipALoopAndSumOverIt() {
    update.addSystems(ResourceViewTestSystems.gather());
    world.spawn(new Nugget(3));
    world.spawn(new Nugget(4));
    update.run();
    world.insertResource(new Points(10));
    update.run();
    assertThat(world.resource(Points.class)).isEqualTo(new Points(17));
  }

  @Test
  void theRecordsOwnMethodsAreOffered() {
    world.insertResource(new Points(10));
    TallyMut points = new TallyMut(world.resourceMut(Points.class));
    assertThat(points.isAbove(10)).isFalse();
    points.setTwice(3);
    assertThat(world.resource(Points.class)).isEqualTo(new Points(16));
  }

  @Test
  void aSetterRefusesToConvertAnotherFieldAgain() {
    world.insertResource(new Compass(180, 0));
    CompassMut compass = new CompassMut(world.resourceMut(Compass.class));
    assertThatThrownBy(() -> compass.setTurns(1)).hasMessageContaining("angle");
    assertThat(compass.get()).isEqualTo(new Compass(180, 0));
    compass.setAngle(Math.PI);
    assertThat(compass.angle()).isEqualTo(Math.toRadians(Math.PI));
  }

  @Test
  void aSetterGoesThroughTheConstructorsChecks() {
    world.insertResource(new Loudness(1));
    LoudnessMut loudness = new LoudnessMut(world.resourceMut(Loudness.class));
    assertThatThrownBy(() -> loudness.setLevel(-1)).hasMessage("negative");
    assertThat(loudness.level()).isOne();
  }
}
