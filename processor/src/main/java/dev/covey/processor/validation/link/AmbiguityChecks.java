package dev.covey.processor.validation.link;

import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.link.DataUse;
import dev.covey.processor.model.link.LinkModel;
import dev.covey.processor.model.link.PlacedSystem;
import dev.covey.processor.model.link.ScheduleName;
import dev.covey.processor.model.system.SystemsReader;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Warns of systems that conflict and have no stated order. It looks at every pair in a schedule.
 */
final class AmbiguityChecks {
  private static final int MOST_LISTED = 20;

  private final SystemsReader reader;
  private final Set<TypeElement> readClasses = new HashSet<>();
  private final Map<ExecutableElement, List<DataUse>> uses = new HashMap<>();
  private final Map<PlacedSystem, List<String>> rivals = new LinkedHashMap<>();

  AmbiguityChecks(Environment env) {
    this.reader = new SystemsReader(env);
  }

  /** A system gets one warning for all its rivals, as javac shows only one at each place. */
  void check(List<OrderGraph> graphs, Report report) {
    graphs.forEach(this::findRivals);
    rivals.forEach((system, lines) ->
        report.warning(
            ErrorCode.AMBIGUOUS_ORDER,
            system.method(),
            "%s has no stated order against systems that it conflicts with:\n  %s%s\nThey run in"
                + " the order in which they are added. State one with `after`, `before` or a set.",
            system,
            String.join("\n  ", lines.subList(0, Math.min(lines.size(), MOST_LISTED))),
            lines.size() > MOST_LISTED ? "\n  and " + (lines.size() - MOST_LISTED) + " more" : ""));
  }

  private void findRivals(OrderGraph graph) {
    List<PlacedSystem> systems = graph.systems;
    List<BitSet> followers = IntStream.range(0, systems.size()).mapToObj(graph::followers).toList();
    for (int j = 1; j < systems.size(); j++) {
      for (int i = 0; i < j; i++) {
        // A library's systems come last in the list.
        if (systems.get(i).compiled() && !followers.get(i).get(j) && !followers.get(j).get(i)) {
          boolean own = systems.get(j).compiled();
          compare(systems.get(own ? j : i), systems.get(own ? i : j), graph.schedule);
        }
      }
    }
  }

  private void compare(PlacedSystem system, PlacedSystem other, ScheduleName schedule) {
    Set<String> shared = new TreeSet<>();
    List<DataUse> others = usesOf(other);
    for (DataUse use : usesOf(system)) {
      others.stream().filter(use::conflictsWith).forEach(each -> shared.add(each.data()));
    }
    Stream.concat(usesOf(system).stream(), others.stream())
        .filter(use -> use.kind() == DataUse.Kind.WORLD)
        .forEach(use -> shared.add(use.data()));
    if (!shared.isEmpty()) {
      rivals
          .computeIfAbsent(system, _ -> new ArrayList<>())
          .add("%s in %s, over %s".formatted(other, schedule.simple(), String.join(", ", shared)));
    }
  }

  private List<DataUse> usesOf(PlacedSystem system) {
    TypeElement owner = Mirrors.enclosingType(system.method());
    if (readClasses.add(owner)) {
      LinkModel.ifResolved(() -> reader.read(owner))
          .flatMap(model -> model.systems().stream())
          .forEach(each -> uses.put(each.method(), DataUse.of(each)));
    }
    return uses.getOrDefault(system.method(), List.of());
  }
}
