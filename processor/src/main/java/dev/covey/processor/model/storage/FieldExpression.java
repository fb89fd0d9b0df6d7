package dev.covey.processor.model.storage;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Judges the expression that gives one field of a record its value. Names are not resolved while
 * processors run, so it goes by how they are spelled.
 *
 * @param locals the first value of each local variable
 */
record FieldExpression(String field, Set<String> fields, Map<String, ExpressionTree> locals) {
  private static final Pattern BOUND = Pattern.compile("(java\\.lang\\.)?Math\\.(min|max|clamp)");
  private static final Pattern SETTLING =
      Pattern.compile(
          "(java\\.\\w+\\.)?(Math\\.(abs|floorMod)|(List|Set|Map)\\.copyOf|Objects\\.requireNonNullElse)");
  private static final Pattern COPYING_OR_TIDYING =
      Pattern.compile(
          "clone|copy|copyOf|unmodifiable\\w+|toList|trim|strip|to(Lower|Upper)Case|intern"
              + "|min|max|clamp|abs|round|rint|floor|ceil|requireNonNullElse(Get)?");
  private static final Set<Tree.Kind> MASKS =
      Set.of(
          Tree.Kind.REMAINDER,
          Tree.Kind.AND,
          Tree.Kind.OR,
          Tree.Kind.REMAINDER_ASSIGNMENT,
          Tree.Kind.AND_ASSIGNMENT,
          Tree.Kind.OR_ASSIGNMENT);

  /** What an expression does to the field, from harmless to harmful. */
  enum Effect {
    /** It is the field. */
    NONE,
    /** It holds the field between bounds, which stays idempotent when combined. */
    BOUNDS,
    /** By itself, it changes nothing the second time. */
    SETTLES,
    /** It probably gives an equal value the second time, as a copy does. */
    UNPROVEN,
    /** It works a new value out of the old. */
    CONVERTS;

    boolean isIdempotent() {
      return compareTo(SETTLES) <= 0;
    }

    Effect worst(Effect other) {
      return compareTo(other) >= 0 ? this : other;
    }

    Effect then(Effect next) {
      Effect worst = worst(next);
      return worst == SETTLES && this != NONE && next != NONE ? UNPROVEN : worst;
    }
  }

  Effect effectOf(ExpressionTree expression) {
    ExpressionTree value = bare(expression);
    String name = nameOf(value);
    if (name.equals(field)) {
      return Effect.NONE;
    }
    ExpressionTree first = locals.get(name);
    if (first != null) {
      Map<String, ExpressionTree> others = new HashMap<>(locals);
      others.remove(name);
      return new FieldExpression(field, fields, others).effectOf(first).worst(Effect.UNPROVEN);
    }
    if (!namesIn(value).contains(field)) {
      return isSteady(value) ? Effect.SETTLES : Effect.UNPROVEN;
    }
    return switch (value) {
      case MethodInvocationTree call -> effectOfCall(call);
      case ConditionalExpressionTree choice -> effectOfChoice(choice);
      case TypeCastTree cast -> effectOf(cast.getExpression()).then(Effect.SETTLES);
      case BinaryTree mask when MASKS.contains(mask.getKind()) ->
          effectOfOperands(Effect.SETTLES, List.of(mask.getLeftOperand(), mask.getRightOperand()));
      case CompoundAssignmentTree mask when MASKS.contains(mask.getKind()) ->
          effectOfOperands(Effect.SETTLES, List.of(mask.getVariable(), mask.getExpression()));
      case NewClassTree copy -> effectOfOperands(Effect.UNPROVEN, copy.getArguments());
      default -> Effect.CONVERTS;
    };
  }

  /** The effect of assigning {@code value} in a branch of {@code choice}. */
  Effect effectUnder(IfTree choice, ExpressionTree value) {
    return choice.getElseStatement() == null && isSteady(value)
        ? effectOfReplacing(choice.getCondition(), value)
        : effectAtTimes(value);
  }

  /** The effect of an assignment that may or may not run. */
  Effect effectAtTimes(ExpressionTree value) {
    return effectOf(value).worst(Effect.UNPROVEN);
  }

