package dev.covey.processor.validation;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Generated;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import java.util.HashMap;
import java.util.List;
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
    return claimAmongGenerated(name, origin);
  }

  /** Takes the names of a type's companions. Those of {@code A.C} and {@code A_C} are the same. */
  public void claimCompanions(List<ClassName> companions, TypeElement origin, Report report) {
    for (ClassName name : companions) {
      String holder = claimAmongGenerated(name, origin);
      if (holder != null) {
        report.error(
            ErrorCode.NAME_CLASH,
            origin,
            "The code for %s needs the name %s, which %s has, because nested names are joined with"
                + " `_`. Rename one of them, or move one to another package.",
            origin.getQualifiedName(),
            name.simpleName(),
            holder);
      }
    }
  }

  private @Nullable String claimAmongGenerated(ClassName name, TypeElement origin) {
    String claimant = origin.getQualifiedName().toString();
    String first = origins.computeIfAbsent(name, _ -> claimant);
    return first.equals(claimant) ? null : "the code generated for " + first;
  }
}
