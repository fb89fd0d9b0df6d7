package dev.covey.remote.internal.method;

import dev.covey.ecs.Schedule;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.ecs.internal.door.ScheduleOutline;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists schedules, and gives the graph of one. */
final class ScheduleMethods {
  private final Wire wire;

  ScheduleMethods(Wire wire) {
    this.wire = wire;
  }

  Object list() {
    List<String> usable = new ArrayList<>();
    List<String> unavailable = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (Schedule schedule : schedules()) {
      try {
        (schedule.systems().isEmpty() ? empty : usable).add(schedule.name());
      } catch (IllegalStateException contradictoryOrder) {
        unavailable.add(schedule.name());
      }
    }
    return Replies.object(
        "schedule_labels",
        usable,
        "unavailable_schedule_labels",
        unavailable,
        "empty_schedule_labels",
        empty);
  }

  Object graph(@Nullable Object given) {
    String label = Params.of(given).text("schedule_label");
    ScheduleOutline outline = outline(label);
    List<String> shared =
        outline.conflicts().stream()
            .flatMap(conflict -> conflict.shared().stream())
            .distinct()
            .toList();
    return Map.of(
        "schedule_data",
        Replies.object(
            "name", label,
            "systems", each(outline.systems(), ScheduleMethods::system),
            "system_sets", each(outline.sets(), ScheduleMethods::set),
            "hierarchy",
                each(outline.hierarchy(), link -> List.of(link.from().index(), place(link.to()))),
            "dependency",
                each(outline.order(), link -> List.of(place(link.from()), place(link.to()))),
            "components", each(shared, this::component),
            "conflicts", each(outline.conflicts(), conflict -> conflict(conflict, shared))));
  }

  private ScheduleOutline outline(String label) {
    for (Schedule schedule : schedules()) {
      if (schedule.name().equals(label)) {
        try {
          return RemoteDoor.of(wire.world()).outline(schedule);
        } catch (IllegalStateException e) {
          throw new RemoteException(RemoteException.RESOURCE_ERROR, String.valueOf(e.getMessage()));
        }
      }
    }
    throw new RemoteException(
        RemoteException.RESOURCE_ERROR,
        "There is no schedule "
            + RemoteSerialDoor.quote(label)
            + ". schedule.list gives the labels.");
  }

  private List<Schedule> schedules() {
    return RemoteDoor.of(wire.world()).schedules();
  }

  private Object component(String name) {
    return Map.of("name", wire.world().typeRegistry().find(name).map(wire::pathOf).orElse(name));
  }

  private static Object system(ScheduleOutline.SystemNode system) {
    return Replies.object(
        "name",
        system.name(),
        "apply_deferred",
        false,
        "exclusive",
        system.exclusive(),
        "deferred",
        system.deferred());
  }

  private static Object set(ScheduleOutline.SetNode set) {
    return Replies.object(
        "name", set.name(), "conditions", each(set.conditions(), name -> Map.of("name", name)));
  }

  private static Object place(ScheduleOutline.Place place) {
    return Map.of(place.isSystem() ? "System" : "SystemSet", place.index());
  }

  private static Object conflict(ScheduleOutline.Conflict conflict, List<String> components) {
    Object access =
        conflict.shared().isEmpty()
            ? "World"
            : Map.of("Components", each(conflict.shared(), components::indexOf));
    return Replies.object(
        "system_1", conflict.first(), "system_2", conflict.second(), "conflicting_access", access);
  }

  private static <T> List<Object> each(List<T> items, Function<T, Object> describe) {
    return items.stream().map(describe).toList();
  }
}
