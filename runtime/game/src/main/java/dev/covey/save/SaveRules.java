package dev.covey.save;

import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.scene.FromScene;
import dev.covey.scene.Scenes;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.world.Extraction;
import dev.covey.scene.internal.world.Scopes;
import dev.covey.transform.Transform;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a game chose to save. A load replaces what the same rules choose.
 *
 * @param anchors the components that choose entities, or none for the default choice
 * @param sceneProof the resource by which a plain scene counts as a save, or null
 */
record SaveRules(
    Set<Class<?>> anchors,
    Set<Class<?>> leftComponents,
    Set<Class<?>> leftResources,
    @Nullable Class<?> sceneProof,
    UnaryOperator<Scenes> files) {
  private static final Set<String> NEUTRAL_PACKAGES =
      Set.of(Name.class.getPackageName(), Transform.class.getPackageName());

  SaveDoor.Choice choose(World world) {
    return SaveDoor.of(world)
        .choose(anchors.isEmpty() ? 0 : SaveDoor.FOREIGN, type -> markOf(type, world));
  }

  boolean takesResource(Class<?> type) {
    return !leftResources.contains(type) && !Extraction.isCoveys(type) && type != SavedGame.class;
  }

  private int markOf(ComponentType<?> component, World world) {
    Class<?> type = component.javaClass();
    if (type == Unsaved.class) {
      return SaveDoor.BARRED;
    } else if (type == FromScene.class) {
      return SaveDoor.SKIPPED;
    } else if (!anchors.isEmpty()) {
      return anchors.contains(type) ? SaveDoor.WANTED : 0;
    } else if (leftComponents.contains(type)
        || (Extraction.isCoveys(type) && !Scopes.isScope(type))) {
      return SaveDoor.FOREIGN;
    } else if (component.isComputed()
        || NEUTRAL_PACKAGES.contains(type.getPackageName())
        || Extraction.sideOf(type) instanceof RelationshipTargetType<?>) {
      return 0;
    }
    return Extraction.isStorable(type, world) ? SaveDoor.WANTED : SaveDoor.FOREIGN;
  }
}
