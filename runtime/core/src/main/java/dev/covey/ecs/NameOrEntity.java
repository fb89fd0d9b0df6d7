package dev.covey.ecs;

import dev.covey.annotation.QueryData;
import java.util.Optional;

/** Query data for logs and messages: it prints as the entity's name, or else as its id. */
@QueryData
public record NameOrEntity(Entity entity, Optional<Name> name) {
  @Override
  public String toString() {
    return name.isPresent() ? name.get().value() : entity.toString();
  }
}
