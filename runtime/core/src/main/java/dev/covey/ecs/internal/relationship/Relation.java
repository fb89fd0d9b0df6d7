package dev.covey.ecs.internal.relationship;

import dev.covey.annotation.Lifecycle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Related;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.StoredRelation;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the two sides of one relationship in step. Each queued step looks at the world again when
 * it runs, because other commands may have come between.
 */
public final class Relation<S, T> implements StoredRelation {
  static final long NONE = -1;

  private final WorldStorage storage;
  private final CommandQueue queue;
  private final Errors errors;
  private final Store<S> pointers;
  private final RelationshipType<S> pointerType;
  private final Store<T> lists;
  private final RelationshipTargetType<T> listType;
  private final Related walks;
  private final ValueList newList = new ValueList();
  private final CommandQueue.Step join = this::join;
  private final CommandQueue.Step prune = this::prune;
  private final CommandQueue.Step detach = this::detach;
  private int pendingJoins;

  /** Whether a source left while a join was pending, and so may be about to join twice. */
  private boolean joinsOverlap;

  Relation(
      WorldStorage storage,
      CommandQueue queue,
      Errors errors,
      Store<S> pointers,
      RelationshipType<S> pointerType,
      Store<T> lists,
      RelationshipTargetType<T> listType) {
    this.storage = storage;
    this.queue = queue;
    this.errors = errors;
    this.pointers = pointers;
    this.pointerType = pointerType;
    this.lists = lists;
    this.listType = listType;
    this.walks = new Walks(storage.entities(), this);
  }

  /** The relationship of which the component is a side, or null. */
  public static @Nullable Relation<?, ?> of(Store<?> side) {
    return (Relation<?, ?>) side.relation();
  }

  Related walks() {
    return walks;
  }

  @Override
  public boolean isListSide(Store<?> store) {
    return store == lists;
  }

  @Override
  public Store<?> listSide() {
    return lists;
  }

  @Override
  public long targetIn(Object pointer) {
    return pointerType.targetOf(pointers.type().javaClass().cast(pointer));
  }

  @Override
  @SuppressWarnings("unchecked") // The column was made by the pointers' type.
  public long targetIn(Column<?> column, int row) {
    return pointerType.targetAt((Column<S>) column, row);
  }

  public boolean linksDespawn() {
    return listType.linksDespawn();
  }

  /** The entity that {@code source} points at, or {@link #NONE}. */
  public long targetOf(long source) {
    int slot = slot(pointers, source);
    return slot < 0
        ? NONE
        : pointerType.targetAt(pointers.column(storage.archetypeOf(source)), slot);
  }

  public List<Entity> sources(long target) {
    int slot = slot(lists, target);
    return slot < 0
        ? List.of()
        : listType.sourcesAt(lists.column(storage.archetypeOf(target)), slot);
  }

  /** Moves those of these sources that a target lists to the front, in this order. */
  public void arrange(long target, List<Entity> first) {
    if (sources(target) instanceof SourceList list) {
      Set<Entity> arranged = new LinkedHashSet<>(first);
      arranged.retainAll(new HashSet<>(list));
      arranged.addAll(list);
      list.restore(arranged.stream().mapToLong(Entity::bits).toArray(), 0, arranged.size());
    }
  }

  /** A source-side value, pointing at the replacement of its target if there is one. */
  public Object retarget(Object value, Map<Entity, Entity> replacements) {
    S pointer = pointers.type().javaClass().cast(value);
    Entity replacement = replacements.get(Entity.fromBits(pointerType.targetOf(pointer)));
    return replacement == null ? value : pointerType.withTarget(pointer, replacement);
  }

  @Override
  public IllegalArgumentException keptByWorld() {
    return new IllegalArgumentException(
        lists
            + " is kept by the world, and cannot be inserted. Insert "
            + pointers
            + " on each entity that it should list.");
  }

  @Override
  public void refuseLoop(long source, Object value) {
    long target = pointerType.targetOf(pointers.type().javaClass().cast(value));
    if (target == source && !pointerType.allowsSelf()) {
      throw new IllegalArgumentException(
          pointers
              + " would close a loop: "
              + describeLoop(source, target)
              + ". Point it at another entity, or set allowSelf in @Relationship.");
    }
    // A link that is there already closes no loop.
    if (target == source || pointerType.allowsLoops() || targetOf(source) == target) {
      return;
    }
    // Skipping leaves keeps the building of a long chain linear.
    if (pendingJoins == 0 && slot(lists, source) < 0) {
      return;
    }
    for (long at = target, previous = NONE; at != NONE && at != previous; ) {
      if (at == source) {
        throw new IllegalArgumentException(
            pointers
                + " would close a loop: "
                + describeLoop(source, target)
                + ". Remove one of these links first.");
      }
      previous = at;
      at = targetOf(at);
    }
  }

  /** How many entities lie on the route from {@code start} before it repeats; -1 if it ends. */
  public int routeLength(long start) {
    if (!pointerType.allowsLoops() && !pointerType.allowsSelf()) {
      return -1;
    }
    long slow = start;
    long fast = start;
    do {
      slow = targetOf(slow);
      fast = targetOf(targetOf(fast));
    } while (fast != NONE && slow != fast);
    if (fast == NONE) {
      return -1;
    }
    Set<Long> seen = new HashSet<>();
    long at = start;
    while (seen.add(at)) {
      at = targetOf(at);
    }
    return seen.size();
  }

