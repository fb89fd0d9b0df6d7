package dev.covey.scene.internal.format;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.SharingCopier;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Writes once the large collections that several entities of a saved game share. Every value of
 * such a collection's type goes to a section of its own, and a mark stands in its place.
 */
public final class SharedValueWriter {
  /**
   * Starts a mark, which ends in the value's position. Unicode reserves it for such private use.
   */
  static final String MARK = "\uFDD0";

  private record Entry(ReflectType<?> type, Object value) {}

  private final TypedValues plain;
  private final Set<ReflectType<?>> types = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();

  public SharedValueWriter(SceneData scene, TypedValues plain) {
    this.plain = plain;
    if (scene.isGame()) {
      findTypes(scene);
    }
  }

  public int version() {
    return types.isEmpty() ? FormatVersion.CURRENT : FormatVersion.SHARING;
  }

  /** The codecs for components. */
  public TypedValues codecs() {
    return types.isEmpty()
        ? plain
        : SceneSerialDoor.values(
            plain.settings().withForms((type, _) -> types.contains(type) ? marking(type) : null),
            null);
  }

  /** Writes the section, after every component: the path of each value's type, and the value. */
  public void write(UntypedWriter out) {
    out.beginSequence(entries.size());
    for (Entry entry : entries) {
      out.beginObject();
      out.name(new FieldName("of"));
      out.string(entry.type().typePath());
      out.name(new FieldName("value"));
      plain.writeRoot(entry.type(), entry.value(), out);
      out.endObject();
    }
    out.endSequence();
  }

  private SerialForm marking(ReflectType<?> type) {
    IdentityHashMap<Object, String> marks = new IdentityHashMap<>();
    return SerialForm.ofText(
        (Object value) ->
            marks.computeIfAbsent(
                value,
                _ -> {
                  entries.add(new Entry(type, value));
                  return MARK + (entries.size() - 1);
                }),
        text -> text);
  }

  private void findTypes(SceneData scene) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    TypedValues noting =
        SceneSerialDoor.values(
            plain
                .settings()
                .withForms((type, _) ->
                    !canShare(type)
                        ? null
                        : SerialForm.ofText(
                            (Object value) -> {
                              if (SharingCopier.isLarge(type, value) && !seen.add(value)) {
                                types.add(type);
                              }
                              return "";
                            },
                            text -> text)),
            null);
    UntypedWriter nowhere = SceneSerialDoor.discardingWriter();
    for (KnownRows<?> known : scene.saved()) {
      if (TypeFacts.reachable(known.type(), _ -> true).stream().anyMatch(this::canShare)) {
        for (int row = 0; row < known.rows().size(); row++) {
          try {
            noting.writeRoot(known.type(), known.rows().values.get(row), nowhere);
          } catch (Problem e) {
            throw e.under(SceneAssembler.pathOf(scene.keys()[known.rows().owners()[row]]));
          }
        }
      }
    }
  }

  private boolean canShare(ReflectType<?> type) {
    return (type instanceof CollectionType<?>
            || type instanceof MapType<?, ?>
            || type instanceof ArrayType<?>)
        && plain.settings().formOf(type) == null;
  }
}
