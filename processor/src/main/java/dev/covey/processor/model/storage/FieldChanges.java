package dev.covey.processor.model.storage;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.covey.processor.model.storage.FieldExpression.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Gathers what the statements of a record's constructor and accessors do to each field. */
final class FieldChanges extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Set<Tree.Kind> STEPS =
      Set.of(
          Tree.Kind.PREFIX_INCREMENT,
          Tree.Kind.PREFIX_DECREMENT,
          Tree.Kind.POSTFIX_INCREMENT,
          Tree.Kind.POSTFIX_DECREMENT);

  private final Set<String> fields = new HashSet<>();

  /** The variables through which an argument could be changed in place. */
  private final Set<String> mutable = new HashSet<>();

  private final Map<String, ExpressionTree> locals = new HashMap<>();
  private final Map<String, Effect> effects = new HashMap<>();

  /** The fields on which a change so far depends. To change one now would undo that. */
  private final Set<String> reliedOn = new HashSet<>();

  private final List<Tree> enclosing = new ArrayList<>();
  private boolean faithful = true;

  FieldChanges(List<? extends Element> components) {
    for (Element component : components) {
      fields.add(component.getSimpleName().toString());
      if (mayChange(component.asType())) {
        mutable.add(component.getSimpleName().toString());
      }
    }
  }

  void readConstructor(BlockTree body) {
    scan(body.getStatements(), null);
  }

  /** An accessor that gives anything but its field hides what the record holds. */
  void readAccessor(String field, BlockTree body) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitReturn(ReturnTree result, @Nullable Void unused) {
        Effect effect =
            result.getExpression() == null
                ? Effect.NONE
                : new FieldExpression(field, fields, Map.of()).effectOf(result.getExpression());
        faithful &= effect == Effect.NONE;
        effects.merge(field, effect, Effect::worst);
        return null;
      }
    }.scan(body, null);
  }

  boolean areFaithful() {
    return faithful && effects.values().stream().allMatch(Effect::isIdempotent);
  }

  List<String> converted() {
    Set<String> names = new TreeSet<>(effects.keySet());
    names.removeIf(field -> effects.get(field) != Effect.CONVERTS);
    return List.copyOf(names);
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      note(tree);
      enclosing.add(tree);
      super.scan(tree, null);
      enclosing.removeLast();
    }
    return null;
  }

  private void note(Tree tree) {
    switch (tree) {
      case VariableTree local when local.getInitializer() != null -> {
        locals.put(local.getName().toString(), local.getInitializer());
        if (mutable.contains(FieldExpression.nameOf(local.getInitializer()))) {
          mutable.add(local.getName().toString());
        }
      }
      case AssignmentTree assignment ->
          change(assignment.getVariable(), assignment.getExpression());
      case CompoundAssignmentTree assignment -> change(assignment.getVariable(), assignment);
      case UnaryTree step when STEPS.contains(step.getKind()) -> change(step.getExpression(), step);
      case ExpressionStatementTree statement
          when statement.getExpression() instanceof MethodInvocationTree call
              && !FieldExpression.methodOf(call).equals("requireNonNull") ->
          faithful &= !mayChangeAnArgument(call);
      default -> {}
    }
  }

  private boolean mayChangeAnArgument(MethodInvocationTree call) {
    return call.getArguments().stream().map(FieldExpression::nameOf).anyMatch(mutable::contains)
        || FieldExpression.namesIn(call.getMethodSelect()).stream().anyMatch(mutable::contains);
  }

  private void change(ExpressionTree target, ExpressionTree value) {
    String field = FieldExpression.nameOf(target);
    if (!fields.contains(field)) {
      if (target instanceof ArrayAccessTree || target instanceof MemberSelectTree) {
        faithful &= FieldExpression.namesIn(target).stream().noneMatch(mutable::contains);
      }
      return;
    }
    FieldExpression judge = new FieldExpression(field, fields, locals);
    Effect effect = judge.effectOf(value);
    if (effect == Effect.NONE) {
      return;
    }
    Set<String> inputs = FieldExpression.namesIn(value);
    List<Tree> controls =
        enclosing.stream()
            .filter(each -> !(each instanceof BlockTree || each instanceof ExpressionStatementTree))
            .toList();
    if (controls.size() == 1 && controls.getFirst() instanceof IfTree choice) {
      effect = judge.effectUnder(choice, value);
      inputs.addAll(FieldExpression.namesIn(choice.getCondition()));
    } else if (!controls.isEmpty()) {
      effect = judge.effectAtTimes(value);
    }
    faithful &= !reliedOn.contains(field);
    inputs.remove(field);
    reliedOn.addAll(inputs);
    effects.merge(field, effect, Effect::then);
  }

  private static boolean mayChange(TypeMirror type) {
    return !type.getKind().isPrimitive()
        && !(type instanceof DeclaredType declared
            && (declared.asElement().getKind() == ElementKind.ENUM
                || declared.asElement().getKind() == ElementKind.RECORD
                || declared
                    .asElement()
                    .toString()
                    .matches(
                        "java\\.lang\\.(String|Integer|Long|Float|Double)|org\\.joml\\.\\w+c")));
  }
}
