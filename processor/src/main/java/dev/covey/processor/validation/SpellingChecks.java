package dev.covey.processor.validation;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConstantCaseLabelTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import dev.covey.annotation.Component;
import dev.covey.annotation.Generated;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceFile;
import dev.covey.processor.model.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the generated class, or member of one, that a name in a file misses. These are warnings
 * beside the compiler's own errors, because only the compiler is sure that a name is missing.
 */
public final class SpellingChecks extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Environment env;
  private final SourceFile file;
  private final NameAdvice advice;
  private final Report report;
  private final Set<String> seen = new HashSet<>();
  private final Map<TypeElement, List<String>> members = new HashMap<>();
  private List<? extends VariableTree> parameters = List.of();

  private SpellingChecks(Environment env, SourceFile file, NameAdvice advice, Report report) {
    this.env = env;
    this.file = file;
    this.advice = advice;
    this.report = report;
  }

  /** Gives one warning for each such name. It is for the last round, when all classes exist. */
  public static void check(Environment env, SourceFile file, NameAdvice advice, Report report) {
    new SpellingChecks(env, file, advice, report).scan(file.tree(), null);
  }

  /** A missing type in the declarations that Covey reads is an error of its own. */
  @Override
  public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
    List<? extends VariableTree> outer = parameters;
    parameters = List.of();
    if (isAnnotated(type.getModifiers())) {
      for (Tree member : type.getMembers()) {
        scan(member instanceof VariableTree field ? field.getInitializer() : member, null);
      }
    } else {
      super.visitClass(type, null);
    }
    parameters = outer;
    return null;
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    parameters = method.getParameters();
    boolean read =
        isAnnotated(method.getModifiers())
            || ((method.getBody() == null || method.getReturnType() == null)
                && getCurrentPath().getParentPath().getLeaf() instanceof ClassTree owner
                && isAnnotated(owner.getModifiers()));
    if (read) {
      scan(method.getBody(), null);
    } else {
      super.visitMethod(method, null);
    }
    parameters = List.of();
    return null;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
    String name = identifier.getName().toString();
    Tree parent = getCurrentPath().getParentPath().getLeaf();
    boolean mayBeType =
        isCapitalized(name)
            && !(parent instanceof ConstantCaseLabelTree)
            && !(parent instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(identifier));
    if (mayBeType
        && (usesAnnotationAsClass(name, parent) || (seen.add(name) && file.isUnknown(name)))) {
      warn(identifier, name, advice.forGenerated(name));
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    String name = select.getIdentifier().toString();
    if (select.getExpression() instanceof IdentifierTree owner) {
      checkMember(select, owner.getName().toString(), name);
    }
    if (isCapitalized(name) && isPackage(select.getExpression())) {
      String written = select.toString();
      if (seen.add(written) && file.resolve(written) == null) {
        warn(select, written, advice.forGenerated(written));
      }
    }
    return super.visitMemberSelect(select, null);
  }

  private void checkMember(MemberSelectTree select, String owner, String name) {
    String typeName =
        parameters.stream()
            .filter(each -> each.getName().contentEquals(owner) && each.getType() != null)
            .map(each -> each.getType().toString())
            .findFirst()
            .orElse(owner);
    TypeElement type = isCapitalized(typeName) ? file.resolve(typeName) : null;
    if (type == null || name.equals("class") || !Mirrors.has(type, Generated.class)) {
      return;
    }
    List<String> known = membersOf(type);
    String nearest = known.contains(name) ? null : Spelling.nearest(name, known);
    if (nearest != null && seen.add(typeName + "#" + name)) {
      report.warning(
          ErrorCode.MISSPELT_NAME,
          file.placeOf(select),
          "The generated %s has no member %s.%s",
          type.getSimpleName(),
          name,
          Spelling.proposal(nearest));
    }
  }

  /** {@code new GameSystem()} finds the annotation, where the plugin of Game was meant. */
  private boolean usesAnnotationAsClass(String name, Tree parent) {
    TypeElement type = file.resolve(name);
    return type != null
        && isCoveys(type)
        && switch (parent) {
          case NewClassTree made -> made.getClassBody() == null;
          case MemberSelectTree select ->
              !select.getIdentifier().contentEquals("class")
                  && !membersOf(type).contains(select.getIdentifier().toString());
          default -> false;
        };
  }

  private List<String> membersOf(TypeElement type) {
    return members.computeIfAbsent(
        type,
        _ ->
            env.elements().getAllMembers(type).stream()
                .map(member -> member.getSimpleName().toString())
                .toList());
  }

  private boolean isPackage(Tree tree) {
    return switch (tree) {
      case IdentifierTree first ->
          !isCapitalized(first.getName().toString())
              && advice.knowsPackageUnder(first.toString())
              && file.isUnknown(first.toString());
      case MemberSelectTree next ->
          !isCapitalized(next.getIdentifier().toString()) && isPackage(next.getExpression());
      default -> false;
    };
  }

  private void warn(Tree tree, String name, @Nullable String fix) {
    if (fix != null) {
      report.warning(
          ErrorCode.MISSPELT_NAME,
          file.placeOf(tree),
          "No generated class goes by %s here.%s",
          name,
          fix);
    }
  }

  private boolean isAnnotated(ModifiersTree modifiers) {
    return modifiers.getAnnotations().stream()
        .map(each -> file.resolve(each.getAnnotationType().toString()))
        .anyMatch(type -> type != null && isCoveys(type));
  }

  private static boolean isCoveys(TypeElement type) {
    return type.getKind() == ElementKind.ANNOTATION_TYPE
        && Mirrors.packageOf(type).equals(Component.class.getPackageName());
  }

  private static boolean isCapitalized(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }
}
