package dev.covey.serial.internal.door.data;

import dev.covey.reflect.ReflectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file says of the types as they were when it was written. */
public interface History {
  /**
   * One type, then.
   *
   * @param fields its stored fields, or null if the file does not say
   * @param defaults the value whose fields stand in for those that were left out
   */
  record Entry(int version, @Nullable List<String> fields, @Nullable Tape defaults) {}

  /** Null if the file says nothing of the type. */
  @Nullable Entry of(ReflectType<?> type);
}
