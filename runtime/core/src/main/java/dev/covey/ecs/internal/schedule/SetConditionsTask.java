package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.system.BoundSystem;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.system.SystemBinder;
import dev.covey.ecs.internal.system.SystemConfig;
import java.util.List;

/** Asks conditions of a set, once in each run of the schedule. */
final class SetConditionsTask extends StageTask {
  final List<SystemConfig<?, ?>> configs;
  private final BoundSystem[] conditions;
  private boolean holds;

  SetConditionsTask(
      ParameterSources sources, Errors errors, List<SystemConfig<?, ?>> conditions, String owner) {
    super(errors, new SystemBinder(sources, null));
    this.configs = conditions;
    this.conditions = parts.bindConditions(conditions, owner);
  }

  /** The answer in this run. */
  boolean holds() {
    return holds;
  }

  @Override
  void run(int tick) {
    holds = false;
    try {
      holds = BoundSystem.allHold(conditions, tick);
    } catch (SystemException e) {
      fail(e);
    }
  }

  @Override
  void sync() {
    reportFailure();
  }
}
