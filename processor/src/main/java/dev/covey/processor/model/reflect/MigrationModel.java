package dev.covey.processor.model.reflect;

import dev.covey.annotation.Migrate;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A method with {@code @Migrate}.
 *
 * @param from the version that it reads
 * @param shape the type of its parameter, or null if it has not exactly one
 */
public record MigrationModel(ExecutableElement method, int from, @Nullable TypeRef shape) {
  /** The migrations that {@code type} declares, oldest first. */
  static List<MigrationModel> allOf(TypeElement type, Environment env) {
    TypeRefReader refs = new TypeRefReader(env, List.of(), type);
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> Mirrors.has(method, Migrate.class))
        .map(method -> of(method, refs, env))
        .sorted(Comparator.comparingInt(MigrationModel::from))
        .toList();
  }

  /** The type of the only parameter. */
  public TypeMirror parameter() {
    return method.getParameters().get(0).asType();
  }

  private static MigrationModel of(ExecutableElement method, TypeRefReader refs, Environment env) {
    Mirrors.resolved(method.getReturnType(), method);
    return new MigrationModel(
        method,
        Mirrors.integer(method, Migrate.class, "from", 1),
        method.getParameters().size() == 1
            ? refs.read(
                Mirrors.resolved(method.getParameters().get(0).asType(), method),
                env.facts().nullness(env.facts().parametersOf(method).get(0)))
            : null);
  }
}
