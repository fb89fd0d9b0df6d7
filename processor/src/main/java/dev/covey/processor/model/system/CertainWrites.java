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
import javax.lang.model.element.VariableElement;

/**
 * Proves that a system marks a view changed on every call, so that its loop can mark all rows at
 * once. In doubt it says no, which only costs a tick for each row.
 */
public final class CertainWrites extends TreeScanner<Void, Void> {
  private final String view;
  private boolean mayHaveReturned;
  private boolean mayReadOwnMark;

  private CertainWrites(String view) {
    this.view = view;
  }

  /** Whether every run of {@code body} writes to the view. */
  public static boolean of(BlockTree body, VariableElement view) {
    CertainWrites scanner = new CertainWrites(view.getSimpleName().toString());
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

  /** A getter has no arguments, even if its field is called {@code settings}. */
  private boolean isWrite(StatementTree statement) {
    if (statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && isView(select.getExpression())
        && !call.getArguments().isEmpty()) {
      String name = select.getIdentifier().toString();
      return name.startsWith("set")
          && !name.equals("setIfDifferent")
          && !name.equals("setUnmarked");
    }
    return false;
  }

  private boolean isView(Tree tree) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(view);
  }
}