  /** The error for a walk that has come back to this entity. */
  public IllegalStateException loopFrom(long entity) {
    return new IllegalStateException(
        pointers
            + " leads in a loop: "
            + describeLoop(entity, targetOf(entity))
            + ". Remove one of these links.");
  }

  /** Called with the hooks of either side. */
  public void react(Lifecycle when, Store<?> side, long entity) {

    if (side == pointers && when == Lifecycle.INSERT) {
      pendingJoins++;
      queue.step(join, entity, targetOf(entity));
    } else if (side == pointers && when == Lifecycle.DISCARD) {
      leave(entity, targetOf(entity));
    } else if (side == lists && when == Lifecycle.DISCARD) {
      List<Entity> sources = sources(entity);
      for (int i = 0; i < sources.size(); i++) {
        queue.step(detach, sources.get(i).bits(), entity);
      }
    } else if (side == lists && when == Lifecycle.DESPAWN && listType.linksDespawn()) {
      List<Entity> sources = sources(entity);
      for (int i = 0; i < sources.size(); i++) {
        queue.tryDespawn(sources.get(i).bits());
      }
    }
  }

  private void leave(long source, long target) {
    joinsOverlap |= pendingJoins > 0;
    List<Entity> sources = sources(target);
    if (sources instanceof SourceList list) {
      list.drop(source);
      markListChanged(target);
    }
    if (slot(lists, target) >= 0 && (sources.isEmpty() || listType.isOneToOne())) {
      queue.step(prune, source, target);
    }
  }

  private void join(long source, long target) {
    boolean mayBeListed = joinsOverlap;
    joinsOverlap &= --pendingJoins > 0;
    if (slot(pointers, source) < 0 || targetOf(source) != target) {
      return;
    }
    if (!storage.entities().isAlive(target) || (source == target && !pointerType.allowsSelf())) {
      storage.structure().remove(source, pointers.alone());
      warnDropped(source, target);
    } else if (sources(target) instanceof SourceList list) {
      if (mayBeListed) {
        list.drop(source);
      }
      list.append(source);
      markListChanged(target);
    } else if (!sources(target).contains(Entity.fromBits(source))) {
      startList(source, target);
    }
  }

  private void startList(long source, long target) {
    try {
      storage.structure().exclusions().checkTarget(source, pointers, target);
    } catch (IllegalArgumentException refusal) {
      // The target got a rival after the link was checked, or the link came as a requirement.
      storage.structure().remove(source, pointers.alone());
      throw refusal;
    }
    SourceList list = new SourceList();
    list.append(source);
    newList.add(listType.holding(list));
    try {
      storage
          .structure()
          .insert(target, storage.structure().shapeOf(newList, 0, 1), newList, 0, false);
    } finally {
      newList.truncate(0);
    }
    if (!listType.isOneToOne() && !(sources(target) instanceof SourceList)) {
      throw new IllegalStateException(
          "The constructor of "
              + lists
              + " replaced the list that the world keeps up to date. Store the list as it is given.");
    }
  }

  private void prune(long source, long target) {
    List<Entity> sources = sources(target);
    boolean stale =
        listType.isOneToOne()
            && sources.contains(Entity.fromBits(source))
            && targetOf(source) != target;
    if (slot(lists, target) >= 0 && (sources.isEmpty() || stale)) {
      storage.structure().remove(target, lists.alone());
    }
  }

  private void detach(long source, long target) {
    // A source that is listed has joined again since the old list went.
    if (targetOf(source) == target && !sources(target).contains(Entity.fromBits(source))) {
      storage.structure().remove(source, pointers.alone());
    }
  }

  private void warnDropped(long source, long target) {
    String fault =
        source == target
            ? "itself. Set allowSelf in @Relationship if it may."
            : (target == NONE ? "null" : Entity.fromBits(target)) + ", which is not alive.";
    String message =
        pointers
            + " was removed from entity "
            + Entity.fromBits(source)
            + ": it points at "
            + fault;
    errors.defer(SystemException.warning(pointers.toString(), message, null));
  }

  private void markListChanged(long target) {
    lists.column(storage.archetypeOf(target)).markChanged(slot(lists, target), storage.tick());
  }

  private int slot(Store<?> side, long entity) {
    int table = storage.entities().table(entity);
    return table < 0
        ? -1
        : side.slot(storage.archetypes().get(table), storage.entities().row(entity));
  }

  private String describeLoop(long start, long next) {
    int shown = 20;
    StringBuilder text = new StringBuilder().append(Entity.fromBits(start));
    int length = 0;
    for (long at = next; at != start; at = targetOf(at)) {
      if (length++ < shown) {
        text.append(" -> ").append(Entity.fromBits(at));
      }
    }
    if (length > shown) {
      text.append(" -> (").append(length - shown).append(" more)");
    }
    return text.append(" -> ").append(Entity.fromBits(start)).toString();
  }
}
