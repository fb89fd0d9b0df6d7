package dev.covey.processor.model.storage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why no entity can have two components: each is, or requires, one side of an {@code @Excludes}.
 *
 * @param owner the component whose annotation it is, which {@code one} brings
 * @param excluded the component that it names, which {@code other} brings
 */
public record Exclusion(
    ComponentInfo one, ComponentInfo owner, ComponentInfo other, ComponentInfo excluded) {
  /** What keeps the two apart, or null. Given one component twice, why nothing can have it. */
  public static @Nullable Exclusion between(ComponentInfo one, ComponentInfo other) {
    Exclusion found = declaredFor(one, other);
    return found != null ? found : declaredFor(other, one);
  }

  /** The declarations, in words. */
  public String reason() {
    return through(one, owner) + through(other, excluded) + owner + " excludes " + excluded;
  }

  private static String through(ComponentInfo requirer, ComponentInfo required) {
    return requirer.equals(required) ? "" : requirer + " requires " + required + ", and ";
  }

  private static @Nullable Exclusion declaredFor(ComponentInfo one, ComponentInfo other) {
    for (ComponentInfo owner : one.withRequired()) {
      List<ComponentInfo> brought = owner.excluded().isEmpty() ? List.of() : other.withRequired();
      for (ComponentInfo candidate : brought) {
        if (owner.excluded().stream().map(ComponentInfo::of).anyMatch(candidate::equals)) {
          return new Exclusion(one, owner, other, candidate);
        }
      }
    }
    return null;
  }
}
