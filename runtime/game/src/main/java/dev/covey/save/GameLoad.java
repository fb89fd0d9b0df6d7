package dev.covey.save;

import dev.covey.app.DespawnOnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.HiddenEntities;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.ecs.internal.door.TimeDoor;
import dev.covey.ecs.internal.door.WorldLayout;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.SourceOrder;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.ValueCopier;
import dev.covey.scene.internal.world.Scopes;
import dev.covey.scene.internal.world.Spawning;
import dev.covey.scene.internal.world.UnknownValues;
import dev.covey.serial.internal.door.data.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One load. The constructor does all that can fail, and changes nothing. */
final class GameLoad {
  /** Observers of a despawn may spawn, as an enemy drops its loot, and that must go too. */
  private static final int MOST_CLEARINGS = 16;

  private final World world;
  private final SaveRules rules;
  private final SceneData scene;
  private final Omissions omissions;
  private final @Nullable SavedGame game;
  private final List<StateDoor.Value> states;
  private final TimeDoor.@Nullable Reading time;
  private final List<KnownRows<?>> known = new ArrayList<>();
  private final List<ComponentRows<?>> carried = new ArrayList<>();
  private final Map<ReflectType<?>, Object> resources = new LinkedHashMap<>();
  private final List<RuntimeException> thrown = new ArrayList<>();

  GameLoad(World world, SaveRules rules, SceneData scene, Omissions omissions) {
    this.world = world;
    this.rules = rules;
    this.scene = scene;
    this.omissions = omissions;
    this.game = (SavedGame) scene.resources().get(world.typeRegistry().get(SavedGame.class));
    if (game == null
        && scene.resources().keySet().stream()
            .noneMatch(type -> type.key().rawType() == rules.sceneProof())) {
      throw new Problem(
          "this is a scene, and not a saved game. Spawn it, or see SavePlugin.acceptingScenesWith().");
    }
    this.states = game == null ? List.of() : SavedStates.resolve(game.states(), world);
    this.time =
        game == null
            ? null
            : game.time()
                .map(then ->
                    new TimeDoor.Reading(
                        then.elapsed(),
                        then.speed(),
                        then.paused(),
                        then.fixedElapsed(),
                        then.timestep(),
                        then.overstep()))
                .orElse(null);
    for (KnownRows<?> component : scene.known()) {
      Class<?> type = component.rows().type.javaClass();
      if (Scopes.standsForScope(type)) {
        carried.add(
            Scopes.resolve(
                component.rows(),
                world,
                problem -> {
                  throw problem;
                }));
      } else if (component.list() == null && type != SourceOrder.class) {
        known.add(component);
      }
    }
    UnknownValues.addColumn(scene, carried);
    scene
        .resources()
        .forEach((type, value) -> {
          if (rules.takesResource(type.key().rawType())) {
            resources.put(type, value);
          }
        });
    SaveDoor.of(world)
        .check(
            scene.keys(),
            Stream.concat(known.stream().<ComponentRows<?>>map(KnownRows::rows), carried.stream())
                .toList());
  }

  /** Runs to its end whatever hooks and observers do, and returns what the error handler threw. */
  List<RuntimeException> replaceGame() {
    clear();
    if (game == null) {
      SceneData chosen =
          new SceneData(
              scene.keys(),
              scene.index(),
              scene.known(),
              scene.unknown(),
              resources,
              scene.unknownResources(),
              scene.foreignTypes());
      attempt(() -> Spawning.run(chosen, world, Map.of(), omissions));
    } else {
      resume(game);
    }
    return thrown;
  }

  private void clear() {
    for (StateDoor.Value now : Objects.requireNonNull(StateDoor.of(world)).values()) {
      for (StateDoor.Value then : states) {
        if (then.type() == now.type() && !Objects.equals(then.current(), now.current())) {
          endScopes(DespawnOnExit.class, scope -> scope.state().equals(now.current()));
          endScopes(DespawnOnEnter.class, scope -> scope.state().equals(then.current()));
        }
      }
    }
    for (int round = 0; round < MOST_CLEARINGS; round++) {
      long[] doomed = rules.choose(world).entities();
      if (doomed.length == 0) {
        return;
      }
      Arrays.stream(doomed).mapToObj(Entity::fromBits).forEach(this::despawn);
    }
    omissions.add(
        "Observers spawned new entities as fast as the load despawned the old game, and some remain. Mark them Unsaved.");
  }

