package dev.covey.ecs.internal.system;

import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.command.IdSource;
import dev.covey.ecs.spi.SystemBody;
import dev.covey.ecs.spi.SystemFactory;
import dev.covey.ecs.spi.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the parts of one system or set to a world, and gathers what they use. */
public final class SystemBinder {
  private final ParameterSources sources;
  private final Access access = new Access();
  private final List<Ticks> ticks = new ArrayList<>();
  private @Nullable CommandQueue commands;
  private List<IdSource> idSources = List.of();
  private boolean needsMainThread;

  /** With a queue, the system's commands go there and not to one of its own. */
  public SystemBinder(ParameterSources sources, @Nullable CommandQueue shared) {
    this.sources = sources;
    this.commands = shared;
  }

  BoundSystem bind(SystemExpression expression, Culprit culprit) {
    return bind(expression, culprit, false);
  }

  /** Binds the conditions of {@code owner}, which is such as "set Physics in schedule Update". */
  public BoundSystem[] bindConditions(List<SystemConfig<?, ?>> conditions, String owner) {
    BoundSystem[] bound = new BoundSystem[conditions.size()];
    for (int i = 0; i < bound.length; i++) {
      SystemConfig<?, ?> condition = conditions.get(i);
      bound[i] =
          bindCondition(condition, new Culprit("Condition", condition.name(), " of " + owner));
    }
    return bound;
  }

  public Access access() {
    return access;
  }

  @Nullable CommandQueue commands() {
    return commands;
  }

  public List<IdSource> idSources() {
    return idSources;
  }

  public boolean needsMainThread() {
    return needsMainThread;
  }

  public void clampTicks(int now) {
    ticks.forEach(part -> part.clampTo(now));
  }

  private BoundSystem bindCondition(SystemConfig<?, ?> condition, Culprit culprit) {
    BoundSystem bound = bind(condition.expression, culprit, true);
    if (condition.rules.conditions().isEmpty()) {
      return bound;
    }
    BoundSystem[] guards =
        bindConditions(condition.rules.conditions(), condition.name() + culprit.place());
    return (tick, input) -> BoundSystem.allHold(guards, tick) && bound.holds(tick);
  }

  @SuppressWarnings("ReferenceEquality") // SKIPPED is a marker.
  private BoundSystem bind(SystemExpression expression, Culprit culprit, boolean inCondition) {
    if (expression instanceof SystemExpression.Method method) {
      return bindMethod(method.factory(), culprit.named(method.name()), inCondition);
    }
    if (expression instanceof SystemExpression.Pipe pipe) {
      BoundSystem first = bind(pipe.first(), culprit, inCondition);
      BoundSystem second = bind(pipe.second(), culprit, inCondition);
      return (tick, input) -> {
        Object result = first.run(tick, input);
        return result == BoundSystem.SKIPPED ? result : second.run(tick, result);
      };
    }
    if (expression instanceof SystemExpression.Mapped mapped) {
      BoundSystem system = bind(mapped.system(), culprit, inCondition);
      return (tick, input) -> {
        Object result = system.run(tick, input);
        try {
          return result == BoundSystem.SKIPPED ? result : mapped.function().apply(result);
        } catch (RuntimeException e) {
          throw culprit.named(mapped.name()).failed(e);
        }
      };
    }
    return bindCombined((SystemExpression.Combined) expression, culprit);
  }

  private BoundSystem bindCombined(SystemExpression.Combined combined, Culprit culprit) {
    List<SystemConfig<?, ?>> operands = combined.operands();
    BoundSystem first = bindCondition(operands.get(0), culprit);
    BoundSystem second = operands.size() == 1 ? first : bindCondition(operands.get(1), culprit);
    return switch (combined.operator()) {
      case NOT -> (tick, input) -> !first.holds(tick);
      case AND -> (tick, input) -> first.holds(tick) && second.holds(tick);
      case OR -> (tick, input) -> first.holds(tick) || second.holds(tick);
      case AND_EAGER -> (tick, input) -> Boolean.logicalAnd(first.holds(tick), second.holds(tick));
      case OR_EAGER -> (tick, input) -> Boolean.logicalOr(first.holds(tick), second.holds(tick));
      case XOR -> (tick, input) -> first.holds(tick) != second.holds(tick);
    };
  }

  private BoundSystem bindMethod(SystemFactory factory, Culprit culprit, boolean inCondition) {
    SystemSetup setup = new SystemSetup(sources, culprit);
    setup.commands = inCondition ? null : commands;
    SystemBody body = factory.create(setup);
    if (inCondition && (setup.commands != null || setup.access.isExclusive())) {
      throw new IllegalArgumentException(
          culprit
              + " takes Commands or the whole world, but a condition only reads. Move its changes to a system.");
    }
    if (commands == null && setup.commands != null) {
      commands = setup.commands;
      idSources = List.of(setup.ids);
    }
    access.addAll(setup.access);
    ticks.add(setup.ticks);
    needsMainThread |= setup.needsMainThread;
    return new BoundMethod(body, setup, culprit);
  }
}
