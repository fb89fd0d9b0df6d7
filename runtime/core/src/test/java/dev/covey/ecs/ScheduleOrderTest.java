package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleOrderTest extends ScheduleRig {
  enum Phase implements SystemSet {
    ONE,
    TWO,
    THREE
  }

  private void assertRefused(String text, Schedulable... systems) {
    assertThatThrownBy(() -> run(systems))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("Schedule Season", text);
    assertThat(notes.lines).isEmpty();
  }

  @Test
  void chainedGroupsAreOrderedBetweenButNotWithin() {
    assertThat(run(SystemGroup.chain(SystemGroup.of(c, b), a))).containsExactly("c", "b", "a");
    assertThat(schedule.ambiguities())
        .containsExactly(new Ambiguity(c.name(), b.name(), schedule.systems().get(0).writes()));
  }

  @Test
  void anOrderPassesThroughAnEmptySet() {
    SystemGroup phases =
        SystemGroup.chain(
            SystemGroup.set(Phase.ONE), SystemGroup.set(Phase.TWO), SystemGroup.set(Phase.THREE));
    assertThat(run(a.inSet(Phase.THREE), b.inSet(Phase.ONE), phases)).containsExactly("b", "a");
    assertThat(run(c.inSet(Phase.TWO))).containsExactly("b", "c", "a");
  }

  @Test
  void anOrderAgainstAnAbsentSystemHasNoEffect() {
    assertThat(run(a.after(c), b.before(c))).containsExactly("a", "b");
  }

  @Test
  void anOrderCycleIsRefused() {
    assertRefused("cycle", a.beforeSet(Late.class), b.inSet(Late.class).before(a));
  }

  @Test
  void aMembershipCycleIsRefused() {
    assertRefused(
        "in itself",
        SystemGroup.set(Early.class).inSet(Late.class),
        SystemGroup.set(Late.class).inSet(Early.class));
  }

  @Test
  void anOrderAgainstOnesOwnSetIsRefused() {
    assertRefused("which it is in", a.inSet(Early.class).afterSet(Early.class));
  }

  @Test
  void orderedSetsCannotShareASystem() {
    assertRefused(
        "is in both",
        a.inSet(Early.class).inSet(Late.class),
        SystemGroup.set(Early.class).beforeSet(Late.class));
  }

  @Test
  void aSystemCanBeAddedTwiceUntilSomethingIsOrderedAgainstIt() {
    assertThat(run(a, a)).containsExactly("a", "a");
    assertRefused("twice", b.after(a));
  }

  @Test
  void aRedundantMembershipWarnsOnce() {
    List<SystemException> errors = collectErrors();
    run(a.inSet(Early.class).inSet(Late.class), SystemGroup.set(Early.class).inSet(Late.class));
    assertThat(run(b)).containsExactly("a", "b");
    assertThat(errors).singleElement().matches(SystemException::isWarning);
    assertThat(errors.get(0)).hasMessageContainingAll("Season", "already");
  }

  @Test
  void ambiguitiesRunAsAddedAndAreReportedOnRequest() {
    world.setErrorHandler(ErrorHandler.strict());
    assertThat(run(b, a, idle)).containsExactly("b", "a");
    assertThat(schedule.ambiguities()).singleElement().asString().contains(a.name(), "Notes");
  }

  @Test
  void anExclusiveSystemIsAmbiguousWithAll() {
    assertThat(schedule.addSystems(idle, exclusive).ambiguities())
        .containsExactly(new Ambiguity(idle.name(), exclusive.name(), List.of("World")));
  }

  @Test
  void ambiguitiesCanBeExcused() {
    schedule.addSystems(
        a.ambiguousWith(SystemGroup.set(Early.class)), b.inSet(Early.class), c.ambiguousWithAll());
    assertThat(schedule.ambiguities()).isEmpty();
  }

  @Test
  void equalDepthsShareASyncPoint() {
    assertThat(run(SystemGroup.chain(sow, count), SystemGroup.chain(sow, count)))
        .containsExactly("seeds 2", "seeds 2");
    assertThat(schedule.systems()).map(ScheduledSystem::stage).containsExactly(0, 0, 1, 1);
  }

  @Test
  void unorderedCommandsApplyAtTheEnd() {
    assertThat(run(sow, count)).containsExactly("seeds 0");
    assertThat(world.entityCount()).isEqualTo(1);
  }

  @Test
  void anIgnoredSyncPointMovesToTheNextOrdinaryEdge() {
    assertThat(run(SystemGroup.chain(SystemGroup.chainIgnoringCommands(sow, count), count)))
        .containsExactly("seeds 0", "seeds 1");
  }

  @Test
  void anIgnoredSyncPointComesBeforeAnExclusiveSystem() {
    assertThat(
            run(sow, count.afterIgnoringCommands(sow).beforeIgnoringCommands(exclusive), exclusive))
        .containsExactly("seeds 0", "exclusive 1");
  }

  @Test
  void theGraphShowsStagesSetsConditionsAndAmbiguities() {
    schedule.addSystems(sow.inSet(Early.class), a.afterSet(Early.class).runIf(wet), b);
    assertThat(schedule.toGraphviz())
        .startsWith("digraph \"Season\" {")
        .contains("stage 1", a.name() + "\\nif " + wet.name(), "Early", "style=dashed", "color=red")
        .endsWith("}\n");
  }

  @Test
  void namesStayTextInTheGraph() {
    record Level(String name) implements ScheduleLabel {}
    assertThat(world.schedule(new Level("\"a\\\n")).toGraphviz()).contains("\\\"a\\\\\\n");
  }
}
