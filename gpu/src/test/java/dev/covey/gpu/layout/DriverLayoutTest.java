package dev.covey.gpu.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GpuLayout;
import dev.covey.app.App;
import dev.covey.color.LinearRgba;
import dev.covey.gpu.Driver;
import dev.covey.gpu.window.WindowPlugin;
import dev.covey.gpu.window.WindowSettings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix2f;
import org.joml.Matrix2fc;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4i;
import org.joml.Vector4ic;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL41C;

/** Looks for each written number where the driver says that shaders read it. */
@SuppressWarnings("ArrayRecordComponent") // Layouts take arrays too.
class DriverLayoutTest {
  record Tiny(float only) {}

  record Lamp(
      Vector3fc place,
      float reach,
      @GpuLayout.Length(2) List<Vector2fc> cone,
      Tiny tiny,
      boolean lit) {}

  @GpuLayout(GpuLayout.Kind.UNIFORM)
  record Mixed(
      float a,
      Vector2f b,
      Vector3fc c,
      int d,
      Tiny e,
      float f,
      Matrix2fc g,
      Vector2ic h,
      Matrix3fc i,
      @GpuLayout.Length(3) float[] j,
      boolean k,
      @GpuLayout.Length(2) Lamp[] l,
      Vector3ic m,
      Matrix4fc n,
      Matrix3x2fc o,
      @GpuLayout.Length(2) List<Matrix4x3fc> p,
      Quaternionfc q,
      LinearRgba r,
      Vector4ic s,
      float t) {}

  @GpuLayout(GpuLayout.Kind.UNIFORM)
  record Second(Tiny tiny) {}

  private record Expected(boolean integers, int rows, float... numbers) {}

  private final Map<String, Expected> expected = new HashMap<>();
  private final App app =
      new App().addPlugins(new WindowPlugin(Driver.offscreen(WindowSettings.DEFAULT)));
  private float counter = 1;

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void everyMemberOfABlockLiesWhereTheDriverReadsIt() {
    MixedLayout layout = MixedLayout.INSTANCE;
    ByteBuffer bytes = ByteBuffer.allocate(layout.size()).order(ByteOrder.nativeOrder());
    layout.write(mixed(), bytes, 0);
    int program =
        link(layout.glsl() + SecondLayout.INSTANCE.glsl(), "vec4(mixed.a, second.tiny.only, 0, 1)");

    int block = GL41C.glGetUniformBlockIndex(program, "Mixed");
    assertThat(GL41C.glGetActiveUniformBlocki(program, block, GL41C.GL_UNIFORM_BLOCK_DATA_SIZE))
        .isEqualTo(layout.size());
    assertThat(
            GL41C.glGetActiveUniformBlocki(program, block, GL41C.GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS))
        .isEqualTo(expected.keySet().stream().filter(name -> !name.matches(".*\\[[12]]")).count());
    expected.forEach((name, value) -> {
      int element = name.endsWith("]") ? name.charAt(name.length() - 2) - '0' : 0;
      int index = GL41C.glGetUniformIndices(program, "Mixed." + name.replaceAll("\\[\\d]$", "[0]"));
      int start =
          GL41C.glGetActiveUniformsi(program, index, GL41C.GL_UNIFORM_OFFSET)
              + element * GL41C.glGetActiveUniformsi(program, index, GL41C.GL_UNIFORM_ARRAY_STRIDE);
      int columnStride = GL41C.glGetActiveUniformsi(program, index, GL41C.GL_UNIFORM_MATRIX_STRIDE);
      for (int i = 0; i < value.numbers().length; i++) {
        int at = start + i / value.rows() * columnStride + i % value.rows() * 4;
        assertThat(value.integers() ? (float) bytes.getInt(at) : bytes.getFloat(at))
            .as("number %d of %s", i, name)
            .isEqualTo(value.numbers()[i]);
      }
    });
  }

