package dev.covey.input;

import dev.covey.annotation.Reflect;

/**
 * The part of a stick's or trigger's travel that counts. Between the bounds the value rises evenly
 * from 0 to 1.
 *
 * @param inner travel up to this reads as 0
 * @param outer travel from this on reads as 1
 */
@Reflect
public record DeadZone(float inner, float outer) {
  /** Refuses bounds unless {@code 0 <= inner < outer <= 1}. */
  public DeadZone {
    Ranges.ordered("A dead zone's inner bound", inner, "its outer bound", outer);
  }

  /** No dead zone: all of the travel counts. */
  public DeadZone() {
    this(0, 1);
  }

  float apply(float travel) {
    return Math.max(0, Math.min(1, (travel - inner) / (outer - inner)));
  }
}
