package dev.covey.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ButtonInputTest {
  private final ButtonInput<String> buttons = new ButtonInput<>();

  @Test
  void anyAndAllLookAtEachButton() {
    buttons.press("a");
    buttons.press("b");
    buttons.release("b");
    assertThat(buttons.anyPressed("b", "a")).isTrue();
    assertThat(buttons.allPressed("a", "b")).isFalse();
    assertThat(buttons.allJustPressed(List.of("a", "b"))).isTrue();
    assertThat(buttons.anyJustPressed(List.of("c"))).isFalse();
    assertThat(buttons.anyJustReleased(List.of("a", "b"))).isTrue();
    assertThat(buttons.allJustReleased(List.of("a", "b"))).isFalse();
    assertThat(buttons.allPressed(List.of())).isTrue();
    assertThat(buttons.anyPressed(List.of())).isFalse();
  }

  @Test
  void agreesWithThreeOrderedSets() {
    Random random = new Random(7);
    Set<String> held = new LinkedHashSet<>();
    Set<String> down = new LinkedHashSet<>();
    Set<String> up = new LinkedHashSet<>();
    for (int step = 0; step < 2000; step++) {
      String button = "b" + random.nextInt(4);
      switch (random.nextInt(11)) {
        case 0, 1, 2 -> {
          if (held.add(button)) {
            down.add(button);
          }
          buttons.press(button);
        }
        case 3, 4 -> {
          if (held.remove(button)) {
            up.add(button);
          }
          buttons.release(button);
        }
        case 5 -> {
          up.addAll(held);
          held.clear();
          buttons.releaseAll();
        }
        case 6 -> {
          List.of(down, up).forEach(Set::clear);
          buttons.clear();
        }
        case 7 -> {
          List.of(held, down, up).forEach(set -> set.remove(button));
          buttons.reset(button);
        }
        case 8 -> {
          List.of(held, down, up).forEach(Set::clear);
          buttons.resetAll();
        }
        case 9 -> assertThat(buttons.clearJustPressed(button)).isEqualTo(down.remove(button));
        default -> assertThat(buttons.clearJustReleased(button)).isEqualTo(up.remove(button));
      }
      assertThat(buttons.pressedButtons()).containsExactlyElementsOf(held);
      assertThat(buttons.justPressedButtons()).containsExactlyElementsOf(down);
      assertThat(buttons.justReleasedButtons()).containsExactlyElementsOf(up);
    }
  }
}
