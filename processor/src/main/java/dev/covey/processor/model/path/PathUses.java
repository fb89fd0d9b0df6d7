package dev.covey.processor.model.path;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.covey.processor.model.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the constant paths in a class that javac has analysed, in one pass over it. */
public final class PathUses {
  /** A constant that is passed as a path. */
  public record Text(TreePath place, String path) {}

  /** A constant path that meets a type. */
  public record Binding(TreePath place, String path, TypeMirror root) {}

  /** A method of the class that has one of the annotations. */
  public record Declaration(TreePath place, PathSignature signature) {}

  private record Call(
      TreePath place, PathSignature signature, List<? extends ExpressionTree> arguments) {}

  private final Trees trees;
  private final Types types;
  private final Map<ExecutableElement, PathSignature> signatures = new HashMap<>();
  private final Map<Tree, Call> calls = new LinkedHashMap<>();
  private final Map<Element, Call> variables = new HashMap<>();
  private final Set<Element> reassigned = new HashSet<>();
  private final List<Declaration> declarations = new ArrayList<>();

  /** Reads a top-level class. */
  public PathUses(Trees trees, Types types, TreePath type) {
    this.trees = trees;
    this.types = types;
    new Finder().scan(type, null);
  }

  /** The methods that the class declares with the annotations. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** Every constant path, once. */
  public List<Text> texts() {
    return calls.values().stream().flatMap(call -> textsOf(call).stream()).toList();
  }

  /** Each constant path with each type that it is known to start at. */
  public List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>();
    for (Call call : calls.values()) {
      TypeMirror root = rootOf(call);
      if (root != null) {
        List<Text> texts = call.signature().paths().isEmpty() ? carriedTo(call) : textsOf(call);
        texts.forEach(text -> bindings.add(new Binding(text.place(), text.path(), root)));
      }
    }
    return bindings;
  }

  private List<Text> textsOf(Call call) {
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      ExpressionTree argument = call.arguments().get(i);
      if (call.signature().isPath(i)
          && new Constants(trees).valueOf(call.place(), argument) instanceof String path) {
        texts.add(new Text(new TreePath(call.place(), argument), path));
      }
    }
    return texts;
  }

  /** The paths with which a call's receiver was made. One in a variable may suit other types. */
  private List<Text> carriedTo(Call call) {
    TreePath receiver = receiverOf(call);
    if (receiver == null) {
      return List.of();
    }
    Call maker = calls.get(receiver.getLeaf());
    if (maker != null) {
      return maker.signature().rootCount() == 0 ? textsOf(maker) : List.of();
    }
    Element variable = trees.getElement(receiver);
    maker = reassigned.contains(variable) ? null : variables.get(variable);
    return maker == null || maker.signature().rootCount() > 0
        ? List.of()
        : textsOf(maker).stream().map(text -> new Text(call.place(), text.path())).toList();
  }

  private @Nullable TypeMirror rootOf(Call call) {
    PathSignature signature = call.signature();
    if (signature.rootCount() != 1) {
      return null;
    }
    if (signature.receiverIsRoot()) {
      return firstArgument(receiverOf(call), Mirrors.enclosingType(signature.method()));
    }
    int index = signature.roots().getFirst();
    return index >= call.arguments().size()
        ? null
        : firstArgument(
            new TreePath(call.place(), call.arguments().get(index)),
            Mirrors.elementOf(signature.method().getParameters().get(index).asType()));
  }

  /** What an expression's type gives to the first type parameter of {@code generic}. */
  private @Nullable TypeMirror firstArgument(
      @Nullable TreePath expression, @Nullable TypeElement generic) {
    TypeMirror type = expression == null ? null : trees.getTypeMirror(expression);
    return type == null || generic == null ? null : firstArgumentOf(type, generic);
  }

  private @Nullable TypeMirror firstArgumentOf(TypeMirror type, TypeElement generic) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    if (generic.equals(Mirrors.elementOf(type))) {
      return Mirrors.argumentsOf(type).stream().findFirst().orElse(null);
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      TypeMirror found = firstArgumentOf(parent, generic);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable TreePath receiverOf(Call call) {
    return call.place().getLeaf() instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() instanceof MemberSelectTree select
        ? new TreePath(new TreePath(call.place(), select), bare(select.getExpression()))
        : null;
  }

  private static Tree bare(Tree expression) {
    return expression instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : expression;
  }

  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      noteCall(call.getArguments());
      return super.visitMethodInvocation(call, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
      noteCall(call.getArguments());
      return super.visitNewClass(call, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
      PathSignature signature = signatureHere();
      if (signature != null) {
        declarations.add(new Declaration(getCurrentPath(), signature));
      }
      return super.visitMethod(method, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
      super.visitVariable(variable, null);
      ExpressionTree value = variable.getInitializer();
      Call maker = value == null ? null : calls.get(bare(value));
      Element element = maker == null ? null : trees.getElement(getCurrentPath());
      if (maker != null
          && element != null
          && (!element.getKind().isField() || element.getModifiers().contains(Modifier.FINAL))) {
        variables.put(element, maker);
      }
      return null;
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
      if (!variables.isEmpty()) {
        reassigned.add(
            trees.getElement(new TreePath(getCurrentPath(), bare(assignment.getVariable()))));
      }
      return super.visitAssignment(assignment, null);
    }

    private void noteCall(List<? extends ExpressionTree> arguments) {
      PathSignature signature = signatureHere();
      if (signature != null) {
        calls.put(getCurrentPath().getLeaf(), new Call(getCurrentPath(), signature, arguments));
      }
    }

    private @Nullable PathSignature signatureHere() {
      if (!(trees.getElement(getCurrentPath()) instanceof ExecutableElement method)) {
        return null;
      }
      PathSignature signature = signatures.computeIfAbsent(method, PathSignature::of);
      return signature.isMarked() ? signature : null;
    }
  }
}
