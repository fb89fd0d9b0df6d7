/** Windows and drawing. */
module dev.covey.gpu {
  requires transitive dev.covey.runtime;
  requires org.lwjgl;
  requires org.lwjgl.freetype;
  requires org.lwjgl.glfw;
  requires org.lwjgl.opengl;
  requires org.lwjgl.stb;

  // No code names these. Requiring them makes the launcher load them, and jlink keep them.
  requires org.lwjgl.natives;
  requires org.lwjgl.freetype.natives;
  requires org.lwjgl.glfw.natives;
  requires org.lwjgl.opengl.natives;
  requires org.lwjgl.stb.natives;

  exports dev.covey.gpu;
  exports dev.covey.gpu.animation;
  exports dev.covey.gpu.camera;
  exports dev.covey.gpu.device;
  exports dev.covey.gpu.effect;
  exports dev.covey.gpu.gizmo;
  exports dev.covey.gpu.gltf;
  exports dev.covey.gpu.image;
  exports dev.covey.gpu.layout;
  exports dev.covey.gpu.layout.spi;
  exports dev.covey.gpu.material;
  exports dev.covey.gpu.mesh;
  exports dev.covey.gpu.pbr;
  exports dev.covey.gpu.render;
  exports dev.covey.gpu.shader;
  exports dev.covey.gpu.sprite;
  exports dev.covey.gpu.text;
  exports dev.covey.gpu.window;

  provides dev.covey.reflect.spi.TypeIndex with
      dev.covey.gpu.internal.CoveyIndex;
}
