package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.ecs.ScheduleLabel;
import org.junit.jupiter.api.Test;

class AppTest {
  static final class Network implements ScheduleLabel {}

  class Logged implements Plugin {
    final String name;
    boolean ready = true;

    Logged(String name) {
      this.name = name;
    }

    @Override
    public void build(App app) {
      probe.lines.add("build " + name);
      app.onClose(() -> probe.lines.add("close " + name));
    }

    @Override
    public boolean ready(App app) {
      return ready;
    }

    @Override
    public void finish(App app) {
      probe.lines.add("finish " + name);
    }

    @Override
    public void cleanup(App app) {
      probe.lines.add("cleanup " + name);
    }
  }

  final class Audio extends Logged {
    Audio(String name) {
      super(name);
    }
  }

  final class Video extends Logged {
    Video() {
      super("video");
    }
  }

  final class Input extends Logged {
    Input() {
      super("input");
    }
  }

  private final Probe probe = new Probe();
  private final App app = new App();

  private static void fail() {
    throw new IllegalStateException("broken");
  }

  @Test
  void runsTheMainSchedulesInOrder() {
    app.frameOrder().insertAfter(Update.class, Network.class);
    probe.watch(app, app.frameOrder());
    app.addSystems(PostStartup.class, probe.says("post"))
        .addSystems(Startup.class, probe.says("start"))
        .addSystems(PreStartup.class, probe.says("pre"));
    app.update();
    assertThat(probe.take()).startsWith("StateTransition", "pre", "start", "post", "First");
    app.update();
    assertThat(probe.take())
        .containsExactly(
            "First",
            "PreUpdate",
            "StateTransition",
            "RunFixedMainLoop",
            "Update",
            "Network",
            "PostUpdate",
            "Last");
    assertThatThrownBy(() -> app.frameOrder().insertBefore(Last.class, Network.class))
        .hasMessageContaining("Network already");
    assertThatThrownBy(() -> app.frameOrder().insertBefore(Startup.class, FixedLast.class))
        .hasMessageContaining("no Startup");
  }

  @Test
  void noFrameRunsUntilEveryPluginIsReady() {
    Audio audio = new Audio("audio");
    audio.ready = false;
    app.addPlugins(audio, new Video()).addSystems(Startup.class, probe.says("start"));
    assertThat(app.update()).isFalse();
    assertThat(probe.take()).containsExactly("build audio", "build video");
    audio.ready = true;
    assertThat(app.update()).isTrue();
    app.update();
    assertThatThrownBy(() -> app.addPlugins(new Input())).hasMessageContaining("too late");
    app.close();
    app.close();
    assertThat(probe.take())
        .containsExactly(
            "finish audio",
            "finish video",
            "cleanup audio",
            "cleanup video",
            "start",
            "close video",
            "close audio");
    assertThat(app.plugin(Audio.class)).containsSame(audio);
    assertThatThrownBy(app::update).hasMessageContaining("closed");
  }

  @Test
  void timingsCoverTheFramesSoFar() {
    app.addSystems(Update.class, probe.says("early")).addPlugins(new TimingsPlugin());
    app.update();
    app.addSystems(Last.class, probe.says("late"));
    app.update();
    app.update();
    SystemTimings timings = app.world().resource(SystemTimings.class);
    assertThat(timings.all())
        .map(t -> t.schedule() + " " + t.system() + " " + t.runs())
        .containsExactly("Update early 2", "Last late 1");
    assertThat(timings.slowest(1).get(0).totalNanos()).isPositive();
  }

  @Test
  void groupsCanBeEdited() {
    PluginGroup group = new PluginGroup(new Audio("loud"), new Video());
    group
        .disable(Video.class)
        .addBefore(Audio.class, new Input())
        .addAfter(Video.class, new Logged("last"))
        .replace(new Audio("quiet"));
    app.addPlugins(group, new PluginGroup());
    assertThat(probe.take()).containsExactly("build input", "build quiet", "build last");
    assertThatThrownBy(() -> group.add(new Video())).hasMessageContaining("replace()");
    assertThatThrownBy(() -> group.disable(HeadlessLoop.class)).hasMessageContaining("no plugin");
    assertThatThrownBy(() -> app.addPlugins(new Input())).hasMessageContaining("already");
  }

  @Test
  void aFailedStartUpGoesOnWithTheNextSchedule() {
    app.addSystems(PreStartup.class, probe.says("pre"))
        .addSystems(Startup.class, Probe.system("bad", AppTest::fail))
        .addSystems(PostStartup.class, probe.says("post"));
    assertThatThrownBy(app::update).hasMessageContaining("broken");
    app.update();
    assertThat(probe.take()).containsExactly("pre", "post");
  }

  @Test
  void runClosesEverythingAfterFailures() {
    app.addPlugins(new Video())
        .onClose(AppTest::fail)
        .addSystems(Update.class, Probe.system("nested", app::update));
    assertThatThrownBy(app::run)
        .hasMessageContaining("inside its own update")
        .satisfies(e -> assertThat(e.getSuppressed()).hasSize(1));
    assertThat(probe.take()).endsWith("close video");
  }

  @Test
  void theFirstErrorIsTheExitHoweverLateTheRunnerAsks() {
    app.setRunner(running -> {
      for (int code : new int[] {0, 3, 4, 0, 0, 0}) {
        running.world().messageWriter(AppExit.class).write(new AppExit(code));
        running.update();
      }
      return running.exitRequest().orElseThrow();
    });
    assertThat(app.run()).isEqualTo(new AppExit(3));
    assertThatThrownBy(() -> new AppExit(256)).hasMessageContaining("0 to 255");
  }

  @Test
  void tasksRunBetweenFramesWhilePaused() {
    app.betweenFrames(() -> probe.lines.add("task")).addSystems(Update.class, probe.says("frame"));
    app.setPaused(true);
    assertThat(app.update()).isFalse();
    app.step(1);
    assertThat(app.update()).isTrue();
    app.update();
    app.setPaused(false);
    app.update();
    assertThat(probe.take()).containsExactly("task", "task", "frame", "task", "task", "frame");
  }

  @Test
  void theHeadlessLoopWaitsForItsNextFrameButNotToExit() {
    app.addPlugins(HeadlessLoop.atRate(0.001)).addSystems(Update.class, probe.says("frame"));
    app.addSystems(
        Last.class,
        Probe.system("exit", () -> new Thread(() -> app.requestExit(new AppExit(7))).start()));
    assertThat(app.run().code()).isEqualTo(7);
    assertThat(probe.take()).containsExactly("frame");
    assertThatThrownBy(() -> HeadlessLoop.atRate(Double.NaN)).hasMessageContaining("finite");
  }

  @Test
  void theHeadlessLoopCanRunOnceOrBeInterrupted() {
    assertThat(
            app.addPlugins(HeadlessLoop.once()).addSystems(Update.class, probe.says("frame")).run())
        .isEqualTo(AppExit.SUCCESS);
    assertThat(probe.take()).containsExactly("frame");
    Thread.currentThread().interrupt();
    AppExit exit = new App().run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(exit).isEqualTo(AppExit.ERROR);
  }
}
