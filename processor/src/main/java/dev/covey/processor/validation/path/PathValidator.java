package dev.covey.processor.validation.path;

import com.sun.source.util.TreePath;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.path.PathShapes;
import dev.covey.processor.model.path.PathSignature;
import dev.covey.processor.model.path.PathText;
import dev.covey.processor.model.path.PathUses;
import dev.covey.processor.model.reflect.BuiltIns;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Warns of the constant paths that cannot work, and of annotations that would check nothing. */
public final class PathValidator {
  private static final int SHOWN_LENGTH = 160;

  private final Environment env;
  private final PathShapes shapes;

  /** Makes a validator for one compilation. */
  public PathValidator(Environment env) {
    this.env = env;
    this.shapes = new PathShapes(env);
  }

  /** Checks what was found in the top-level class {@code user}. */
  public void validate(PathUses uses, TypeElement user, Report report) {
    uses.declarations().forEach(declaration -> checkDeclaration(declaration, report));
    Map<String, List<PathText.Step>> parsed = new HashMap<>();
    for (PathUses.Text text : uses.texts()) {
      try {
        parsed.put(text.path(), PathText.parse(text.path()));
      } catch (PathText.MalformedException e) {
        warn(text.place(), text.path(), e.offset(), String.valueOf(e.getMessage()), report);
      }
    }
    for (PathUses.Binding binding : uses.bindings()) {
      List<PathText.Step> steps = parsed.get(binding.path());
      if (steps != null) {
        // A type that is missing has javac's error, or leaves the path to the running program.
        report.attempt(() ->
            PathFit.of(shapes, steps, shapes.rootOf(binding.root(), user))
                .ifPresent(misfit ->
                    warn(
                        binding.place(),
                        binding.path(),
                        misfit.offset(),
                        misfit.problem(),
                        report)));
      }
    }
  }

  private void warn(TreePath place, String path, int offset, String problem, Report report) {
    report.warning(
        ErrorCode.BAD_REFLECT_PATH,
        env.bodies().placeOf(place),
        "At offset %d of the path \"%s\": %s",
        offset,
        path.length() > SHOWN_LENGTH ? path.substring(0, SHOWN_LENGTH) + "..." : path,
        problem);
  }

  private void checkDeclaration(PathUses.Declaration declaration, Report report) {
    PathSignature signature = declaration.signature();
    ExecutableElement method = signature.method();
    List<String> problems = new ArrayList<>();
    if (!signature.paths().stream().allMatch(index -> takesText(method, index))) {
      problems.add("@ReflectPath belongs on a String or String... parameter.");
    }
    if (signature.rootCount() > 1) {
      problems.add("Paths start at one type, so keep one @ReflectPath.Root.");
    }
    if (signature.roots().stream()
        .anyMatch(i -> Mirrors.argumentsOf(method.getParameters().get(i).asType()).isEmpty())) {
      problems.add("@ReflectPath.Root needs a parameter with a type argument, such as Class<?>.");
    }
    boolean onObject =
        method.getKind() == ElementKind.METHOD && !method.getModifiers().contains(Modifier.STATIC);
    if (signature.receiverIsRoot()
        && !(onObject && !Mirrors.enclosingType(method).getTypeParameters().isEmpty())) {
      problems.add(
          "@ReflectPath.Root on a method needs an instance of a generic type. Move it to a"
              + " parameter such as Class<?>.");
    }
    if (signature.paths().isEmpty() && !onObject) {
      problems.add("There is a root and no path. Mark a String parameter @ReflectPath.");
    }
    if (!problems.isEmpty()) {
      report.warning(
          ErrorCode.MISPLACED_REFLECT_PATH,
          env.bodies().placeOf(declaration.place()),
          "The paths that are passed to %s cannot be checked. %s",
          method,
          String.join(" ", problems));
    }
  }

  private static boolean takesText(ExecutableElement method, int index) {
    TypeMirror type = method.getParameters().get(index).asType();
    boolean many = method.isVarArgs() && index == method.getParameters().size() - 1;
    return BuiltIns.isString(many ? ((ArrayType) type).getComponentType() : type);
  }
}
