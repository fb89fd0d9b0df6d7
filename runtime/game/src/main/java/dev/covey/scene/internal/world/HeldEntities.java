package dev.covey.scene.internal.world;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.spi.Column;
import dev.covey.scene.internal.model.Omissions;

/** Looks after entities that were attached below a part that a scene root spawned. */
public final class HeldEntities {
  private HeldEntities() {}

  /** Gives each the root as its parent, since the part is not saved. The rows are a copy. */
  public static void moveToRoots(
      ComponentRows<?> rows, World world, Class<?> part, Omissions omissions) {
    if (rows.type.javaClass() != ChildOf.class
        || world.query(Entity.class, Filter.with(part), Filter.allow(Disabled.class)).isEmpty()) {
      return;
    }
    @SuppressWarnings("unchecked") // The type was checked.
    Column<ChildOf> parents = (Column<ChildOf>) rows.values;
    for (int row = 0; row < rows.size(); row++) {
      Entity parent = parents.get(row).parent();
      while (world.has(parent, part) && world.has(parent, ChildOf.class)) {
        parents.set(row, world.get(parent, ChildOf.class));
        parent = parents.get(row).parent();
        omissions.add(
            "An entity below a part of a SceneRoot is saved as a child of the root itself, because the parts are spawned anew. Attach it to its part again on SceneReady.");
      }
    }
  }
}
