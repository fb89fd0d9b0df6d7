package dev.covey.processor.model.system;

import com.sun.source.tree.BlockTree;
import dev.covey.processor.model.Environment;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * What a system's body says about the objects that its loops should reuse, as words that a marker
 * can hold. They are read from the syntax alone. No words, as where a compiler shows no bodies,
 * mean fresh objects, which are always right.
 */
public final class BodyUses {
  /** Of a method: the JIT compiler is unlikely to inline it. */
  static final String LARGE = "large";

  /** Of a parameter: it is passed on or stored, and not only asked. */
  static final String PASSED_ON = "passed";

  /** Of a query: it is looped over, and no row outlives its turn. */
  static final String ROWS_STAY = "rows";

  /** Of a query: a row goes to a method that is large or called only at times, so not inlined. */
  static final String ROWS_LEAVE = "leave";

  /** Of a query, before a name: a loop asks a row for that member. */
  static final String ASKS = "asks:";

  /** Of a query, before a name: a loop passes on or stores what that member gave. */
  static final String PASSES = "passes:";

  private BodyUses() {}

  /** The words for a method. */
  public static Set<String> of(ExecutableElement method, Environment env) {
    BlockTree body = env.bodies().of(method);
    if (body == null) {
      return env.facts().usesOf(method);
    }
    return !Role.of(method).isEmpty() && BodySize.isLarge(body) ? Set.of(LARGE) : Set.of();
  }

  /** The words for one of a method's parameters. */
  public static Set<String> of(
      ExecutableElement method, VariableElement parameter, Environment env) {
    BlockTree body = env.bodies().of(method);
    if (body == null) {
      return env.facts().usesOf(parameter);
    }
    if (Role.of(method).isEmpty()) {
      return Set.of();
    }
    String name = parameter.getSimpleName().toString();
    Set<String> ofRows = RowUses.of(name, body, env.bodies().classOf(method), ownRecords(method));
    Set<String> words = ViewCalls.of(parameter, body);
    words.addAll(ofRows.isEmpty() && Mentions.isPassedOn(name, body) ? Set.of(PASSED_ON) : ofRows);
    return words;
  }

  /** The parameters whose types are records in the method's class, with those records' names. */
  private static Map<String, String> ownRecords(ExecutableElement method) {
    Map<String, String> records = new HashMap<>();
    for (VariableElement parameter : method.getParameters()) {
      if (parameter.asType() instanceof DeclaredType type
          && type.asElement().getKind() == ElementKind.RECORD
          && Objects.equals(method.getEnclosingElement(), type.asElement().getEnclosingElement())) {
        records.put(
            parameter.getSimpleName().toString(), type.asElement().getSimpleName().toString());
      }
    }
    return records;
  }
}
