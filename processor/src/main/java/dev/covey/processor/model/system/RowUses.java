package dev.covey.processor.model.system;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.covey.processor.model.system.Mentions.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Proves that no row of a query outlives its turn in a loop, so that one row can be moved along. It
 * follows a row into the class's own private and static methods, and into those of a record in that
 * class which the system takes as a parameter. In doubt it says no.
 */
final class RowUses {
  /** These make fresh rows whatever the loops do. */
  private static final Set<String> LOOK_UPS =
      Set.of("get", "find", "getMany", "single", "contains", "count", "isEmpty");

  private final ClassTree owner;

  /** For each parameter in scope whose type is a record in the owner, the record's simple name. */
  private final Map<String, String> records;

  private final Set<String> words;
  private final Set<VariableTree> followed;

  private RowUses(
      ClassTree owner, Map<String, String> records, Set<String> words, Set<VariableTree> followed) {
    this.owner = owner;
    this.records = records;
    this.words = words;
    this.followed = followed;
  }

  /** The {@link BodyUses} of a query's rows; none if one may be kept, or there is no loop. */
  static Set<String> of(
      String query, Tree body, @Nullable ClassTree owner, Map<String, String> records) {
    if (owner == null) {
      return Set.of();
    }
    RowUses uses = new RowUses(owner, records, new HashSet<>(), new HashSet<>());
    return Mentions.of(query, body).stream().allMatch(uses::keepsNoRow) ? uses.words : Set.of();
  }

  private boolean keepsNoRow(Place query) {
    Place outer = query.outer();
    if (outer == null || query.isCaptured()) {
      return false;
    }
    if (outer.tree() instanceof EnhancedForLoopTree loop) {
      return stays(loop.getVariable(), loop.getStatement());
    }
    MethodInvocationTree call = callOf(outer);
    if (call == null || !(outer.tree() instanceof MemberSelectTree select)) {
      return false;
    }
    String method = select.getIdentifier().toString();
    return LOOK_UPS.contains(method)
        || (method.equals("forEach")
            && call.getArguments().size() == 1
            && staysIn(call.getArguments().get(0)));
  }

  private boolean staysIn(ExpressionTree action) {
    if (action instanceof LambdaExpressionTree lambda) {
      return lambda.getParameters().size() == 1
          && stays(lambda.getParameters().get(0), lambda.getBody());
    }
    return action instanceof MemberReferenceTree reference
        && reference.getQualifierExpression() instanceof IdentifierTree qualifier
        && (qualifier.getName().contentEquals("this")
            || qualifier.getName().contentEquals(owner.getSimpleName()))
        && staysInMethod(owner, reference.getName().toString(), 0, 1);
  }

  private boolean stays(VariableTree row, Tree scope) {
    words.add(BodyUses.ROWS_STAY);
    if (BodySize.isLarge(scope)) {
      words.add(BodyUses.ROWS_LEAVE);
    }
    return !followed.add(row)
        || Mentions.of(row.getName().toString(), scope).stream()
            .allMatch(use -> !use.isCaptured() && staysAt(use, scope));
  }

  private boolean staysAt(Place row, Tree scope) {
    Place outer = row.outer();
    if (outer == null) {
      return false;
    }
    if (outer.tree() instanceof MemberSelectTree select) {
      words.add(BodyUses.ASKS + select.getIdentifier());
      Place member = callOf(outer) == null ? outer : outer.outer();
      if (member == null || !isOnlyAsked(member, scope)) {
        words.add(BodyUses.PASSES + select.getIdentifier());
      }
      return true;
    }
    if (!(outer.tree() instanceof MethodInvocationTree call)) {
      return false;
    }
    if (BodySize.branches(scope)) {
      words.add(BodyUses.ROWS_LEAVE);
    }
    int argument = call.getArguments().indexOf(row.tree());
    int arguments = call.getArguments().size();
    if (call.getMethodSelect() instanceof MemberSelectTree method) {
      ClassTree record = recordOf(method.getExpression());
      return record != null
          && staysInMethod(record, method.getIdentifier().toString(), argument, arguments);
    }
    return call.getMethodSelect() instanceof IdentifierTree method
        && staysInMethod(owner, method.getName().toString(), argument, arguments);
  }

  private @Nullable ClassTree recordOf(ExpressionTree receiver) {
    String name =
        receiver instanceof IdentifierTree variable
            ? records.get(variable.getName().toString())
            : null;
    for (Tree member : owner.getMembers()) {
      if (name != null
          && member instanceof ClassTree type
          && type.getSimpleName().contentEquals(name)) {
        return type;
      }
    }
    return null;
  }

  /** Whether a row's member is only asked for its own: at once, or through a local variable. */
  private static boolean isOnlyAsked(Place member, Tree scope) {
    Place outer = member.outer();
    return member.selection() != null
        || (outer != null
            && outer.tree() instanceof VariableTree local
            && !Mentions.isPassedOn(local.getName().toString(), scope));
  }

  /** Without types, a call is known only if no overload, inherited or not, can be meant. */
  private boolean staysInMethod(ClassTree type, String name, int argument, int arguments) {
    List<MethodTree> named =
        type.getMembers().stream()
            .filter(MethodTree.class::isInstance)
            .map(MethodTree.class::cast)
            .filter(method -> method.getName().contentEquals(name))
            .toList();
    if (argument < 0
        || named.size() != 1
        || name.equals("equals")
        || type.getExtendsClause() != null
        || !type.getImplementsClause().isEmpty()) {
      return false;
    }
    MethodTree method = named.get(0);
    Set<Modifier> modifiers = method.getModifiers().getFlags();
    return (type.getKind() == Tree.Kind.RECORD
            || modifiers.contains(Modifier.PRIVATE)
            || modifiers.contains(Modifier.STATIC))
        && method.getBody() != null
        && method.getParameters().size() == arguments
        && !(method.getParameters().get(argument).getType() instanceof ArrayTypeTree)
        && new RowUses(type, Map.of(), words, followed)
            .stays(method.getParameters().get(argument), method.getBody());
  }

  private static @Nullable MethodInvocationTree callOf(Place method) {
    Place outer = method.outer();
    return outer != null
            && outer.tree() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(method.tree())
        ? call
        : null;
  }
}
