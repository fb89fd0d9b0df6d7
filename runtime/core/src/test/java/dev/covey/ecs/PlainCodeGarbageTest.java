package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.QueryData;
import dev.covey.app.App;
import dev.covey.testing.Garbage;
import org.junit.jupiter.api.Test;

/** Systems that follow no rules for speed make no garbage for each entity. */
class PlainCodeGarbageTest {
  private static final int WOLVES = 2_500;

  @Component
  record Wolf(float x, int hunger) {}

  @Component
  record Pace(float x) {}

  @Component
  record Deer(float x) {}

  @Message
  record Howl(Entity wolf) {}

  @QueryData
  record Runner(WolfMut wolf, PaceRef pace) {}

  record Spot(float x, float y) {}

  @Component
  record Den(Spot entrance, Entity owner) {}

  @QueryData
  record Sleeper(Entity id, WolfMut wolf, Den den) {}

  @GameSystem
  static void guard(PaceMut pace, Den den) {
    pace.setX(den.entrance().x() + den.owner().index());
  }

  @GameSystem
  static void sleep(Query<Sleeper> sleepers) {
    sleepers.forEach(each -> each.wolf().setX(each.den().entrance().y() + each.id().index()));
  }

  @GameSystem
  static void chase(PaceMut pace, Wolf wolf, Single<Deer> deer) {
    pace.setX(deer.get().x() - wolf.x());
  }

  @GameSystem
  static void run(Query<Runner> runners) {
    runners.forEach(each -> each.wolf().setX(each.wolf().x() + each.pace().x() / 2));
  }

  @GameSystem
  static void tire(Query<Runner> runners) {
    for (Runner each : runners) {
      each.wolf().setHunger((each.wolf().hunger() + 1) % WOLVES);
    }
  }

  @GameSystem
  static void howl(Entity entity, Wolf wolf, MessageWriter<Howl> howls) {
    if (wolf.hunger() == 0) {
      howls.write(new Howl(entity));
    }
  }

  @GameSystem
  static void forget(Entity entity, Wolf wolf, Commands commands) {
    if (wolf.hunger() == 1) {
      commands.entity(entity).tryRemove(Deer.class);
    }
  }

  public static void main(String[] arguments) {
    try (App app = new App()) {
      app.world().setThreads(1);
      app.addPlugins(new PlainCodeGarbageTestSystems());
      Entity deer = app.world().spawn(new Deer(5));
      for (int i = 0; i < WOLVES; i++) {
        app.world().spawn(new Wolf(i, i), new Pace(0), new Den(new Spot(i, 1), deer));
      }
      System.out.println(Garbage.ofAWarmFrame(app::update, 1_000));
    }
  }

  @Test
  void aWarmFrameMakesLessThanAByteAnEntity() throws Exception {
    assertThat(Long.parseLong(Garbage.runAlone(PlainCodeGarbageTest.class))).isLessThan(WOLVES);
  }
}
