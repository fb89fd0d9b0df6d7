package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.storage.StorageNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the loop of a system that runs once for each entity. */
final class LoopWriter {
  private static final ClassName MUT_VIEW = RuntimeTypes.ecsSpi("MutView");

  /** Each doubles the calls in the loop. */
  private static final int MAX_SPLIT_OPTIONALS = 2;

  private final SystemModel system;
  private final FetchCode fetch;
  private final Function<Function<Parameter, CodeBlock>, CodeBlock> call;

  /** {@code call} gives the call of the user's method, given the code of each argument. */
  LoopWriter(SystemModel system, Function<Function<Parameter, CodeBlock>, CodeBlock> call) {
    this.system = system;
    this.fetch = new FetchCode(system.loop());
    this.call = call;
  }

  /** The loop. What it needs is added to the system's body, and to the method that binds that. */
  MethodSpec write(TypeSpec.Builder body, MethodSpec.Builder bind) {
    CodeBlock components =
        fetch.components().stream()
            .map(each -> CodeBlock.of(",$W$T.class", each.name()))
            .collect(CodeBlock.joining(""));
    bind.addStatement("$T spec = $L", RuntimeTypes.ecsSpi("QuerySpec"), SpecCode.of(system.loop()))
        .addStatement("select(context, spec$L)", components);
    fetch.addClasses(body, false);
    return loop();
  }

  /** The JIT compiler removes views and records only if they are locals of a counted loop. */
  private MethodSpec loop() {
    CodeBlock.Builder before = fetch.loadSelectedColumns().toBuilder();
    if (fetch.hasLazyRows()) {
      before.addStatement("$N at = $L", FetchCode.COLUMNS, fetch.newColumns());
    }
    if (system.keepsEntities()) {
      keepEntities(before);
    }
    for (Parameter parameter : system.declared()) {
      if (parameter.isResourceValue()) {
        // Fetched once: a call or a test for each row would keep the loop from being vectorised.
        before.addStatement(
            "$1T $2N = this.$2N.get()",
            BodyWriter.typeOf(parameter),
            BodyWriter.variable(parameter));
      }
    }
    int keptViews = 0;
    CodeBlock.Builder each = CodeBlock.builder();
    CodeBlock.Builder afterEach = CodeBlock.builder();
    CodeBlock.Builder after = CodeBlock.builder();
    for (Term.Data data :
        system.loop().terms().stream().flatMap(LoopWriter::views).distinct().toList()) {
      String view = fetch.movingView(data);
      String column = fetch.name(data.component(), "Column");
      TypeName type = StorageNames.view(data.component(), data.writes());
      CodeBlock made = fetch.newView(data, CodeBlock.of("0"));
      if (system.keepsViews()) {
        int number = keptViews++;
        before
            .addStatement("$1T $2N = ($1T) keptView($3L)", type, view, number)
            .beginControlFlow("if ($N == null)", view)
            .addStatement("$N = keepView($L, $L)", view, number, made)
            .endControlFlow()
            .addStatement("$T.aim($N, $N)", RuntimeTypes.ecsSpi("View"), view, column);
      } else {
        before.addStatement("$T $N = $L", type, view, made);
      }
      if (marksWholeRuns(data)) {
        String unmarked = fetch.name(data.component(), "Unmarked");
        before
            .addStatement("$T.stopMarking($N)", MUT_VIEW, view)
            .addStatement("int $N = from", unmarked);
        afterEach.addStatement("$1N = $2T.endRow($3N, $1N)", unmarked, MUT_VIEW, view);
        after.addStatement("markSwept($N, $N, row, to)", column, unmarked);
      } else if (data.writes()) {
        before.addStatement("$T.beginLoop($N)", MUT_VIEW, view);
        after
            .beginControlFlow("if ($T.wroteInLoop($N))", MUT_VIEW, view)
            .addStatement("$N.noteChange(ticks.now())", column)
            .endControlFlow();
      }
      each.addStatement("$T.seek($N, $L)", RuntimeTypes.ecsSpi("View"), view, fetch.slot(data));
    }
    if (system.takesChunks()) {
      addChunk(before);
    }
    if (system.rewindsCursors()) {
      each.addStatement("rewindCursors()");
    }
    each.add(calls(Map.of())).add(afterEach.build());
    CodeBlock visit =
        system.takesChunks()
            ? each.build()
            : CodeBlock.builder()
                .beginControlFlow("for (; row < to; row++)")
                .add(each.build())
                .endControlFlow()
                .build();
    MethodSpec.Builder loop =
        Sources.override("loop")
            .addParameter(FetchCode.TABLE, "table")
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addCode(before.build())
            .addStatement("int row = from")
            .beginControlFlow("try")
            .addCode(visit)
            .nextControlFlow("catch ($T e)", Exception.class)
            .addStatement("throw failure(table, row, e)");
    if (!after.isEmpty()) {
      loop.nextControlFlow("finally").addCode(after.build());
    }
    return loop.endControlFlow().build();
  }

