package dev.covey.ecs.internal.storage;

import static java.util.Objects.requireNonNull;

import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Storage;
import dev.covey.ecs.LifecycleHook;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ComponentStore;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.Table;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A component type as one world knows it. */
@SuppressWarnings("EnumOrdinal") // The numbers never leave memory.
public final class Store<T> implements ComponentStore<T> {
  /** A hook, and how errors name it. */
  public record Hook(String name, LifecycleHook body) {}

  private final @Nullable Hook[] hooks = new Hook[Lifecycle.values().length];

  final RemovalLog removals = new RemovalLog();

  /** A bit for each moment at which a hook, a relationship or an observer may react to it. */
  int moments;

  /** The root of the shapes under which it was found to require nothing. */
  @Nullable BundleShape plainUnder;

  boolean inUse;

  /** The components that no entity may have together with this one. */
  Store<?>[] rivals = {};

  /** Those of the rivals that are kept in sparse sets. */
  Store<?>[] sparseRivals = {};

  @Nullable StoredRelation relation;
  @Nullable UnaryOperator<T> copier;
  private @Nullable List<Requirement> requirements;
  private final Store<?>[] alone = {this};
  private @Nullable BundleShape shapeRoot;
  private @Nullable BundleShape shapeAlone;
  private final DefaultCopies<T> defaults;
  private final int id;
  private final ComponentType<T> type;
  private final @Nullable SparseSet<T> sparseSet;

  Store(int id, ComponentType<T> type, int now, Supplier<TypeRegistry> types) {
    this.defaults = new DefaultCopies<>(type, types);
    this.id = id;
    this.type = type;
    this.sparseSet =
        type.storage() == Storage.SPARSE_SET ? new SparseSet<>(type.newColumn(), now) : null;
    type.listHooks(this::setHook);
  }

  public int id() {
    return id;
  }

  public ComponentType<T> type() {
    return type;
  }

  /** Whether an entity has had it. */
  public boolean isInUse() {
    return inUse;
  }

  /** The user's way to copy a value, or null. */
  public @Nullable UnaryOperator<T> copier() {
    return copier;
  }

  /** What one entity gets of the type's constant default. */
  Object ownDefault(Object constant) {
    return defaults.of(type.javaClass().cast(constant), copier);
  }

  public @Nullable Hook hook(Lifecycle when) {
    return hooks[when.ordinal()];
  }

  /** The relationship of which it is a side, or null. */
  public @Nullable StoredRelation relation() {
    return relation;
  }

  public void joinRelation(StoredRelation joined) {
    relation = joined;
    moments = -1;
  }

  /** Has it announced at every later such moment. */
  public void gainListener(Lifecycle when) {
    moments |= 1 << when.ordinal();
  }

  /** Null for a component that is kept in tables. */
  public @Nullable SparseSet<T> sparseSet() {
    return sparseSet;
  }

  @Override
  public Column<T> column(Table table) {
    return sparseSet != null ? sparseSet.column() : ((Archetype) table).column(id);
  }

  @Override
  public int slot(Table table, int row) {
    Archetype archetype = (Archetype) table;
    if (sparseSet != null) {
      return sparseSet.slot(archetype.entityBits(row));
    }
    return archetype.has(id) ? row : -1;
  }

  /** Throws if the value could not be stored. */
  public void check(Object value) {
    type.check(type.javaClass().cast(value));
  }

  /** As {@link #check}, for a value that chose this store by its class. */
  @SuppressWarnings("unchecked")
  public void checkOwn(Object value) {
    type.check((T) value);
  }

  /** Stores a value for the entity that has moved from {@code source} to this table and row. */
  public void write(Object value, Archetype source, Archetype table, int row, int tick) {
    boolean isNew = isNew(source, table, row);
    put(
        type.javaClass().cast(value),
        column(table),
        isNew ? newSlot(table, row) : slot(table, row),
        isNew,
        tick);
  }

  /** As {@link #write}, for a component that is kept in tables. */
  void writeInTable(Object value, Archetype table, int row, boolean isNew, int tick) {
    put(value, table.column(id), row, isNew, tick);
  }

