package dev.covey.samples.app;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.AppExit;
import dev.covey.app.HeadlessLoop;
import dev.covey.app.Plugin;
import dev.covey.app.PluginGroup;
import dev.covey.app.Update;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.samples.cli.Invocation;
import dev.covey.time.MinimalPlugins;
import dev.covey.time.RealTime;
import java.io.PrintStream;

/** A headless server: a plugin with a schedule of its own, a frame rate, an exit and clean-up. */
public final class AppSample {
  private AppSample() {}

  @Resource
  record Console(PrintStream out) {}

  static final class Broadcast implements ScheduleLabel {}

  record ServerPlugin(PrintStream out) implements Plugin {
    @Override
    public void build(App app) {
      app.insertResource(new Console(out)).addPlugins(new AppSampleSystems());
      app.frameOrder().insertAfter(Update.class, Broadcast.class);
      app.onClose(() -> out.println("server closed"));
    }

    @Override
    public void finish(App app) {
      out.println("server open");
    }
  }

  @GameSystem(schedule = Broadcast.class)
  static void broadcast(RealTime time, Console console, MessageWriter<AppExit> exit) {
    console.out().println("sent frame " + time.frame());
    if (time.frame() == 2) {
      exit.write(AppExit.SUCCESS);
    }
  }

  /** Runs three frames at 60 a second. */
  public static void run(Invocation invocation) {
    PrintStream out = invocation.out();
    PluginGroup basics = new MinimalPlugins().replace(HeadlessLoop.atRate(60));
    AppExit exit = new App().addPlugins(basics, new ServerPlugin(out)).run();
    out.println("exit code " + exit.code());
  }
}
