package dev.covey.processor.model.facts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a top-level type and all inside it, by {@linkplain Keys key} and in declared order.
 *
 * <p>As text, each fact is a line of the key and then {@code name=value} pairs, with tabs between
 * them. A member's key leaves out the type's, which stands on an earlier line. Jars keep this text,
 * so a later release may only add names, and a reader passes over those that it does not know.
 */
public final class FactSheet {
  private static final String SUPPRESSED = "suppressed";

  private final Map<String, Fact> facts = new LinkedHashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Set<String> suppressions = new TreeSet<>();

  /** Makes an empty sheet. */
  public FactSheet() {}

  /** Adds a fact, unless the key has one. A type comes before its members. */
  public void add(String key, Fact fact) {
    facts.putIfAbsent(key, fact);
    positions.putIfAbsent(key, positions.size());
  }

  /** Adds {@linkplain Suppressions entries}, which the text keeps on its first line. */
  public void addSuppressions(Set<String> entries) {
    suppressions.addAll(entries);
  }

  boolean suppresses(String code, Element element) {
    return suppressions.contains(Suppressions.entry(code, element));
  }

  Optional<Fact> get(String key) {
    return Optional.ofNullable(facts.get(key));
  }

  Optional<Fact> factOf(Element element) {
    return get(keyOf(element));
  }

  Optional<Integer> positionOf(Element element) {
    return Optional.ofNullable(positions.get(keyOf(element)));
  }

  private String keyOf(Element element) {
    String exact = Keys.exact(element);
    return facts.containsKey(exact) ? exact : Keys.of(element);
  }

  static FactSheet parse(String text) {
    FactSheet sheet = new FactSheet();
    String type = "";
    for (String line : text.lines().toList()) {
      String[] cells = line.split("\t", -1);
      Map<String, String> values = new HashMap<>();
      for (int i = 1; i < cells.length; i++) {
        String[] pair = cells[i].split("=", 2);
        values.put(pair[0], pair.length == 1 ? "" : pair[1].translateEscapes());
      }
      if (values.containsKey(SUPPRESSED)) {
        sheet.suppressions.addAll(List.of(values.get(SUPPRESSED).split(" ", -1)));
      }
      boolean isMember = cells[0].startsWith(Keys.MEMBER);
      type = isMember ? type : cells[0];
      sheet.add(isMember ? type + cells[0] : type, parseFact(values));
    }
    return sheet;
  }

  /** The sheet as text. */
  public String text() {
    StringBuilder text = new StringBuilder();
    facts.forEach((key, fact) -> {
      boolean first = text.isEmpty();
      text.append(key.substring(Math.max(0, key.indexOf(Keys.MEMBER))));
      if (first && !suppressions.isEmpty()) {
        append(text, SUPPRESSED, String.join(" ", suppressions));
      }
      append(text, "line", fact.line() == 0 ? null : Integer.toString(fact.line()));
      append(text, "name", fact.name());
      Set<String> nullable = fact.nullness().paths();
      append(text, "null", nullable.isEmpty() ? null : String.join(",", nullable));
      append(text, "doc", fact.doc());
      append(
          text,
          "uses",
          fact.uses().isEmpty() ? null : String.join(",", new TreeSet<>(fact.uses())));
      text.append(fact.written() ? "\twritten\n" : "\n");
    });
    return text.toString();
  }

  private static Fact parseFact(Map<String, String> values) {
    String nullable = values.get("null");
    String uses = values.get("uses");
    return new Fact(
        Integer.parseInt(values.getOrDefault("line", "0")),
        values.get("name"),
        values.get("doc"),
        nullable == null
            ? Nullness.NONE
            : new Nullness(Stream.of(nullable.split(",", -1)).collect(Collectors.toSet())),
        values.containsKey("written"),
        uses == null ? Set.of() : Set.copyOf(List.of(uses.split(",", -1))));
  }

  private static void append(StringBuilder text, String name, @Nullable String value) {
    if (value != null) {
      String escaped =
          value
              .replace("\\", "\\\\")
              .replace("\t", "\\t")
              .replace("\n", "\\n")
              .replace("\r", "\\r");
      text.append('\t').append(name).append('=').append(escaped);
    }
  }
}
