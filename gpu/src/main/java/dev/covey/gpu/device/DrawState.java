package dev.covey.gpu.device;

import static org.lwjgl.opengl.GL41C.*;

import java.util.stream.Stream;

/** How a draw call's fragments reach the target. */
public record DrawState(Blend blend, Depth depth, Cull cull) {
  /** Replaces what is there, whatever its depth. */
  public static final DrawState REPLACE = new DrawState(Blend.NONE, Depth.IGNORE, Cull.NONE);

  /** Lies over what is there, whatever its depth. */
  public static final DrawState OVER = new DrawState(Blend.OVER, Depth.IGNORE, Cull.NONE);

  private static final DrawState[] ALL =
      Stream.of(Blend.values())
          .flatMap(blend ->
              Stream.of(Depth.values())
                  .flatMap(depth ->
                      Stream.of(Cull.values()).map(cull -> new DrawState(blend, depth, cull))))
          .toArray(DrawState[]::new);

  /** A shared state, for code that must make no garbage. */
  @SuppressWarnings("EnumOrdinal") // The table is made in this order.
  public static DrawState of(Blend blend, Depth depth, Cull cull) {
    return ALL[(blend.ordinal() * 3 + depth.ordinal()) * 3 + cull.ordinal()];
  }

  /** How a fragment, whose colour is premultiplied by its alpha, is combined with the target. */
  public enum Blend {
    /** It replaces it. */
    NONE,
    /** It covers it as far as its alpha says. */
    OVER,
    /** It adds its colour. */
    ADD
  }

  /** What is done with depths. */
  public enum Depth {
    /** Nothing. */
    IGNORE,
    /** A fragment behind the stored depth is dropped. */
    TEST,
    /** As {@link #TEST}, and one that stays stores its own. */
    WRITE
  }

  /** Which triangles are dropped. The front is the side from which they run anticlockwise. */
  public enum Cull {
    /** None. */
    NONE,
    /** Those seen from behind. */
    BACK,
    /** Those seen from the front. */
    FRONT
  }

  void apply() {
    toggle(GL_BLEND, blend != Blend.NONE);
    glBlendFuncSeparate(
        GL_ONE,
        blend == Blend.ADD ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA,
        blend == Blend.ADD ? GL_ZERO : GL_ONE,
        blend == Blend.ADD ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    toggle(GL_DEPTH_TEST, depth != Depth.IGNORE);
    glDepthMask(depth == Depth.WRITE);
    toggle(GL_CULL_FACE, cull != Cull.NONE);
    glCullFace(cull == Cull.FRONT ? GL_FRONT : GL_BACK);
  }

  private static void toggle(int capability, boolean on) {
    if (on) {
      glEnable(capability);
    } else {
      glDisable(capability);
    }
  }
}
