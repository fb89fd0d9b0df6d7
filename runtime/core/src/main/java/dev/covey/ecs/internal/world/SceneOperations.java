package dev.covey.ecs.internal.world;

import dev.covey.ecs.internal.bulk.BulkRead;
import dev.covey.ecs.internal.bulk.BulkSpawn;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** What lies behind the door for scenes. */
record SceneOperations(
    WorldStorage storage,
    WorldCommands worldCommands,
    DirectChanges changes,
    Relationships relationships)
    implements SceneDoor {
  @Override
  public Reading read(@Nullable LongPredicate chosen) {
    return new BulkRead(storage, chosen);
  }

  @Override
  public Spawning spawn(long[] keys, int[] order, IntToLongFunction living) {
    return new BulkSpawn(storage, worldCommands, changes, relationships, keys, order, living);
  }
}
