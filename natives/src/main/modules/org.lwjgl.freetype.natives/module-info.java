/** The native libraries of {@code org.lwjgl.freetype}, for every platform. */
open module org.lwjgl.freetype.natives {
  requires transitive org.lwjgl.freetype;
}
