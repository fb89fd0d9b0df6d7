package dev.covey.processor.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The option that silences warnings in a whole compilation. */
public final class SuppressOption {
  /** Its name. The value is a list of codes with commas between them. */
  public static final String NAME = "covey.suppress";

  private SuppressOption() {}

  /** Passes to {@code problems} what is wrong with the option's value. */
  public static void check(Map<String, String> options, Consumer<String> problems) {
    for (String code : codesIn(options)) {
      if (Stream.of(ErrorCode.values()).noneMatch(each -> each.id().equals(code))) {
        problems.accept(
            ("-A%1$s names \"%2$s\", which is no code of Covey's. List the codes of warnings with"
                    + " commas between them, such as -A%1$s=COVEY040,COVEY041.")
                .formatted(NAME, code));
      }
    }
  }

  static List<String> codesIn(Map<String, String> options) {
    return options.containsKey(NAME)
        ? Stream.of(Objects.requireNonNullElse(options.get(NAME), "").split(",", -1))
            .map(String::strip)
            .toList()
        : List.of();
  }
}
