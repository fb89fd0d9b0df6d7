package dev.covey.scene.internal.format;

import dev.covey.ecs.Name;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.internal.NearestName;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import dev.covey.serial.internal.door.scene.ValueCodec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what a reader finds, and resolves its type names. */
public final class SceneAssembler {
  private static final int MOST_LISTED = 50;

  /** Where the values that a file calls by one name go: to known rows, or to unknown ones. */
  public record Slot(
      @Nullable KnownRows<?> known, @Nullable ValueCodec codec, UnknownRows unknown) {}

  private final FileTypes types = new FileTypes();
  private final TypedValues codecs;
  private final TypeRegistry registry;
  private final boolean keepsUnknown;
  private final Map<String, Slot> byName = new HashMap<>();
  private final Map<String, Slot> byPath = new TreeMap<>();
  private final Map<ReflectType<?>, Object> resources = new LinkedHashMap<>();
  private final Map<String, Tape> unknownResources = new TreeMap<>();
  private final Set<String> refused = new TreeSet<>();
  private @Nullable Problem firstRefusal;
  private final Set<Long> keySet = new HashSet<>();
  private long[] keys = new long[16];
  private int count;
  private @Nullable SharedValueReader shared;

  /** The components of a file with shared values, which come last in it. */
  private final List<Waiting> waiting = new ArrayList<>();

  private record Waiting(Slot slot, int owner, Tape value) {}

  public SceneAssembler(Settings settings, boolean keepsUnknown) {
    this.codecs = SceneSerialDoor.values(settings, types);
    this.registry = settings.registry();
    this.keepsUnknown = keepsUnknown;
  }

  public FileTypes types() {
    return types;
  }

  public TypedValues codecs() {
    return codecs;
  }

  public static String pathOf(long key) {
    return "entities[" + Long.toUnsignedString(key) + "].";
  }

  public static boolean isShort(String path) {
    return !path.contains(".") && !path.contains("::");
  }

  public static void checkVersion(long version, Function<String, Problem> problem) {
    if (version < 1 || version > FormatVersion.SHARING) {
      throw problem.apply(
          "this is Covey scene format "
              + version
              + ", and this release reads formats up to "
              + FormatVersion.SHARING
              + ". Open it with a newer release.");
    }
  }

  /** Called before any component is read. */
  public void setVersion(long version) {
    shared = version >= FormatVersion.SHARING ? new SharedValueReader(codecs, types) : null;
  }

  public boolean hasSharedValues() {
    return shared != null;
  }

  public void readShared(UntypedReader in) {
    if (shared == null) {
      throw in.problem("only format 2 has shared values. Write `covey: 2`.", null);
    }
    shared.read(in);
  }

  public void setKeys(long[] all) {
    keys = all;
    count = all.length;
  }

  /** Ascending keys, as Covey writes them, need no set. */
  public boolean hasKey(long key) {
    if (keySet.isEmpty() && (count == 0 || Long.compareUnsigned(key, keys[count - 1]) > 0)) {
      return false;
    }
    for (int i = keySet.size(); i < count; i++) {
      keySet.add(keys[i]);
    }
    return keySet.contains(key);
  }

