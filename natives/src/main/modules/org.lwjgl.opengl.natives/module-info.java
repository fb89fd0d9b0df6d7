/** The native libraries of {@code org.lwjgl.opengl}, for every platform. */
open module org.lwjgl.opengl.natives {
  requires transitive org.lwjgl.opengl;
}
