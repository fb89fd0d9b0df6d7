/** The native libraries of {@code org.lwjgl.glfw}, for every platform. */
open module org.lwjgl.glfw.natives {
  requires transitive org.lwjgl.glfw;
}
