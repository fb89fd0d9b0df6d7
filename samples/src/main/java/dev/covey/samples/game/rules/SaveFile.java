package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.NextState;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ResMut;
import dev.covey.save.SaveReport;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Where the game is saved. A failed save or load is a notice, and changes nothing. */
@Resource
record SaveFile(Path path) {
  /** Runs before the frame's transitions, so that a loaded game is paused from its first frame. */
  @GameSystem(schedule = PreUpdate.class)
  static void report(
      MessageReader<SaveReport> reports,
      MessageWriter<Notice> notices,
      ResMut<NextState<Mode>> mode,
      ResMut<NextState<Pace>> pace) {
    if (reports.isEmpty()) {
      return;
    }
    for (SaveReport report : reports.read()) {
      notices.write(new Notice(textOf(report)));
      if (report.isLoad() && report.succeeded()) {
        // A save from an earlier version is a plain scene, which has no states.
        mode.get().setIfDifferent(Mode.GAME);
        pace.get().set(Pace.PAUSED);
      }
    }
  }

  private static String textOf(SaveReport report) {
    Exception failure = report.failure().orElse(null);
    if (failure == null) {
      return report.isLoad() ? "Loaded" : "Saved";
    }
    if (!report.isLoad()) {
      return "Cannot save in " + report.file() + ": " + failure.getMessage();
    }
    return failure instanceof NoSuchFileException
        ? "There is no saved game yet: press S during play"
        : "Cannot load: " + failure.getMessage();
  }
}