  private <C> void endScopes(Class<C> component, Predicate<C> ends) {
    List<Entity> scoped = new ArrayList<>();
    world.query(Entity.class, Filter.with(component), HiddenEntities.INCLUDED).forEach(scoped::add);
    scoped.stream()
        .filter(entity -> ends.test(world.get(entity, component)))
        .toList()
        .forEach(this::despawn);
  }

  private void despawn(Entity entity) {
    if (world.isAlive(entity)) {
      attempt(() -> world.despawn(entity));
    }
  }

  private void resume(SavedGame saved) {
    SaveDoor door = SaveDoor.of(world);
    WorldLayout layout =
        new WorldLayout(
            saved.generations(),
            saved.free(),
            rowsOf(saved.tables()),
            rowsOf(saved.sparseSets()),
            rowsOf(saved.sources()));
    SceneDoor.Spawning spawn = door.spawnAs(layout, scene.keys(), scene.index().order());
    LoadedIds ids = new LoadedIds(layout, door.layout(), scene.keys(), spawn.entities());
    if (ids.hasMoved()) {
      omissions.add(
          "Some loaded entities have new ids, because entities that are not saved hold theirs. References follow, but the world's hash differs from the saved game's.");
      UnknownValues.reportStaleKeys(scene, spawn.entities(), omissions);
    }
    spawn.place(
        Stream.concat(
                known.stream().<ComponentRows<?>>map(component -> linked(component, ids)),
                carried.stream())
            .toList());
    restoreTheRest(saved, ids);
    attempt(() -> spawn.announce(() -> {}));
    // Hooks need the saved resources, and what they count in them has been counted already.
    restoreTheRest(saved, ids);
    Map<String, Class<?>> components = new HashMap<>();
    Stream.concat(
            Stream.<Class<?>>of(DespawnOnExit.class, DespawnOnEnter.class),
            world.typeRegistry().typesWith(ReflectComponent.class).stream()
                .<Class<?>>map(type -> type.key().rawType()))
        .forEach(type -> components.put(type.getName(), type));
    door.arrange(layout, ids, components::get);
  }

  /**
   * The rows were read for this load alone, so they are copied only if an id in them may change.
   */
  private <T> ComponentRows<T> linked(KnownRows<T> component, LoadedIds ids) {
    RelationshipType<T> pointer = component.pointer();
    if (pointer == null) {
      return (ids.changesAny() && component.holdsEntities() ? component.copy(ids, null) : component)
          .rows();
    }
    return component
        .copy(
            ids,
            row -> {
              boolean lives = ids.willLive(pointer.targetAt(component.rows().values, row));
              if (!lives) {
                omissions.add(
                    component.type().shortPath()
                        + " is left out where it led to an entity that was not saved and is gone. Save that entity too.");
              }
              return lives;
            })
        .rows();
  }

  private void restoreTheRest(SavedGame saved, LoadedIds ids) {
    saved.absent().stream()
        .flatMap(path -> world.typeRegistry().find(path).stream())
        .filter(type -> rules.takesResource(type.key().rawType()))
        .flatMap(type -> world.typeRegistry().data(type, ReflectResource.class).stream())
        .forEach(resource -> resource.remove(world));
    resources.forEach((type, value) ->
        insert(
            type,
            ids.changesAny()
                ? new ValueCopier(type, ids).copy(value)
                : GameCopy.cloneOf(type, value)));
    world.removeResource(UnknownData.class);
    if (!scene.unknownResources().isEmpty()) {
      world.insertResource(new UnknownData(scene.unknownResources(), scene.foreignTypes()));
    }
    states.forEach(Objects.requireNonNull(StateDoor.of(world))::restore);
    TimeDoor clocks = TimeDoor.of(world);
    if (time != null && clocks != null) {
      clocks.restore(time);
    }
  }

  @SuppressWarnings("unchecked") // The value is of its type.
  private <T> void insert(ReflectType<T> type, Object value) {
    world.insertResource(type.key(), (T) value);
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      thrown.add(e);
    }
  }

  private static List<WorldLayout.Rows> rowsOf(List<SavedGame.Rows> all) {
    return all.stream()
        .map(rows -> new WorldLayout.Rows(rows.components(), rows.entities()))
        .toList();
  }
}