  @Test
  void theDriverFindsEachAttributeOfAVertex() {
    VertexLayout<?> layout = SparkLayout.INSTANCE;
    int program =
        link(
            layout.glsl(),
            "vec4(corner_place + turn_0 + turn_1, corner_index, 1) + tint + glow + region");

    assertThat(layout.attributes())
        .allMatch(each -> GL41C.glGetAttribLocation(program, each.name()) >= 0)
        .hasSize(GL41C.glGetProgrami(program, GL41C.GL_ACTIVE_ATTRIBUTES));
  }

  private Mixed mixed() {
    expected.put("k", new Expected(true, 1, 1));
    return new Mixed(
        floats("a", 1, 1)[0],
        new Vector2f(floats("b", 1, 2)),
        new Vector3f(floats("c", 1, 3)),
        ints("d", 1)[0],
        new Tiny(floats("e.only", 1, 1)[0]),
        floats("f", 1, 1)[0],
        matrix2(floats("g", 2, 2)),
        new Vector2i(ints("h", 2)),
        new Matrix3f().set(floats("i", 3, 3)),
        new float[] {floats("j[0]", 1, 1)[0], floats("j[1]", 1, 1)[0], floats("j[2]", 1, 1)[0]},
        true,
        new Lamp[] {lamp("l[0].", false), lamp("l[1].", true)},
        new Vector3i(ints("m", 3)),
        new Matrix4f().set(floats("n", 4, 4)),
        new Matrix3x2f().set(floats("o", 3, 2)),
        List.of(
            new Matrix4x3f().set(floats("p[0]", 4, 3)), new Matrix4x3f().set(floats("p[1]", 4, 3))),
        quaternion(floats("q", 1, 4)),
        color(floats("r", 1, 4)),
        new Vector4i(ints("s", 4)),
        floats("t", 1, 1)[0]);
  }

  private Lamp lamp(String prefix, boolean lit) {
    expected.put(prefix + "lit", new Expected(true, 1, lit ? 1 : 0));
    return new Lamp(
        new Vector3f(floats(prefix + "place", 1, 3)),
        floats(prefix + "reach", 1, 1)[0],
        List.of(
            new Vector2f(floats(prefix + "cone[0]", 1, 2)),
            new Vector2f(floats(prefix + "cone[1]", 1, 2))),
        new Tiny(floats(prefix + "tiny.only", 1, 1)[0]),
        lit);
  }

  private static Quaternionf quaternion(float[] v) {
    return new Quaternionf(v[0], v[1], v[2], v[3]);
  }

  private static LinearRgba color(float[] v) {
    return new LinearRgba(v[0], v[1], v[2], v[3]);
  }

  private float[] floats(String name, int columns, int rows) {
    float[] numbers = new float[columns * rows];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = ++counter;
    }
    expected.put(name, new Expected(false, rows, numbers));
    return numbers;
  }

  private int[] ints(String name, int rows) {
    float[] numbers = floats(name, 1, rows);
    expected.put(name, new Expected(true, rows, numbers));
    return IntStream.range(0, rows).map(i -> (int) numbers[i]).toArray();
  }

  private static int link(String declarations, String position) {
    int shader = GL41C.glCreateShader(GL41C.GL_VERTEX_SHADER);
    GL41C.glShaderSource(
        shader,
        "#version 410 core\n" + declarations + "void main() { gl_Position = " + position + "; }");
    GL41C.glCompileShader(shader);
    int program = GL41C.glCreateProgram();
    GL41C.glAttachShader(program, shader);
    GL41C.glLinkProgram(program);
    assertThat(GL41C.glGetProgrami(program, GL41C.GL_LINK_STATUS))
        .as(GL41C.glGetShaderInfoLog(shader))
        .isOne();
    return program;
  }

  private static Matrix2f matrix2(float[] v) {
    return new Matrix2f(v[0], v[1], v[2], v[3]);
  }
}
