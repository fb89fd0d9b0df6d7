package dev.covey.processor.validation;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Generated;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The class names that one compilation's declarations have taken for their generated code. */
public final class GeneratedNames {
  private final Environment env;
  private final Map<ClassName, String> origins = new HashMap<>();

  /** Starts with no name taken. */
  public GeneratedNames(Environment env) {
    this.env = env;
  }

  /** Takes the name for {@code origin} and returns null, or describes what has it already. */
  public @Nullable String claim(ClassName name, TypeElement origin) {
    TypeElement existing = Lookup.type(env.elements(), name.canonicalName(), origin);
    if (existing != null && !Mirrors.has(existing, Generated.class)) {
      return "the class " + existing.getQualifiedName();
    }
    String claimant = origin.getQualifiedName().toString();
    String first = origins.computeIfAbsent(name, _ -> claimant);
    return first.equals(claimant) ? null : "the code generated for " + first;
  }
}
