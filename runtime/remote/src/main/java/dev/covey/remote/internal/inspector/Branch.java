package dev.covey.remote.internal.inspector;

import dev.covey.ecs.Entity;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Siblings, and the children of those that are open: a part of the tree as a list of rows. */
final class Branch {
  /** Takes one row. */
  interface Visitor {
    void row(Entity entity, int depth, int position, int siblings, boolean open);
  }

  private final List<Entity> members;
  private final int depth;
  private final NavigableMap<Integer, Branch> opened = new TreeMap<>();
  private int rows = -1;

  Branch(List<Entity> members, int depth) {
    this.members = members;
    this.depth = depth;
  }

  List<Entity> members() {
    return members;
  }

  /** Shows children below the member at a position. Open all before asking about rows. */
  Branch open(int position, List<Entity> children) {
    Branch branch = new Branch(children, depth + 1);
    opened.put(position, branch);
    return branch;
  }

  int rows() {
    if (rows < 0) {
      rows = rowOf(members.size());
    }
    return rows;
  }

  /** How many of this branch's rows come before the member at a position. */
  int rowOf(int position) {
    int row = position;
    for (Branch earlier : opened.headMap(position).values()) {
      row += earlier.rows();
    }
    return row;
  }

  /** Visits this branch's rows from {@code from} up to {@code to}, without walking the others. */
  void visit(int from, int to, Visitor visitor) {
    int below = 0;
    int start = 0;
    for (Map.Entry<Integer, Branch> entry : opened.entrySet()) {
      int end = entry.getKey() + 1;
      visitMembers(Math.max(start, from - below), Math.min(end, to - below), visitor);
      Branch children = entry.getValue();
      children.visit(from - below - end, to - below - end, visitor);
      below += children.rows();
      start = end;
    }
    visitMembers(Math.max(start, from - below), Math.min(members.size(), to - below), visitor);
  }

  private void visitMembers(int from, int to, Visitor visitor) {
    for (int i = from; i < to; i++) {
      visitor.row(members.get(i), depth, i, members.size(), opened.containsKey(i));
    }
  }
}
