package dev.covey.gpu.window;

import dev.covey.app.AppExit;
import dev.covey.input.CursorLeft;
import dev.covey.input.CursorMoved;
import dev.covey.input.Key;
import dev.covey.input.KeyCode;
import dev.covey.input.KeyboardInput;
import dev.covey.input.MouseButton;
import dev.covey.input.MouseButtonInput;
import dev.covey.input.MouseMotion;
import dev.covey.input.MouseWheel;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "It needs an X server, and Linux's drivers")
class DesktopWindowTest {
  private static final String WINDOW = "search --name ^probe$ ";

  @Test
  void keysSizeFullScreenAndCloseArrive() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay();
        ProbeProcess probe = new ProbeProcess(0, Map.of("DISPLAY", display.name()))) {
      probe.expect("open 200 200 offscreen=false");
      display.xdotool(WINDOW + "windowfocus --sync");
      display.xdotool("key a shift+b space Left Return");
      probe.expect(new KeyboardInput(KeyCode.KEY_A, Key.of("a"), true, "a", false));
      probe.expect(new KeyboardInput(KeyCode.KEY_A, Key.of("a"), false, "", false));
      probe.expect(new KeyboardInput(KeyCode.KEY_B, Key.of("B"), true, "B", false));
      probe.expect(
          new KeyboardInput(KeyCode.SPACE, Key.onUsLayout(KeyCode.SPACE), true, " ", false));
      probe.expect("code=ARROW_LEFT");
      probe.expect("code=ENTER");

      display.xdotool(WINDOW + "windowsize 320 240");
      probe.expect(new WindowResized(320, 240, 1));
      display.xdotool("key F11");
      probe.expect(new WindowResized(800, 600, 1));
      display.xdotool(WINDOW + "windowfocus --sync key F11");
      probe.expect(new WindowResized(320, 240, 1));
      display.xdotool(WINDOW + "windowfocus --sync key F4");
      probe.expect(AppExit.SUCCESS);
    }
  }

  @Test
  void theMouseReportsLogicalPixels() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay();
        ProbeProcess probe = new ProbeProcess(2, Map.of("DISPLAY", display.name()))) {
      probe.expect("open 200 400 offscreen=false");
      display.xdotool(WINDOW + "mousemove --window %1 100 60");
      probe.expect(new CursorMoved(50, 30));
      display.xdotool("mousemove_relative 20 10 click 3 click 4");
      probe.expect(new MouseMotion(10, 5));
      probe.expect(new MouseButtonInput(MouseButton.RIGHT, true));
      probe.expect(new MouseButtonInput(MouseButton.RIGHT, false));
      probe.expect(new MouseWheel(0, 1));
      display.xdotool("mousemove 799 599");
      probe.expect(new CursorLeft());
    }
  }

  @Test
  void withNoDisplayItDrawsOffScreenAndSaysSo() throws Exception {
    try (ProbeProcess probe = new ProbeProcess(0, Map.of())) {
      probe.expect("Covey draws off screen");
      probe.expect("open 200 200 offscreen=true");
    }
  }

  @Test
  void withNoDriverItSaysWhatToInstall(@TempDir Path empty) throws Exception {
    try (ProbeProcess probe =
        new ProbeProcess(0, Map.of("__EGL_VENDOR_LIBRARY_DIRS", empty.toString()))) {
      probe.expect("Covey needs OpenGL 4.1");
      probe.expect("apt install libgl1-mesa-dri");
    }
  }
}
