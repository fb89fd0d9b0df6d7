package dev.covey.processor.writing.system;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.storage.StorageNames;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the class behind one {@code Query} parameter. Its {@code next} and {@code get} must
 * compile to little code, or the JIT compiler will not inline them, and will allocate what they
 * return.
 */
final class QueryWriter {
  /** The class, within that of the query, behind a {@code Single} parameter. */
  static final String SINGLE = "Single_";

  private final FetchCode code;
  private final Term term;
  private final TypeName data;

  private final QueryModel query;

  /** Null for a query that a world or a lambda asks for, whose loops may change the structure. */
  private final Parameter.@Nullable Query parameter;

  private QueryWriter(QueryModel query, Parameter.@Nullable Query parameter) {
    this.query = query;
    this.parameter = parameter;
    this.code = new FetchCode(query);
    this.term = query.terms().get(0);
    this.data = TypeName.get(term.type());
  }

  static TypeSpec write(String name, QueryModel query) {
    return new QueryWriter(query, null).queryClass(name);
  }

  static TypeSpec write(String name, Parameter.Query parameter) {
    return new QueryWriter(parameter.query(), parameter).queryClass(name);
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
    type.addMethod(constructor.build())
        .addMethod(
            Sources.override("bind")
                .returns(Object.class)
                .addParameter(FetchCode.TABLE, "table")
                .addCode(code.loadColumns())
                .addStatement("return $L", code.newColumns())
                .build());
    MethodSpec.Builder get =
        Sources.override("get")
            .returns(data)
            .addParameter(RuntimeTypes.ENTITY, "entity")
            .addStatement("long bits = entity.bits()");
    if (term instanceof Term.Data only
        && only.component().storage() == Storage.TABLE
        && StorageNames.column(only.component()) instanceof ClassName column) {
      addGetByColumn(type, get, column, code.name(only.component(), "Column"));
    } else {
      type.addMethod(
          get.addStatement("$T bound = boundIfWhole(bits)", Object.class)
              .addStatement(
                  "$1N at = ($1N) (bound != null ? bound : boundIfMatching(bits))",
                  FetchCode.COLUMNS)
              .addStatement("int row = rows.rowOf(bits)")
              .addStatement("return $L", fetched)
              .build());
    }
    QueryLoopWriter.addTo(type, query, parameter);
    if (parameter != null && parameter.wrapper().equals("Single")) {
      type.addType(singleClass(fetched));
    }
    return type.build();
  }

  /** A look-up of one component goes straight to its column, which spares a cast and two loads. */
  private void addGetByColumn(
      TypeSpec.Builder type, MethodSpec.Builder get, ClassName column, String variable) {
    type.addField(
            FieldSpec.builder(ArrayTypeName.of(column), "byTable_", Modifier.PRIVATE)
                .initializer("{}")
                .build())
        .addMethod(
            get.addStatement("int table = rows.tableIdOf(bits)")
                .addStatement("$T[] known = byTable_", column)
                .addStatement(
                    "$T $N =$Wtable >= 0 && table < known.length ? known[table] : null",
                    column,
                    variable)
                .beginControlFlow("if ($N == null)", variable)
                .addStatement(
                    "$1N = (($2N) boundIfMatching(bits)).$1N", variable, FetchCode.COLUMNS)
                .addStatement("byTable_ = filedIfWhole(known, bits, $N)", variable)
                .endControlFlow()
                .addStatement("int row = rows.rowOf(bits)")
                .addStatement("return $L", code.fetch(term))
                .build());
  }

  private TypeSpec singleClass(CodeBlock fetched) {
    return Sources.nestedClass(SINGLE)
        .superclass(Sources.generic(RuntimeTypes.ecsSpi("GeneratedSingle"), data))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(Sources.generic(RuntimeTypes.ecsSpi("GeneratedQuery"), data), "query")
                .addParameter(RuntimeTypes.ecsSpi("SystemContext"), "context")
                .addStatement("super(query, context)")
                .build())
        .addMethod(
            Sources.override("get")
                .returns(data)
                .addStatement("int row = row()")
                .addStatement("$1N at = ($1N) bound()", FetchCode.COLUMNS)
                .addStatement("return $L", fetched)
                .build())
        .build();
  }
}
