package dev.covey.processor.validation.link;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.link.LinkModel;
import dev.covey.processor.model.link.PlacedSystem;
import dev.covey.processor.model.link.ScheduleName;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a whole compilation. */
public final class LinkValidator {
  private LinkValidator() {}

  /** Adds the mistakes to the report, and if asked the systems whose order is ambiguous. */
  public static void validate(
      Environment env, LinkModel model, boolean ambiguities, Report report) {
    List<PlacedSystem> systems = model.placedSystems();
    Map<ScheduleName, List<PlacedSystem>> bySchedule = new LinkedHashMap<>();
    for (PlacedSystem system : systems) {
      for (ScheduleName schedule : system.schedules()) {
        bySchedule.computeIfAbsent(schedule, _ -> new ArrayList<>()).add(system);
      }
    }
    List<OrderGraph> graphs = new ArrayList<>();
    bySchedule.forEach((schedule, members) -> graphs.add(new OrderGraph(schedule, members)));
    OrderChecks.checkSchedules(systems, report);
    OrderChecks.checkCycles(graphs, report);
    if (ambiguities) {
      new AmbiguityChecks(env).check(graphs, report);
    }
    new TypePathChecks(env, report).check(model.typesWith(Reflect.class));
  }
}
