package dev.covey.processor;

import dev.covey.processor.validation.SuppressOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options of {@link CoveyLinkProcessor}; {@code report} is null if none is to be written. */
record LinkOptions(boolean ambiguities, @Nullable String report) {
  private static final String AMBIGUITIES = "covey.ambiguities";
  private static final String REPORT = "covey.report";
  static final Set<String> NAMES = Set.of(AMBIGUITIES, REPORT, SuppressOption.NAME);

  private static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  private static final int LONGEST_NAME = 200;

  /** An option with a bad value is passed to {@code problems}, and counts as absent. */
  static LinkOptions read(Map<String, String> options, Consumer<String> problems) {
    String ambiguities =
        options.containsKey(AMBIGUITIES)
            ? Objects.requireNonNullElse(options.get(AMBIGUITIES), "true")
            : "false";
    if (!ambiguities.equals("true") && !ambiguities.equals("false")) {
      problems.accept(
          "-A%s is \"%s\", which is no switch. Write true or false."
              .formatted(AMBIGUITIES, ambiguities));
    }
    String report = Objects.requireNonNullElse(options.get(REPORT), "");
    boolean usable = isReportName(report);
    if (options.containsKey(REPORT) && !usable) {
      problems.accept(
          ("-A%1$s is \"%2$s\", which cannot name a text file in the class output. Write a relative"
                  + " path of at most %3$s letters, digits and _.-/ that is no class, source or"
                  + " service file, such as -A%1$s=covey.txt.")
              .formatted(REPORT, report, LONGEST_NAME));
    }
    SuppressOption.check(options, problems);
    return new LinkOptions(ambiguities.equals("true"), usable ? report : null);
  }

  private static boolean isReportName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return name.length() <= LONGEST_NAME
        && Arrays.stream(name.split("/", -1)).allMatch(part -> SEGMENT.matcher(part).matches())
        && !lower.endsWith(".class")
        && !lower.endsWith(".java")
        && !lower.startsWith("meta-inf/services");
  }
}
