package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** Writes the small classes that say where a query's data lies. */
final class RowClassWriter {
  private RowClassWriter() {}

  /** A class of final fields. */
  static TypeSpec.Builder holder(String name, Map<String, TypeName> fields) {
    TypeSpec.Builder type = Sources.nestedClass(name);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    fields.forEach((field, kind) -> {
      type.addField(kind, field, Modifier.FINAL);
      constructor.addParameter(kind, field).addStatement("this.$1N = $1N", field);
    });
    return type.addMethod(constructor.build());
  }

  /** The class behind a {@code @QueryData} interface. It makes each term when asked. */
  static TypeSpec row(String name, Term.Composite data, Function<Term, CodeBlock> fetch) {
    Map<String, TypeName> fields = new LinkedHashMap<>();
    fields.put("at", ClassName.get("", FetchCode.COLUMNS));
    fields.put("row", TypeName.INT);
    TypeSpec.Builder type =
        holder(name, fields).addSuperinterface(ClassName.get(data.declaration()));
    List<? extends Element> methods = Term.Composite.membersOf(data.declaration());
    for (int i = 0; i < methods.size(); i++) {
      Term part = data.parts().get(i);
      type.addMethod(
          Sources.override(methods.get(i).getSimpleName().toString())
              .returns(TypeName.get(part.type()))
              .addStatement("return $L", fetch.apply(part))
              .build());
    }
    return type.build();
  }
}
