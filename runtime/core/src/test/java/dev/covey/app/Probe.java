package dev.covey.app;

import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.spi.Systems;
import java.util.ArrayList;
import java.util.List;

/** Systems made from lambdas, for tests of when schedules run. */
public final class Probe {
  public final List<String> lines = new ArrayList<>();

  public static SystemDescriptor<Void, Void> system(String name, Runnable work) {
    return Systems.describe(
        name,
        context -> {
          context.world();
          return input -> {
            work.run();
            return null;
          };
        },
        List.of(),
        List.of());
  }

  public SystemDescriptor<Void, Void> says(String line) {
    return system(line, () -> lines.add(line));
  }

  public void watch(App app, ScheduleOrder order) {
    order.labels().forEach(label -> app.addSystems(label, says(label.getSimpleName())));
  }

  public List<String> take() {
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }
}
