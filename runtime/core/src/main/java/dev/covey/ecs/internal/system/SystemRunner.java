package dev.covey.ecs.internal.system;

import dev.covey.ecs.internal.command.CommandQueue;
import org.jspecify.annotations.Nullable;

/** One system in one world, with its conditions and the state that it keeps between runs. */
public final class SystemRunner {
  private final ParameterSources sources;
  private final SystemConfig<?, ?> config;
  private final SystemBinder parts;
  private final BoundSystem[] conditions;
  private final BoundSystem bound;
  private final boolean ownsCommands;

  SystemRunner(ParameterSources sources, SystemConfig<?, ?> config) {
    this(sources, config, null);
  }

  /** With a queue, the system's commands go there, and a failure does not discard them. */
  public SystemRunner(
      ParameterSources sources, SystemConfig<?, ?> config, @Nullable CommandQueue shared) {
    this(sources, config, shared, "");
  }

  /** The place, such as " in schedule Update", follows the system's name in errors. */
  public SystemRunner(
      ParameterSources sources,
      SystemConfig<?, ?> config,
      @Nullable CommandQueue shared,
      String place) {
    this.sources = sources;
    this.config = config;
    this.parts = new SystemBinder(sources, shared);
    this.conditions = parts.bindConditions(config.rules.conditions(), config.name() + place);
    String role = config.observed() == null ? "System" : "Observer";
    this.bound = parts.bind(config.expression, new Culprit(role, config.name(), place));
    this.ownsCommands = shared == null;
  }

  public SystemConfig<?, ?> config() {
    return config;
  }

  public SystemBinder parts() {
    return parts;
  }

  public @Nullable CommandQueue commands() {
    return parts.commands();
  }

  /**
   * Asks the conditions and, if they hold and the system's sets allow it, runs the system.
   *
   * @return its result, or {@link BoundSystem#SKIPPED}
   */
  public @Nullable Object run(int tick, boolean allowed, @Nullable Object input) {
    return BoundSystem.allHold(conditions, tick) && allowed
        ? bound.run(tick, input)
        : BoundSystem.SKIPPED;
  }

  /**
   * Runs outside any stage, and leaves the commands queued; a run that fails loses them.
   *
   * @return the result, or null if the system was skipped
   */
  @SuppressWarnings("ReferenceEquality") // SKIPPED is a marker.
  public @Nullable Object runOnce(@Nullable Object input) {
    sources.storage().clock().clampTicks();
    boolean locks = !parts.access().changesStructure();
    if (locks) {
      sources.storage().structure().lock(config.name());
    }
    boolean finished = false;
    try {
      Object result = run(sources.storage().clock().claimTick(), true, input);
      finished = true;
      return result == BoundSystem.SKIPPED ? null : result;
    } finally {
      if (locks) {
        sources.storage().structure().lock(null);
      }
      CommandQueue commands = commands();
      if (!finished && ownsCommands && commands != null) {
        commands.discard();
      }
    }
  }

  public void clampTicks(int now) {
    parts.clampTicks(now);
  }
}
