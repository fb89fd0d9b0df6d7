package dev.covey.processor.validation;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.covey.annotation.Component;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceFile;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Warns of Covey's annotations inside code, where no processor is given an element and generated
 * code could name nothing. A program that never relied on one has always worked.
 */
public final class LocalDeclarationChecks extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final SourceFile file;
  private final Report report;
  private final Set<Tree> reported = new HashSet<>();

  private LocalDeclarationChecks(SourceFile file, Report report) {
    this.file = file;
    this.report = report;
  }

  /** Gives one warning for each local class or lambda that has such an annotation. */
  public static void check(SourceFile file, Report report) {
    new LocalDeclarationChecks(file, report).scan(file.tree(), null);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    TreePath owner = getCurrentPath();
    while (owner != null
        && !(owner.getLeaf() instanceof ClassTree)
        && !(owner.getLeaf() instanceof LambdaExpressionTree)) {
      owner = owner.getParentPath();
    }
    if (owner != null && !isMember(owner)) {
      TypeElement type = file.resolve(annotation.getAnnotationType().toString());
      if (type != null
          && Mirrors.packageOf(type).equals(Component.class.getPackageName())
          && reported.add(owner.getLeaf())) {
        report.warning(
            ErrorCode.LOCAL_DECLARATION,
            file.placeOf(annotation),
            "@%s has no effect here: %s",
            type.getSimpleName(),
            explain(owner));
      }
    }
    return null;
  }

  private static String explain(TreePath owner) {
    if (!(owner.getLeaf() instanceof ClassTree type)) {
      return "Covey reads nothing from a lambda. Write a method of a named class instead.";
    }
    if (type.getSimpleName().isEmpty()) {
      return "generated code cannot name an anonymous class. Declare a named class instead, at the"
          + " top level or as a member of another.";
    }
    return ("%1$s is declared inside a method or an anonymous class, where generated code cannot"
            + " name it, so Covey will not know it at run time. Move %1$s to the top level, or make"
            + " it a member of a named class.")
        .formatted(type.getSimpleName());
  }

  private static boolean isMember(TreePath path) {
    return path.getLeaf() instanceof CompilationUnitTree
        || (path.getLeaf() instanceof ClassTree && isMember(path.getParentPath()));
  }
}
