package dev.covey.benchmarks.move;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.benchmarks.move.ShortForms.Clock;
import dev.covey.benchmarks.move.ShortForms.Contender;
import dev.covey.benchmarks.move.ShortForms.Place;
import dev.covey.transform.Transform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShortFormsTest {
  @ParameterizedTest
  @EnumSource
  void bothWaysTranslate(Contender contender) {
    ShortTranslate workload = new ShortTranslate();
    workload.contender = contender;
    workload.entities = 1;
    workload.setUp();
    workload.frame();
    assertThat(workload.app.world().query(Transform.class).single())
        .isEqualTo(Transform.at(1, 2, 5));
    workload.tearDown();
  }

  @ParameterizedTest
  @EnumSource
  void bothWaysMoveAndCount(Contender contender) {
    ShortForms workload = new ShortForms();
    workload.contender = contender;
    workload.entities = 1;
    workload.setUp();
    workload.frame();
    assertThat(workload.app.world().query(Place.class).single())
        .isEqualTo(new Place(Scene.DT, 0, 3 * Scene.DT));
    assertThat(workload.app.world().resource(Clock.class).frames()).isOne();
    workload.tearDown();
  }
}
