package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.ecs.ScheduleLabel;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForgottenStateTest {
  enum Door {
    OPEN,
    SHUT
  }

  private final Logger log = Logger.getLogger("dev.covey.app");
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void listen() {
    log.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    log.setFilter(null);
  }

  @ParameterizedTest
  @MethodSource("schedules")
  void aStateThatWasNeverAddedIsReportedOnce(ScheduleLabel schedule) {
    try (App app = new App().addSystems(schedule)) {
      app.update();
      app.update();
    }
    assertThat(warnings).singleElement().asString().contains(Door.class.getName(), "addState");
  }

  @ParameterizedTest
  @MethodSource("schedules")
  void aStateMayBeAddedAfterItsSystems(ScheduleLabel schedule) {
    try (App app = new App().addSystems(schedule).addState(Door.OPEN)) {
      app.update();
    }
    assertThat(warnings).isEmpty();
  }

  static List<ScheduleLabel> schedules() {
    return List.of(
        States.onEnter(Door.OPEN),
        States.onExit(Door.OPEN),
        States.onTransition(Door.OPEN, Door.SHUT));
  }
}