  /**
   * The JIT compiler cannot remove an {@code Optional} that is either new or the empty one, so each
   * case gets a call of its own.
   */
  private CodeBlock calls(Map<Term, Boolean> known) {
    List<Term.Maybe> optionals = system.loop().all(Term.Maybe.class).stream().distinct().toList();
    if (known.size() == Math.min(optionals.size(), MAX_SPLIT_OPTIONALS)) {
      return CodeBlock.builder().addStatement(call.apply(each -> argument(each, known))).build();
    }
    Term.Maybe next = optionals.get(known.size());
    Map<Term, Boolean> more = new HashMap<>(known);
    more.put(next, true);
    CodeBlock ifPresent = calls(more);
    more.put(next, false);
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", fetch.isPresent(next))
        .add(ifPresent)
        .nextControlFlow("else")
        .add(calls(more))
        .endControlFlow()
        .build();
  }

  private CodeBlock argument(Parameter parameter, Map<Term, Boolean> known) {
    return parameter instanceof Parameter.Row row
        ? fetch.fetch(row.term(), known)
        : CodeBlock.of("$N", BodyWriter.variable(parameter));
  }

  /** Marking a run changes the column's own fields, which threads cannot share. */
  private boolean marksWholeRuns(Term.Data data) {
    return data.writes()
        && !system.takesChunks()
        && data.component().storage() == Storage.TABLE
        && !system.isParallel()
        && system.parameters().stream()
            .anyMatch(each ->
                each instanceof Parameter.Row row
                    && row.term().equals(data)
                    && row.alwaysWritten());
  }

  /** The views within a term that every matching entity has. */
  private static Stream<Term.Data> views(Term term) {
    if (term instanceof Term.Data data && data.mode() != Term.Mode.VALUE) {
      return Stream.of(data);
    }
    return term instanceof Term.Composite data && !data.isLazy()
        ? term.parts().stream().flatMap(LoopWriter::views)
        : Stream.empty();
  }

  private void addChunk(CodeBlock.Builder before) {
    ClassName chunk = RuntimeTypes.ecsSpi("TableChunk");
    if (system.keepsViews()) {
      before.addStatement("$T chunk = keptChunk()", chunk);
    } else {
      before.addStatement("$1T chunk = new $1T()", chunk);
    }
  }

  private void keepEntities(CodeBlock.Builder before) {
    if (system.isParallel()) {
      before.addStatement(
          "$T entities_ = rows.keptEntities()", RuntimeTypes.ecsSpi("KeptEntities"));
      fetch.fetchEntitiesBy(CodeBlock.of("entities_.at(table, row)"));
    } else {
      before.addStatement("$T[] entities_ = keptEntities(table, from, to)", RuntimeTypes.ENTITY);
      fetch.fetchEntitiesBy(CodeBlock.of("entities_[row]"));
    }
  }
}
