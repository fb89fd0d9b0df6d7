package dev.covey.tests.ecs;

import dev.covey.tests.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Event record Hit<T>(T value) {} | is generic
          @Event(target = "who") record Hit(Entity at) {} | no field or accessor "who"
          @Event(target = "at") record Hit(int at) {} | of type Entity
          @Event(target = "at") static class Hit { private Entity at; } | not private
          @Event(propagate = ChildOf.class) record Hit(Entity at) {} | no entity to start from
          @Event(target = "at", propagate = Children.class) record Hit(Entity at) {} | not a relationship
          @Event(target = "at", propagate = int.class) record Hit(Entity at) {} | not a relationship
          @Event(target = "at", trigger = String.class) record Hit(Entity at) {} | both a target and a trigger
          @Event(trigger = String.class) record Hit() {} | must implement Trigger<game.Game.Hit>
          @Event(target = "at", autoPropagate = false) record Hit(Entity at) {} | no route
          """)
  void aMistakeIsNamed(String source, String words) {
    Program.of(source).failsWith("COVEY030", 1, "The event Hit", words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"private Aim() {}", "Aim(int range) {}"})
  void aTriggerNeedsAUsableConstructor(String constructor) {
    Program.of(
            """
            @Event(trigger = Aim.class) record Hit() {}
            static class Aim implements Trigger<Hit> { %s public void fire(Hit hit, Dispatch to) {} }
            """
                .formatted(constructor))
        .failsWith("COVEY030", 1, "constructor without parameters");
  }

  @Test
  void aClassMayGiveItsTargetByFieldOrAccessor() {
    Program.of(
            """
            @Event(target = "at") static class Hit { Entity at; }
            @Event(target = "at") static class Miss { private Entity at; Entity at() { return at; } }
            """)
        .compiles();
  }
}
