package dev.covey.samples.remote;

import dev.covey.app.App;
import dev.covey.app.AppExit;
import dev.covey.app.HeadlessLoop;
import dev.covey.remote.RemoteMethod;
import dev.covey.remote.RemotePlugin;
import dev.covey.samples.cli.Invocation;
import dev.covey.samples.cli.Remote;
import dev.covey.time.MinimalPlugins;
import dev.covey.transform.TransformPlugin;

/** Serves a small harbour over the remote protocol, with no window. */
public final class RemoteSample {
  private RemoteSample() {}

  /** Runs until it is stopped, or for the frames that were asked for. */
  public static void run(Invocation invocation) {
    RemotePlugin remote =
        new RemotePlugin()
            .withMethod(
                RemoteMethod.of(
                    "harbour.load", HarbourSystems.load(), Harbour.Delivery.class, Integer.class))
            .withMethod(
                RemoteMethod.watching(
                        "harbour.weather+watch",
                        HarbourSystems.forecast(),
                        Void.class,
                        Harbour.Weather.class)
                    .readOnly());
    try (App app = new App()) {
      app.addPlugins(
          new MinimalPlugins().replace(HeadlessLoop.atRate(60)),
          new TransformPlugin(),
          new HarbourSystems());
      Remote.serve(invocation, app, remote);
      if (invocation.option("--frames").isPresent()) {
        stopAfter(invocation.frames(1), app);
      }
      app.run();
    }
  }

  private static void stopAfter(int frames, App app) {
    int[] updates = {0};
    app.betweenFrames(() -> {
      if (++updates[0] == frames) {
        app.requestExit(AppExit.SUCCESS);
      }
    });
  }
}
