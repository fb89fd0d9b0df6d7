package beachcomber;

import dev.covey.annotation.Reflect;
import org.jspecify.annotations.Nullable;

/** Something that the tide has brought in. */
@Reflect
sealed interface Find {
  String describe();

  record Shell(int ridges) implements Find {
    @Override
    public String describe() {
      return "A shell with " + ridges + " ridges";
    }
  }

  record Coin(int year) implements Find {
    @Override
    public String describe() {
      return "A coin from " + year;
    }
  }

  record Bottle(@Nullable String note) implements Find {
    @Override
    public String describe() {
      return note == null ? "An empty bottle" : "A bottle with a note: " + note;
    }
  }
}
