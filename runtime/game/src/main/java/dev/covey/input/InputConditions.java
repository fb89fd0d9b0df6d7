package dev.covey.input;

import dev.covey.ecs.Res;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemParameters;
import dev.covey.reflect.TypeKey;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;

/**
 * Run conditions on a {@link KeyCode}, {@link Key}, {@link MouseButton}, {@link GamepadButton} (of
 * any gamepad), or any other button whose {@link ButtonInput} is a resource.
 */
public final class InputConditions {
  private InputConditions() {}

  /** Holds while the button is down. */
  public static SystemDescriptor<Void, Boolean> pressed(Object button) {
    return condition("pressed", button, ButtonInput::pressed);
  }

  /** Holds in the frame in which the button goes down. */
  public static SystemDescriptor<Void, Boolean> justPressed(Object button) {
    return condition("justPressed", button, ButtonInput::justPressed);
  }

  /** Holds in the frame in which the button comes up. */
  public static SystemDescriptor<Void, Boolean> justReleased(Object button) {
    return condition("justReleased", button, ButtonInput::justReleased);
  }

  /**
   * Starts as {@code initially}, and flips whenever it is asked in a frame in which the button goes
   * down.
   */
  public static SystemDescriptor<Void, Boolean> toggled(boolean initially, Object button) {
    Objects.requireNonNull(button, "button");
    return SystemDescriptor.condition(
        "toggled(" + button + ")",
        parameters -> {
          BooleanSupplier flips = probe(parameters, button, ButtonInput::justPressed);
          boolean[] on = {initially};
          return () -> {
            on[0] ^= flips.getAsBoolean();
            return on[0];
          };
        });
  }

  private static SystemDescriptor<Void, Boolean> condition(
      String name, Object button, BiPredicate<ButtonInput<Object>, Object> test) {
    Objects.requireNonNull(button, "button");
    return SystemDescriptor.condition(
        name + "(" + button + ")", parameters -> probe(parameters, button, test));
  }

  private static BooleanSupplier probe(
      SystemParameters parameters, Object button, BiPredicate<ButtonInput<Object>, Object> test) {
    Class<?> type =
        button instanceof Key
            ? Key.class
            : button instanceof Enum<?> constant ? constant.getDeclaringClass() : button.getClass();
    Res<ButtonInput<Object>> buttons =
        parameters.res(TypeKey.generic(ButtonInput.class, TypeKey.of(type)));
    return () -> test.test(buttons.get(), button);
  }
}
