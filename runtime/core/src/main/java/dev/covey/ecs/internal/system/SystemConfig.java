package dev.covey.ecs.internal.system;

import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.internal.system.RunRules.Kind;
import dev.covey.ecs.spi.SystemFactory;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A system, and what it says about when it runs. */
public final class SystemConfig<I, O> extends SchedulableConfig<SystemDescriptor<I, O>>
    implements SystemDescriptor<I, O> {
  /** The event of an observer, and the components, if any, to which it is limited. */
  public record Observed(TypeKey<?> event, List<Class<?>> components) {}

  final SystemExpression expression;
  private final String name;
  private final @Nullable Observed observed;

  private SystemConfig(
      String name, SystemExpression expression, @Nullable Observed observed, RunRules rules) {
    super(rules);
    this.name = name;
    this.expression = expression;
    this.observed = observed;
  }

  public SystemConfig(String name, SystemFactory factory, List<String> after, List<String> before) {
    this(
        name,
        new SystemExpression.Method(name, factory),
        null,
        RunRules.NONE.with(Kind.AFTER, after).with(Kind.BEFORE, before));
  }

  public SystemConfig(String name, SystemFactory factory, Observed observed) {
    this(name, new SystemExpression.Method(name, factory), observed, RunRules.NONE);
  }

  public static SystemConfig<?, ?> of(SystemDescriptor<?, ?> descriptor) {
    return (SystemConfig<?, ?>) from(descriptor);
  }

  public static SystemDescriptor<Void, Boolean> combine(
      SystemExpression.Operator operator, SystemDescriptor<?, ?>... conditions) {
    List<SystemConfig<?, ?>> operands = new ArrayList<>();
    StringJoiner name = new StringJoiner(", ", operator.label + "(", ")");
    for (SystemDescriptor<?, ?> condition : conditions) {
      operands.add(of(condition));
      name.add(condition.name());
    }
    return new SystemConfig<>(
        name.toString(), new SystemExpression.Combined(operator, operands), null, RunRules.NONE);
  }

  @Override
  public String name() {
    return name;
  }

  /** What the system observes, or null if it is no observer. */
  public @Nullable Observed observed() {
    return observed;
  }

  @Override
  public <R> SystemDescriptor<I, R> pipe(SystemDescriptor<? super O, R> next) {
    SystemConfig<?, ?> second = of(next);
    return new SystemConfig<>(
        name + " | " + second.name,
        new SystemExpression.Pipe(expression, second.expression),
        observed,
        rules.plus(second.rules));
  }

  @Override
  @SuppressWarnings("unchecked") // The function only ever gets this system's results.
  public <R> SystemDescriptor<I, R> map(Function<? super O, ? extends R> function) {
    Objects.requireNonNull(function, "function");
    SystemExpression mapped =
        new SystemExpression.Mapped(
            name, expression, (Function<@Nullable Object, @Nullable Object>) function);
    return new SystemConfig<>(name, mapped, observed, rules);
  }

  /** The names under which an order finds this system: its own, and those of its methods. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(List.of(name));
    addNames(expression, names);
    return names;
  }

  private static void addNames(SystemExpression expression, Set<String> names) {
    if (expression instanceof SystemExpression.Method method) {
      names.add(method.name());
    } else if (expression instanceof SystemExpression.Mapped mapped) {
      addNames(mapped.system(), names);
    } else if (expression instanceof SystemExpression.Pipe pipe) {
      addNames(pipe.first(), names);
      addNames(pipe.second(), names);
    }
  }

  @Override
  SystemDescriptor<I, O> withRules(RunRules changed) {
    return new SystemConfig<>(name, expression, observed, changed);
  }

  @Override
  void addTargets(List<Object> targets) {
    targets.add(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
