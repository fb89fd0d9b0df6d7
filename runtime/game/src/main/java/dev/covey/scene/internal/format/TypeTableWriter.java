package dev.covey.scene.internal.format;

import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import dev.covey.serial.internal.door.scene.ValueCodec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a scene's types their short names, and writes what a later reader needs to know of each:
 * path, version, fields, and the default against which fields were left out.
 */
public final class TypeTableWriter {
  private final SceneData scene;
  private final TypedValues codecs;
  private final Map<String, ReflectType<?>> known = new TreeMap<>();
  private final Map<String, FieldName> names = new TreeMap<>();
  private final Map<ReflectType<?>, Object> defaults = new HashMap<>();

  public TypeTableWriter(SceneData scene, TypedValues codecs) {
    this.scene = scene;
    this.codecs = codecs;
    List<ReflectType<?>> roots = new ArrayList<>(scene.resources().keySet());
    scene.saved().forEach(each -> roots.add(each.type()));
    for (ReflectType<?> root : roots) {
      known.put(root.typePath(), root);
      noteDefault(root);
      for (ReflectType<?> part : partsOf(root)) {
        if (part.version() > 1 || fieldsOf(part) != null) {
          known.put(part.typePath(), part);
        }
      }
    }
    Set<String> outer = new TreeSet<>(scene.unknownResources().keySet());
    scene.unknown().forEach(each -> outer.add(each.path()));
    Set<String> inner = new TreeSet<>(known.keySet());
    inner.addAll(outer.isEmpty() ? Set.of() : scene.foreignTypes().keySet());
    roots.forEach(root -> outer.add(root.typePath()));
    Map<String, Integer> uses = new HashMap<>();
    Set<String> taken = new HashSet<>();
    Stream.concat(outer.stream(), inner.stream())
        .forEach(path -> names.computeIfAbsent(path, _ -> shortName(path, uses, taken)));
  }

  public FieldName nameOf(String path) {
    return Objects.requireNonNull(names.get(path));
  }

  /** Writes a component or resource, without the fields that are at the recorded default. */
  public void writeValue(ReflectType<?> type, ValueCodec codec, Object value, UntypedWriter out) {
    try {
      codec.writeExcept(defaults.get(type), value, out);
    } catch (Problem e) {
      throw e.under(type.shortPath());
    }
  }

  public void writeTypes(UntypedWriter out) {
    out.beginObject();
    names.entrySet().stream()
        .sorted(Comparator.comparing(each -> each.getValue().name()))
        .forEach(each -> {
          out.name(each.getValue());
          writeEntry(each.getKey(), out);
        });
    out.endObject();
  }

  public void writeResources(UntypedWriter out) {
    Map<String, Runnable> byName = new TreeMap<>();
    scene
        .unknownResources()
        .forEach((path, value) ->
            byName.put(nameOf(path).name(), () -> out.untyped(nameOf(path).name(), value)));
    scene
        .resources()
        .forEach((type, value) ->
            byName.put(
                nameOf(type.typePath()).name(),
                () -> {
                  out.name(nameOf(type.typePath()));
                  writeValue(type, codecs.of(type), value, out);
                }));
    out.beginObject();
    byName.values().forEach(Runnable::run);
    out.endObject();
  }

  /** All that a value of the type may hold, subclasses included. */
  private Set<ReflectType<?>> partsOf(ReflectType<?> root) {
    Set<ReflectType<?>> parts = new HashSet<>();
    Deque<ReflectType<?>> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      for (ReflectType<?> part :
          TypeFacts.reachable(open.remove(), type -> codecs.settings().formOf(type) == null)) {
        if (parts.add(part)
            && part instanceof FieldsType<?> base
            && codecs.settings().formOf(part) == null) {
          open.addAll(Subclasses.registered(base, codecs.settings().registry()));
        }
      }
    }
    return parts;
  }

  private void writeEntry(String path, UntypedWriter out) {
    ReflectType<?> type = known.get(path);
    History.Entry entry =
        type != null
            ? new History.Entry(type.version(), fieldsOf(type), null)
            : scene.foreignTypes().get(path);
    if (entry == null || (entry.version() == 1 && entry.fields() == null)) {
      out.string(path);
      return;
    }
    out.beginObject();
    out.name(new FieldName("path"));
    out.string(path);
    if (entry.version() > 1) {
      out.name(new FieldName("version"));
      out.bits(Primitive.INT, false, entry.version());
    }
    if (type != null && defaults.containsKey(type)) {
      out.name(new FieldName("default"));
      codecs.writeRoot(type, defaults.get(type), out);
    } else if (entry.defaults() != null) {
      out.untyped("default", entry.defaults());
    } else if (entry.fields() != null) {
      out.name(new FieldName("fields"));
      out.beginSequence(entry.fields().size());
      entry.fields().forEach(out::string);
      out.endSequence();
    }
    out.endObject();
  }

  private @Nullable List<String> fieldsOf(ReflectType<?> type) {
    if (!(type instanceof FieldsType<?> fields)
        || type.kind() == Kind.TUPLE
        || TypeFacts.isVector(type)
        || codecs.settings().formOf(type) != null) {
      return null;
    }
    List<String> stored =
        fields.fields().stream().filter(FieldInfo::isStored).map(FieldInfo::name).toList();
    return type.kind() == Kind.TUPLE_STRUCT && stored.size() == 1 ? null : stored;
  }

  private void noteDefault(ReflectType<?> type) {
    Object value;
    try {
      value = codecs.of(type).hasNamedFields() ? type.defaultValue().orElse(null) : null;
      if (value != null) {
        codecs.writeRoot(type, value, SceneSerialDoor.discardingWriter());
      }
    } catch (RuntimeException refusedOrUnwritable) {
      value = null;
    }
    if (value != null) {
      defaults.put(type, value);
    }
  }

  private static FieldName shortName(String path, Map<String, Integer> uses, Set<String> taken) {
    int generics = path.indexOf('<') < 0 ? path.length() : path.indexOf('<');
    int start = Math.max(path.lastIndexOf('.', generics), path.lastIndexOf(':', generics)) + 1;
    String stem = path.substring(start, generics).replaceAll("[^\\p{L}0-9_]", "");
    stem =
        !stem.isEmpty() && Character.isLetter(stem.codePointAt(0)) && SceneSerialDoor.canName(stem)
            ? stem
            : "Type";
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (uses.merge(stem, 1, Integer::sum) + 1);
    }
    return new FieldName(name);
  }
}
