package dev.covey.processor.model.system;

import dev.covey.annotation.Observes;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.UnresolvedTypeException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Reads the systems, observers and conditions of a class. */
public final class SystemsReader {
  private final Environment env;

  /** Makes a reader. */
  public SystemsReader(Environment env) {
    this.env = env;
  }

  /** The systems of {@code owner}. */
  public SystemsModel read(TypeElement owner) {
    PlacementReader placements = new PlacementReader(env);
    List<SystemModel> systems = new ArrayList<>();
    List<UnresolvedTypeException> missing = new ArrayList<>();
    for (ExecutableElement method : SystemsModel.methodsOf(owner)) {
      try {
        systems.add(read(method, placements));
      } catch (UnresolvedTypeException e) {
        missing.add(e);
      }
    }
    return new SystemsModel(owner, systems, missing);
  }

  private SystemModel read(ExecutableElement method, PlacementReader placements) {
    Mirrors.resolved(method.getReturnType(), method);
    ParameterReader parameterReader = new ParameterReader(env, Mirrors.packageOf(method));
    List<Parameter> parameters =
        env.facts().parametersOf(method).stream().map(parameterReader::readOrDefer).toList();
    List<Term> terms = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter instanceof Parameter.Row row) {
        terms.add(row.term());
      }
    }
    return new SystemModel(
        method,
        Role.of(method).get(0),
        parameters,
        new TermReader().query(terms, method),
        placements.read(method),
        Mirrors.classes(method, Observes.class, "components"),
        BodyUses.of(method, env).contains(BodyUses.LARGE));
  }
}
