package dev.covey.save;

import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.world.StateTexts;
import dev.covey.serial.internal.door.data.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Turns an app's states into those of a save, and back. */
final class SavedStates {
  private SavedStates() {}

  static List<SavedGame.Mode> of(World world, Omissions omissions) {
    StateDoor door = Objects.requireNonNull(StateDoor.of(world));
    StateTexts texts = new StateTexts(world);
    List<SavedGame.Mode> modes = new ArrayList<>();
    // Before start-up, a state that follows from another has no value yet.
    for (StateDoor.Value state : door.hasStarted() ? door.values() : List.<StateDoor.Value>of()) {
      if (texts.canSpell(state.type())) {
        Function<Object, String> text = value -> texts.textOf(state.type(), value);
        modes.add(
            new SavedGame.Mode(
                texts.pathOf(state.type()),
                Optional.ofNullable(state.current()).map(text),
                Optional.ofNullable(state.requested()).map(text),
                state.reenters()));
      } else {
        omissions.add(
            "The state "
                + state.type().getName()
                + " is left out, because it is neither an enum nor reflected. Mark it @Reflect.");
      }
    }
    return modes;
  }

  /** Throws a problem if the app lacks one of the states or values. */
  static List<StateDoor.Value> resolve(List<SavedGame.Mode> modes, World world) {
    List<StateDoor.Value> current = Objects.requireNonNull(StateDoor.of(world)).values();
    StateTexts texts = new StateTexts(world);
    List<StateDoor.Value> values = new ArrayList<>();
    for (SavedGame.Mode mode : modes) {
      Class<?> type =
          texts
              .find(mode.state())
              .filter(found -> current.stream().anyMatch(state -> state.type() == found))
              .orElseThrow(() ->
                  new Problem(
                      "the app has no state "
                          + Problem.quote(mode.state())
                          + ". Add it with addState(), or give a renamed one its old path in @Reflect(aliases)."));
      Function<String, Object> value = text -> texts.valueOf(mode.state(), text);
      values.add(
          new StateDoor.Value(
              type,
              mode.value().map(value).orElse(null),
              mode.next().map(value).orElse(null),
              mode.reenters()));
    }
    return values;
  }
}
