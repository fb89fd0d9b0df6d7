package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.ViewMethods;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Lets a part that is a colour in one space be set from a colour in any. */
final class ColorSetter {
  private static final ClassName COLOR = ClassName.get("dev.covey.color", "Color");

  private ColorSetter() {}

  /** The overload of the part's setter, unless it is no such colour or the record has its own. */
  static Optional<MethodSpec> of(FieldNode part, String setter, ViewMethods own) {
    TypeElement space = Mirrors.elementOf(part.type());
    if (space == null
        || Mirrors.is(part.type(), COLOR)
        || !Mirrors.inherits(part.type(), COLOR)
        || own.offered().stream()
            .filter(method -> method.name().equals(setter))
            .map(method -> method.type().getParameterTypes())
            .anyMatch(types -> types.size() == 1 && !types.getFirst().getKind().isPrimitive())) {
      return Optional.empty();
    }
    String name = space.getSimpleName().toString();
    return Optional.of(
        MethodSpec.methodBuilder(setter)
            .addJavadoc(
                "Converts any colour, and writes {@code $L}.\n", String.join(".", part.path()))
            .addModifiers(Modifier.PUBLIC)
            .addParameter(COLOR, "value")
            .addStatement(
                "$N($Lvalue.to$L())",
                setter,
                part instanceof FieldNode.Leaf ? "value == null ? null : " : "",
                name.equals("LinearRgba") ? "Linear" : name)
            .build());
  }
}
