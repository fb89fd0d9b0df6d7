package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.door.WorldLayout;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.SparseSet;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.TableOrder;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a world's {@link WorldLayout}, and arranges a world by one. */
public record Layouts(WorldStorage storage) {
  public WorldLayout read() {
    List<Archetype> ranked = new TableOrder(storage).tables();
    List<WorldLayout.Rows> tables = new ArrayList<>();
    for (Archetype table : ranked) {
      tables.add(
          new WorldLayout.Rows(
              table.stores().stream().map(Layouts::nameOf).sorted().toList(),
              Arrays.copyOf(table.entityArray(), table.size())));
    }
    List<WorldLayout.Rows> sets = new ArrayList<>();
    List<WorldLayout.Rows> sources = new ArrayList<>();
    for (Store<?> store :
        storage.stores().all().stream().sorted(Comparator.comparing(Layouts::nameOf)).toList()) {
      SparseSet<?> set = store.sparseSet();
      long[] slots = set == null ? new long[0] : Arrays.copyOf(set.entityArray(), set.size());
      if (slots.length > 0) {
        sets.add(new WorldLayout.Rows(List.of(nameOf(store)), slots));
      }
      if (store.listsSources()) {
        LongStream.Builder runs = LongStream.builder();
        addSources(store, slots, runs);
        for (Archetype table : ranked) {
          if (table.has(store.id())) {
            addSources(store, Arrays.copyOf(table.entityArray(), table.size()), runs);
          }
        }
        long[] all = runs.build().toArray();
        if (all.length > 0) {
          sources.add(new WorldLayout.Rows(List.of(nameOf(store)), all));
        }
      }
    }
    return new WorldLayout(
        storage.entities().generations(), storage.entities().freeIndexes(), tables, sets, sources);
  }

  public void arrange(
      WorldLayout layout, LongUnaryOperator ids, Function<String, @Nullable Class<?>> components) {
    Stream.of(layout.tables(), layout.sparseSets())
        .flatMap(List::stream)
        .flatMap(rows -> rows.components().stream())
        .distinct()
        .flatMap(name -> Stream.ofNullable(components.apply(name)))
        .forEach(type -> storage.stores().of(type));
    Map<String, Store<?>> stores = new HashMap<>();
    storage.stores().all().forEach(store -> stores.put(nameOf(store), store));
    TableOrder order = new TableOrder(storage);
    List<Archetype> tables = new ArrayList<>();
    for (WorldLayout.Rows rows : layout.tables()) {
      if (stores.keySet().containsAll(rows.components())) {
        tables.add(
            order.tableOf(
                rows.components().stream()
                    .<Store<?>>map(name -> Objects.requireNonNull(stores.get(name)))
                    .toList()));
      }
    }
    order.rank(tables);
    order.arrangeRows(
        layout.tables().stream()
            .flatMapToLong(rows -> Arrays.stream(rows.entities()))
            .map(ids)
            .toArray());
    for (WorldLayout.Rows rows : layout.sparseSets()) {
      Store<?> store = stores.get(String.join("", rows.components()));
      SparseSet<?> set = store == null ? null : store.sparseSet();
      if (set != null) {
        order.arrangeSlots(set, Arrays.stream(rows.entities()).map(ids).toArray());
      }
    }
    for (WorldLayout.Rows rows : layout.sources()) {
      Store<?> store = stores.get(String.join("", rows.components()));
      Relation<?, ?> relation = store == null ? null : Relation.of(store);
      if (relation != null) {
        arrangeSources(relation, rows.entities(), ids);
      }
    }
  }

  private static void addSources(Store<?> list, long[] targets, LongStream.Builder runs) {
    Relation<?, ?> relation = Objects.requireNonNull(Relation.of(list));
    for (long target : targets) {
      List<Entity> sources = relation.sources(target);
      if (sources.size() > 1) {
        runs.add(target).add(sources.size());
        for (Entity source : sources) {
          runs.add(source.bits());
        }
      }
    }
  }

  private static void arrangeSources(Relation<?, ?> relation, long[] runs, LongUnaryOperator ids) {
    for (int at = 0; at + 2 <= runs.length; ) {
      int end = at + 2 + Math.clamp(runs[at + 1], 0, runs.length - at - 2);
      relation.arrange(
          ids.applyAsLong(runs[at]),
          Arrays.stream(runs, at + 2, end).map(ids).mapToObj(Entity::fromBits).toList());
      at = end;
    }
  }

  private static String nameOf(Store<?> store) {
    return store.type().javaClass().getName();
  }
}