  @SuppressWarnings("unchecked") // The value was checked, or chose this store by its class.
  private void put(Object value, Column<T> column, int slot, boolean isNew, int tick) {
    column.set(slot, (T) value);
    if (isNew) {
      column.markAdded(slot, tick);
    } else {
      column.markChanged(slot, tick);
    }
  }

  /** Stores a value in the sparse set that this store has, given the entity's slot or -1. */
  void writeSparse(Object value, long entity, int slot, int tick) {
    SparseSet<T> set = requireNonNull(sparseSet);
    put(value, set.column(), slot < 0 ? set.add(entity) : slot, slot < 0, tick);
  }

  /** The shape of this component alone, in the tree with this root. */
  BundleShape shapeAlone(BundleShape root, Stores stores) {
    if (shapeRoot != root || shapeAlone == null) {
      shapeAlone = root.and(this, stores);
      shapeRoot = root;
    }
    return shapeAlone;
  }

  /** Gives a new entity the value that waits in a row of another column. */
  @SuppressWarnings("unchecked") // The staged column was made by this store's type.
  void adopt(Column<?> staged, int stagedRow, Archetype table, int row, int tick) {
    int slot = newSlot(table, row);
    Column<T> column = sparseSet != null ? sparseSet.column() : table.column(id);
    ((Column<T>) staged).copyValue(stagedRow, column, slot);
    if (!column.isFlat()) {
      staged.release(stagedRow);
    }
    column.markAdded(slot, tick);
  }

  /** Gives new entities in consecutive rows the values of consecutive rows of another column. */
  @SuppressWarnings("unchecked") // The source was made by this store's type.
  public void adoptAll(
      Column<?> source, int sourceRow, Archetype table, int row, int count, int tick) {
    int first = sparseSet != null ? sparseSet.size() : row;
    for (int i = 0; sparseSet != null && i < count; i++) {
      newSlot(table, row + i);
    }
    ((Column<T>) source).copyValues(sourceRow, column(table), first, count);
    column(table).markAdded(first, first + count, tick);
  }

  /** Whether the entity that has moved from {@code source} has no value yet. */
  boolean isNew(Archetype source, Archetype table, int row) {
    return sparseSet != null ? slot(table, row) < 0 : !source.has(id);
  }

  /** Whether no entity may have both components. */
  public boolean isRivalOf(Store<?> other) {
    for (Store<?> rival : rivals) {
      if (rival == other) {
        return true;
      }
    }
    return false;
  }

  void addRival(Store<?> rival) {
    rivals = Arrays.copyOf(rivals, rivals.length + 1);
    rivals[rivals.length - 1] = rival;
    sparseRivals =
        Arrays.stream(rivals).filter(each -> each.sparseSet != null).toArray(Store<?>[]::new);
  }

  /** An array of just this store. */
  public Store<?>[] alone() {
    return alone;
  }

  /** Whether it is the side of a relationship that the world keeps. */
  public boolean listsSources() {
    return relation != null && relation.isListSide(this);
  }

  void setHook(Lifecycle when, LifecycleHook hook) {
    hooks[when.ordinal()] = new Hook("the " + when + " hook of " + type, hook);
    gainListener(when);
  }

  /** What it requires directly, in order. The caller may add to the list. */
  List<Requirement> requirements(Stores stores) {
    if (requirements == null) {
      List<Requirement> declared = new ArrayList<>();
      type.required()
          .forEach(each -> declared.add(new Requirement(stores.of(each), type.provider(each))));
      requirements = declared;
    }
    return requirements;
  }

  boolean requiresDirectly(Store<?> other) {
    return requirements != null && requirements.stream().anyMatch(each -> each.store == other);
  }

  void checkMutable() {
    if (type.isImmutable()) {
      throw new IllegalArgumentException(
          type + " is immutable, so it cannot be written in place. Insert a new value.");
    }
  }

  private int newSlot(Archetype table, int row) {
    return sparseSet != null ? sparseSet.add(table.entityBits(row)) : row;
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
