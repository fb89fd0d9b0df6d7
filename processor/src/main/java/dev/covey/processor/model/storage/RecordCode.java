package dev.covey.processor.model.storage;

import com.sun.source.tree.BlockTree;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Facts;
import dev.covey.processor.model.facts.Rebuilding;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Tells what a record's own constructor and accessors do to its fields. */
public final class RecordCode {
  private RecordCode() {}

  /** The same answer from the record's source and from what was recorded of it. */
  public static Rebuilding of(Environment env, TypeElement record) {
    Facts facts = env.facts();
    if (!facts.isSource(record)) {
      return facts.compiledRebuilding(record);
    }
    if (!isWritten(env, record)) {
      return Rebuilding.FAITHFUL;
    }
    ExecutableElement constructor = canonicalConstructor(env, record);
    BlockTree body = constructor == null ? null : env.bodies().of(constructor);
    if (constructor == null || body == null) {
      return Rebuilding.UNKNOWN;
    }
    FieldChanges changes = new FieldChanges(Mirrors.componentsOf(record));
    changes.readConstructor(body);
    for (ExecutableElement accessor : accessors(record)) {
      BlockTree code = env.bodies().of(accessor);
      if (code != null) {
        changes.readAccessor(accessor.getSimpleName().toString(), code);
      }
    }
    return new Rebuilding(changes.areFaithful(), changes.converted());
  }

  /** Whether a record in source has a canonical constructor or an accessor of its own. */
  public static boolean isWritten(Environment env, TypeElement record) {
    return env.facts().hasWrittenConstructor(record)
        || accessors(record).stream()
            .anyMatch(each -> env.bodies().of(each) != null || Facts.isWrittenUnseen(each));
  }

  private static List<ExecutableElement> accessors(TypeElement record) {
    Set<String> names =
        Set.copyOf(
            Mirrors.componentsOf(record).stream()
                .map(field -> field.getSimpleName().toString())
                .toList());
    return ElementFilter.methodsIn(record.getEnclosedElements()).stream()
        .filter(each ->
            each.getParameters().isEmpty() && names.contains(each.getSimpleName().toString()))
        .toList();
  }

  /**
   * The canonical constructor. Types are compared as text, since one of them may not be generated
   * yet.
   */
  public static @Nullable ExecutableElement canonicalConstructor(
      Environment env, TypeElement record) {
    List<? extends Element> fields = Mirrors.componentsOf(record);
    return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().size() == fields.size())
        .filter(each ->
            IntStream.range(0, fields.size())
                .allMatch(i ->
                    erased(env, each.getParameters().get(i)).equals(erased(env, fields.get(i)))))
        .findFirst()
        .orElse(null);
  }

  private static String erased(Environment env, Element variable) {
    return env.types()
        .erasure(variable.asType())
        .toString()
        .replaceAll("@[\\w.]+(\\([^)]*\\))?| ", "")
        .replace("...", "[]");
  }
}
