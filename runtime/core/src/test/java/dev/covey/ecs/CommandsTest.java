package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Reflect;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandsTest {
  @Component
  @Reflect
  record LampOil(int litres) {}

  @Bundle
  @Reflect
  record Tank(LampOil fuel, Name name) {}

  interface Refuelling extends ScheduleLabel {}

  private final World world = new World();
  private final Commands commands = world.commands();
  private final List<SystemException> errors = new ArrayList<>();

  @GameSystem
  static void refuel(Entity entity, LampOil fuel, Commands commands) {
    commands.entity(entity).despawn();
    commands.entity(entity).insert(fuel);
    commands.spawn(new Name("after"));
  }

  @Test
  void e1DespawningRaisesTheGeneration() {
    Entity first = world.spawn();
    world.despawn(first);
    assertThat(first).hasToString("0v0");
    assertThat(world.spawn()).hasToString("0v1");
  }

  @Test
  void e2AnIdIsUsableAtOnceAndUnspawnedIsNotStale() {
    Entity entity = commands.spawn();
    commands
        .entity(entity)
        .insert(new LampOil(1))
        .insertIfNew(new LampOil(2))
        .withChild(new Name("cap"));
    assertThatThrownBy(() -> world.get(entity, LampOil.class))
        .hasMessageContaining("not spawned yet");
    world.flush();
    assertThat(world.get(entity, LampOil.class).litres()).isEqualTo(1);
    assertThat(world.query(ChildOf.class).single()).isEqualTo(new ChildOf(entity));
    world.despawn(entity);
    assertThatThrownBy(() -> world.get(entity, LampOil.class))
        .hasMessageContaining("was despawned");
  }

  @Test
  void c1WhatACommandQueuesRunsBeforeTheNext() {
    List<Integer> order = new ArrayList<>();
    commands.queue(w -> {
      commands.queue(inner -> {
        order.add(2);
        commands.queue(innermost -> order.add(3));
      });
      commands.queue(inner -> order.add(4));
      order.add(1);
    });
    commands.queue(w -> {
      w.spawn();
      order.add(5);
    });
    commands.queue(w -> order.add(6));
    world.flush();
    assertThat(order).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void c2OnADeadEntityInsertFailsRemovalsWarnAndTryFormsAreSilent() {
    world.setErrorHandler(errors::add);
    EntityCommands dead = commands.entity(world.spawn());
    dead.despawn();
    dead.tryInsert(new LampOil(1)).tryRemove(LampOil.class).tryDespawn();
    world.flush();
    assertThat(errors).isEmpty();
    dead.insert(new LampOil(1)).queue((w, entity) -> {});
    dead.remove(LampOil.class).removeReflected(LampOil.class.getCanonicalName()).despawn();
    world.flush();
    assertThat(errors)
        .extracting(SystemException::isWarning)
        .containsExactly(false, false, true, true, true);
  }

  @Test
  void c3AFailedCommandNamesItsSystemAndTheRestStillRun() {
    Entity entity = world.spawn(new LampOil(1));
    assertThatThrownBy(() -> world.systems().runOnce(CommandsTestSystems.refuel()))
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll("refuel", entity.toString());
    assertThat(world.query(Name.class).single()).hasToString("after");
  }

  @Test
  void aRefusedSpawnGivesItsIdBack() {
    assertThatThrownBy(() -> commands.spawn(new LampOil(1), "text")).hasMessageContaining("String");
    Entity twice = commands.spawn(new LampOil(1), new LampOil(2));
    assertThatThrownBy(world::flush).hasMessageContaining("given twice");
    assertThat(world.spawn().index()).isEqualTo(twice.index());
    assertThat(world.isAlive(twice)).isFalse();
  }

  @Test
  void reflectedComponentsAndBundlesComeAndGo() {
    TypeRegistry registry = world.typeRegistry();
    EntityCommands entity = commands.entity(world.spawn());
    entity.insertReflected(
        registry.get(Tank.class).toDynamic(new Tank(new LampOil(1), new Name("a"))));
    entity.insertReflected(registry.get(LampOil.class).toDynamic(new LampOil(2)));
    world.flush();
    assertThat(world.get(entity.id(), LampOil.class).litres()).isEqualTo(2);
    entity.removeReflected("no.Such").removeReflected(Tank.class.getCanonicalName());
    assertThatThrownBy(world::flush).hasMessageContaining("no.Such");
    assertThat(world.componentTypes(entity.id())).isEmpty();
  }

  @Test
  void hooksThatNeverEndAreStoppedAndNamed() {
    world
        .configure(LampOil.class)
        .hook(Lifecycle.INSERT, (w, entity) -> w.commands().entity(entity).insert(new LampOil(0)));
    assertThatThrownBy(() -> world.spawn(new LampOil(1)))
        .hasMessageContainingAll("INSERT hook", "levels deep");
    assertThat(world.isAlive(world.spawn())).isTrue();
  }

  @Test
  void aFailedCommandNamesItsSchedule() {
    world.setErrorHandler(errors::add);
    world.spawn(new LampOil(1));
    world.schedule(Refuelling.class).addSystems(CommandsTestSystems.refuel()).run();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).hasMessageContainingAll("refuel in schedule", "Refuelling");
    assertThat(errors.get(0).system()).endsWith("refuel");
  }

  @Test
  void theChildOfADeadEntityHasNoParent() {
    world.setErrorHandler(errors::add);
    EntityCommands dead = commands.entity(world.spawn());
    dead.despawn();
    dead.withChild(new Name("stray"));
    world.flush();
    assertThat(errors).extracting(SystemException::isWarning).containsExactly(true);
    assertThat(world.query(Name.class, Filter.without(ChildOf.class)).count()).isEqualTo(1);
  }
}
