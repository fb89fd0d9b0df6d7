package dev.covey.samples.errors;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.samples.cli.Invocation;
import java.io.IOException;

/** Lets a schedule go on after one of its systems fails. */
public final class ErrorsSample {
  private ErrorsSample() {}

  @Resource
  record Frames(int count) {}

  @GameSystem
  static void save(Frames frames) throws IOException {
    if (frames.count() == 0) {
      throw new IOException("the disk is full");
    }
  }

  @GameSystem(after = "save")
  static void count(FramesMut frames) {
    frames.setCount(frames.count() + 1);
  }

  /** Prints the failure, and the count of the system that ran after it. */
  public static void run(Invocation invocation) {
    try (App app = new App()) {
      app.addPlugins(new ErrorsSampleSystems()).insertResource(new Frames(0));
      app.world().setErrorHandler(error -> invocation.out().println(error.getMessage()));
      app.update();
      invocation.out().println("frames: " + app.world().resource(Frames.class).count());
    }
  }
}
