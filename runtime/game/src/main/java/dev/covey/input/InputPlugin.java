package dev.covey.input;

import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemGroup;
import dev.covey.ecs.World;

/**
 * Adds the {@link InputInjector}, a {@link ButtonInput} each for {@link KeyCode}, {@link Key},
 * {@link MouseButton} and {@link GamepadButton} (all gamepads as one), {@link CursorPosition},
 * {@link AccumulatedMouseMotion} and {@link AccumulatedMouseWheel}, and updates them and the
 * gamepads in {@link InputUpdate}.
 */
public final class InputPlugin implements Plugin {
  /**
   * A generic type is registered for reflection only with the arguments that some field gives it.
   */
  @Reflect
  record Buttons(
      ButtonInput<KeyCode> codes, ButtonInput<Key> keys, ButtonInput<MouseButton> mouse) {}

  /** Makes the plugin. */
  public InputPlugin() {}

  @Override
  public void build(App app) {
    World world = app.world();
    InputInjector injector = new InputInjector();
    world.insertResource(ButtonInput.key(KeyCode.class), new ButtonInput<>());
    world.insertResource(ButtonInput.key(Key.class), new ButtonInput<>());
    world.insertResource(ButtonInput.key(MouseButton.class), new ButtonInput<>());
    world.insertResource(ButtonInput.key(GamepadButton.class), new ButtonInput<>());
    app.insertResource(injector)
        .insertResource(new CursorPosition(0, 0, false))
        .insertResource(AccumulatedMouseMotion.ZERO)
        .insertResource(AccumulatedMouseWheel.ZERO)
        .addSystems(
            PreUpdate.class,
            SystemGroup.chain(
                    GamepadUpkeepSystems.clearButtons(),
                    GamepadUpkeepSystems.adoptSettings(),
                    applyInput(injector))
                .inSet(InputUpdate.class));
  }

  private static SystemDescriptor<Void, Void> applyInput(InputInjector injector) {
    return SystemDescriptor.of(
        InputPlugin.class.getName() + ".applyInput",
        parameters -> new InputDriver(parameters.world(), injector)::update);
  }
}
