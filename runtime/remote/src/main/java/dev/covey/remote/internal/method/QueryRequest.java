package dev.covey.remote.internal.method;

import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.RawJson;
import dev.covey.remote.internal.Trees;
import dev.covey.remote.internal.wire.ValuePrinter;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One query. Its rows go straight to text, since a tree of each would be many times as large. */
final class QueryRequest {
  /** A component to send or to ask about, with its key in a row. It is null if unknown. */
  private record Term(String key, @Nullable NamedComponent component) {}

  private final Wire wire;
  private final World world;
  private final ValuePrinter printer;
  private final DynamicQuery.Builder builder;
  private final boolean strict;
  private final boolean sendsAll;
  private final List<Term> sent = new ArrayList<>();
  private final List<Term> asked = new ArrayList<>();
  private final Map<Class<?>, Optional<Term>> others = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private boolean matchesNothing;

  QueryRequest(Wire wire, @Nullable Object given) {
    this.wire = wire;
    this.world = wire.world();
    this.printer = wire.printer();
    this.builder = world.queryBuilder();
    Params params = Params.of(given);
    Params data = params.optionalGroup("data");
    Params filter = params.optionalGroup("filter");
    this.strict = params.flag("strict") || wire.version().minor() == 15;
    this.sendsAll = "all".equals(data.optional("option"));

    List<String> required = data.optionalTexts("components");
    Set<String> fetched = new LinkedHashSet<>(required);
    fetched.addAll(sendsAll ? List.of() : data.optionalTexts("option"));
    for (String path : fetched) {
      NamedComponent component = addTerm(path, builder::allow);
      if (component != null) {
        sent.add(term(path, component));
        others.put(component.javaClass(), Optional.empty());
      }
    }
    data.optionalTexts("has").forEach(path -> asked.add(term(path, addTerm(path, builder::allow))));
    for (List<String> paths : List.of(required, filter.optionalTexts("with"))) {
      for (String path : paths) {
        matchesNothing |= addTerm(path, builder::with) == null;
      }
    }
    filter.optionalTexts("without").forEach(path -> addTerm(path, builder::without));
  }

  Object run() {
    if (matchesNothing) {
      return List.of();
    }
    append("[");
    for (DynamicQuery.Row row : builder.build()) {
      separate();
      writeRow(row.entity());
    }
    append("]");
    return new RawJson(text.toString());
  }

  private @Nullable NamedComponent addTerm(String path, IntConsumer term) {
    NamedComponent component =
        strict ? NamedComponent.require(wire, path) : NamedComponent.find(wire, path);
    if (component != null) {
      term.accept(world.componentId(component.javaClass()));
    }
    return component;
  }

  private void writeRow(Entity entity) {
    append("{\"entity\":" + wire.numberOf(entity) + ",\"components\":{");
    for (Term term : sent) {
      writeValue(entity, term);
    }
    if (sendsAll) {
      for (Class<?> type : world.componentTypes(entity)) {
        others.computeIfAbsent(type, this::reflected).ifPresent(term -> writeValue(entity, term));
      }
    }
    if (!asked.isEmpty()) {
      append("},\"has\":{");
      for (Term term : asked) {
        separate();
        append(
            term.key()
                + (term.component() != null && world.has(entity, term.component().javaClass())));
      }
    }
    append("}}");
  }

  private void writeValue(Entity entity, Term term) {
    NamedComponent component = term.component();
    if (component == null || !world.has(entity, component.javaClass())) {
      return;
    }
    try {
      RawJson value = component.print(world.get(entity, component.javaClass()), printer);
      separate();
      append(term.key());
      text.append(value.text());
    } catch (RemoteException e) {
      // Since 0.17, a value that has no JSON is left out.
      if (e.code() == RemoteException.LIMIT_EXCEEDED
          || (wire.version().minor() < 17 && !sendsAll)) {
        throw e;
      }
    }
  }

  private Optional<Term> reflected(Class<?> type) {
    return world
        .typeRegistry()
        .data(type, ReflectComponent.class)
        .map(data -> new NamedComponent(wire.pathOf(data.type()), data.type()))
        .map(component -> term(component.path(), component));
  }

  private static Term term(String path, @Nullable NamedComponent component) {
    return new Term(Trees.print(path) + ":", component);
  }

  private void separate() {
    char last = text.charAt(text.length() - 1);
    if (last != '{' && last != '[') {
      append(",");
    }
  }

  private void append(String part) {
    printer.spend(part.length());
    text.append(part);
  }
}
