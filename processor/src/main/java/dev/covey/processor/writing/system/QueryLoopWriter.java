package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.storage.StorageNames;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a query's {@code forEach} and its iterator. Where the parameter asks for it, a record's
 * views are made once for each table and moved along. The record itself is new for each row: one
 * that lasts keeps the loop from being vectorised.
 */
final class QueryLoopWriter {
  private final QueryModel query;
  private final FetchCode code;
  private final Term term;
  private final TypeName data;
  private final boolean checksEachRow;
  private final boolean movesViews;

  /** The views that could move. They depend on no body, so they alone decide the members. */
  private final List<Term.Data> views;

  private QueryLoopWriter(QueryModel query, Parameter.@Nullable Query parameter) {
    this.query = query;
    this.code = new FetchCode(query);
    this.term = query.terms().get(0);
    this.data = TypeName.get(term.type());
    this.checksEachRow = parameter == null;
    this.movesViews = parameter != null && parameter.movesViews();
    this.views =
        parameter != null && term instanceof Term.Composite row ? row.ownViews() : List.of();
  }

  /** {@code parameter} is null for a query whose loops may change the world's structure. */
  static void addTo(TypeSpec.Builder type, QueryModel query, Parameter.@Nullable Query parameter) {
    new QueryLoopWriter(query, parameter).addLoops(type);
  }

  private void addLoops(TypeSpec.Builder type) {
    if (movesViews) {
      views.forEach(code::movingView);
      code.fetchEntitiesBy(CodeBlock.of("keptEntity(at.table, row)"));
    }
    if (query.components().stream().anyMatch(Term.Data::writes)) {
      type.addMethod(noteWrites());
    }
    type.addMethod(
            Sources.override("iterator")
                .returns(Sources.generic(ClassName.get(Iterator.class), data))
                .addStatement("return new Iterator_(this)")
                .build())
        .addMethod(forEach())
        .addMethod(visit())
        .addType(iteratorClass());
  }

  private MethodSpec noteWrites() {
    MethodSpec.Builder method =
        Sources.override("noteWrites")
            .addParameter(Object.class, "bound")
            .addStatement("$1N at = ($1N) bound", FetchCode.COLUMNS);
    List<ComponentInfo> written =
        query.components().stream()
            .filter(Term.Data::writes)
            .map(Term.Data::component)
            .distinct()
            .toList();
    for (ComponentInfo component : written) {
      String column = code.name(component, "Column");
      CodeBlock note = CodeBlock.of("at.$N.noteChange(ticks.now())", column);
      if (query.probed().contains(component)) {
        method.beginControlFlow("if (at.$N != null)", column).addStatement(note).endControlFlow();
      } else {
        method.addStatement(note);
      }
    }
    return method.build();
  }

  private MethodSpec forEach() {
    return Sources.override("forEach")
        .addParameter(action(), "action")
        .addStatement("int version = rows.begin()")
        .beginControlFlow("for (long run = rows.nextRun(0, 0); run != $T.END; )", FetchCode.ROWS)
        .addStatement("int position = (int) (run >>> 32)")
        .addStatement("int end = rows.runEnd(position, (int) run)")
        .addStatement(
            "visit(($N) boundAt(position), (int) run, end, action$L)",
            FetchCode.COLUMNS,
            checksEachRow ? ", version" : "")
        .addStatement("rows.checkVersion(version)")
        .addStatement("run = rows.nextRun(position, end)")
        .endControlFlow()
        .build();
  }

  /** Unlike an iterator's, its loop is a counted one, which the JIT compiler can vectorise. */
  private MethodSpec visit() {
    MethodSpec.Builder visit =
        MethodSpec.methodBuilder("visit")
            .addModifiers(Modifier.PRIVATE)
            .addParameter(ClassName.get("", FetchCode.COLUMNS), "at")
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addParameter(action(), "action");
    if (movesViews) {
      visit.addCode(makeMoving(true));
    }
    visit
        .beginControlFlow("for (int row = from; row < to; row++)")
        .addCode(seeks())
        .addStatement("action.accept($L)", code.fetchInQueryLoop(term));
    if (checksEachRow) {
      visit.addParameter(int.class, "version").addStatement("rows.checkVersion(version)");
    }
    return visit.endControlFlow().build();
  }

  private TypeSpec iteratorClass() {
    TypeSpec.Builder type =
        Sources.nestedClass("Iterator_")
            .superclass(Sources.generic(RuntimeTypes.ecsSpi("RowIterator"), data))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(
                        Sources.generic(RuntimeTypes.ecsSpi("GeneratedQuery"), data), "query")
                    .addStatement("super(query, $L)", checksEachRow)
                    .build());
    MethodSpec.Builder next =
        Sources.override("next")
            .returns(data)
            .addStatement("int row = nextRow()")
            .addStatement("$1N at = ($1N) bound()", FetchCode.COLUMNS);
    if (movesViews) {
      next.beginControlFlow("if (at != at_)")
          .addStatement("at_ = at")
          .addCode(makeMoving(false))
          .endControlFlow();
    }
    type.addMethod(
        next.addCode(seeks()).addStatement("return $L", code.fetchInQueryLoop(term)).build());
    // Last, because fetches use a moving view from the moment that it is named.
    if (!views.isEmpty()) {
      type.addField(ClassName.get("", FetchCode.COLUMNS), "at_", Modifier.PRIVATE);
      views.forEach(view -> type.addField(typeOf(view), code.movingView(view), Modifier.PRIVATE));
    }
    return type.build();
  }

  /** Makes what moves along a table, in new locals or else in the iterator's fields. */
  private CodeBlock makeMoving(boolean declares) {
    CodeBlock.Builder made = CodeBlock.builder();
    for (Term.Data view : views) {
      made.addStatement(
          "$L$N = $L",
          declares ? CodeBlock.of("$T ", typeOf(view)) : "",
          code.movingView(view),
          code.throughColumns(() -> code.newView(view, CodeBlock.of("0"))));
      if (view.writes()) {
        made.addStatement(
            "$T.beginNotedLoop($N)", RuntimeTypes.ecsSpi("MutView"), code.movingView(view));
      }
    }
    return made.build();
  }

  private CodeBlock seeks() {
    CodeBlock.Builder seeks = CodeBlock.builder();
    if (movesViews) {
      for (Term.Data view : views) {
        seeks.addStatement(
            "$T.seek($N, $L)",
            RuntimeTypes.ecsSpi("View"),
            code.movingView(view),
            code.throughColumns(() -> code.slot(view)));
      }
    }
    return seeks.build();
  }

  private TypeName action() {
    return Sources.generic(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(data));
  }

  private static TypeName typeOf(Term.Data view) {
    return StorageNames.view(view.component(), view.writes());
  }
}
