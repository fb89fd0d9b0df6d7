package dev.covey.processor.model;

import dev.covey.processor.model.facts.Facts;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The compiler's utilities, without its means to report or write. */
public record Environment(Elements elements, Types types, MethodBodies bodies, Facts facts) {
  /** Takes the utilities of {@code environment}. */
  public Environment(ProcessingEnvironment environment) {
    this(environment, new MethodBodies(environment));
  }

  private Environment(ProcessingEnvironment environment, MethodBodies bodies) {
    this(
        environment.getElementUtils(),
        environment.getTypeUtils(),
        bodies,
        new Facts(environment, bodies::lacksSourceOf));
  }
}
