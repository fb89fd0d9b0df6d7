package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.FilterTerm;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.storage.StorageNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The code that fetches a query's terms. It stands in a class with a field {@code rows}, where the
 * variables {@code table} and {@code row} say which entity is meant.
 */
final class FetchCode {
  static final ClassName TABLE = RuntimeTypes.ecsSpi("Table");
  static final ClassName ROWS = RuntimeTypes.ecsSpi("QueryRows");

  private static final TypeName ANY_STORE =
      Sources.generic(
          RuntimeTypes.ecsSpi("ComponentStore"), WildcardTypeName.subtypeOf(Object.class));

  /** The class that holds one table's columns. */
  static final String COLUMNS = "Columns_";

  private final List<ComponentInfo> components;
  private final List<ComponentInfo> probed;
  private final Map<Term.Data, String> movingViews = new HashMap<>();
  private final NameAllocator stems = new NameAllocator();
  private final List<Term.Composite> lazyRows;
  private @Nullable CodeBlock keptEntity;
  private boolean inQueryLoop;
  private boolean throughColumns;

  FetchCode(QueryModel query) {
    this.probed = query.probed();
    this.lazyRows =
        query.all(Term.Composite.class).stream().filter(Term.Composite::isLazy).distinct().toList();
    this.components =
        Stream.concat(query.components().stream().map(Term.Data::component), probed.stream())
            .distinct()
            .toList();
    components.forEach(each -> stems.newName(Names.decapitalized(each.toString()), each));
  }

  /** Asks a {@code context} for the query's rows, which declares its access. */
  static CodeBlock rows(QueryModel query) {
    return CodeBlock.of("context.rows($L)", SpecCode.of(query));
  }

  List<ComponentInfo> components() {
    return components;
  }

  /**
   * Gives the class a field for each component's store, one for the ticks, and its helper classes.
   */
  void addStores(TypeSpec.Builder type, MethodSpec.Builder constructor) {
    type.addField(RuntimeTypes.ecsSpi("Ticks"), "ticks", Modifier.PRIVATE, Modifier.FINAL);
    constructor.addStatement("ticks = rows.ticks()");
    for (ComponentInfo component : components) {
      TypeName store = Sources.generic(RuntimeTypes.ecsSpi("ComponentStore"), component.name());
      type.addField(store, name(component, "Store"), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement(
          "$N = rows.store($T.class)", name(component, "Store"), component.name());
    }
    addClasses(type, true);
  }

  /** Gives the class the helper classes that its terms need. */
  void addClasses(TypeSpec.Builder type, boolean bindsTables) {
    if (bindsTables || hasLazyRows()) {
      type.addType(RowClassWriter.holder(COLUMNS, variables()).build());
    }
    for (Term.Composite data : lazyRows) {
      type.addType(
          RowClassWriter.row(
              classOf(data),
              data,
              bindsTables ? this::fetchInQueryLoop : this::fetchThroughColumns));
    }
  }

  boolean hasLazyRows() {
    return !lazyRows.isEmpty();
  }

  /** Gathers the variables that {@link #loadColumns} has set. */
  CodeBlock newColumns() {
    return CodeBlock.of(
        "new $N($L)",
        COLUMNS,
        variables().keySet().stream()
            .map(each -> CodeBlock.of("$N", each))
            .collect(CodeBlock.joining(",$W")));
  }

  /** As {@link #fetch}, where the table and its columns are fields of the variable {@code at}. */
  CodeBlock fetchThroughColumns(Term term) {
    return throughColumns(() -> fetch(term));
  }

  /** The same in a query's loop, which has most likely told the columns that it writes them. */
  CodeBlock fetchInQueryLoop(Term term) {
    inQueryLoop = true;
    CodeBlock code = fetchThroughColumns(term);
    inQueryLoop = false;
    return code;
  }

  /** Writes code where the table and its columns are fields of the variable {@code at}. */
  CodeBlock throughColumns(Supplier<CodeBlock> writer) {
    throughColumns = true;
    CodeBlock code = writer.get();
    throughColumns = false;
    return code;
  }

  private String reach(String variable) {
    return throughColumns ? "at." + variable : variable;
  }

  /** Fetches entities with this expression from now on. */
  void fetchEntitiesBy(CodeBlock expression) {
    keptEntity = expression;
  }

  /** Declares a variable for each column, which is null where the table has none. */
  CodeBlock loadColumns() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (ComponentInfo component : components) {
      TypeName column = StorageNames.column(component);
      code.addStatement(
          "$T $N =$W$L($T) $N.column(table)",
          column,
          name(component, "Column"),
          probed.contains(component) && component.storage() == Storage.TABLE
              ? CodeBlock.of("$N.slot(table, 0) < 0 ? null : ", name(component, "Store"))
              : "",
          column,
          name(component, "Store"));
    }
    return code.build();
  }

