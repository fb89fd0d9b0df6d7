package dev.covey.transform.internal;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.RowLoop;
import dev.covey.ecs.spi.SystemBody;
import dev.covey.ecs.spi.SystemContext;
import dev.covey.ecs.spi.Systems;
import dev.covey.ecs.spi.Table;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks the changed rows stale, and all below them, and places each once, after its parent. It
 * keeps nothing of the hierarchy between runs, so no edit or restore can leave it out of date.
 *
 * <p>It is bound by hand, because it works on the arrays of several tables at once. Entities are
 * held as bits, and stacks stand in for recursion.
 */
public final class Propagation implements SystemBody {
  private final QueryRows moved;
  private final QueryRows all;
  private final List<RemovedComponents<?>> removals;
  private final Nodes nodes;
  private final Descent descent;
  private final PlacingOrder order;
  private final RowLoop gather = this::markStale;

  private Propagation(SystemContext context) {
    moved =
        context.rows(
            new QuerySpec()
                .mention(Disabled.class)
                .filter(
                    Filter.or(
                        Filter.changed(Transform.class),
                        Filter.changed(ChildOf.class),
                        Filter.added(GlobalTransform.class))));
    all =
        context.rows(
            new QuerySpec()
                .mention(Disabled.class)
                .readOptional(ChildOf.class)
                .readOptional(Children.class)
                .readOptional(Transform.class)
                .writeOptional(GlobalTransform.class));
    removals =
        List.of(
            context.removed(ChildOf.class),
            context.removed(Transform.class),
            context.removed(GlobalTransform.class));
    nodes = new Nodes(all);
    descent =
        new Descent(
            nodes, context.rows(new QuerySpec().mention(Disabled.class).read(ChildOf.class)));
    order = new PlacingOrder(nodes);
  }

  /** The system, in no schedule yet. */
  public static SystemDescriptor<Void, Void> system() {
    return Systems.describe(
        Propagation.class.getName() + ".propagate", Propagation::new, List.of(), List.of());
  }

  @Override
  public @Nullable Object run(@Nullable Object input) {
    nodes.beginRun();
    moved.forEachRun(gather);
    for (int i = 0; i < removals.size(); i++) {
      gatherRemovals(removals.get(i));
    }
    if (!nodes.met().isEmpty()) {
      descent.spreadStaleness();
      order.placeStaleRows(all.ticks().now());
    }
    return null;
  }

  private void markStale(Table table, int from, int to) {
    NodeTable rows = nodes.tableOf(table.entityBits(from));
    if (rows != null) {
      rows.stale.set(from, to);
    }
  }

  private void gatherRemovals(RemovedComponents<?> removed) {
    if (removed.missed() > 0) {
      // The system was skipped for some frames, so any entity may have been among them.
      removed.clear();
      all.forEachRun(gather);
    } else if (!removed.isEmpty()) {
      for (Entity entity : removed.read()) {
        NodeTable table = nodes.tableOf(entity.bits());
        if (table != null) {
          table.stale.set(nodes.rowOf(entity.bits()));
        }
      }
    }
  }
}
