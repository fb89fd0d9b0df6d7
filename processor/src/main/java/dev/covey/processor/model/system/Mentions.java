package dev.covey.processor.model.system;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a name is used. A variable of the same name counts too, which errs on the safe side.
 */
final class Mentions extends TreeScanner<@Nullable Void, Mentions.@Nullable Place> {
  /** A tree and those around it, up to the one that was searched. */
  record Place(Tree tree, @Nullable Place outer) {
    /** The place of {@code tree.member}, if that is how the tree is used. */
    @Nullable Place selection() {
      return outer != null && outer.tree instanceof MemberSelectTree ? outer : null;
    }

    /** Whether it lies in a lambda or a class, which may run later. */
    boolean isCaptured() {
      return tree instanceof LambdaExpressionTree
          || tree instanceof ClassTree
          || (outer != null && outer.isCaptured());
    }
  }

  private final String name;
  private final List<Place> found = new ArrayList<>();

  private Mentions(String name) {
    this.name = name;
  }

  static List<Place> of(String name, Tree scope) {
    Mentions mentions = new Mentions(name);
    mentions.scan(scope, null);
    return mentions.found;
  }

  /** Whether anything is done with the variable but to ask it for a member, here and now. */
  static boolean isPassedOn(String name, Tree scope) {
    return of(name, scope).stream().anyMatch(each -> each.selection() == null || each.isCaptured());
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Place outer) {
    if (tree == null) {
      return null;
    }
    Place place = new Place(tree, outer);
    if (tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(name)) {
      found.add(place);
    }
    return super.scan(tree, place);
  }
}
