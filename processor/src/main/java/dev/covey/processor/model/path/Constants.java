package dev.covey.processor.model.path;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Works out constant expressions, whose values javac does not show. Arithmetic on floating-point
 * numbers counts as not constant.
 */
final class Constants {
  private final Trees trees;

  Constants(Trees trees) {
    this.trees = trees;
  }

  /** The value of a part of {@code parent}, or null if it is not constant. */
  @Nullable Object valueOf(TreePath parent, Tree expression) {
    TreePath path = new TreePath(parent, expression);
    return switch (expression) {
      case LiteralTree literal -> literal.getValue();
      case ParenthesizedTree inner -> valueOf(path, inner.getExpression());
      case IdentifierTree _, MemberSelectTree _ ->
          trees.getElement(path) instanceof VariableElement variable
              ? variable.getConstantValue()
              : null;
      case TypeCastTree cast -> converted(path, valueOf(path, cast.getExpression()));
      case ConditionalExpressionTree choice ->
          valueOf(path, choice.getCondition()) instanceof Boolean holds
              ? converted(
                  path,
                  valueOf(path, holds ? choice.getTrueExpression() : choice.getFalseExpression()))
              : null;
      case UnaryTree unary ->
          converted(path, unary(unary.getKind(), valueOf(path, unary.getExpression())));
      case BinaryTree binary -> converted(path, binary(path, binary));
      default -> null;
    };
  }

  private static @Nullable Object unary(Tree.Kind operator, @Nullable Object operand) {
    if (operand instanceof Boolean holds) {
      return !holds;
    }
    Long number = whole(operand);
    if (number == null) {
      return null;
    }
    return switch (operator) {
      case UNARY_PLUS -> number;
      case UNARY_MINUS -> -number;
      case BITWISE_COMPLEMENT -> ~number;
      default -> null;
    };
  }

  private @Nullable Object binary(TreePath path, BinaryTree tree) {
    Object left = valueOf(path, tree.getLeftOperand());
    Object right = left == null ? null : valueOf(path, tree.getRightOperand());
    if (left == null || right == null) {
      return null;
    }
    Long a = whole(left);
    Long b = whole(right);
    if (a != null && b != null) {
      return arithmetic(tree.getKind(), a, b, trees.getTypeMirror(path).getKind() == TypeKind.INT);
    }
    if (tree.getKind() == Tree.Kind.PLUS) {
      return left instanceof String || right instanceof String ? "" + left + right : null;
    }
    if (left instanceof Number || right instanceof Number) {
      return null;
    }
    return switch (tree.getKind()) {
      case EQUAL_TO -> left.equals(right);
      case NOT_EQUAL_TO, XOR -> !left.equals(right);
      case AND, CONDITIONAL_AND -> left.equals(true) && right.equals(true);
      case OR, CONDITIONAL_OR -> left.equals(true) || right.equals(true);
      default -> null;
    };
  }

  private static @Nullable Object arithmetic(Tree.Kind operator, long a, long b, boolean isInt) {
    int shift = (int) b & (isInt ? 31 : 63);
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : a / b;
      case REMAINDER -> b == 0 ? null : a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case LEFT_SHIFT -> a << shift;
      case RIGHT_SHIFT -> a >> shift;
      case UNSIGNED_RIGHT_SHIFT -> (isInt ? Integer.toUnsignedLong((int) a) : a) >>> shift;
      case LESS_THAN -> a < b;
      case LESS_THAN_EQUAL -> a <= b;
      case GREATER_THAN -> a > b;
      case GREATER_THAN_EQUAL -> a >= b;
      case EQUAL_TO -> a == b;
      case NOT_EQUAL_TO -> a != b;
      default -> null;
    };
  }

  /** The value as the expression's type holds it. */
  private @Nullable Object converted(TreePath path, @Nullable Object value) {
    Long number = whole(value);
    if (number == null) {
      return value instanceof Number ? null : value;
    }
    return switch (trees.getTypeMirror(path).getKind()) {
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      case CHAR -> (char) number.intValue();
      case INT -> number.intValue();
      case LONG -> number;
      default -> null;
    };
  }

  private static @Nullable Long whole(@Nullable Object value) {
    return switch (value) {
      case Character letter -> (long) letter.charValue();
      case Float _, Double _ -> null;
      case Number number -> number.longValue();
      case null, default -> null;
    };
  }
}
