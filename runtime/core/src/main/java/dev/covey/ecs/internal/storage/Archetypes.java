package dev.covey.ecs.internal.storage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A world's tables, and the cached moves between them. Tables are only ever added. */
public final class Archetypes {
  /** The rank of a table that has not been used since a restore to before its first use. */
  static final int UNRANKED = Integer.MAX_VALUE;

  private final Map<BitSet, Archetype> byComponents = new HashMap<>();
  private Archetype[] all = {new Archetype(0, List.of(), 0)};
  private int count = 1;
  private int ranked = 1;
  private int orderVersion;

  Archetypes() {
    byComponents.put(new BitSet(), all[0]);
  }

  public int count() {
    return count;
  }

  public Archetype get(int id) {
    return all[id];
  }

  public Archetype empty() {
    return all[0];
  }

  /** The table that an entity of {@code source} moves to when it gains the bundle. */
  Archetype with(Archetype source, BundleShape bundle, Stores stores, int now) {
    return planWith(source, bundle, stores, now).target;
  }

  /** How an entity of {@code source} moves when it gains the bundle. */
  MovePlan planWith(Archetype source, BundleShape bundle, Stores stores, int now) {
    MovePlan plan = bundle.cachedPlan(source);
    if (plan == null) {
      plan = findWith(source, bundle, stores, now);
    }
    return ranked(plan);
  }

  /** How an entity of {@code source} moves when it loses one of its components. */
  MovePlan planWithout(Archetype source, int componentId, Stores stores, int now) {
    MovePlan plan = source.cachedWithout(componentId);
    if (plan == null) {
      plan = findWithout(source, componentId, stores, now);
    }
    return ranked(plan);
  }

  /** How an entity of {@code source} loses all its columns. */
  MovePlan exitOf(Archetype source) {
    MovePlan plan = source.exit;
    if (plan == null) {
      plan = new MovePlan(source, empty());
      source.exit = plan;
    }
    return plan;
  }

  private MovePlan findWith(Archetype source, BundleShape bundle, Stores stores, int now) {
    BitSet components = source.componentSet();
    bundle.addTableComponentsTo(components);
    MovePlan plan = source.planTo(find(components, stores, now));
    bundle.cachePlan(plan);
    return plan;
  }

  private MovePlan findWithout(Archetype source, int componentId, Stores stores, int now) {
    BitSet components = source.componentSet();
    components.clear(componentId);
    MovePlan plan = source.planTo(find(components, stores, now));
    source.cacheWithout(componentId, plan);
    return plan;
  }

  void clampTicks(int now) {
    for (int id = 0; id < count; id++) {
      all[id].clampTicks(now);
    }
  }

  Archetype find(BitSet components, Stores stores, int now) {
    Archetype table = byComponents.get(components);
    if (table == null) {
      table =
          new Archetype(count, components.stream().<Store<?>>mapToObj(stores::get).toList(), now);
      if (count == all.length) {
        all = Arrays.copyOf(all, count * 2);
      }
      table.setRank(UNRANKED);
      all[count++] = table;
      byComponents.put(components, table);
    }
    return table;
  }

  /** Goes up whenever a table is added or the ranks change. */
  public int orderVersion() {
    return orderVersion;
  }

  /** Gives the first tables these ranks, and treats the others as never used. */
  public void restoreRanks(int[] ranks, int known) {
    ranked = 0;
    for (int id = 0; id < count; id++) {
      int rank = id < known ? ranks[id] : UNRANKED;
      if (rank != all[id].rank()) {
        all[id].setRank(rank);
        orderVersion++;
      }
      if (rank != UNRANKED) {
        ranked++;
      }
    }
  }

  private MovePlan ranked(MovePlan plan) {
    Archetype table = plan.target;
    if (table.rank() == UNRANKED) {
      table.setRank(ranked++);
      orderVersion++;
    }
    return plan;
  }
}
