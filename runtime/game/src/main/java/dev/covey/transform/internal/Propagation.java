package dev.covey.transform.internal;

import dev.covey.annotation.Allow;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Or;
import dev.covey.annotation.With;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.ChildOfRef;
import dev.covey.ecs.ChildrenRef;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Local;
import dev.covey.ecs.Query;
import dev.covey.ecs.RemovedComponents;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.GlobalTransformMut;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformRef;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the topmost changed entities, and places each entity below them once. An entity's anchor is
 * the nearest one above it that has a transform. Entities are held as bits, and stacks stand in for
 * recursion.
 */
final class Propagation {
  private final Marks marks = new Marks();
  private final Placer placer = new Placer();
  private final LongStack changed = new LongStack();
  private final LongStack path = new LongStack();
  private final LongStack pending = new LongStack();

  // It does no more than this, so that it is inlined and its entity is not allocated.
  @SuppressWarnings("UnnecessaryLambda") // A method reference would be made in each frame.
  private final Consumer<Entity> gather = entity -> pending.push(entity.bits());

  @GameSystem(manual = true)
  static void propagate(
      Local<Propagation> state,
      @Allow(Disabled.class)
          @Or(
              changed = {Transform.class, ChildOf.class},
              added = GlobalTransform.class)
          Query<Entity> moved,
      RemovedComponents<ChildOf> detached,
      RemovedComponents<Transform> lostLocal,
      RemovedComponents<GlobalTransform> lostGlobal,
      @Allow(Disabled.class) Query<Entity> all,
      @Allow(Disabled.class) Query<ChildOfRef> parents,
      @Allow(Disabled.class) Query<ChildrenRef> children,
      @Allow(Disabled.class) @With(GlobalTransform.class) Query<TransformRef> locals,
      @Allow(Disabled.class) Query<GlobalTransformMut> globals) {
    Propagation self = state.get();
    self.marks.clear();
    self.noteMoved(moved);
    self.noteRemovals(detached, all);
    self.noteRemovals(lostLocal, all);
    self.noteRemovals(lostGlobal, all);
    while (!self.changed.isEmpty()) {
      long entity = self.changed.pop();
      long parent = parentOf(entity, parents);
      if (parent == Placer.WORLD) {
        self.placeTree(entity, Placer.WORLD, children, locals, globals);
      } else if (self.isFresh(parent, parents, locals)) {
        self.placeTree(entity, self.marks.anchorBelow(parent), children, locals, globals);
      }
    }
  }

  private void noteMoved(Query<Entity> moved) {
    moved.forEach(gather);
    while (!pending.isEmpty()) {
      note(pending.pop());
    }
  }

  private void noteRemovals(RemovedComponents<?> removals, Query<Entity> all) {
    if (removals.missed() > 0) {
      // The system was skipped for some frames, so any entity may have been among them.
      removals.clear();
      for (Entity entity : all) {
        note(entity.bits());
      }
    } else if (!removals.isEmpty()) {
      for (Entity entity : removals.read()) {
        if (all.contains(entity)) {
          note(entity.bits());
        }
      }
    }
  }

  private void note(long entity) {
    if (!marks.isStale(entity)) {
      marks.setStale(entity);
      changed.push(entity);
    }
  }

  /** Whether nothing has changed from here up. Marks the way, so that none is climbed twice. */
  private boolean isFresh(long entity, Query<ChildOfRef> parents, Query<TransformRef> locals) {
    long top = entity;
    while (top != Placer.WORLD && !marks.isStale(top) && !marks.isFresh(top)) {
      path.push(top);
      top = parentOf(top, parents);
    }
    if (top != Placer.WORLD && marks.isStale(top)) {
      while (!path.isEmpty()) {
        marks.setStale(path.pop());
      }
      return false;
    }
    long anchor = top == Placer.WORLD ? top : marks.anchorBelow(top);
    while (!path.isEmpty()) {
      long next = path.pop();
      if (hasPlace(next, locals)) {
        anchor = next;
      }
      marks.setFresh(next, anchor);
    }
    return true;
  }

  private void placeTree(
      long root,
      long rootAnchor,
      Query<ChildrenRef> children,
      Query<TransformRef> locals,
      Query<GlobalTransformMut> globals) {
    pending.push(rootAnchor);
    pending.push(root);
    while (!pending.isEmpty()) {
      long entity = pending.pop();
      long anchor = pending.pop();
      if (hasPlace(entity, locals)) {
        placer.place(entity, anchor, locals, globals);
        anchor = entity;
      }
      queueChildren(entity, anchor, children);
    }
  }

  private void queueChildren(long parent, long anchor, Query<ChildrenRef> children) {
    if (children.contains(Entity.fromBits(parent))) {
      List<Entity> below = children.get(Entity.fromBits(parent)).entities();
      for (int i = 0; i < below.size(); i++) {
        pending.push(anchor);
        pending.push(below.get(i).bits());
      }
    }
  }

  private static boolean hasPlace(long entity, Query<TransformRef> locals) {
    return locals.contains(Entity.fromBits(entity));
  }

  private static long parentOf(long entity, Query<ChildOfRef> parents) {
    return parents.contains(Entity.fromBits(entity))
        ? parents.get(Entity.fromBits(entity)).parent().bits()
        : Placer.WORLD;
  }
}
