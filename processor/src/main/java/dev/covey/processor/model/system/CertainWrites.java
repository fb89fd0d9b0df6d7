package dev.covey.processor.model.system;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * Proves that a system marks a view changed on every call, so that its loop can mark all rows at
 * once. In doubt it says no, which only costs a tick for each row.
 */
public final class CertainWrites extends TreeScanner<Void, Void> {
  private static final Set<String> MAY_NOT_MARK =
      Set.of("get", "peek", "isAdded", "isChanged", "setIfDifferent", "setUnmarked");

  private final String view;
  private final boolean mayBeGenerated;
  private boolean mayHaveReturned;
  private boolean mayReadOwnMark;

  private CertainWrites(VariableElement view) {
    this.view = view.getSimpleName().toString();
    // Only its name is known of a view that is yet to be generated.
    this.mayBeGenerated =
        view.asType() instanceof DeclaredType type
            && type.asElement().getSimpleName().toString().matches(".+Mut");
  }

  /** Whether every run of {@code body} writes to the view. */
  public static boolean of(BlockTree body, VariableElement view) {
    CertainWrites scanner = new CertainWrites(view);
    boolean writes = false;
    for (StatementTree statement : body.getStatements()) {
      writes |= !scanner.mayHaveReturned && scanner.isWrite(statement);
      scanner.scan(statement, null);
    }
    return writes && !scanner.mayReadOwnMark;
  }

  @Override
  public Void visitReturn(ReturnTree node, Void unused) {
    mayHaveReturned = true;
    return super.visitReturn(node, null);
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree node, Void unused) {
    return isView(node.getExpression()) && !node.getIdentifier().contentEquals("isChanged")
        ? null
        : super.visitMemberSelect(node, null);
  }

  /** Reached when the view is passed on, assigned, or asked whether it changed. */
  @Override
  public Void visitIdentifier(IdentifierTree node, Void unused) {
    mayReadOwnMark |= isView(node);
    return null;
  }

  /**
   * A generated view's method whose result is not used is a setter, or applies one of the record's
   * own. If it only reads after all, the loop finds the row unwritten and leaves it unmarked.
   */
  private boolean isWrite(StatementTree statement) {
    if (statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && isView(select.getExpression())) {
      String name = select.getIdentifier().toString();
      return !MAY_NOT_MARK.contains(name) && (mayBeGenerated || name.equals("set"));
    }
    return false;
  }

  private boolean isView(Tree tree) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(view);
  }
}
