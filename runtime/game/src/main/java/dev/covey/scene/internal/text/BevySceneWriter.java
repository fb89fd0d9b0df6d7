package dev.covey.scene.internal.text;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.internal.EnterScope;
import dev.covey.scene.internal.ExitScope;
import dev.covey.scene.internal.SourceOrder;
import dev.covey.scene.internal.format.NamedValue;
import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.data.BevyPaths;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the form of Bevy 0.19: full paths, every field, and both sides of each relationship. */
public final class BevySceneWriter {
  private static final long FIRST_ID = 0xFFFFFFFFL;

  private final SceneData scene;
  private final TokenWriter printer;
  private final UntypedWriter out;
  private final TypedValues codecs;
  private final Map<Long, Long> ids = new HashMap<>();
  private final boolean keepsKeys;
  private long nextId = FIRST_ID;

  private BevySceneWriter(SceneData scene, Settings settings, OutputStream stream) {
    this.scene = scene;
    this.printer = SceneSerialDoor.ronTokens(stream, 4);
    this.out = SceneSerialDoor.bevyWriter(printer);
    this.codecs =
        SceneSerialDoor.values(
            settings
                .withForms((type, registry) -> formOf(type))
                .withVariantNames(BevyPaths::variantName),
            null);
    // Unknown values may hold keys, which cannot be found and changed.
    this.keepsKeys =
        !scene.unknown().isEmpty()
            || !scene.unknownResources().isEmpty()
            || Arrays.stream(scene.keys()).allMatch(BevySceneWriter::isId);
    Arrays.stream(scene.index().order()).forEach(number -> idOf(scene.keys()[number]));
  }

  public static void write(SceneData scene, Settings settings, OutputStream stream) {
    BevySceneWriter writer = new BevySceneWriter(scene, settings, stream);
    VersionComments.write(writer.versions(), stream);
    writer.write();
  }

  private Map<String, Integer> versions() {
    Map<String, Integer> versions = new TreeMap<>();
    scene.foreignTypes().forEach((path, entry) -> versions.put(path, entry.version()));
    List<ReflectType<?>> roots = new ArrayList<>(scene.resources().keySet());
    scene.saved().forEach(each -> roots.add(each.type()));
    for (ReflectType<?> root : roots) {
      versions.put(BevyPaths.newest(root), root.version());
      for (ReflectType<?> part :
          TypeFacts.reachable(root, type -> codecs.settings().formOf(type) == null)) {
        versions.put(BevyPaths.newest(part), part.version());
      }
    }
    return versions;
  }

  private void write() {
    Map<String, Runnable> resources = new TreeMap<>();
    scene
        .resources()
        .forEach((type, value) -> resources.put(BevyPaths.newest(type), () -> entry(type, value)));
    scene
        .unknownResources()
        .forEach((path, value) -> resources.put(path, () -> entry(path, value)));
    ByEntity components = components();
    out.beginObject();
    out.name(new FieldName("resources"));
    out.beginMap(0, true);
    resources.values().forEach(Runnable::run);
    out.endMap(true);
    out.name(new FieldName("entities"));
    out.beginMap(0, true);
    for (int number : scene.index().order()) {
      out.bits(Primitive.LONG, true, idOf(scene.keys()[number]));
      out.beginObject();
      out.name(new FieldName("components"));
      out.beginMap(0, true);
      components.write(number, scene.keys()[number]);
      out.endMap(true);
      out.endObject();
    }
    out.endMap(true);
    out.endObject();
    out.finish();
  }

