package dev.covey.ecs;

/**
 * Query data that says whether the entity has a component. It reads no value, so it conflicts with
 * no writer.
 *
 * @param <T> the component type
 */
@SuppressWarnings("UnusedTypeParameter") // The processor reads it.
public final class Has<T> {
  private static final Has<?> PRESENT = new Has<>(true);
  private static final Has<?> ABSENT = new Has<>(false);

  private final boolean present;

  private Has(boolean present) {
    this.present = present;
  }

  /** The shared instance with this answer. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Has<T> of(boolean present) {
    return (Has<T>) (present ? PRESENT : ABSENT);
  }

  /** Whether the entity has the component. */
  public boolean present() {
    return present;
  }

  @Override
  public String toString() {
    return present ? "present" : "absent";
  }
}
