package dev.covey.processor.model.system;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import org.jspecify.annotations.Nullable;

/** Estimates a body's bytecode from its syntax. A wrong guess costs only time or garbage. */
final class BodySize extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** HotSpot inlines up to 325 bytes, but not what has already compiled to much machine code. */
  private static final int MOST_INLINED_BYTES = 250;

  private int bytes;

  private BodySize() {}

  /** Whether the body is unlikely to be inlined. One with a loop compiles to much code. */
  static boolean isLarge(BlockTree body) {
    BodySize size = new BodySize();
    size.scan(body, null);
    return size.bytes > MOST_INLINED_BYTES;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      bytes += bytesOf(tree.getKind());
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
