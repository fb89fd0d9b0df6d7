package dev.covey.tests.ecs;

import dev.covey.tests.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyErrorsTest {
  private static final String TYPES =
      """
      @Resource static class Score { int value; int[] best = {0}; Score next; static int games; Score copy() { return new Score(); } }
      @Component static class Bag { int coins; } @Component record Pos(float x) {}
      @QueryData record Row(Bag bag, PosMut pos) {} @SystemParam record Board(Res<Score> score) {}
      static Object kept; static Object[] all = {null}; static Score other = new Score();
      """;

  private static Program system(String parameters, String body) {
    return Program.of(
        TYPES + "@GameSystem static void play(" + parameters + ") {\n" + body + "\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COVEY035 | Res<Score> it | it.get().value = 1;
          COVEY035 | Res<Score> it | var s = it.get(); Score t = s; t.next.value += 1;
          COVEY035 | Res<Score> it | Score s; s = it.get(); --(s.best[0]);
          COVEY035 | Res<Score> it | Runnable later = () -> it.get().value++;
          COVEY035 | Board it | it.score().get().value++;
          COVEY035 | Bag it | it.coins++;
          COVEY035 | Ref<Bag> it | it.get().coins++;
          COVEY035 | Optional<Bag> it | it.ifPresent(bag -> bag.coins++);
          COVEY035 | Query<Bag> it | for (Bag bag : it) { bag.coins = 0; }
          COVEY035 | Query<Row> it | it.forEach(row -> row.bag().coins = 0);
          COVEY036 | PosMut it | kept = it;
          COVEY036 | PosRef it | var same = it; Game.kept = same;
          COVEY036 | Mut<Bag> it | all[0] = it;
          COVEY036 | Query<Row> it | for (var row : it) { kept = row.pos(); }
          """)
  void aMistakeIsReportedAtItsStatement(String code, String parameters, String body) {
    system(parameters, body).failsWith(code, 6, "`it`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ResMut<Score> it | it.get().value++;
          Mut<Bag> it | it.get().coins++;
          Res<Score> it | it.get().copy().value++; int n = it.get().value; n++;
          Res<Score> it | Score s = it.get(); s = new Score(); s.value++;
          Res<Score> it | { Score other = it.get(); } other.value++;
          Res<Score> other | Game.other.value = other.get().value;
          Bag it | new Object() { Bag it = new Bag(); void add() { it.coins++; } }.add();
          Query<Bag> it | it.forEach(bag -> {}); List.of(new Bag()).forEach(bag -> bag.coins++);
          PosMut it | Object kept; kept = it; Game.kept = it.get(); Object[] all = {null}; all[0] = it;
          """)
  void whatOnlyLooksAlikeIsAccepted(String parameters, String body) {
    system(parameters, body).compiles();
  }
}
