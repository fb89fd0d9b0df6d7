package dev.covey.processor.model.system;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Estimates a body's bytecode from its syntax. A wrong guess costs only time or garbage. */
final class BodySize extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** HotSpot inlines up to 325 bytes, but not what has already compiled to much machine code. */
  private static final int MOST_INLINED_BYTES = 250;

  private static final Set<Tree.Kind> BRANCHES =
      Set.of(
          Tree.Kind.IF,
          Tree.Kind.CASE,
          Tree.Kind.CONDITIONAL_EXPRESSION,
          Tree.Kind.CONDITIONAL_AND,
          Tree.Kind.CONDITIONAL_OR);

  private int bytes;
  private boolean branches;

  private BodySize() {}

  /** Whether the body is unlikely to be inlined. One with a loop compiles to much code. */
  static boolean isLarge(Tree body) {
    BodySize size = new BodySize();
    size.scan(body, null);
    return size.bytes > MOST_INLINED_BYTES;
  }

  /** Whether a part of the body runs only at times. */
  static boolean branches(Tree body) {
    BodySize size = new BodySize();
    size.scan(body, null);
    return size.branches;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      bytes += bytesOf(tree.getKind());
      branches |= BRANCHES.contains(tree.getKind());
    }
    return super.scan(tree, null);
  }

  private static int bytesOf(Tree.Kind kind) {
    return switch (kind) {
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> MOST_INLINED_BYTES;
      case NEW_CLASS, CASE -> 7;
      case METHOD_INVOCATION, IF, CONDITIONAL_EXPRESSION, CONDITIONAL_AND, CONDITIONAL_OR -> 3;
      case BLOCK, EXPRESSION_STATEMENT, PARENTHESIZED, MODIFIERS, PRIMITIVE_TYPE -> 0;
      default -> 1;
    };
  }
}
