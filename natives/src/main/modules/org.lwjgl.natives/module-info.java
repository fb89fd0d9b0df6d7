/** The native libraries of {@code org.lwjgl}, for every platform. */
open module org.lwjgl.natives {
  requires transitive org.lwjgl;
}