  /** The same in a {@code PerEntitySystem} that has selected the {@link #components}. */
  CodeBlock loadSelectedColumns() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < components.size(); i++) {
      ComponentInfo component = components.get(i);
      boolean inTables = component.storage() == Storage.TABLE;
      code.addStatement(
          "$1T $2N =$W($1T) $3L($4L, table)",
          StorageNames.column(component),
          name(component, "Column"),
          inTables && probed.contains(component) ? "columnIfPresent" : "column",
          i);
      if (!inTables) {
        code.addStatement("$T $N = store($L)", ANY_STORE, name(component, "Store"), i);
      }
    }
    return code.build();
  }

  /** The term's value for the entity; a view is a new one, unless it is a {@link #movingView}. */
  CodeBlock fetch(Term term) {
    return fetch(term, Map.of());
  }

  /** The same, where it is {@code known} of some optional terms whether they are present. */
  CodeBlock fetch(Term term, Map<Term, Boolean> known) {
    if (term instanceof Term.Chunk) {
      return CodeBlock.of("chunk.aim(table, from, to)");
    }
    if (term instanceof Term.Composite data && data.isLazy()) {
      return CodeBlock.of("new $N(at, row)", classOf(data));
    }
    if (term instanceof Term.Composite) {
      return CodeBlock.of(
          "new $T($L)",
          term.type(),
          term.parts().stream().map(part -> fetch(part, known)).collect(CodeBlock.joining(",$W")));
    }
    if (term instanceof Term.Maybe maybe) {
      TypeMirror inner = maybe.inner().type();
      CodeBlock full =
          CodeBlock.of("$T.<$T>of($L)", Optional.class, inner, fetch(maybe.inner(), known));
      CodeBlock empty = CodeBlock.of("$T.<$T>empty()", Optional.class, inner);
      Boolean present = known.get(maybe);
      if (present == null) {
        return CodeBlock.of("($L$W? $L$W: $L)", isPresent(maybe), full, empty);
      }
      return present ? full : empty;
    }
    if (term instanceof Term.Has has) {
      return CodeBlock.of(
          "$T.<$T>of($L)", RuntimeTypes.ecs("Has"), has.component().name(), has(has.component()));
    }
    if (!(term instanceof Term.Data data)) {
      return keptEntity != null ? keptEntity : CodeBlock.of("$L.entity(row)", reach("table"));
    }
    if (movingViews.containsKey(data)) {
      return CodeBlock.of("$N", movingViews.get(data));
    }
    if (inQueryLoop && data.writes()) {
      return CodeBlock.of(
          "$T.noted($L,$Wat.$N.lastChanged() == at.ticks.now())",
          RuntimeTypes.ecsSpi("MutView"),
          newView(data, slot(data)),
          name(data.component(), "Column"));
    }
    return data.mode() == Term.Mode.VALUE
        ? CodeBlock.of("$L.get($L)", reach(name(data.component(), "Column")), slot(data))
        : newView(data, slot(data));
  }

  /** Names a variable for a view that the caller moves along, and fetches that from now on. */
  String movingView(Term.Data data) {
    return movingViews.computeIfAbsent(data, _ -> stems.newName(name(data.component(), "View")));
  }

  CodeBlock newView(Term.Data data, CodeBlock slot) {
    return CodeBlock.of(
        "new $T($L, $L, $L)",
        StorageNames.view(data.component(), data.writes()),
        reach(name(data.component(), "Column")),
        slot,
        reach("ticks"));
  }

  /** Where in its column the entity has the component. */
  CodeBlock slot(Term.Data data) {
    return data.component().storage() == Storage.TABLE
        ? CodeBlock.of("row")
        : CodeBlock.of("$L.slot($L, row)", reach(name(data.component(), "Store")), reach("table"));
  }

  /** The name of one of the component's variables. */
  String name(ComponentInfo component, String role) {
    return stems.get(component) + role;
  }

  /** Whether the entity has what an optional term holds. */
  CodeBlock isPresent(Term.Maybe maybe) {
    return passes(maybe.inner().requirement());
  }

  private CodeBlock passes(FilterTerm filter) {
    if (filter instanceof FilterTerm.Test test) {
      CodeBlock has = has(Objects.requireNonNull(ComponentInfo.of(test.component())));
      return switch (test.kind()) {
        case ALLOW -> CodeBlock.of("true");
        case WITHOUT -> CodeBlock.of("!($L)", has);
        default -> has;
      };
    }
    String operator = filter instanceof FilterTerm.Any ? "$W|| " : "$W&& ";
    return filter.parts().isEmpty()
        ? CodeBlock.of("true")
        : CodeBlock.of(
            "($L)", filter.parts().stream().map(this::passes).collect(CodeBlock.joining(operator)));
  }

  private CodeBlock has(ComponentInfo component) {
    return component.storage() == Storage.TABLE
        ? CodeBlock.of("$L != null", reach(name(component, "Column")))
        : CodeBlock.of("$L.slot($L, row) >= 0", reach(name(component, "Store")), reach("table"));
  }

  private String classOf(Term.Composite data) {
    return "Row" + lazyRows.indexOf(data) + "_";
  }

  /** All but the row that the code for a term may name. */
  private Map<String, TypeName> variables() {
    Map<String, TypeName> all = new LinkedHashMap<>();
    all.put("table", TABLE);

    all.put("ticks", RuntimeTypes.ecsSpi("Ticks"));
    for (ComponentInfo component : components) {
      all.put(name(component, "Column"), StorageNames.column(component));
      if (component.storage() != Storage.TABLE) {
        all.put(name(component, "Store"), ANY_STORE);
      }
    }
    return all;
  }
}
