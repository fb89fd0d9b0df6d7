package dev.covey.processor.model.system;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.model.storage.ViewMethods;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * Finds the systems that call a wide record's own methods through a view. Such a call compiles to
 * so much code that the system is not inlined, and its loop would then allocate its views.
 */
final class ViewCalls {
  private static final String CALLS = "calls:";

  private ViewCalls() {}

  /** The words for what the body calls on the parameter, apart from what looks like a getter. */
  static Set<String> of(VariableElement view, Tree body) {
    Set<String> words = new TreeSet<>();
    if (!(view.asType() instanceof DeclaredType type)
        || !type.asElement().getSimpleName().toString().matches(".+(Mut|Ref)")) {
      return words;
    }
    for (Mentions.Place mention : Mentions.of(view.getSimpleName().toString(), body)) {
      Mentions.Place member = mention.selection();
      Mentions.Place use = member == null ? null : member.outer();
      if (member != null
          && use != null
          && member.tree() instanceof MemberSelectTree select
          && use.tree() instanceof MethodInvocationTree call
          && (!call.getArguments().isEmpty()
              || (use.outer() != null && use.outer().tree() instanceof ExpressionStatementTree))) {
        words.add(word(select.getIdentifier().toString(), call.getArguments().size()));
      }
    }
    return words;
  }

  /** Whether one of the calls among these {@link BodyUses} may be to a wide record's method. */
  static boolean areLarge(Term term, Set<String> uses, Environment env) {
    if (!(term instanceof Term.Data data) || uses.stream().noneMatch(u -> u.startsWith(CALLS))) {
      return false;
    }
    try {
      ViewMethods methods = ComponentModel.read(env, data.component().type()).methods();
      return methods != null
          && methods.root().isWide()
          && methods.offered().stream()
              .anyMatch(each -> uses.contains(word(each.name(), each.parameterNames().size())));
    } catch (UnresolvedTypeException missing) {
      // The record may be waiting for this system's class, and fresh views are always right.
      return false;
    }
  }

  private static String word(String name, int arguments) {
    return CALLS + name + ":" + arguments;
  }
}
