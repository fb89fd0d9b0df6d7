package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.In;
import dev.covey.annotation.Resource;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OneShotTest extends ScheduleRig {
  @Component
  record ActionButton(SystemId<Integer, Integer> action) {}

  @Resource
  static final class Self {
    SystemId<Void, Void> id;
  }

  static final class Shots {
    @GameSystem(manual = true)
    static int add(@In int amount, Local<Integer> total) {
      total.set(total.get() + amount);
      return total.get();
    }

    @GameSystem(manual = true)
    static boolean changed(Res<Water> water) {
      return water.isChanged();
    }

    @GameSystem(manual = true)
    static int litres(@IfPresent Res<Water> water) {
      return water.get().litres();
    }

    @GameSystem(manual = true)
    static int press(@In Entity button, World world) {
      return world.systems().run(world.get(button, ActionButton.class).action(), 5);
    }

    @GameSystem(manual = true)
    static void recurse(World world) {
      world.systems().run(world.resource(Self.class).id);
    }

    @GameSystem(manual = true)
    static void countDown(Local<Integer> runs, Res<Self> self, Commands commands) {
      commands.spawn(new Barley());
      runs.set(runs.get() + 1);
      if (runs.get() < 3) {
        commands.runSystem(self.get().id);
      }
    }
  }

  static final class Counter {
    private int count;

    @GameSystem(manual = true)
    int next() {
      return ++count;
    }
  }

  private final OneShotSystems systems = world.systems();
  private final SystemDescriptor<Integer, Integer> add = OneShotTest_ShotsSystems.add();
  private final SystemDescriptor<Void, Integer> litres = OneShotTest_ShotsSystems.litres();

  private SystemId<Void, Void> registerSelf(SystemDescriptor<Void, Void> system) {
    Self self = new Self();
    self.id = systems.register(system);
    world.insertResource(self);
    return self.id;
  }

  @Test
  void eachRegisteredCopyKeepsItsLocals() {
    SystemId<Integer, Integer> first = systems.register(add);
    assertThat(systems.run(first, 2)).isEqualTo(2);
    assertThat(systems.run(systems.register(add), 10)).isEqualTo(10);
    assertThat(systems.run(first, 3)).isEqualTo(5);
  }

  @Test
  void theCachedCopyKeepsItsLocalsUntilForgotten() {
    systems.runCached(add, 2);
    assertThat(systems.runOnce(add, 7)).isEqualTo(7);
    assertThat(systems.runCached(OneShotTest_ShotsSystems.add(), 3)).isEqualTo(5);
    assertThat(systems.forgetCached(add)).isTrue();
    assertThat(systems.forgetCached(add)).isFalse();
    assertThat(systems.runCached(add, 1)).isEqualTo(1);
  }

  @Test
  void keptCopiesKeepTheirTicks() {
    world.insertResource(new Water(1));
    SystemDescriptor<Void, Boolean> changed = OneShotTest_ShotsSystems.changed();
    SystemId<Void, Boolean> id = systems.register(changed);
    Supplier<List<Boolean>> answers =
        () -> List.of(systems.run(id), systems.runCached(changed), systems.runOnce(changed));
    assertThat(answers.get()).containsExactly(true, true, true);
    assertThat(answers.get()).containsExactly(false, false, true);
    world.insertResource(new Water(2));
    assertThat(answers.get()).containsExactly(true, true, true);
  }

  @Test
  void aCachedCopyNeverStandsInForAnotherObject() {
    SystemDescriptor<Void, Integer> next = new OneShotTest_CounterSystems(new Counter()).next();
    systems.runCached(next);
    assertThat(systems.runCached(next)).isEqualTo(2);
    assertThatThrownBy(
            () -> systems.runCached(new OneShotTest_CounterSystems(new Counter()).next()))
        .hasMessageContainingAll("Counter.next", "captures");
  }

  @Test
  void commandsApplyBeforeTheCallReturns() {
    systems.runOnce(sow);
    systems.runCached(sow);
    systems.run(systems.register(sow));
    assertThat(world.entityCount()).isEqualTo(3);
  }

  @Test
  void anIdInAComponentRunsFromAnotherOneShot() {
    Entity button = world.spawn(new ActionButton(systems.register(add)));
    systems.runOnce(OneShotTest_ShotsSystems.press(), button);
    assertThat(systems.runOnce(OneShotTest_ShotsSystems.press(), button)).isEqualTo(10);
  }

  @Test
  void directRecursionIsAnError() {
    SystemId<Void, Void> id = registerSelf(OneShotTest_ShotsSystems.recurse());
    assertThatThrownBy(() -> systems.run(id))
        .hasMessageContainingAll("Shots.recurse", "cannot run itself");
    world.resource(Self.class).id = systems.register(a);
    systems.run(id);
    assertThat(notes.lines).containsExactly("a");
  }

  @Test
  void recursionByCommandWorks() {
    systems.run(registerSelf(OneShotTest_ShotsSystems.countDown()));
    assertThat(world.entityCount()).isEqualTo(3);
  }

  @Test
  void anUnknownIdIsAnError() {
    SystemId<Void, Void> id = systems.register(a);
    assertThatThrownBy(() -> new World().systems().run(id)).hasMessageContaining("another world");
    assertThat(systems.unregister(id)).isTrue();
    assertThat(systems.contains(id)).isFalse();
    assertThatThrownBy(() -> systems.run(id)).hasMessageContainingAll(a.name(), "not registered");
  }

  @Test
  void commandsRunSystemsWithInputAndWarnOfAnUnknownId() {
    List<SystemException> errors = collectErrors();
    SystemId<Void, Void> gone = systems.register(a);
    SystemId<Integer, Integer> id = systems.register(add);
    world.commands().runSystem(gone);
    world.commands().runSystem(id, 2);
    world.commands().runSystemCached(add, 5);
    systems.unregister(gone);
    world.flush();
    assertThat(errors).singleElement().matches(SystemException::isWarning);
    assertThat(systems.run(id, 1)).isEqualTo(3);
    assertThat(systems.runCached(add, 1)).isEqualTo(6);
  }

  @Test
  void aFailureGoesToTheCallerAndDropsTheCommands() {
    List<SystemException> errors = collectErrors();
    assertThatThrownBy(() -> systems.runOnce(SystemFailureTest_FaultsSystems.crash()))
        .isInstanceOf(SystemException.class);
    systems.runOnce(sow);
    assertThat(world.entityCount()).isEqualTo(1);
    assertThat(errors).isEmpty();
  }

  @Test
  void resultsArePipedAndMappedAndASkipEndsThePipe() {
    SystemId<Void, String> id =
        systems.register(litres.map(n -> n * 2).pipe(add).map(n -> n + " l"));
    assertThat(systems.run(id)).isNull();
    world.insertResource(new Water(2));
    assertThat(systems.run(id)).isEqualTo("4 l");
    assertThat(systems.run(id)).isEqualTo("8 l");
  }

  @Test
  void aFailedMappingNamesItsSystem() {
    world.insertResource(new Water(0));
    assertThatThrownBy(() -> run(litres.map(n -> 1 / n)))
        .hasMessageContainingAll(litres.name(), "Season")
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void anOrderAgainstAPartAppliesToThePipe() {
    assertThat(run(c.after(b), a.pipe(b))).containsExactly("a", "b", "c");
  }
}
