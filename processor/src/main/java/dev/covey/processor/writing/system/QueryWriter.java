package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import java.util.Iterator;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Writes the class behind one {@code Query} parameter. Its {@code next} and {@code get} must
 * compile to little code, or the JIT compiler will not inline them, and will allocate what they
 * return.
 */
final class QueryWriter {
  private final FetchCode code;
  private final Term term;
  private final TypeName data;

  private QueryWriter(QueryModel query) {
    this.code = new FetchCode(query);
    this.term = query.terms().get(0);
    this.data = TypeName.get(term.type());
  }

  static TypeSpec write(String name, QueryModel query) {
    return new QueryWriter(query).queryClass(name);
  }

  private TypeSpec queryClass(String name) {
    TypeSpec.Builder type =
        Sources.nestedClass(name)
            .superclass(Sources.generic(RuntimeTypes.ecsSpi("GeneratedQuery"), data));
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(FetchCode.ROWS, "rows")
            .addStatement("super(rows)");
    code.addStores(type, constructor);
    CodeBlock fetched = code.fetchThroughColumns(term);
    return type.addMethod(constructor.build())
        .addMethod(
            Sources.override("bind")
                .returns(Object.class)
                .addParameter(FetchCode.TABLE, "table")
                .addCode(code.loadColumns())
                .addStatement("return $L", code.newColumns())
                .build())
        .addMethod(
            Sources.override("get")
                .returns(data)
                .addParameter(RuntimeTypes.ENTITY, "entity")
                .addStatement("long bits = entity.bits()")
                .addStatement("$T bound = boundIfWhole(bits)", Object.class)
                .addStatement(
                    "$1N at = ($1N) (bound != null ? bound : boundIfMatching(bits))",
                    FetchCode.COLUMNS)
                .addStatement("int row = rows.rowOf(bits)")
                .addStatement("return $L", fetched)
                .build())
        .addMethod(
            Sources.override("iterator")
                .returns(Sources.generic(ClassName.get(Iterator.class), data))
                .addStatement("return new Iterator_(this)")
                .build())
        .addMethod(forEach(fetched))
        .addType(iteratorClass(fetched))
        .build();
  }

  /**
   * Unlike an iterator's, its inner loop is a counted one, out of which the columns can be hoisted.
   */
  private MethodSpec forEach(CodeBlock fetched) {
    return Sources.override("forEach")
        .addParameter(
            Sources.generic(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(data)),
            "action")
        .addStatement("int version = rows.begin()")
        .beginControlFlow("for (long run = rows.nextRun(0, 0); run != $T.END; )", FetchCode.ROWS)
        .addStatement("int position = (int) (run >>> 32)")
        .addStatement("int end = rows.runEnd(position, (int) run)")
        .addStatement("$1N at = ($1N) boundAt(position)", FetchCode.COLUMNS)
        .beginControlFlow("for (int row = (int) run; row < end; row++)")
        .addStatement("action.accept($L)", fetched)
        .addStatement("rows.checkVersion(version)")
        .endControlFlow()
        .addStatement("run = rows.nextRun(position, end)")
        .endControlFlow()
        .build();
  }

  private TypeSpec iteratorClass(CodeBlock fetched) {
    return TypeSpec.classBuilder("Iterator_")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(Sources.generic(RuntimeTypes.ecsSpi("RowIterator"), data))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(Sources.generic(RuntimeTypes.ecsSpi("GeneratedQuery"), data), "query")
                .addStatement("super(query)")
                .build())
        .addMethod(
            Sources.override("next")
                .returns(data)
                .addStatement("int row = nextRow()")
                .addStatement("$1N at = ($1N) bound()", FetchCode.COLUMNS)
                .addStatement("return $L", fetched)
                .build())
        .build();
  }
}
