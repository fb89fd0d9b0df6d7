package dev.covey.ecs.internal.system;

import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.ecs.spi.SystemBody;
import dev.covey.ecs.spi.Ticks;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One method with its parameters and change ticks. */
final class BoundMethod implements BoundSystem {
  private final SystemBody body;
  private final Ticks ticks;
  private final BooleanSupplier[] preconditions;
  private final ResourceCell<?>[] neededResources;
  private final Culprit culprit;

  BoundMethod(SystemBody body, SystemSetup setup, Culprit culprit) {
    this.body = body;
    this.ticks = setup.ticks;
    this.preconditions = setup.preconditions.toArray(new BooleanSupplier[0]);
    this.neededResources = setup.neededResources.toArray(new ResourceCell<?>[0]);
    this.culprit = culprit;
  }

  /** A run that is skipped or fails sees the same changes again next time. */
  @Override
  public @Nullable Object run(int tick, @Nullable Object input) {
    ticks.start(tick);
    try {
      for (BooleanSupplier precondition : preconditions) {
        if (!precondition.getAsBoolean()) {
          return SKIPPED;
        }
      }
      for (ResourceCell<?> cell : neededResources) {
        cell.get();
      }
      Object result = body.run(input);
      ticks.finish();
      return result;
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      // These errors are faults of the method; others, such as lack of memory, are not.
      throw culprit.failed(e);
    }
  }
}
