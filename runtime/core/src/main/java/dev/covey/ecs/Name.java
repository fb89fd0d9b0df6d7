package dev.covey.ecs;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * What people call an entity. Names need not be unique.
 *
 * @param value the text
 */
@Component
@Reflect(
    tuple = true,
    aliases = {"bevy_core::name::Name", "bevy_ecs::name::Name"})
public record Name(String value) {
  /** Refuses null. */
  public Name {
    Objects.requireNonNull(value, "A name cannot be null");
  }

  /** The empty name. */
  public Name() {
    this("");
  }

  /** The text. */
  @Override
  public String toString() {
    return value;
  }
}
