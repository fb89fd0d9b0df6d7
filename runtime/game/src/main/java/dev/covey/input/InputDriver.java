package dev.covey.input;

import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Applies a frame's input to the world, in order. */
final class InputDriver {
  /** One message type: where queued input is published, and how it changes the state. */
  private final class Channel<T extends InputMessage> {
    private final Class<T> type;
    private final MessageReader<T> reader;
    private final MessageWriter<T> writer;
    private final Consumer<T> effect;

    Channel(Class<T> type, Consumer<T> effect) {
      this.type = type;
      this.effect = effect;
      reader = world.messageReader(type);
      writer = world.messageWriter(type);
    }

    void applyWritten() {
      if (!reader.isEmpty()) {
        for (T message : reader.read()) {
          apply(message);
        }
      }
    }

    void publish(InputMessage queued) {
      T message = type.cast(queued);
      writer.write(message);
      reader.clear();
      apply(message);
    }

    private void apply(T message) {
      injector.applied.add(message);
      effect.accept(message);
    }
  }

  private final World world;
  private final InputInjector injector;
  private final ResMut<ButtonInput<KeyCode>> codes;
  private final ResMut<ButtonInput<Key>> keys;
  private final ResMut<ButtonInput<MouseButton>> mouse;
  private final ResMut<ButtonInput<GamepadButton>> gamepadButtons;
  private final ResMut<CursorPosition> cursor;
  private final ResMut<AccumulatedMouseMotion> motion;
  private final ResMut<AccumulatedMouseWheel> wheel;
  private final KeyboardDriver keyboard;
  private final GamepadDriver gamepads;
  private final List<Channel<?>> channels = new ArrayList<>();
  private final Map<Class<?>, Channel<?>> channelsByType = new HashMap<>();

  InputDriver(World world, InputInjector injector) {
    this.world = world;
    this.injector = injector;
    codes = world.resourceMut(ButtonInput.key(KeyCode.class));
    keys = world.resourceMut(ButtonInput.key(Key.class));
    mouse = world.resourceMut(ButtonInput.key(MouseButton.class));
    cursor = world.resourceMut(CursorPosition.class);
    motion = world.resourceMut(AccumulatedMouseMotion.class);
    wheel = world.resourceMut(AccumulatedMouseWheel.class);
    keyboard = new KeyboardDriver(codes, keys);
    gamepadButtons = world.resourceMut(ButtonInput.key(GamepadButton.class));
    gamepads = new GamepadDriver(world, gamepadButtons);
    // Messages written past the injector have no order between types, and are applied in this one.
    on(KeyboardInput.class, keyboard::apply);
    on(MouseButtonInput.class, this::click);
    on(
        MouseMotion.class,
        by ->
            motion.set(
                new AccumulatedMouseMotion(motion.get().x() + by.x(), motion.get().y() + by.y())));
    on(
        MouseWheel.class,
        by ->
            wheel.set(
                new AccumulatedMouseWheel(wheel.get().x() + by.x(), wheel.get().y() + by.y())));
    on(CursorMoved.class, to -> cursor.set(new CursorPosition(to.x(), to.y(), true)));
    on(
        CursorLeft.class,
        left -> cursor.set(new CursorPosition(cursor.get().x(), cursor.get().y(), false)));
    on(RawGamepadConnected.class, gamepads::connect);
    on(RawGamepadButton.class, gamepads::button);
    on(RawGamepadAxis.class, gamepads::axis);
    on(RawGamepadDisconnected.class, gone -> gamepads.disconnect(gone.id()));
    on(FocusChanged.class, this::focus);
  }

  void update() {
    clear(codes);
    clear(keys);
    clear(mouse);
    clear(gamepadButtons);
    gamepads.dropOrphans();
    motion.setIfDifferent(AccumulatedMouseMotion.ZERO);
    wheel.setIfDifferent(AccumulatedMouseWheel.ZERO);
    injector.applied.clear();
    for (int i = 0; i < channels.size(); i++) {
      channels.get(i).applyWritten();
    }
    // What arrives meanwhile waits for the next frame, so a busy sender cannot hold this one up.
    for (int left = injector.waiting(); left > 0; left--) {
      InputMessage message = injector.take();
      Objects.requireNonNull(channelsByType.get(message.getClass())).publish(message);
    }
  }

  private <T extends InputMessage> void on(Class<T> type, Consumer<T> effect) {
    Channel<T> channel = new Channel<>(type, effect);
    channels.add(channel);
    channelsByType.put(type, channel);
  }

  private void click(MouseButtonInput input) {
    if (input.pressed()) {
      mouse.get().press(input.button());
    } else {
      mouse.get().release(input.button());
    }
  }

  private void focus(FocusChanged change) {
    if (!change.focused()) {
      keyboard.releaseAll();
      mouse.get().releaseAll();
      gamepads.releaseAll();
    }
  }

  private static <T> void clear(ResMut<ButtonInput<T>> buttons) {
    if (buttons.peek().hasJustChanged()) {
      buttons.get().clear();
    }
  }
}
