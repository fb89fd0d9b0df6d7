package dev.covey.gpu.window;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * The process's one GLFW, which all apps share. It stays initialised after the last window has
 * closed, since loading a driver again is slow.
 */
final class Glfw {
  /** A native window with a current context. */
  record Surface(long handle, boolean offscreen, GLCapabilities capabilities) {}

  private static final int NOT_STARTED = 0;

  private static int platform = NOT_STARTED;
  private static int openWindows;
  private static boolean loaded;

  private Glfw() {}

  /** Opens a hidden window, on the display if that is wanted and works, else off screen. */
  static synchronized Surface open(WindowSettings settings) {
    try {
      load();
      Set<String> failures = new LinkedHashSet<>();
      for (int candidate : platformsToTry(settings)) {
        long handle = start(candidate) ? create(settings) : 0;
        if (handle != 0) {
          return adopt(handle, settings);
        }
        failures.add(lastError());
      }
      throw new GraphicsUnavailableException(String.join("; ", failures), null);
    } catch (LinkageError e) {
      throw new GraphicsUnavailableException(
          "a native library did not load ("
              + e.getMessage()
              + "). The jars of dev.covey:covey-natives, or LWJGL's natives jars for this platform,"
              + " must be on the class path or the module path.",
          e);
    }
  }

  static synchronized void close(long handle) {
    Callbacks.glfwFreeCallbacks(handle);
    if (GLFW.glfwGetCurrentContext() == handle) {
      GL.setCapabilities(null);
    }
    GLFW.glfwDestroyWindow(handle);
    openWindows--;
  }

  private static void load() {
    if (loaded) {
      return;
    }
    // Cocoa works only on the process's first thread, which is not Java's main thread. This build
    // of GLFW hands its calls over, so that users need no -XstartOnFirstThread.
    if (Platform.get() == Platform.MACOSX
        && Configuration.GLFW_LIBRARY_NAME.get() == null
        && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid()) == null) {
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
      Configuration.GLFW_CHECK_THREAD0.set(false);
    }
    // GLFW knows whether the context is GLX's or EGL's, and EGL alone needs no libGL.
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    if (GL.getFunctionProvider() == null) {
      GL.create((FunctionProvider) GLFW::glfwGetProcAddress);
    }
    loaded = true;
  }

  private static int[] platformsToTry(WindowSettings settings) {
    if (openWindows > 0) {
      return new int[] {platform}; // A change of platform would destroy them.
    }
    if (Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX) {
      return new int[] {GLFW.GLFW_ANY_PLATFORM};
    }
    if (System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") == null) {
      return new int[] {GLFW.GLFW_PLATFORM_NULL};
    }
    return settings.offscreen()
        ? new int[] {GLFW.GLFW_PLATFORM_NULL, GLFW.GLFW_ANY_PLATFORM}
        : new int[] {GLFW.GLFW_ANY_PLATFORM, GLFW.GLFW_PLATFORM_X11, GLFW.GLFW_PLATFORM_NULL};
  }

  private static boolean start(int wanted) {
    if (platform != wanted) {
      GLFW.glfwTerminate();
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, wanted);
      platform = GLFW.glfwInit() ? wanted : NOT_STARTED;
    }
    return platform == wanted;
  }

  private static long create(WindowSettings settings) {
    GLFW.glfwDefaultWindowHints();
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 4);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 1);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
    hint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, true);
    hint(GLFW.GLFW_VISIBLE, false);
    hint(GLFW.GLFW_RESIZABLE, settings.resizable());
    hint(GLFW.GLFW_SCALE_TO_MONITOR, !settings.offscreen());
    if (isDisplayless()) {
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_CREATION_API, GLFW.GLFW_EGL_CONTEXT_API);
    }
    return GLFW.glfwCreateWindow(settings.width(), settings.height(), settings.title(), 0, 0);
  }

  private static Surface adopt(long handle, WindowSettings settings) {
    GLFW.glfwMakeContextCurrent(handle);
    openWindows++;
    return new Surface(handle, settings.offscreen() || isDisplayless(), GL.createCapabilities());
  }

  private static boolean isDisplayless() {
    return GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_NULL;
  }

  private static void hint(int name, boolean value) {
    GLFW.glfwWindowHint(name, value ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
  }

  private static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      GLFW.glfwGetError(description);
      return Objects.requireNonNullElse(
          MemoryUtil.memUTF8Safe(description.get(0)), "no reason given");
    }
  }
}
