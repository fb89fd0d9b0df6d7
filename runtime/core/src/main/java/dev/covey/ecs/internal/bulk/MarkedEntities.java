package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.SparseSet;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.TableOrder;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.ComponentType;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Chooses entities by the marks of their components, and of their ancestors'. */
public final class MarkedEntities implements SaveDoor.Choice {
  private static final int INHERITED = SaveDoor.WANTED | SaveDoor.BARRED;
  private static final int UNWANTED = SaveDoor.SKIPPED | SaveDoor.BARRED;
  private static final int SETTLED = 16;

  private final WorldStorage storage;
  private final List<Archetype> tables;
  private final byte[] marks;

  public MarkedEntities(
      WorldStorage storage,
      Relationships relationships,
      int base,
      ToIntFunction<ComponentType<?>> marksOf) {
    this.storage = storage;
    this.tables = new TableOrder(storage).tables();
    this.marks = new byte[storage.entities().indexLimit()];
    for (Archetype table : tables) {
      int common = base;
      for (Store<?> store : table.stores()) {
        common |=
            store.type().javaClass() == Observing.class
                ? SaveDoor.BARRED
                : marksOf.applyAsInt(store.type());
      }
      mark(table.entityArray(), table.size(), common);
    }
    for (Store<?> store : storage.stores().sparse()) {
      SparseSet<?> set = Objects.requireNonNull(store.sparseSet());
      mark(set.entityArray(), set.size(), marksOf.applyAsInt(store.type()));
    }
    for (int index = 0; index < marks.length; index++) {
      if ((marks[index] & (SaveDoor.FOREIGN | SaveDoor.SKIPPED)) == 0) {
        marks[index] |= (byte) SaveDoor.WANTED;
      }
    }
    Store<?> childOf = storage.stores().known(ChildOf.class);
    if (childOf != null) {
      inherit(relationships.of(ChildOf.class), childOf);
    }
  }

  @Override
  public boolean test(long entity) {
    return (marks[(int) entity] & (SaveDoor.WANTED | UNWANTED)) == SaveDoor.WANTED;
  }

  @Override
  public long[] entities() {
    return tables.stream()
        .flatMapToLong(table -> Arrays.stream(table.entityArray(), 0, table.size()))
        .filter(this)
        .toArray();
  }

  @Override
  public Set<ComponentType<?>> passedOver() {
    Set<ComponentType<?>> types = new LinkedHashSet<>();
    for (Archetype table : tables) {
      if (passesOver(table.entityArray(), table.size())) {
        table.stores().forEach(store -> types.add(store.type()));
      }
    }
    for (Store<?> store : storage.stores().sparse()) {
      SparseSet<?> set = Objects.requireNonNull(store.sparseSet());
      if (passesOver(set.entityArray(), set.size())) {
        types.add(store.type());
      }
    }
    return types;
  }

  private boolean passesOver(long[] entities, int count) {
    for (int i = 0; i < count; i++) {
      if ((marks[(int) entities[i]] & (SaveDoor.WANTED | UNWANTED)) == 0) {
        return true;
      }
    }
    return false;
  }

  private void mark(long[] entities, int count, int mark) {
    for (int i = 0; i < count; i++) {
      marks[(int) entities[i]] |= (byte) mark;
    }
  }

  /** Each walk ends at the first entity that is settled, so a deep chain takes linear time. */
  private void inherit(Relation<?, ?> hierarchy, Store<?> childOf) {
    int[] path = new int[marks.length];
    for (Archetype table : tables) {
      for (int row = 0; table.has(childOf.id()) && row < table.size(); row++) {
        int length = 0;
        long at = table.entityBits(row);
        for (; at != -1 && (marks[(int) at] & SETTLED) == 0; at = hierarchy.targetOf(at)) {
          marks[(int) at] |= (byte) SETTLED;
          path[length++] = (int) at;
        }
        for (int above = at == -1 ? 0 : marks[(int) at]; length > 0; above = marks[path[length]]) {
          marks[path[--length]] |= (byte) (above & INHERITED);
        }
      }
    }
  }
}