  private Effect effectOfChoice(ConditionalExpressionTree choice) {
    ExpressionTree yes = choice.getTrueExpression();
    ExpressionTree no = choice.getFalseExpression();
    if (effectOf(no) == Effect.NONE && isSteady(yes)) {
      return effectOfReplacing(choice.getCondition(), yes);
    }
    return effectOf(yes) == Effect.NONE && isSteady(no)
        ? effectOfReplacing(choice.getCondition(), no).worst(Effect.SETTLES)
        : effectAtTimes(yes).worst(effectAtTimes(no));
  }

  /** The field either stays or becomes one steady value, and so does that value. */
  private Effect effectOfReplacing(ExpressionTree condition, ExpressionTree replacement) {
    if (bare(condition) instanceof BinaryTree test
        && test.getKind().name().matches("(LESS|GREATER)_THAN.*")
        && nameOf(test.getLeftOperand()).equals(field)
        && test.getRightOperand().toString().equals(replacement.toString())) {
      return Effect.BOUNDS;
    }
    return isSteady(condition, true) ? Effect.SETTLES : Effect.UNPROVEN;
  }

  private Effect effectOfCall(MethodInvocationTree call) {
    String whole = call.getMethodSelect().toString();
    List<? extends ExpressionTree> arguments = call.getArguments();
    if (methodOf(call).equals("requireNonNull") && !arguments.isEmpty()) {
      return effectOf(arguments.getFirst());
    } else if (BOUND.matcher(whole).matches()) {
      return effectOfOperands(Effect.BOUNDS, arguments);
    } else if (SETTLING.matcher(whole).matches()) {
      return effectOfOperands(Effect.SETTLES, arguments);
    } else if (!COPYING_OR_TIDYING.matcher(methodOf(call)).matches()) {
      return Effect.CONVERTS;
    }
    return call.getMethodSelect() instanceof MemberSelectTree select
            && namesIn(select).contains(field)
        ? Effect.UNPROVEN
        : effectOfOperands(Effect.UNPROVEN, arguments.stream().limit(1).toList());
  }

  private Effect effectOfOperands(Effect own, List<? extends ExpressionTree> operands) {
    Effect effect = own;
    for (ExpressionTree operand : operands) {
      if (!isSteady(operand)) {
        effect = effect.then(effectOf(operand));
      }
    }
    return effect;
  }

  private boolean isSteady(ExpressionTree expression) {
    return isSteady(expression, false);
  }

  /** Whether it is made only of literals, constants and fields, and so is the same each time. */
  private boolean isSteady(ExpressionTree expression, boolean mayUseField) {
    ExpressionTree value = bare(expression);
    String name = nameOf(value);
    if (fields.contains(name) || locals.containsKey(name)) {
      return fields.contains(name) && (mayUseField || !name.equals(field));
    }
    return switch (value) {
      case LiteralTree _ -> true;
      case IdentifierTree constant -> isConstant(constant.getName());
      case MemberSelectTree constant -> isConstant(constant.getIdentifier());
      case TypeCastTree cast -> isSteady(cast.getExpression(), mayUseField);
      case UnaryTree sign ->
          !sign.getKind().name().endsWith("CREMENT") && isSteady(sign.getExpression(), mayUseField);
      case BinaryTree both ->
          isSteady(both.getLeftOperand(), mayUseField)
              && isSteady(both.getRightOperand(), mayUseField);
      default -> false;
    };
  }

  private static boolean isConstant(CharSequence name) {
    return name.toString().matches("[A-Z][A-Z0-9_]*");
  }

  /** The variable that {@code x} or {@code this.x} names; empty for any other expression. */
  static String nameOf(ExpressionTree expression) {
    return switch (bare(expression)) {
      case IdentifierTree variable -> variable.getName().toString();
      case MemberSelectTree member when nameOf(member.getExpression()).equals("this") ->
          member.getIdentifier().toString();
      default -> "";
    };
  }

  static String methodOf(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : nameOf(call.getMethodSelect());
  }

  static Set<String> namesIn(Tree tree) {
    Set<String> names = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        if (part instanceof ExpressionTree expression) {
          names.add(nameOf(expression));
        }
        return super.scan(part, null);
      }
    }.scan(tree, null);
    return names;
  }

  private static ExpressionTree bare(ExpressionTree expression) {
    return expression instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : expression;
  }
}
