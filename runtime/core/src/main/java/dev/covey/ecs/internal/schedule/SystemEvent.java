package dev.covey.ecs.internal.schedule;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.EventType;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;

/** One run of a scheduled system, for Flight Recorder. */
@Name("dev.covey.System")
@Label("System")
@Description("One run of a system in a schedule, with its conditions")
@Category("Covey")
@StackTrace(false)
final class SystemEvent extends Event {
  private static final EventType TYPE = EventType.getEventType(SystemEvent.class);

  @Label("Schedule")
  String schedule = "";

  @Label("System")
  String system = "";

  @Label("Failed")
  boolean failed;

  /** Null, and so no garbage, unless a recording wants these events. */
  static @Nullable SystemEvent beginIfRecorded() {
    if (!TYPE.isEnabled()) {
      return null;
    }
    SystemEvent event = new SystemEvent();
    event.begin();
    return event;
  }

  void finish(String schedule, String system, boolean failed) {
    this.schedule = schedule;
    this.system = system;
    this.failed = failed;
    commit();
  }
}