  private ByEntity components() {
    List<KnownRows<?>> all = new ArrayList<>();
    for (KnownRows<?> known : scene.saved()) {
      Class<?> type = known.rows().type.javaClass();
      if (type == ExitScope.class || type == EnterScope.class || type == SourceOrder.class) {
        Omissions omissions = new Omissions();
        omissions.add(
            known.type().typePath()
                + " is left out, because Bevy's form cannot hold it. Use another format to keep it.");
        omissions.report();
      } else if (known.list() == null) {
        all.add(known);
        addLists(known, all);
      }
    }
    ByEntity components = new ByEntity(scene.keys().length);
    for (KnownRows<?> known : all) {
      components.add(
          BevyPaths.newest(known.type()),
          known.rows().owners(),
          known.rows().size(),
          row -> entry(known.type(), known.rows().values.get(row)));
    }
    for (UnknownRows unknown : scene.unknown()) {
      components.add(
          unknown.path(),
          unknown.ownerArray(),
          unknown.owners().size(),
          row -> entry(unknown.path(), unknown.values().get(row)));
    }
    return components;
  }

  private <T> void addLists(KnownRows<T> component, List<KnownRows<?>> all) {
    RelationshipType<T> pointer = component.pointer();
    if (pointer != null) {
      int[] targets = Links.targets(component, pointer, scene.index());
      codecs
          .settings()
          .registry()
          .find(pointer.targetSide())
          .ifPresent(type -> all.add(lists(type, targets)));
    }
  }

  private <T> KnownRows<T> lists(ReflectType<T> type, int[] targets) {
    KnownRows<T> lists = KnownRows.empty(type);
    RelationshipTargetType<T> side = Objects.requireNonNull(lists.list());
    Map<Integer, Set<Entity>> sources = new TreeMap<>();
    for (KnownRows<?> stored : scene.known()) {
      for (int i = 0; stored.type().equals(type) && i < stored.rows().size(); i++) {
        int target = stored.rows().owners()[i];
        @SuppressWarnings("unchecked") // It has this type.
        List<Entity> listed = side.sourcesAt((Column<T>) stored.rows().values, i);
        for (Entity source : listed) {
          int number = scene.index().numberOf(source.bits());
          if (number >= 0 && targets[number] == target) {
            sources.computeIfAbsent(target, _ -> new LinkedHashSet<>()).add(source);
          }
        }
      }
    }
    for (int number : scene.index().order()) {
      if (targets[number] >= 0) {
        sources
            .computeIfAbsent(targets[number], _ -> new LinkedHashSet<>())
            .add(Entity.fromBits(scene.keys()[number]));
      }
    }
    sources.forEach((target, list) -> lists.rows().add(target, side.holding(List.copyOf(list))));
    return lists;
  }

  private void entry(ReflectType<?> type, Object value) {
    out.string(BevyPaths.newest(type));
    codecs.writeRoot(type, value, out);
  }

  private void entry(String path, Tape value) {
    TypeRegistry registry = codecs.settings().registry();
    if (SceneAssembler.isShort(path)
        && registry.find(path).isEmpty()
        && registry.findByShortPath(path).isPresent()) {
      throw new Problem(
          "Bevy's form has no table of types, so the unknown type "
              + Problem.quote(path)
              + " would load as the known one of that name. Give it a full path, or use another format.");
    }
    if (NamedValue.marksRon(path)) {
      throw new Problem(
          "Bevy's form cannot hold the type path "
              + Problem.quote(path)
              + ". Correct the path, or use another format.");
    }
    out.string(path);
    value.copyTo(printer);
  }

  private @Nullable SerialForm formOf(ReflectType<?> type) {
    if (type.kind() == Kind.OPAQUE && type.key().rawType() == Entity.class) {
      return SerialForm.ofUnsigned((Entity entity) -> idOf(entity.bits()), Entity::fromBits);
    }
    return type.kind() != Kind.OPTIONAL && type.key().rawType() == Name.class
        ? SerialForm.ofText(Name::value, Name::new)
        : null;
  }

  private long idOf(long key) {
    return keepsKeys && isId(key) ? key : ids.computeIfAbsent(key, _ -> freeId());
  }

  private long freeId() {
    while (keepsKeys && scene.index().numberOf(nextId) >= 0) {
      nextId--;
    }
    return nextId--;
  }

  /** Bevy refuses an id whose lower half is zero. */
  private static boolean isId(long key) {
    return (int) key != 0;
  }
}
