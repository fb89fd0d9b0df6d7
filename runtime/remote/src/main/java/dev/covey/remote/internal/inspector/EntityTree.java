package dev.covey.remote.internal.inspector;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Answers with one page of the rows of the hierarchy, or of the entities that a search finds. */
final class EntityTree {
  private static final int USUAL_ROWS = 100;
  private static final int MAX_ROWS = 500;
  private static final int MAX_OPEN = 1000;
  private static final int MAX_SEARCH = 200;
  private static final int MAX_OFFSET = 1 << 30;
  private static final int SEARCHES_KEPT = 8;

  private record Opened(Branch children, int position) {}

  private final Wire wire;
  private final World world;
  private final EntityRows rows;
  private final Listing roots;

  /** The one used longest ago comes first. */
  private final Map<String, Listing> searches = new LinkedHashMap<>(16, 0.75f, true);

  EntityTree(Wire wire, EntityRows rows) {
    this.wire = wire;
    this.world = wire.world();
    this.rows = rows;
    this.roots = listing(entity -> !world.has(entity, ChildOf.class));
  }

  Map<String, Object> page(Arguments given) {
    int offset = given.count("offset", 0, 0, MAX_OFFSET);
    int limit = given.count("limit", USUAL_ROWS, 1, MAX_ROWS);
    String search = given.has("search") ? given.text("search").strip() : "";
    Set<Entity> open = new HashSet<>();
    given.list("open", MAX_OPEN).forEach(number -> open.add(wire.entity(number)));
    boolean isTree = search.isEmpty();
    List<Entity> line =
        isTree && given.has("reveal") ? lineTo(wire.entity(given.required("reveal"))) : List.of();
    List<Entity> ancestors = line.subList(0, Math.max(0, line.size() - 1));
    open.addAll(ancestors);

    Listing listing = isTree ? roots : found(search);
    listing.advance();
    if (!line.isEmpty()) {
      listing.update(line.get(0));
    }
    Branch top = new Branch(listing, 0);
    Map<Entity, Opened> opened = isTree ? open(top, open) : Map.of();

    Map<String, Object> page = new LinkedHashMap<>();
    int revealed = rowOfLast(line, top, opened);
    if (revealed >= 0) {
      page.put("revealed", revealed);
      offset = revealed >= offset && revealed < offset + limit ? offset : revealed - limit / 2;
    }
    offset = Math.max(0, offset);
    page.put("ancestors", ancestors.stream().map(wire::numberOf).toList());
    page.put("complete", listing.isComplete());
    page.put("total", top.rows());
    page.put("offset", offset);
    page.put("rows", rowsOf(top, offset, limit, isTree));
    return page;
  }

  private List<Object> rowsOf(Branch top, int offset, int limit, boolean isTree) {
    List<Object> page = new ArrayList<>();
    top.visit(
        offset,
        offset + limit,
        (entity, depth, position, siblings, open) -> {
          Map<String, Object> row = rows.rowOf(entity);
          row.put("depth", depth);
          row.put("position", position);
          row.put("siblings", siblings);
          if (isTree && world.isAlive(entity) && !rows.childrenOf(entity).isEmpty()) {
            row.put("open", open);
          }
          page.add(row);
        });
    return page;
  }

  /** Opens those of the entities that are visible, from the roots down. */
  private Map<Entity, Opened> open(Branch top, Set<Entity> wanted) {
    Map<Entity, Opened> opened = new HashMap<>();
    Map<Entity, Set<Entity>> byParent = new HashMap<>();
    Deque<Entity> waiting = new ArrayDeque<>();
    for (Entity entity : wanted) {
      if (!world.isAlive(entity)) {
        continue;
      }
      Entity parent = rows.parentOf(entity);
      int position = parent == null ? roots.positionOf(entity) : -1;
      if (parent != null) {
        byParent.computeIfAbsent(parent, _ -> new HashSet<>()).add(entity);
      } else if (position >= 0) {
        opened.put(entity, new Opened(top.open(position, rows.childrenOf(entity)), position));
        waiting.add(entity);
      }
    }
    while (!waiting.isEmpty()) {
      Entity parent = waiting.remove();
      Branch branch = Objects.requireNonNull(opened.get(parent)).children();
      Set<Entity> left = byParent.getOrDefault(parent, Set.of());
      for (int i = 0; !left.isEmpty() && i < branch.members().size(); i++) {
        Entity child = branch.members().get(i);
        if (left.remove(child)) {
          opened.put(child, new Opened(branch.open(i, rows.childrenOf(child)), i));
          waiting.add(child);
        }
      }
    }
    return opened;
  }

  /** The entity's ancestors from the root down, and itself. Empty if it is dead or too deep. */
  private List<Entity> lineTo(Entity entity) {
    Deque<Entity> line = new ArrayDeque<>();
    for (Entity at = entity; at != null; at = rows.parentOf(at)) {
      if (!world.isAlive(at) || line.size() > MAX_OPEN) {
        return List.of();
      }
      line.addFirst(at);
    }
    return List.copyOf(line);
  }

  private int rowOfLast(List<Entity> line, Branch top, Map<Entity, Opened> opened) {
    int row = 0;
    Branch branch = top;
    for (int i = 0; i < line.size() - 1; i++) {
      Opened ancestor = opened.get(line.get(i));
      if (ancestor == null) {
        return -1;
      }
      row += branch.rowOf(ancestor.position()) + 1;
      branch = ancestor.children();
    }
    if (line.isEmpty()) {
      return -1;
    }
    Entity last = line.get(line.size() - 1);
    int position = line.size() == 1 ? roots.positionOf(last) : branch.members().indexOf(last);
    return position < 0 ? -1 : row + branch.rowOf(position);
  }

  private Listing found(String search) {
    if (search.length() > MAX_SEARCH) {
      throw Arguments.refusal("Give a search of at most " + MAX_SEARCH + " characters.");
    }
    Listing listing =
        searches.computeIfAbsent(search, text -> listing(new Search(text, world, rows)));
    if (searches.size() > SEARCHES_KEPT) {
      searches.remove(searches.keySet().iterator().next());
    }
    return listing;
  }

  private Listing listing(Predicate<Entity> test) {
    return new Listing(
        world, entity -> test.test(entity) && !RemoteDoor.of(world).isObserver(entity));
  }
}
