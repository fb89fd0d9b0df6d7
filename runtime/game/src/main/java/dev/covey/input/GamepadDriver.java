package dev.covey.input;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns raw gamepad messages into entities and their state. */
@SuppressWarnings("EnumOrdinal") // Gamepad keeps its values by ordinal.
final class GamepadDriver {
  private final World world;
  private final Query<Entity> known;
  private final List<Entity> entities = new ArrayList<>();
  private final ResMut<ButtonInput<GamepadButton>> merged;
  private final MessageWriter<GamepadConnection> connections;
  private final MessageWriter<GamepadButtonInput> buttonInputs;

  GamepadDriver(World world, ResMut<ButtonInput<GamepadButton>> merged) {
    this.merged = merged;
    this.world = world;
    known = world.query(Entity.class, Filter.with(GamepadId.class));
    connections = world.messageWriter(GamepadConnection.class);
    buttonInputs = world.messageWriter(GamepadButtonInput.class);
  }

  void connect(RawGamepadConnected message) {
    disconnect(message.id());
    Entity entity = find(message.id());
    if (entity == null) {
      entity = world.spawn(new GamepadId(message.id()));
    }
    Gamepad gamepad = new Gamepad(message.name());
    if (world.has(entity, GamepadSettings.class)) {
      gamepad.settings = world.get(entity, GamepadSettings.class);
    }
    world.insert(entity, gamepad);
    connections.write(new GamepadConnection(entity, true));
  }

  void disconnect(int id) {
    Entity entity = findConnected(id);
    if (entity != null) {
      releaseButtons(entity);
      world.remove(entity, Gamepad.class);
      connections.write(new GamepadConnection(entity, false));
    }
  }

  void button(RawGamepadButton message) {
    Entity entity = findConnected(message.id());
    if (entity == null) {
      return;
    }
    Gamepad gamepad = world.mut(entity, Gamepad.class).get();
    GamepadButton button = message.button();
    gamepad.rawButtons[button.ordinal()] = message.value();
    if (message.value() >= gamepad.settings.pressAt() && gamepad.buttons.press(button)) {
      report(entity, button, true);
    } else if (message.value() <= gamepad.settings.releaseAt() && gamepad.buttons.release(button)) {
      report(entity, button, false);
    }
  }

  void axis(RawGamepadAxis message) {
    Entity entity = findConnected(message.id());
    if (entity != null) {
      world.mut(entity, Gamepad.class).get().rawAxes[message.axis().ordinal()] = message.value();
    }
  }

  /** Releases the merged buttons that only a despawned or reset gamepad held. */
  void dropOrphans() {
    List<GamepadButton> held = merged.peek().pressedButtons();
    for (int i = held.size() - 1; i >= 0; i--) {
      if (!anyHolds(held.get(i))) {
        merged.get().release(held.get(i));
      }
    }
  }

  void releaseAll() {
    refresh();
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      if (world.has(entity, Gamepad.class)) {
        releaseButtons(entity);
      }
    }
  }

  private void releaseButtons(Entity entity) {
    Gamepad gamepad = world.mut(entity, Gamepad.class).get();
    for (GamepadButton button : List.copyOf(gamepad.buttons.pressedButtons())) {
      gamepad.buttons.release(button);
      report(entity, button, false);
    }
    Arrays.fill(gamepad.rawButtons, 0);
  }

  private void report(Entity entity, GamepadButton button, boolean pressed) {
    buttonInputs.write(new GamepadButtonInput(entity, button, pressed));
    if (pressed) {
      merged.get().press(button);
    } else if (!anyHolds(button)) {
      merged.get().release(button);
    }
  }

  private boolean anyHolds(GamepadButton button) {
    refresh();
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      if (world.has(entity, Gamepad.class)
          && world.get(entity, Gamepad.class).buttons.pressed(button)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Entity findConnected(int id) {
    Entity entity = find(id);
    return entity != null && world.has(entity, Gamepad.class) ? entity : null;
  }

  // A loop over a world's query allocates, so its result is kept until a spawn, despawn or restore
  // outdates it.
  private void refresh() {
    boolean current = known.count() == entities.size();
    for (int i = 0; current && i < entities.size(); i++) {
      current = known.contains(entities.get(i));
    }
    if (!current) {
      entities.clear();
      known.forEach(entities::add);
      // Row order depends on when the list was made; a replay must not.
      Collections.sort(entities);
    }
  }

  private @Nullable Entity find(int id) {
    refresh();
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      if (world.get(entity, GamepadId.class).id() == id) {
        return entity;
      }
    }
    return null;
  }
}
