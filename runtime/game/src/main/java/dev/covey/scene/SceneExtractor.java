package dev.covey.scene;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.Related;
import dev.covey.ecs.World;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.world.Extraction;
import dev.covey.scene.internal.world.TypeChoice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a scene takes from a world. By default that is every entity but those {@link
 * FromScene}, every reflected component that is not computed, and every reflected resource but
 * those of Covey itself.
 */
public final class SceneExtractor {
  private final World world;
  private final TypeChoice components = new TypeChoice();
  private final TypeChoice resources = new TypeChoice();
  private final Set<Entity> trees = new HashSet<>();
  private @Nullable Predicate<Entity> entities;
  private boolean takesTrees;
  private boolean takesDescendants;

  SceneExtractor(World world) {
    this.world = world;
  }

  /** Keeps only the entities that pass the test, as well as any earlier one. */
  public SceneExtractor entities(Predicate<Entity> test) {
    entities = entities == null ? test : entities.and(test);
    return this;
  }

  /** Keeps only the entities that pass the filters, as a query would. */
  public SceneExtractor entities(Filter... filters) {
    return entities(world.query(Entity.class, filters)::contains);
  }

  /** Keeps only these entities and their descendants. A further call adds more trees. */
  public SceneExtractor tree(Entity... roots) {
    for (Entity root : roots) {
      addTree(root, trees);
    }
    if (!takesTrees) {
      takesTrees = true;
      entities(trees::contains);
    }
    return this;
  }

  /** Also takes the descendants of each entity that is kept, whether or not they pass the tests. */
  public SceneExtractor withDescendants() {
    takesDescendants = true;
    return this;
  }

  /** Takes these components and no others. */
  public SceneExtractor onlyComponents(Class<?>... types) {
    components.only(reflected(types, Facet.COMPONENT, "component"));
    return this;
  }

  /** Leaves these components out. */
  public SceneExtractor withoutComponents(Class<?>... types) {
    components.without(List.of(types));
    return this;
  }

  /** Takes these resources and no others; given none, takes none. */
  public SceneExtractor onlyResources(Class<?>... types) {
    resources.only(reflected(types, Facet.RESOURCE, "resource"));
    return this;
  }

  /** Leaves these resources out. */
  public SceneExtractor withoutResources(Class<?>... types) {
    resources.without(List.of(types));
    return this;
  }

  /** Copies what was chosen. Later changes to the world do not reach the scene. */
  public Scene build() {
    Omissions omissions = new Omissions();
    SceneData data =
        new Extraction(world, chosenEntities(), FromScene.class, omissions)
            .run(components, resources);
    return new Scene(data, omissions.report());
  }

  /** Null if all are chosen. */
  private @Nullable Predicate<Entity> chosenEntities() {
    Predicate<Entity> chosen = entities;
    if (chosen != null && takesDescendants) {
      Set<Entity> families = new HashSet<>();
      for (Entity entity : world.query(Entity.class, Filter.allow(Disabled.class))) {
        if (!families.contains(entity) && chosen.test(entity)) {
          addTree(entity, families);
        }
      }
      chosen = families::contains;
    }
    Query<Entity> spawned =
        world.query(Entity.class, Filter.with(FromScene.class), Filter.allow(Disabled.class));
    if (spawned.isEmpty()) {
      return chosen;
    }
    Predicate<Entity> own = entity -> !spawned.contains(entity);
    return chosen == null ? own : own.and(chosen);
  }

  private void addTree(Entity root, Set<Entity> into) {
    Related hierarchy = world.related(ChildOf.class);
    Deque<Entity> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Entity entity = open.pop();
      if (into.add(entity)) {
        open.addAll(hierarchy.sources(entity));
      }
    }
  }

  private List<Class<?>> reflected(Class<?>[] types, Facet role, String kind) {
    for (Class<?> type : types) {
      if (!GeneratedTypes.has(Facet.REFLECT, type) || !GeneratedTypes.has(role, type)) {
        throw new IllegalArgumentException(
            type.getName()
                + " is not a reflected "
                + kind
                + ", so no scene can hold it. If the type is yours, mark it @Reflect; if not, insert it again after a spawn.");
      }
    }
    return List.of(types);
  }
}
