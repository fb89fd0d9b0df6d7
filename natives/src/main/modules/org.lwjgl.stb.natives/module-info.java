/** The native libraries of {@code org.lwjgl.stb}, for every platform. */
open module org.lwjgl.stb.natives {
  requires transitive org.lwjgl.stb;
}
