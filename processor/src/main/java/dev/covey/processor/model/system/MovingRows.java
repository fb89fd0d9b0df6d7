package dev.covey.processor.model.system;

import dev.covey.processor.model.Environment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Decides whether the loops over a query of records move one set of views along. Fresh views are
 * faster, but are allocated for every row if any row reaches a method that is not inlined.
 */
final class MovingRows {
  private MovingRows() {}

  /** Whether moving views would spare garbage, and nothing could tell. */
  static boolean areChosen(Term term, Set<String> uses, Environment env) {
    return uses.contains(BodyUses.ROWS_LEAVE) && areSafe(term, uses, env);
  }

  /** Whether neither a body with these {@link BodyUses} nor the record itself can keep a view. */
  private static boolean areSafe(Term term, Set<String> uses, Environment env) {
    if (!uses.contains(BodyUses.ROWS_STAY)
        || !(term instanceof Term.Composite data)
        || data.ownViews().isEmpty()
        || env.facts().isFromLibrary(data.declaration())
        || env.facts().hasWrittenConstructor(data.declaration())) {
      return false;
    }
    Map<String, Term> parts = new HashMap<>();
    List<? extends Element> members = Term.Composite.membersOf(data.declaration());
    for (int i = 0; i < members.size(); i++) {
      parts.put(members.get(i).getSimpleName().toString(), data.parts().get(i));
    }
    for (String use : uses) {
      if (use.startsWith(BodyUses.ASKS)) {
        String name = use.substring(BodyUses.ASKS.length());
        Term part = parts.get(name);
        if (part == null
            || hasWrittenMethod(data.declaration(), name, env)
            || (data.ownViews().contains(part) && uses.contains(BodyUses.PASSES + name))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasWrittenMethod(TypeElement record, String name, Environment env) {
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(name)
          && (!method.getParameters().isEmpty()
              || (env.facts().isSource(record)
                  ? env.bodies().of(method) != null
                  : !env.facts().isImplicitAccessor(method)))) {
        return true;
      }
    }
    return false;
  }
}
