package dev.covey.ecs.spi;

import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Storage;
import dev.covey.ecs.LifecycleHook;
import dev.covey.ecs.Mut;
import dev.covey.ecs.Ref;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The generated companion of a component.
 *
 * @param <T> the component type
 */
public abstract class ComponentType<T> extends StoredType<T> {
  /** The trait of a component whose {@link #defaultValue} gives a value. */
  protected static final int HAS_DEFAULT = 1;

  /** The trait of a component whose one default can serve every entity. */
  protected static final int CONSTANT_DEFAULT = 2;

  /** The trait of a record whose constant default is a row of zeros in its column. */
  protected static final int ZERO_DEFAULT = 4;

  /** The trait of a component that can be changed only by insertion. */
  protected static final int IMMUTABLE = 8;

  /** The trait of a component that systems work out. */
  protected static final int COMPUTED = 16;

  private final Storage storage;
  private final int traits;
  private @Nullable List<Class<?>> views;

  /** Describes {@code javaClass}. */
  protected ComponentType(Class<T> javaClass, Storage storage) {
    this(javaClass, storage, 0);
  }

  /** Describes {@code javaClass}, which has these traits. */
  protected ComponentType(Class<T> javaClass, Storage storage, int traits) {
    super(javaClass);
    this.storage = storage;
    this.traits = traits;
  }

  /** Where the values are kept. */
  public final Storage storage() {
    return storage;
  }

  /** The directly required components, in declared order. */
  public List<Class<?>> required() {
    return List.of();
  }

  /** The components that its own {@code @Excludes} names. Others may name this one in theirs. */
  public List<Class<?>> excluded() {
    return List.of();
  }

  /** Makes the value that an entity gets when another component requires this one. */
  public T defaultValue() {
    if (has(ZERO_DEFAULT)) {
      Column<T> zeros = newColumn();
      zeros.resizeValues(1);
      return zeros.get(0);
    }
    throw new IllegalStateException(
        this + " is required, but has no default. Give it a @Default member and recompile.");
  }

  /** Makes one of the two views of a row. It is a {@link Mut} if it {@code writes}. */
  protected Ref<T> view(Column<T> column, int row, Ticks ticks, boolean writes) {
    ObjectColumn<T> objects = (ObjectColumn<T>) column;
    return writes ? new ObjectMut<>(objects, row, ticks) : new ObjectRef<>(objects, row, ticks);
  }

  /** Makes a view that reads a row of one of this type's columns. */
  public Ref<T> refView(Column<T> column, int row, Ticks ticks) {
    return view(column, row, ticks, false);
  }

  /** Makes a view that writes a row of one of this type's columns. */
  public Mut<T> mutView(Column<T> column, int row, Ticks ticks) {
    return (Mut<T>) view(column, row, ticks, true);
  }

  /** Whether the class is one of the views generated for this type. */
  public boolean hasView(Class<?> view) {
    if (!javaClass().isRecord()) {
      return false;
    }
    // Not before it is asked for, as this loads both classes. Threads that race find the same.
    List<Class<?>> known = views;
    if (known == null) {
      Column<T> empty = newColumn();
      Ticks ticks = new Ticks();
      known = List.of(refView(empty, 0, ticks).getClass(), mutView(empty, 0, ticks).getClass());
      views = known;
    }
    return known.contains(view);
  }

  /** Whether {@link #defaultValue} gives a value. */
  public boolean hasDefault() {
    return has(HAS_DEFAULT | CONSTANT_DEFAULT | ZERO_DEFAULT);
  }

  /** Whether one default can serve every entity. */
  public boolean hasConstantDefault() {
    return has(CONSTANT_DEFAULT | ZERO_DEFAULT);
  }

  /** What makes a required component's value, or null to take that type's default. */
  public @Nullable Supplier<?> provider(Class<?> required) {
    return null;
  }

  /** Whether values can be changed only by insertion. */
  public boolean isImmutable() {
    return has(IMMUTABLE);
  }

  /** Hands over the declared hooks. */
  public void listHooks(BiConsumer<Lifecycle, LifecycleHook> hooks) {}

  /** Whether systems work the value out, so that scenes leave it out. */
  public boolean isComputed() {
    return has(COMPUTED);
  }

  private boolean has(int anyOfTraits) {
    return (traits & anyOfTraits) != 0;
  }
}