  public int addEntity(long key) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, count * 2);
    }
    keys[count] = key;
    return count++;
  }

  public void readResources(UntypedReader in) {
    for (in.beginMap(); in.hasEntry(); ) {
      NamedValue field = NamedValue.next(in);
      String path = resolve(field.name(), in);
      ReflectType<?> type = registered(path, ReflectResource.class, in);
      boolean repeated =
          type == null
              ? unknownResources.put(path, field.value().recordToKeep()) != null
              : resources.put(type, readValue(field.value(), value -> codecs.readRoot(type, value)))
                  != null;
      if (repeated) {
        throw in.lateProblem(
            "the resource " + Problem.quote(path) + " is given twice. Drop one.", null);
      }
    }
  }

  public Slot slot(String name, UntypedReader in) {
    Slot slot = byName.get(name);
    if (slot == null) {
      String path = resolve(name, in);
      ReflectType<?> type = registered(path, ReflectComponent.class, in);
      slot =
          byPath.computeIfAbsent(
              type == null ? path : type.typePath(),
              key ->
                  type == null
                      ? new Slot(null, null, new UnknownRows(key))
                      : new Slot(KnownRows.empty(type), codecs.of(type), new UnknownRows(key)));
      byName.put(name, slot);
    }
    return slot;
  }

  /** Reads one component of the entity with this number, which no earlier call exceeded. */
  public void readComponent(Slot slot, int owner, UntypedReader in) {
    if (shared != null) {
      waiting.add(new Waiting(slot, owner, in.record()));
    } else {
      addComponent(slot, owner, in, null);
    }
  }

  private void addWaiting(SharedValueReader values) {
    boolean migrates =
        types.byPath().entrySet().stream()
            .anyMatch(past ->
                registry
                    .find(past.getKey())
                    .filter(type -> type.version() != past.getValue().version())
                    .isPresent());
    for (Waiting each : waiting) {
      KnownRows<?> known = each.slot().known();
      try {
        Object built =
            known == null || migrates ? null : values.resolved(known.type(), each.value());
        addComponent(
            each.slot(),
            each.owner(),
            (built != null ? each.value() : values.expanded(each.value())).source(),
            built);
      } catch (Problem e) {
        throw e.under(pathOf(keys[each.owner()]));
      }
    }
  }

  private Object readValue(UntypedReader in, Function<UntypedReader, Object> reader) {
    return types.isBevy() ? OldEntities.read(in, reader) : reader.apply(in);
  }

  /** Reads the value unless it is {@code built} already. */
  private void addComponent(Slot slot, int owner, UntypedReader in, @Nullable Object built) {
    KnownRows<?> known = slot.known();
    List<Integer> others = slot.unknown().owners();
    int size = known != null ? known.rows().size() : others.size();
    if (size > 0
        && (known != null ? known.rows().owners()[size - 1] : others.get(size - 1)) >= owner) {
      throw in.lateProblem(
          "the component " + Problem.quote(slot.unknown().path()) + " is given twice. Drop one.",
          null);
    }
    if (known == null) {
      slot.unknown().add(owner, in.recordToKeep());
      return;
    }
    try {
      UntypedReader value =
          in.token() == Token.STRUCT && known.type().key().rawType() == Name.class
              ? textOfOldName(in)
              : in;
      known
          .rows()
          .add(
              owner,
              built != null
                  ? built
                  : readValue(
                      value,
                      each ->
                          Objects.requireNonNull(
                              Objects.requireNonNull(slot.codec()).read(each, 0))));
    } catch (Problem e) {
      throw e.under(known.type().shortPath());
    }
  }

  public SceneData finish() {
    if (firstRefusal != null) {
      String paths =
          refused.stream().limit(MOST_LISTED).map(Problem::quote).collect(Collectors.joining(", "));
      throw firstRefusal.reworded(
          "these types are not registered: "
              + paths
              + (refused.size() > MOST_LISTED ? " and more." : ".")
              + firstRefusal.getMessage()
              + " Give a renamed type its old path in @Reflect(aliases), or read with keepingUnknownTypes().");
    }
    if (shared != null) {
      addWaiting(shared);
    }
    long[] all = count == keys.length ? keys : Arrays.copyOf(keys, count);
    KeyIndex index = new KeyIndex(all);
    Map<String, History.Entry> foreign = new TreeMap<>(types.byPath());
    List<KnownRows<?>> known =
        byPath.values().stream()
            .<KnownRows<?>>flatMap(slot -> Stream.ofNullable(slot.known()))
            .toList();
    List<UnknownRows> unknown =
        byPath.values().stream()
            .map(Slot::unknown)
            .filter(rows -> !rows.owners().isEmpty())
            .toList();
    if (unknown.isEmpty() && unknownResources.isEmpty()) {
      foreign.clear();
    }
    return new SceneData(
        all, index, Links.checked(known, index), unknown, resources, unknownResources, foreign);
  }

  /** A name that is not in the table may be a path, or a short path that only one type has. */
  private String resolve(String name, UntypedReader in) {
    String listed = types.pathOf(name);
    if (listed != null || !isShort(name) || registry.find(name).isPresent()) {
      return listed != null ? listed : name;
    }
    Optional<ReflectType<?>> type = registry.findByShortPath(name);
    if (type.isEmpty() && !types.names().isEmpty()) {
      throw in.unknown("type", name, types.names());
    }
    return type.map(ReflectType::typePath).orElse(name);
  }

  /** Null for a type that is not known. */
  private @Nullable ReflectType<?> registered(String path, Class<?> role, UntypedReader in) {
    ReflectType<?> type = registry.find(path).orElse(null);
    if (type == null && !keepsUnknown && refused.add(path) && firstRefusal == null) {
      firstRefusal = in.lateProblem(NearestName.hint(Problem.quote(path), allPaths()), null);
    }
    if (type != null && registry.data(type, role).isEmpty()) {
      throw in.lateProblem(
          path
              + " is not a "
              + (role == ReflectResource.class ? "resource" : "component")
              + ", so it cannot stand here",
          null);
    }
    return type;
  }

  private List<String> allPaths() {
    return registry.types().stream()
        .flatMap(type -> Stream.concat(Stream.of(type.typePath()), type.aliases().stream()))
        .toList();
  }

  /** Older releases of Bevy wrote a name beside its hash. */
  private static UntypedReader textOfOldName(UntypedReader in) {
    Tape text = null;
    for (in.beginMap(); in.hasEntry(); ) {
      String field = in.name();
      if (!field.equals("name") && !field.equals("hash")) {
        throw in.unknown("field", field, List.of("name", "hash"));
      }
      Tape value = in.record();
      text = field.equals("name") ? value : text;
    }
    if (text == null) {
      throw in.lateProblem("the field name is missing", null);
    }
    return text.source();
  }
}
