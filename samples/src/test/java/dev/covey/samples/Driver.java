package dev.covey.samples;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covey.app.App;
import dev.covey.gpu.window.GraphicsUnavailableException;
import dev.covey.gpu.window.WindowPlugin;
import dev.covey.gpu.window.WindowSettings;

/** Skips the tests that draw, on a machine that has no OpenGL driver. */
public final class Driver {
  private static final String PROBLEM = tryToOpen();

  private Driver() {}

  /** Skips the running test, with the reason, unless there is a driver. */
  public static void require() {
    assumeTrue(PROBLEM.isEmpty(), PROBLEM);
  }

  /** These settings for a window off screen. Skips the running test unless one can be opened. */
  public static WindowSettings offscreen(WindowSettings settings) {
    require();
    return settings.withOffscreen(true);
  }

  private static String tryToOpen() {
    try (App app = new App()) {
      app.addPlugins(new WindowPlugin(WindowSettings.DEFAULT.withOffscreen(true)));
      return "";
    } catch (GraphicsUnavailableException e) {
      return e.getMessage();
    }
  }
}
