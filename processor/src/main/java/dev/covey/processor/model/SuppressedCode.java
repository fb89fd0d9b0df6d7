package dev.covey.processor.model;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.covey.processor.model.facts.Suppressions;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Finds {@code @SuppressWarnings} around a piece of code, also on a local declaration. */
final class SuppressedCode {
  private SuppressedCode() {}

  static boolean covers(Trees trees, @Nullable TreePath place, String code) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      for (AnnotationTree annotation : annotationsOf(path.getLeaf())) {
        if (annotation.getAnnotationType().toString().matches("(java\\.lang\\.)?SuppressWarnings")
            && names(trees, path, annotation, code)) {
          return true;
        }
      }
    }
    return false;
  }

  /** To ask for a local's element would have javac check a body whose views do not exist yet. */
  private static boolean names(Trees trees, TreePath path, AnnotationTree annotation, String code) {
    Element member = isMember(path) ? trees.getElement(path) : null;
    return member == null
        ? annotation.getArguments().toString().contains('"' + code + '"')
        : Suppressions.on(member).contains(code);
  }

  private static boolean isMember(TreePath path) {
    TreePath outer = path.getParentPath();
    return outer.getLeaf() instanceof CompilationUnitTree
        || (outer.getLeaf() instanceof ClassTree && isMember(outer));
  }

  private static List<? extends AnnotationTree> annotationsOf(Tree tree) {
    return switch (tree) {
      case ClassTree type -> type.getModifiers().getAnnotations();
      case MethodTree method -> method.getModifiers().getAnnotations();
      case VariableTree variable -> variable.getModifiers().getAnnotations();
      default -> List.of();
    };
  }
}
