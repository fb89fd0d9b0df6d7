package dev.covey.scene.internal.format;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's table of types. */
public final class FileTypes implements History {
  private static final History.Entry FIRST = new History.Entry(1, null, null);

  private final Map<String, String> pathByName = new HashMap<>();
  private final Map<String, History.Entry> byPath = new TreeMap<>();
  private boolean bevy;

  /** Bevy's files have no table, and hold the first version of every type but these. */
  public void assumeBevy(Map<String, Integer> versions) {
    bevy = true;
    versions.forEach((path, version) -> add(path, new History.Entry(version, null, null)));
  }

  boolean isBevy() {
    return bevy;
  }

  public void read(UntypedReader in) {
    for (in.beginMap(); in.hasEntry(); ) {
      String name = in.name();
      try {
        if (pathByName.containsKey(name)) {
          throw in.lateProblem("this name is given twice. Drop one.", null);
        }
        pathByName.put(name, readEntry(in));
      } catch (Problem e) {
        throw e.under("types." + Problem.quote(name));
      }
    }
  }

  /** The path for a name in the table, or null. */
  @Nullable String pathOf(String name) {
    return pathByName.get(name);
  }

  Set<String> names() {
    return pathByName.keySet();
  }

  Map<String, History.Entry> byPath() {
    return byPath;
  }

  @Override
  public History.@Nullable Entry of(ReflectType<?> type) {
    return Stream.concat(Stream.of(type.typePath()), type.aliases().stream())
        .map(byPath::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(bevy ? FIRST : null);
  }

  private String readEntry(UntypedReader in) {
    if (in.token() == Token.STRING) {
      return add(in.string(), FIRST);
    }
    String path = null;
    int version = 1;
    List<String> fields = null;
    Tape defaults = null;
    for (in.beginMap(); in.hasEntry(); ) {
      NamedValue field = NamedValue.next(in);
      switch (field.name()) {
        case "path" -> path = field.value().string();
        case "version" -> version = (int) field.value().bits(Primitive.INT, false);
        case "fields" -> fields = strings(field.value());
        case "default" -> {
          defaults = field.value().recordToKeep();
          fields = fieldsOf(defaults.source());
        }
        default ->
            throw in.unknown(
                "field", field.name(), List.of("path", "version", "fields", "default"));
      }
    }
    if (path == null || version < 1) {
      throw in.lateProblem("a type needs a path, and its versions start at 1", null);
    }
    return add(path, new History.Entry(version, fields, defaults));
  }

  private String add(String path, History.Entry entry) {
    byPath.put(path, entry);
    return path;
  }

  private static List<String> strings(UntypedReader in) {
    List<String> strings = new ArrayList<>();
    for (in.beginSequence(); in.hasItem(); ) {
      strings.add(in.string());
    }
    return strings;
  }

  private static List<String> fieldsOf(UntypedReader in) {
    List<String> names = new ArrayList<>();
    for (in.beginMap(); in.hasEntry(); in.skip()) {
      names.add(in.name());
    }
    return names;
  }
}
