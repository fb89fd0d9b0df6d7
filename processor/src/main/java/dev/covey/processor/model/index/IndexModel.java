package dev.covey.processor.model.index;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The annotated types of a round, and the companions by which the runtime knows them. */
public record IndexModel(ClassName name, List<TypeElement> types, List<Entry> entries) {
  /**
   * One thing that a class is, such as a component.
   *
   * @param facet the name of a constant of the runtime's {@code Facet}
   * @param companion the class whose {@code TYPE} field describes it, or null if none is needed
   */
  public record Entry(String facet, ClassName type, @Nullable ClassName companion) {}
}
