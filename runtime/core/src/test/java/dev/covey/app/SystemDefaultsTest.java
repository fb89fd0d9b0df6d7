package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.OnExit;
import dev.covey.annotation.OnTransition;
import dev.covey.annotation.SystemDefaults;
import dev.covey.ecs.SystemSet;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemDefaultsTest {
  enum Mode {
    MENU,
    PLAY
  }

  interface Input extends SystemSet {}

  interface Rules extends SystemSet {}

  interface Scoring extends SystemSet {}

  @SystemDefaults(schedule = PostUpdate.class, sets = Rules.class)
  @InState(state = Mode.class, value = "PLAY")
  static class Match {
    final List<String> log = new ArrayList<>();

    @GameSystem
    void move() {
      log.add("move");
    }

    @GameSystem(schedule = Update.class)
    void steer() {
      log.add("steer");
    }

    @GameSystem(useDefaults = false)
    @OnExit(state = Mode.class, value = "PLAY")
    void clear() {
      log.add("clear");
    }
  }

  @SystemDefaults(afterSets = Input.class, beforeSets = Scoring.class, runIf = "open")
  static class Shop {
    final List<String> log = new ArrayList<>();
    boolean isOpen = true;
    boolean isStocked = true;
    int asked;

    @Condition
    boolean open() {
      asked++;
      return isOpen;
    }

    @Condition
    boolean stocked() {
      return isStocked;
    }

    @GameSystem(useDefaults = false, sets = Scoring.class)
    void score() {
      log.add("score");
    }

    @GameSystem(runIf = {"stocked", "open"})
    void sell() {
      log.add("sell");
    }

    @GameSystem(useDefaults = false, sets = Input.class)
    void listen() {
      log.add("listen");
    }

    @GameSystem(manual = true)
    void sweep() {
      log.add("sweep");
    }
  }

  @OnEnter(state = Mode.class, value = "PLAY")
  static class Opening {
    final List<String> log = new ArrayList<>();

    @GameSystem(after = "build")
    void populate() {
      log.add("populate");
    }

    @GameSystem
    void build() {
      log.add("build");
    }

    @GameSystem
    @OnTransition(state = Mode.class, from = "MENU", to = "PLAY")
    void fade() {
      log.add("fade");
    }

    @GameSystem(schedule = Update.class)
    void tick() {
      log.add("tick");
    }
  }

  private final App app = new App().addState(Mode.MENU);

  private List<String> frame(List<String> log) {
    log.clear();
    app.update();
    return log;
  }

  @Test
  void aSystemsOwnScheduleWinsAndItKeepsTheSetsAndStateOfItsClass() {
    Match match = new Match();
    app.addPlugins(new SystemDefaultsTest_MatchSystems(match));
    assertThat(frame(match.log)).isEmpty();
    app.world().setState(Mode.PLAY);
    assertThat(frame(match.log)).containsExactly("steer", "move");
    assertThat(app.world().schedule(Update.class).toGraphviz()).contains("Rules");
    app.world().setState(Mode.MENU);
    assertThat(frame(match.log)).containsExactly("clear");
  }

  @Test
  void ordersAndConditionsAddUpAndAManualSystemTakesNone() {
    Shop shop = new Shop();
    SystemDefaultsTest_ShopSystems plugin = new SystemDefaultsTest_ShopSystems(shop);
    app.addPlugins(plugin).addSystems(Last.class, plugin.sweep());
    assertThat(frame(shop.log)).containsExactly("listen", "sell", "score", "sweep");
    assertThat(shop.asked).isEqualTo(1);
    shop.isStocked = false;
    assertThat(frame(shop.log)).containsExactlyInAnyOrder("listen", "score", "sweep");
    shop.isStocked = true;
    shop.isOpen = false;
    assertThat(frame(shop.log)).containsExactlyInAnyOrder("listen", "score", "sweep");
  }

  @Test
  void aChangeOfStateIsAScheduleLikeAnyOther() {
    Opening opening = new Opening();
    app.addPlugins(new SystemDefaultsTest_OpeningSystems(opening));
    assertThat(frame(opening.log)).containsExactly("tick");
    app.world().setState(Mode.PLAY);
    assertThat(frame(opening.log)).containsExactly("fade", "build", "populate", "tick");
  }
}
