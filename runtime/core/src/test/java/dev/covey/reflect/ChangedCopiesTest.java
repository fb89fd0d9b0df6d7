package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a write leaves alone stays as it was, and what a default gives is the taker's own. */
class ChangedCopiesTest {
  @Reflect
  @SuppressWarnings("COVEY040")
  record Heading(double angle, int speed) {
    Heading {
      angle = Math.toRadians(angle);
    }
  }

  @Reflect
  record Tank(int level, int size) {
    Tank {
      level = Math.min(level, size);
    }
  }

  @Reflect
  record Satchel(int coins, List<String> items) {
    @Default static final Satchel USUAL = new Satchel(3, new ArrayList<>(List.of("rope")));
  }

  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void aWriteThatWouldConvertAnotherFieldAgainIsRefused() {
    ReflectType<Heading> type = registry.get(Heading.class);
    Heading west = new Heading(180, 1);
    assertThatThrownBy(() -> ParsedPath.parse("speed").bind(type).setInt(west, 2))
        .hasMessageContaining("Heading.angle a second time");
    assertThatThrownBy(() -> type.apply(west, patch("speed", 2)))
        .hasMessageContaining("Heading.angle a second time");
    assertThat(ParsedPath.parse("angle").bind(type).setDouble(west, 90))
        .isEqualTo(new Heading(90, 1));
  }

  @Test
  void aFieldMayFollowTheOneThatChanged() {
    ReflectType<Tank> type = registry.get(Tank.class);
    Tank full = new Tank(80, 80);
    assertThat(type.apply(full, patch("size", 10))).isEqualTo(new Tank(10, 10));
    assertThat(ParsedPath.parse("size").bind(type).setInt(full, 10)).isEqualTo(new Tank(10, 10));
  }

  @Test
  void aConstantDefaultIsNotShared() {
    ReflectType<Satchel> type = registry.get(Satchel.class);
    type.defaultValue().orElseThrow().items().add("lamp");
    type.fromReflect(patch("coins", 9)).items().add("map");
    assertThat(Satchel.USUAL.items()).containsExactly("rope");
  }

  private static Dynamic patch(String field, int value) {
    return DynamicStruct.empty().with(field, DynamicOpaque.of(value));
  }
}
