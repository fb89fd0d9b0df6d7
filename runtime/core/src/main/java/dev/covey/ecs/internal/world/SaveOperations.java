package dev.covey.ecs.internal.world;

import dev.covey.ecs.internal.bulk.BulkSpawn;
import dev.covey.ecs.internal.bulk.Layouts;
import dev.covey.ecs.internal.bulk.MarkedEntities;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.door.WorldLayout;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.ComponentType;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What lies behind the door for saved games. */
record SaveOperations(
    WorldStorage storage,
    WorldCommands worldCommands,
    DirectChanges changes,
    Relationships relationships)
    implements SaveDoor {
  @Override
  public Choice choose(int base, ToIntFunction<ComponentType<?>> marks) {
    worldCommands.flush();
    return new MarkedEntities(storage, relationships, base, marks);
  }

  @Override
  public WorldLayout layout() {
    return new Layouts(storage).read();
  }

  @Override
  public void check(long[] keys, List<ComponentRows<?>> components) {
    withoutIds(keys, IntStream.range(0, keys.length).toArray()).rehearse(components);
  }

  @Override
  public SceneDoor.Spawning spawnAs(WorldLayout layout, long[] keys, int[] order) {
    BulkSpawn spawn = withoutIds(keys, order);
    spawn.useReserved(storage.entities().resume(layout.generations(), layout.free(), keys));
    return spawn;
  }

  @Override
  public void arrange(
      WorldLayout layout, LongUnaryOperator ids, Function<String, @Nullable Class<?>> components) {
    new Layouts(storage).arrange(layout, ids, components);
  }

  /** A spawn reserves no id for an entity that is said to have one. */
  private BulkSpawn withoutIds(long[] keys, int[] order) {
    return new BulkSpawn(storage, worldCommands, changes, relationships, keys, order, _ -> 0);
  }
}
