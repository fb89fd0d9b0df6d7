package dev.covey.scene.internal.world;

import dev.covey.app.DespawnOnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.scene.internal.EnterScope;
import dev.covey.scene.internal.ExitScope;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.serial.internal.door.data.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns state scopes into the components that stand for them in a scene, and back. */
public final class Scopes {
  private Scopes() {}

  public static boolean isScope(Class<?> type) {
    return type == DespawnOnExit.class || type == DespawnOnEnter.class;
  }

  public static boolean standsForScope(Class<?> type) {
    return type == ExitScope.class || type == EnterScope.class;
  }

  /** The stand-ins for a column of scopes. One whose state cannot be spelled is an omission. */
  public static KnownRows<?> spell(ComponentRows<?> scopes, World world, Omissions omissions) {
    boolean exit = scopes.type.javaClass() == DespawnOnExit.class;
    Class<?> standIn = exit ? ExitScope.class : EnterScope.class;
    KnownRows<?> spelled = KnownRows.empty(world.typeRegistry().register(standIn).get(standIn));
    StateTexts texts = new StateTexts(world);
    Map<Object, Optional<Object>> byState = new HashMap<>();
    Function<Object, Optional<Object>> spelling =
        state -> {
          Class<?> type = texts.typeOf(state);
          if (!texts.canSpell(type)) {
            omissions.add(
                scopes.type
                    + " is left out where its state is a "
                    + type.getName()
                    + ". Mark that type @Reflect.");
            return Optional.empty();
          }
          String path = texts.pathOf(type);
          String value = texts.textOf(type, state);
          return Optional.of(exit ? new ExitScope(path, value) : new EnterScope(path, value));
        };
    spelled.rows().reserve(scopes.size());
    for (int row = 0; row < scopes.size(); row++) {
      Object scope = scopes.values.get(row);
      Optional<Object> value =
          byState.computeIfAbsent(
              exit ? ((DespawnOnExit) scope).state() : ((DespawnOnEnter) scope).state(), spelling);
      if (value.isPresent()) {
        spelled.rows().add(scopes.owners()[row], value.get());
      }
    }
    return spelled;
  }

  /** The scopes for a column of stand-ins, less those that {@code unknown} is told of. */
  public static ComponentRows<?> resolve(
      ComponentRows<?> spelled, World world, Consumer<Problem> unknown) {
    ComponentRows<?> scopes =
        spelled.type.javaClass() == ExitScope.class
            ? ComponentRows.of(DespawnOnExit.class)
            : ComponentRows.of(DespawnOnEnter.class);
    StateTexts texts = new StateTexts(world);
    Map<Object, Object> resolved = new HashMap<>();
    for (int row = 0; row < spelled.size(); row++) {
      try {
        scopes.add(
            spelled.owners()[row],
            resolved.computeIfAbsent(spelled.values.get(row), value -> scopeOf(value, texts)));
      } catch (Problem e) {
        unknown.accept(e);
      }
    }
    return scopes;
  }

  private static Object scopeOf(Object spelled, StateTexts texts) {
    if (spelled instanceof ExitScope(String state, String value)) {
      return new DespawnOnExit(texts.valueOf(state, value));
    }
    EnterScope enter = (EnterScope) spelled;
    return new DespawnOnEnter(texts.valueOf(enter.state(), enter.value()));
  }
}
