package dev.covey.gpu.window;

import dev.covey.app.App;
import dev.covey.app.HeadlessLoop;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.World;
import dev.covey.input.InputInjector;
import dev.covey.input.InputMessage;
import dev.covey.input.InputPlugin;
import dev.covey.input.KeyCode;
import dev.covey.input.KeyboardInput;
import java.util.List;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL11C;

/** A program that prints what its window reports. F11 toggles full screen and F4 closes. */
final class WindowProbe {
  private WindowProbe() {}

  public static void main(String[] args) {
    WindowSettings settings =
        WindowSettings.of("probe", 200, 100).withScale(Float.parseFloat(args[0]));
    // Other apps come first, as in a test suite: GLFW has to change its platform twice.
    for (WindowSettings earlier : List.of(settings, settings.withOffscreen(true))) {
      try (App app = new App().addPlugins(new WindowPlugin(earlier))) {
        app.update();
      }
    }
    App app =
        new App()
            .addPlugins(new InputPlugin(), new WindowPlugin(settings), HeadlessLoop.atRate(100));
    World world = app.world();
    Window window = world.resource(Window.class);
    MessageReader<WindowResized> resized = world.messageReader(WindowResized.class);
    app.update();
    System.out.println(
        "open "
            + window.width()
            + " "
            + window.pixelWidth()
            + " offscreen="
            + window.isOffscreen());
    app.betweenFrames(() -> {
      resized.read().forEach(System.out::println);
      for (InputMessage message : world.resource(InputInjector.class).frame()) {
        System.out.println(message);
        if (message instanceof KeyboardInput key && key.pressed()) {
          obey(key.code(), window);
        }
      }
      GL11C.glClear(GL11C.GL_COLOR_BUFFER_BIT);
      window.present();
    });
    System.out.println(app.run());
  }

  private static void obey(KeyCode code, Window window) {
    if (code == KeyCode.F11) {
      window.setFullScreen(!window.isFullScreen());
    } else if (code == KeyCode.F4) {
      // With no window manager there is no close button to press.
      GLFW.glfwSetWindowShouldClose(window.handle(), true);
    }
  }
}
