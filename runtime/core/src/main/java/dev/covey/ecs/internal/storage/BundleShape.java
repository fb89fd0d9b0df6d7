package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.Capacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list of component types that are inserted together, with all that they require. Shapes form a
 * tree by their members, so that finding one allocates nothing.
 */
public final class BundleShape {
  private static final Store<?>[] NO_STORES = {};

  private final Store<?>[] members;
  private final Requirement[] required;
  private final @Nullable Object[] missing;
  private final @Nullable Store<?> keptByWorld;
  private final IdentityHashMap<Store<?>, BundleShape> longer = new IdentityHashMap<>(2);
  private final Store<?>[] brought;
  private final Exclusions.@Nullable Clash clashWithin;
  private final boolean insertable;
  private @Nullable MovePlan[] planBySource = {};

  // A rival may be registered after the shape was made.
  private int rivalsVersion;
  private Store<?>[] rivals = NO_STORES;
  private Store<?>[] sparseRivals = NO_STORES;

  /** Makes the shape with no members, the root of a tree. */
  BundleShape() {
    this(new Store<?>[0], new Requirement[0]);
  }

  private BundleShape(Store<?>[] members, Requirement[] required) {
    this.members = members;
    this.required = required;
    this.missing = new Object[required.length];
    this.brought =
        Stream.concat(Arrays.stream(members), Arrays.stream(required).map(each -> each.store))
            .toArray(Store<?>[]::new);
    this.keptByWorld = all().filter(Store::listsSources).findFirst().orElse(null);
    this.clashWithin = clashWith(this);
    this.insertable = keptByWorld == null && clashWithin == null;
  }

  public Store<?>[] members() {
    return members;
  }

  /** This shape with one more member. */
  public BundleShape and(Store<?> member, Stores stores) {
    BundleShape next = longer.get(member);
    if (next == null) {
      next = extend(member, stores);
      longer.put(member, next);
    }
    return next;
  }

  /** Refuses a shape that no entity can take. The entity may be {@link Exclusions#UNBORN}. */
  public void checkInsertable(long entity) {
    if (!insertable) {
      throw refusal(entity);
    }
  }

  private IllegalArgumentException refusal(long entity) {
    return keptByWorld != null
        ? Objects.requireNonNull(keptByWorld.relation).keptByWorld()
        : Objects.requireNonNull(clashWithin).together(Exclusions.subject(entity), this);
  }

  /** Two of its components that exclude each other, or null. */
  public Exclusions.@Nullable Clash clashWithin() {
    return clashWithin;
  }

  /** One of its components and one of the other shape's that exclude each other, or null. */
  public Exclusions.@Nullable Clash clashWith(BundleShape other) {
    for (Store<?> store : brought) {
      Store<?> rival = store.rivals.length == 0 ? null : other.rivalOf(store);
      if (rival != null) {
        return new Exclusions.Clash(store, rival);
      }
    }
    return null;
  }

  /** The first of its components that excludes the other, or null. */
  @Nullable Store<?> rivalOf(Store<?> other) {
    for (Store<?> store : brought) {
      if (store.isRivalOf(other)) {
        return store;
      }
    }
    return null;
  }

  /** Whether any component that the world has met excludes one of these. */
  public boolean hasRivals(Stores stores) {
    if (rivalsVersion != stores.rivalsVersion()) {
      listRivals();
      rivalsVersion = stores.rivalsVersion();
    }
    return rivals.length > 0;
  }

  /** Which rivals an entity of the table could have, once {@link #hasRivals} has been asked. */
  Store<?>[] rivalsToLookFor(Archetype source) {
    return cachedPlan(source) != null ? sparseRivals : rivals;
  }

  private void listRivals() {
    rivals = all().flatMap(each -> Arrays.stream(each.rivals)).distinct().toArray(Store<?>[]::new);
    sparseRivals =
        Arrays.stream(rivals).filter(each -> each.sparseSet() != null).toArray(Store<?>[]::new);
  }

  /** A component's name, which says so if it is here only because it is required. */
  String describe(Store<?> component) {
    return Arrays.stream(required).anyMatch(each -> each.store == component)
        ? component + " (as a requirement of " + requirerOf(component) + ")"
        : component.toString();
  }

  private Store<?> requirerOf(Store<?> component) {
    return all().filter(each -> each.requiresDirectly(component)).findFirst().orElseThrow();
  }

  /** Whether any of the components has a hook or an observer of its own. */
  boolean hasListeners() {
    for (Store<?> member : members) {
      if (member.moments != 0) {
        return true;
      }
    }
    for (Requirement requirement : required) {
      if (requirement.store.moments != 0) {
        return true;
      }
    }
    return false;
  }

  /** Makes and holds a value for each requirement that a row lacks; with no table, for all. */
  void makeMissing(@Nullable Archetype table, int row) {
    for (int i = 0; i < required.length; i++) {
      boolean lacks = table == null || required[i].store.slot(table, row) < 0;
      missing[i] = lacks ? required[i].make() : null;
    }
  }

  public boolean hasRequirements() {
    return required.length > 0;
  }

  /** Notes every component as new. */
  void noteAll(Callbacks callbacks) {
    for (Store<?> member : members) {
      callbacks.noteInsertion(member, false, false);
    }
    for (Requirement requirement : required) {
      callbacks.noteInsertion(requirement.store, false, false);
    }
  }

  void noteMissing(Callbacks callbacks) {
    for (int i = 0; i < required.length; i++) {
      if (missing[i] != null) {
        callbacks.noteInsertion(required[i].store, false, false);
      }
    }
  }

  public void writeMissing(Archetype source, Archetype table, int row, int tick) {
    for (int i = 0; i < required.length; i++) {
      Object value = missing[i];
      if (value != null) {
        required[i].store.write(value, source, table, row, tick);
        missing[i] = null;
      }
    }
  }

  @Nullable MovePlan cachedPlan(Archetype source) {
    return source.id() < planBySource.length ? planBySource[source.id()] : null;
  }

  void cachePlan(MovePlan plan) {
    Archetype source = plan.source;
    if (source.id() >= planBySource.length) {
      planBySource =
          Arrays.copyOf(planBySource, Capacity.grow(planBySource.length, source.id() + 1));
    }
    planBySource[source.id()] = plan;
    all().forEach(store -> store.inUse = true);
  }

  void addTableComponentsTo(BitSet components) {
    all().filter(store -> store.sparseSet() == null).forEach(store -> components.set(store.id()));
  }

  private Stream<Store<?>> all() {
    return Arrays.stream(brought);
  }

  private BundleShape extend(Store<?> member, Stores stores) {
    List<Store<?>> all = new ArrayList<>(Arrays.asList(members));
    if (all.contains(member)) {
      throw new IllegalArgumentException(
          member + " is given twice, but an entity holds one component of a type. Drop one.");
    }
    all.add(member);
    Map<Store<?>, Requirement> needed = new LinkedHashMap<>();
    all.forEach(each -> Requirement.allOf(each, stores).forEach(needed::putIfAbsent));
    all.forEach(needed::remove);
    return new BundleShape(
        all.toArray(new Store<?>[0]), needed.values().toArray(new Requirement[0]));
  }
}
