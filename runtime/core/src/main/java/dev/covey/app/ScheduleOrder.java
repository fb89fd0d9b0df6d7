package dev.covey.app;

import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduleLabel;
import java.util.ArrayList;
import java.util.List;

/** Schedules that run one after another: those of start-up, of a frame or of a fixed step. */
public final class ScheduleOrder {
  private record Entry(Class<? extends ScheduleLabel> label, Schedule schedule) {}

  private final KnownSchedules schedules;
  private final String name;

  // Replaced on every change, so that a system may insert a schedule while the order runs.
  private List<Entry> entries;

  ScheduleOrder(
      KnownSchedules schedules, String name, List<Class<? extends ScheduleLabel>> labels) {
    this.schedules = schedules;
    this.name = name;
    this.entries = labels.stream().map(label -> new Entry(label, schedules.get(label))).toList();
  }

  /** Runs a schedule just before one that is in this order, from the next run on. */
  public ScheduleOrder insertBefore(
      Class<? extends ScheduleLabel> existing, Class<? extends ScheduleLabel> label) {
    return insert(placeOf(existing), label);
  }

  /** Runs a schedule just after one that is in this order, from the next run on. */
  public ScheduleOrder insertAfter(
      Class<? extends ScheduleLabel> existing, Class<? extends ScheduleLabel> label) {
    return insert(placeOf(existing) + 1, label);
  }

  /** The schedules' labels, in order. */
  public List<Class<? extends ScheduleLabel>> labels() {
    return entries.stream().<Class<? extends ScheduleLabel>>map(Entry::label).toList();
  }

  /** Runs each schedule once. One that throws ends the run. */
  public void run() {
    List<Entry> current = entries;
    for (int i = 0; i < current.size(); i++) {
      current.get(i).schedule().run();
    }
  }

  private ScheduleOrder insert(int place, Class<? extends ScheduleLabel> label) {
    if (labels().contains(label)) {
      throw new IllegalArgumentException(
          "The " + name + " order has " + label.getSimpleName() + " already. Insert it once.");
    }
    List<Entry> longer = new ArrayList<>(entries);
    longer.add(place, new Entry(label, schedules.get(label)));
    entries = List.copyOf(longer);
    return this;
  }

  private int placeOf(Class<? extends ScheduleLabel> label) {
    int place = labels().indexOf(label);
    if (place < 0) {
      throw new IllegalArgumentException(
          "The "
              + name
              + " order has no "
              + label.getSimpleName()
              + ". Name one of "
              + labels().stream().map(Class::getSimpleName).toList()
              + ".");
    }
    return place;
  }
}
