package dev.covey.tests.builds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The classes of a game in the package {@code game}, which a seed edits, at times wrongly. */
final class ChangingGame {
  private static final List<String> PARTS = List.of("Vec", "Base", "Mood", "Item", "Gem", "Tool");
  private static final String NULLABLE = "@org.jspecify.annotations.Nullable ";

  private final Random random;
  private Map<String, String> files = new TreeMap<>();
  private Map<String, String> before = Map.of();
  private int lastNumber;

  ChangingGame(long seed) {
    random = new Random(seed);
    PARTS.forEach(name -> write(name, false));
    for (String kind : List.of("Hero", "Data", "Data", "Data", "Rules", "Rules", "Rules")) {
      write(kind + ++lastNumber, false);
    }
  }

  /** Each class's text, by its simple name. */
  Map<String, String> files() {
    return files;
  }

  /** Makes one change, and says which. */
  String change() {
    before = new TreeMap<>(files);
    String name = pick(List.copyOf(files.keySet()));
    int roll = random.nextInt(10);
    if (roll < 5 || (roll >= 7 && PARTS.contains(name))) {
      write(name, roll < 2);
      return "edit " + name;
    }
    if (roll < 7) {
      String added = pick(List.of("Hero", "Data", "Rules", "Mirror")) + ++lastNumber;
      write(added, random.nextBoolean());
      return "add " + added;
    }
    String text = files.remove(name);
    if (roll == 7) {
      return "delete " + name;
    }
    // An IDE renames the uses too, but not always those in strings.
    String renamed = kindOf(name) + ++lastNumber;
    String use = "\\b" + name + (roll == 8 ? "\\b" : "\\b(?<!\"" + name + ")");
    files.put(renamed, text);
    files.replaceAll((key, old) -> old.replaceAll(use, renamed));
    return "rename " + name + " to " + renamed;
  }

  String undo() {
    files = new TreeMap<>(before);
    return "undo";
  }

  private void write(String name, boolean risky) {
    String old = files.getOrDefault(name, "");
    files.remove(name);
    String text =
        switch (kindOf(name)) {
          case "Vec" ->
              "@Reflect record Vec(float x, %sString tag) { %s }"
                  .formatted(
                      maybe(NULLABLE), pick(List.of("", "Vec {}", "Vec { x = Math.abs(x); }")));
          case "Base" ->
              "class Base<T> {\n%sT held;\n%sString title;\n}".formatted(docs(), maybe(NULLABLE));
          case "Mood" ->
              "enum Mood { %s }".formatted(shuffled(", ", docs() + "SAD", "GLAD", "MAD"));
          case "Item" ->
              "@Reflect sealed interface Item permits Gem, Item.Sword, Item.Bow {\n%s\n}"
                  .formatted(
                      shuffled(
                          "\n",
                          docs() + "record Sword(int power) implements Item {}",
                          "record Bow(%sString maker) implements Item {}"
                              .formatted(maybe(NULLABLE))));
          case "Gem" ->
              docs() + "record Gem(%sString cut) implements Item {}".formatted(maybe(NULLABLE));
          case "Tool" ->
              "record Tool(int wear) { %s }".formatted(maybe("Tool { assert wear > 0; }"));
          case "Hero" -> hero(name, risky);
          case "Mirror" -> "@Reflect(mirror = Mood.class) enum %s {}".formatted(name);
          case "Data" -> data(name, risky ? "" : old, risky);
          default -> rules(name, risky ? "" : old, risky);
        };
    files.put(name, "\n".repeat(random.nextInt(3)) + text);
  }

  private String hero(String name, boolean risky) {
    return """
    %s@Reflect(aliases = "%s")
    class %s extends Base<%sString> {
      final int a, b;
      Mood mood;
      %3$s(%s) { this.a = a; this.b = b; }
    }\
    """
        .formatted(
            docs(),
            risky ? "shared" : "old" + ++lastNumber,
            name,
            maybe(NULLABLE),
            shuffled(", ", "int a", "int b"));
  }

  /** A risky component takes a name that another class may have, and so the name of its views. */
  private String data(String name, String old, boolean risky) {
    List<String> taken = matches("record (Part\\d+)", risky ? files.values() : List.of(old));
    String component = taken.isEmpty() ? "Part" + ++lastNumber : pick(taken);
    String more =
        pick(List.of("Vec at", "Item item", "Mood mood", "List<" + NULLABLE + "String> tags"));
    boolean reflected = random.nextBoolean();
    return "class %s {\n%s@Component %s\nrecord %s(%s) {}\n}"
        .formatted(
            name,
            docs(),
            reflected ? "@Reflect" : "",
            component,
            shuffled(", ", "float x", reflected ? more : "Tool tool"));
  }

  /** Systems name each other in strings, which no build tool follows. */
  private String rules(String name, String old, boolean risky) {
    List<String> kept = matches("void (run\\d+)", List.of(old));
    String system = kept.isEmpty() ? "run" + ++lastNumber : kept.get(0);
    List<String> others = new ArrayList<>();
    files.forEach((owner, text) ->
        matches("void (run\\d+)", List.of(text)).forEach(m -> others.add(owner + "." + m)));
    String other = others.isEmpty() ? "" : pick(others);
    String order =
        other.isEmpty()
            ? ""
            : "%s = \"%s\", runIf = \"%s.ready\""
                .formatted(risky ? "before" : "after", other, other.replaceFirst("\\..*", ""));
    List<String> components = matches("record (Part\\d+)", files.values());
    return """
    class %s {
      @Condition static boolean ready() { return new Tool(1).wear() > 0 && Mood.SAD != null; }

      @GameSystem(%s)
      static void %s(%s) { %s }
    }\
    """
        .formatted(
            name,
            risky || old.isEmpty()
                ? order
                : String.join("", matches("GameSystem\\((.*)\\)", List.of(old))),
            system,
            components.isEmpty() ? "" : pick(components) + "Mut part",
            components.isEmpty() ? "" : maybe("if (part.x() > 0) ") + "part.setX(1);");
  }

  private String docs() {
    return maybe("/** Note " + random.nextInt(100) + ", with \"quotes\"\tand a \\. */\n");
  }

  private String maybe(String text) {
    return random.nextBoolean() ? text : "";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String shuffled(String separator, String... parts) {
    List<String> list = new ArrayList<>(List.of(parts));
    Collections.shuffle(list, random);
    return String.join(separator, list);
  }

  private static String kindOf(String name) {
    return name.replaceFirst("\\d+$", "");
  }

  private static List<String> matches(String regex, Iterable<String> texts) {
    List<String> found = new ArrayList<>();
    for (String text : texts) {
      Pattern.compile(regex).matcher(text).results().forEach(match -> found.add(match.group(1)));
    }
    return found;
  }
}
