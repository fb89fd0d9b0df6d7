package dev.covey.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.app.App;
import dev.covey.app.Update;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Snapshot;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.ecs.spi.Systems;
import dev.covey.reflect.ReflectType;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InputPluginTest {
  private final App app = new App().addPlugins(new InputPlugin());
  private final World world = app.world();
  private final InputInjector input = world.resource(InputInjector.class);

  @AfterEach
  void close() {
    app.close();
  }

  private <T> ButtonInput<T> buttons(Class<T> type) {
    return world.resource(ButtonInput.key(type));
  }

  private Entity connect(int id) {
    MessageReader<GamepadConnection> connections =
        world.messages(GamepadConnection.class).readerFromNow();
    input.send(new RawGamepadConnected(id, "pad"));
    app.update();
    return connections.read().iterator().next().gamepad();
  }

  private void frame(InputMessage... messages) {
    input.sendAll(List.of(messages));
    app.update();
  }

  @Test
  void aTapLastsOneFrameAndIsPublishedOnce() {
    MessageReader<KeyboardInput> keys = world.messageReader(KeyboardInput.class);
    input.tap(KeyCode.KEY_A);
    app.update();
    assertThat(buttons(KeyCode.class).justPressed(KeyCode.KEY_A)).isTrue();
    assertThat(buttons(Key.class).justReleased(Key.of("a"))).isTrue();
    assertThat(buttons(KeyCode.class).pressedButtons()).isEmpty();
    assertThat(keys.read()).extracting(KeyboardInput::text).containsExactly("a", "");
    app.update();
    assertThat(buttons(KeyCode.class).justPressedButtons()).isEmpty();
    assertThat(keys.isEmpty()).isTrue();
  }

  @Test
  void focusLossReleasesWhatCameBeforeItAndNothingAfter() {
    Entity pad = connect(0);
    input
        .press(KeyCode.KEY_A)
        .press(MouseButton.LEFT)
        .send(new RawGamepadButton(0, GamepadButton.SOUTH, 1));
    input
        .send(new FocusChanged(false))
        .send(new FocusChanged(true))
        .press(KeyCode.KEY_B)
        .press(MouseButton.RIGHT);
    app.update();
    assertThat(buttons(KeyCode.class).justReleasedButtons()).containsExactly(KeyCode.KEY_A);
    assertThat(buttons(KeyCode.class).pressedButtons()).containsExactly(KeyCode.KEY_B);
    assertThat(buttons(Key.class).pressedButtons()).containsExactly(Key.of("b"));
    assertThat(buttons(MouseButton.class).pressedButtons()).containsExactly(MouseButton.RIGHT);
    assertThat(world.get(pad, Gamepad.class).buttons().justReleasedButtons())
        .containsExactly(GamepadButton.SOUTH);
  }

  @Test
  void messagesWrittenDirectlyApplyWithFocusLast() {
    world.messageWriter(FocusChanged.class).write(new FocusChanged(false));
    world.messageWriter(MouseButtonInput.class).write(new MouseButtonInput(MouseButton.LEFT, true));
    app.update();
    assertThat(buttons(MouseButton.class).justReleasedButtons()).containsExactly(MouseButton.LEFT);
  }

  @Test
  void logicalKeysFollowThePhysicalOnes() {
    input.press(KeyCode.SHIFT_LEFT).press(KeyCode.SHIFT_RIGHT);
    input.send(new KeyboardInput(KeyCode.KEY_A, Key.of("A"), true, "A", false));
    input.release(KeyCode.SHIFT_LEFT).release(KeyCode.KEY_A);
    app.update();
    assertThat(buttons(Key.class).pressedButtons()).containsExactly(Key.of(NamedKey.SHIFT));
  }

  @Test
  void aRepeatDoesNotPressAResetKey() {
    input.press(KeyCode.KEY_A);
    app.update();
    buttons(KeyCode.class).reset(KeyCode.KEY_A);
    frame(new KeyboardInput(KeyCode.KEY_A, Key.of("a"), true, "a", true));
    assertThat(buttons(KeyCode.class).pressedButtons()).isEmpty();
  }

  @Test
  void motionAndWheelAreSummedForOneFrame() {
    frame(
        new MouseMotion(1, 2),
        new MouseMotion(3, 4),
        new MouseWheel(0, 1),
        new MouseWheel(0, 2),
        new CursorLeft(),
        new CursorMoved(5, 6));
    assertThat(world.resource(AccumulatedMouseMotion.class))
        .isEqualTo(new AccumulatedMouseMotion(4, 6));
    assertThat(world.resource(AccumulatedMouseWheel.class).y()).isEqualTo(3);
    assertThat(world.resource(CursorPosition.class)).isEqualTo(new CursorPosition(5, 6, true));
    frame(new CursorLeft());
    assertThat(world.resource(AccumulatedMouseMotion.class).x()).isZero();
    assertThat(world.resource(AccumulatedMouseWheel.class).y()).isZero();
    assertThat(world.resource(CursorPosition.class)).isEqualTo(new CursorPosition(5, 6, false));
  }

  @Test
  void aStickHasARoundDeadZoneThatSurvivesUnplugging() {
    Entity pad = connect(3);
    frame(
        new RawGamepadAxis(3, GamepadAxis.LEFT_STICK_X, 0.33f),
        new RawGamepadAxis(3, GamepadAxis.LEFT_STICK_Y, -0.44f));
    assertThat(world.get(pad, Gamepad.class).leftStick(new Vector2f()).distance(0.3f, -0.4f))
        .isLessThan(1e-6f);
    world.insert(pad, GamepadSettings.DEFAULT.withSticks(new DeadZone(0.6f, 1)));
    app.update();
    assertThat(world.get(pad, Gamepad.class).axis(GamepadAxis.LEFT_STICK_X)).isZero();
    frame(new RawGamepadDisconnected(3), new RawGamepadAxis(3, GamepadAxis.LEFT_STICK_X, 1));
    assertThat(world.has(pad, Gamepad.class)).isFalse();
    assertThat(connect(3)).isEqualTo(pad);
    frame(new RawGamepadAxis(3, GamepadAxis.LEFT_STICK_X, 0.5f));
    assertThat(world.get(pad, Gamepad.class).axis(GamepadAxis.LEFT_STICK_X)).isZero();
  }

  @Test
  void aTriggerDoesNotChatterBetweenItsThresholds() {
    Entity pad = connect(0);
    List<Boolean> held = new ArrayList<>();
    for (float value : new float[] {0.7f, 0.75f, 0.7f, 0.65f, 0.7f}) {
      frame(new RawGamepadButton(0, GamepadButton.LEFT_TRIGGER, value));
      held.add(world.get(pad, Gamepad.class).buttons().pressed(GamepadButton.LEFT_TRIGGER));
    }
    assertThat(held).containsExactly(false, true, true, false, false);
  }

  @Test
  void aMergedButtonIsHeldWhileAnyGamepadHoldsIt() {
    connect(0);
    Entity second = connect(1);
    frame(
        new RawGamepadButton(0, GamepadButton.START, 1),
        new RawGamepadButton(1, GamepadButton.START, 1),
        new RawGamepadDisconnected(0));
    assertThat(buttons(GamepadButton.class).pressedButtons()).containsExactly(GamepadButton.START);
    world.despawn(second);
    app.update();
    assertThat(buttons(GamepadButton.class).justReleasedButtons())
        .containsExactly(GamepadButton.START);
  }

  @Test
  void conditionsFollowAKey() {
    StringBuilder log = new StringBuilder();
    app.addSystems(
        Update.class,
        logging(log, 'h').runIf(InputConditions.pressed(Key.of("a"))),
        logging(log, 'd').runIf(InputConditions.justPressed(KeyCode.KEY_A)),
        logging(log, 'u').runIf(InputConditions.justReleased(KeyCode.KEY_A)),
        logging(log, 't').runIf(InputConditions.toggled(false, KeyCode.KEY_A)),
        logging(log, '|'));
    input.press(KeyCode.KEY_A);
    app.update();
    app.update();
    input.release(KeyCode.KEY_A);
    app.update();
    input.tap(KeyCode.KEY_A);
    app.update();
    assertThat(log).hasToString("hdt|ht|ut|du|");
  }

  private static SystemDescriptor<Void, Void> logging(StringBuilder log, char mark) {
    return Systems.describe(
        "log" + mark,
        context -> {
          context.writes(log);
          return none -> {
            log.append(mark);
            return null;
          };
        },
        List.of(),
        List.of());
  }

  @Test
  void aSnapshotRestoresButtonsAndGamepads() {
    Entity pad = connect(0);
    input.press(KeyCode.KEY_A).press(MouseButton.LEFT);
    frame(new RawGamepadButton(0, GamepadButton.SOUTH, 1));
    Snapshot snapshot = world.snapshot();
    frame(new FocusChanged(false));
    snapshot.restore();
    assertThat(buttons(KeyCode.class).pressedButtons()).containsExactly(KeyCode.KEY_A);
    assertThat(buttons(Key.class).pressedButtons()).containsExactly(Key.of("a"));
    assertThat(buttons(MouseButton.class).pressedButtons()).containsExactly(MouseButton.LEFT);
    assertThat(world.get(pad, Gamepad.class).buttons().pressedButtons())
        .containsExactly(GamepadButton.SOUTH);
    input.release(KeyCode.KEY_A);
    app.update();
    assertThat(buttons(Key.class).justReleasedButtons()).containsExactly(Key.of("a"));
  }

  @Test
  void aRecordingIsReflected() {
    input.tap(KeyCode.ENTER).tap(KeyCode.KEY_Q);
    frame(new CursorLeft(), new RawGamepadConnected(0, "pad"));
    ReflectType<InputMessage> type = world.typeRegistry().get(InputMessage.class);
    assertThat(input.frame())
        .hasSize(6)
        .allSatisfy(
            message -> assertThat(type.fromReflect(type.toDynamic(message))).isEqualTo(message));
  }

  @Test
  void impossibleValuesAreRefused() {
    assertThatThrownBy(() -> new MouseMotion(Float.NaN, 0)).hasMessageContaining("finite");
    assertThatThrownBy(() -> new RawGamepadAxis(0, GamepadAxis.LEFT_STICK_X, 2))
        .hasMessageContaining("from -1.0 to 1.0");
    assertThatThrownBy(() -> new DeadZone(0.5f, 0.5f)).hasMessageContaining("below the second");
    assertThatThrownBy(() -> Key.of("")).hasMessageContaining("UNIDENTIFIED");
  }
}
