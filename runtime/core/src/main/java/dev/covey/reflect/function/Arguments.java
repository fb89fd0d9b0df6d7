package dev.covey.reflect.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a function's body receives: one plain value of the declared type for each argument. */
public final class Arguments {
  private final Signature signature;
  private final List<@Nullable Object> values;

  Arguments(Signature signature, List<@Nullable Object> values) {
    this.signature = signature;
    this.values = values;
  }

  /** The argument at a position, which is null only if its type is nullable. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // Checked by then.
  public <T> T get(int index) {
    return (T) values.get(index);
  }

  /**
   * The argument with a name.
   *
   * @throws IllegalArgumentException if the function declares none
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The body knows what it declared.
  public <T> T get(String name) {
    for (int i = 0; i < values.size(); i++) {
      if (signature.arguments().get(i).name().equals(name)) {
        return get(i);
      }
    }
    throw new IllegalArgumentException("There is no argument " + name + " in " + signature);
  }
}
