package dev.covey.ecs.internal.system;

import dev.covey.ecs.OneShotSystems;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemId;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.spi.GeneratedSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A world's registered and cached systems. */
public final class OneShots implements OneShotSystems {
  private static final class Entry<I, O> implements SystemId<I, O> {
    final SystemRunner runner;
    boolean running;

    Entry(SystemRunner runner) {
      this.runner = runner;
    }

    @Override
    public String name() {
      return runner.config().name();
    }

    @Override
    public String toString() {
      return name();
    }
  }

  private final ParameterSources sources;
  private final Set<Entry<?, ?>> registered = new LinkedHashSet<>();
  private final Map<String, List<Entry<?, ?>>> cached = new HashMap<>();

  public OneShots(ParameterSources sources) {
    this.sources = sources;
  }

  @Override
  public <I, O> SystemId<I, O> register(SystemDescriptor<I, O> system) {
    Entry<I, O> entry = bind(system);
    registered.add(entry);
    return entry;
  }

  @Override
  public boolean unregister(SystemId<?, ?> id) {
    return id instanceof Entry<?, ?> entry && registered.remove(entry);
  }

  @Override
  public boolean contains(SystemId<?, ?> id) {
    return id instanceof Entry<?, ?> entry && registered.contains(entry);
  }

  @Override
  public <O> @Nullable O run(SystemId<Void, O> id) {
    return execute(entry(id), null);
  }

  @Override
  public <I, O> @Nullable O run(SystemId<I, O> id, I input) {
    return execute(entry(id), input);
  }

  @Override
  public <O> @Nullable O runCached(SystemDescriptor<Void, O> system) {
    return execute(cachedCopy(system), null);
  }

  @Override
  public <I, O> @Nullable O runCached(SystemDescriptor<I, O> system, I input) {
    return execute(cachedCopy(system), input);
  }

  @Override
  public boolean forgetCached(SystemDescriptor<?, ?> system) {
    Entry<?, ?> entry = findCached(SystemConfig.of(system));
    return entry != null && copiesNamed(system.name()).remove(entry) && registered.remove(entry);
  }

  @Override
  public <O> @Nullable O runOnce(SystemDescriptor<Void, O> system) {
    return execute(bind(system), null);
  }

  @Override
  public <I, O> @Nullable O runOnce(SystemDescriptor<I, O> system, I input) {
    return execute(bind(system), input);
  }

  public void clampTicks(int now) {
    registered.forEach(entry -> entry.runner.clampTicks(now));
  }

  private <I, O> Entry<I, O> bind(SystemDescriptor<I, O> system) {
    sources.storage().structure().checkUnlocked();
    return new Entry<>(new SystemRunner(sources, SystemConfig.of(system)));
  }

  private <I, O> Entry<I, O> entry(SystemId<I, O> id) {
    if (!contains(id)) {
      throw new IllegalArgumentException(
          "System "
              + id.name()
              + " is not registered with this world: it was unregistered, or its id is from another world. Register it first.");
    }
    return (Entry<I, O>) id;
  }

  @SuppressWarnings("unchecked") // Systems made of the same code have the same types.
  private <I, O> Entry<I, O> cachedCopy(SystemDescriptor<I, O> system) {
    SystemConfig<?, ?> config = SystemConfig.of(system);
    Entry<?, ?> entry = findCached(config);
    if (entry == null) {
      entry = (Entry<I, O>) register(system);
      copiesNamed(config.name()).add(entry);
    } else if (!SystemExpression.match(
        entry.runner.config().expression, config.expression, OneShots::isSame)) {
      throw new IllegalArgumentException(
          "System "
              + config
              + " captures an object or a value, so the cached copy may not be this one. Register it and keep its id, or use runOnce.");
    }
    return (Entry<I, O>) entry;
  }

  /** Whether two factories or functions of one class are sure to do the same. */
  @SuppressWarnings("ReferenceEquality") // The same object is the same system.
  private static boolean isSame(Object one, Object other) {
    return one == other
        || (one instanceof LambdaSystem<?> lambda && lambda.equals(other))
        || (one instanceof GeneratedSystem body && !body.hasInstance());
  }

  /** The copy that is made of the same code, whatever that has captured. */
  private @Nullable Entry<?, ?> findCached(SystemConfig<?, ?> config) {
    List<Entry<?, ?>> copies = copiesNamed(config.name());
    for (int i = 0; i < copies.size(); i++) {
      SystemExpression expression = copies.get(i).runner.config().expression;
      if (SystemExpression.match(
          expression, config.expression, (a, b) -> a.getClass() == b.getClass())) {
        return copies.get(i);
      }
    }
    return null;
  }

  private List<Entry<?, ?>> copiesNamed(String name) {
    return cached.computeIfAbsent(name, _ -> new ArrayList<>());
  }

  @SuppressWarnings("unchecked") // The entry was made from a descriptor with this result type.
  private <O> @Nullable O execute(Entry<?, O> entry, @Nullable Object input) {
    if (entry.running) {
      throw new IllegalStateException(
          "System " + entry + " is running, and cannot run itself. Queue the run with Commands.");
    }
    sources.storage().structure().checkUnlocked();
    sources.worldCommands().flush();
    Object result;
    entry.running = true;
    try {
      result = entry.runner.runOnce(input);
    } finally {
      entry.running = false;
    }
    CommandQueue commands = entry.runner.commands();
    if (commands != null) {
      commands.apply();
    }
    sources.worldCommands().flush();
    return (O) result;
  }
}
