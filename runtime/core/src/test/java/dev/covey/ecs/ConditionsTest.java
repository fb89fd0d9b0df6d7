package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest extends ScheduleRig {
  @Message
  record Rain() {}

  static final class Answer {
    private final boolean value;
    int asked;

    Answer(boolean value) {
      this.value = value;
    }

    @Condition
    boolean ask() {
      asked++;
      return value;
    }

    SystemDescriptor<Void, Boolean> condition() {
      return new ConditionsTest_AnswerSystems(this).ask();
    }
  }

  static final class Picky {
    @GameSystem
    static void one(Single<Barley> barley, ResMut<Notes> notes) {
      notes.get().lines.add("one");
    }

    @GameSystem
    static void some(Populated<Barley> barley, ResMut<Notes> notes) {
      notes.get().lines.add("some");
    }
  }

  private final Answer yes = new Answer(true);
  private final Answer no = new Answer(false);

  @Test
  void aSetAsksOncePerRunEvenAcrossSyncPoints() {
    run(
        SystemGroup.set(Early.class).runIf(yes.condition()),
        SystemGroup.chain(sow, a, b).inSet(Early.class));
    assertThat(run()).containsExactly("a", "b");
    assertThat(yes.asked).isEqualTo(2);
  }

  @Test
  void aGroupAsksOnce() {
    world.insertResource(new Water(1));
    assertThat(run(SystemGroup.chain(a, drain, b).runIf(wet))).containsExactly("a", "b");
    assertThat(run()).isEmpty();
  }

  @Test
  void theDistributiveFormAsksBeforeEachMember() {
    world.insertResource(new Water(1));
    assertThat(run(SystemGroup.chain(a, drain, b).runEachIf(wet))).containsExactly("a");
  }

  @Test
  void everyConditionIsAskedAfterOneFails() {
    assertThat(run(a.runIf(no.condition()).runIf(yes.condition()))).isEmpty();
    assertThat(yes.asked).isEqualTo(1);
  }

  @Test
  void theConditionsInASkippedSetAreStillAsked() {
    SystemGroup inner = SystemGroup.of(a.runIf(yes.condition())).runIf(yes.condition());
    assertThat(run(SystemGroup.of(inner, b).runIf(no.condition()))).isEmpty();
    assertThat(yes.asked).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void combinatorsFollowTheirTruthTables(boolean first, boolean second) {
    assertCombines(Conditions::and, first, second, first && second, first);
    assertCombines(Conditions::or, first, second, first || second, !first);
    assertCombines(Conditions::andEager, first, second, first && second, true);
    assertCombines(Conditions::orEager, first, second, first || second, true);
    assertCombines(Conditions::xor, first, second, first != second, true);
    assertCombines((only, _) -> Conditions.not(only), first, second, !first, false);
  }

  private void assertCombines(
      BinaryOperator<SystemDescriptor<Void, Boolean>> combinator,
      boolean first,
      boolean second,
      boolean holds,
      boolean asksSecond) {
    Answer answer = new Answer(second);
    notes.lines.clear();
    world
        .systems()
        .runOnce(a.runIf(combinator.apply(new Answer(first).condition(), answer.condition())));
    assertThat(notes.lines).hasSize(holds ? 1 : 0);
    assertThat(answer.asked).isEqualTo(asksSecond ? 1 : 0);
  }

  @Test
  void resourceConditionsFollowItsLife() {
    assertThat(
            run(
                a.runIf(Conditions.resourceAdded(Water.class)),
                b.runIf(Conditions.resourceChanged(Water.class)),
                c.runIf(Conditions.resourceRemoved(Water.class))))
        .isEmpty();
    world.insertResource(new Water(1));
    assertThat(run()).containsExactly("a", "b");
    assertThat(run()).isEmpty();
    world.resourceMut(Water.class).set(new Water(2));
    assertThat(run()).containsExactly("b");
    world.removeResource(Water.class);
    assertThat(run()).containsExactly("c");
    assertThat(run()).isEmpty();
  }

  @Test
  void aMissingResourceDoesNotExistOrMatch() {
    assertThat(
            run(
                a.runIf(Conditions.resourceExists(Water.class)),
                b.runIf(Conditions.resourceMatches(Water.class, water -> water.litres() > 1)),
                c.runIf(Conditions.not(Conditions.resourceExists(Water.class)))))
        .containsExactly("c");
    world.insertResource(new Water(1));
    assertThat(run()).containsExactly("a");
    world.insertResource(new Water(2));
    assertThat(run()).containsExactly("a", "b");
  }

  @Test
  void onceMessageAndEntityConditions() {
    assertThat(
            run(
                a.runIf(Conditions.runOnce()),
                b.runIf(Conditions.onMessage(Rain.class)),
                c.runIf(Conditions.anyWith(Barley.class))))
        .containsExactly("a");
    world.messageWriter(Rain.class).write(new Rain());
    world.spawn(new Barley());
    assertThat(run()).containsExactly("b", "c");
    assertThat(run()).containsExactly("c");
  }

  @Test
  void ifPresentSkipsSilently() {
    world.setErrorHandler(ErrorHandler.strict());
    assertThat(run(sip)).isEmpty();
    world.insertResource(new Water(3));
    assertThat(run()).containsExactly("sip 3");
  }

  @Test
  void singleAndPopulatedSkipSilently() {
    world.setErrorHandler(ErrorHandler.strict());
    assertThat(run(ConditionsTest_PickySystems.one(), ConditionsTest_PickySystems.some()))
        .isEmpty();
    world.spawn(new Barley());
    assertThat(run()).containsExactly("one", "some");
    world.spawn(new Barley());
    assertThat(run()).containsExactly("some");
  }

  @Test
  void aConditionCannotTakeCommands() {
    assertThatThrownBy(() -> run(a.runIf(sow.map(nothing -> true))))
        .hasMessageContainingAll(sow.name(), "Season", "only reads");
    assertThat(schedule.isEmpty()).isTrue();
  }
}
