package dev.covey.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.path.PathUses;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.path.PathValidator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Checks the constant paths in each class once javac has analysed it. That is after the last round,
 * when calls are resolved and generated types exist, and it takes in classes with no annotation.
 */
final class PathListener implements TaskListener {
  private final ProcessingEnvironment javac;
  private final Environment env;
  private final PathValidator validator;

  private PathListener(ProcessingEnvironment javac) {
    this.javac = javac;
    this.env = new Environment(javac);
    this.validator = new PathValidator(env);
  }

  /** Takes javac's own environment, and not a build tool's wrapper. */
  static void listenTo(ProcessingEnvironment javac) {
    JavacTask.instance(javac).addTaskListener(new PathListener(javac));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
      return;
    }
    TypeElement type = event.getTypeElement();
    TreePath file = new TreePath(event.getCompilationUnit());
    for (Tree declared : event.getCompilationUnit().getTypeDecls()) {
      if (declared instanceof ClassTree tree && tree.getSimpleName().equals(type.getSimpleName())) {
        check(type, new TreePath(file, tree));
      }
    }
  }

  private void check(TypeElement type, TreePath tree) {
    try {
      Report report = new Report();
      validator.validate(new PathUses(Trees.instance(javac), env.types(), tree), type, report);
      report.print(javac, env.facts());
    } catch (RuntimeException | StackOverflowError e) {
      // A note, since even a warning would fail a build with -Werror whose code may be right.
      String text =
          "The paths in %s went unchecked because of %s. This is a bug in Covey: report it."
              .formatted(type, e);
      javac
          .getMessager()
          .printMessage(Diagnostic.Kind.NOTE, Report.format(ErrorCode.PROCESSOR_FAULT, text));
    }
  }
}
