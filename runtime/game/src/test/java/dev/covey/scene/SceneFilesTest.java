package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.ecs.World;
import dev.covey.serial.SerialException;
import dev.covey.serial.SerialForm;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneFilesTest {
  @org.junit.jupiter.api.io.TempDir Path folder;
  private final Scenes scenes = Saved.SCENES;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private static Scene sample() {
    World world = new World();
    Saved.populate(world, 4, 2);
    return Scene.of(world);
  }

  @Test
  void aFailedSaveLeavesThePreviousOne() throws IOException {
    Scenes failing =
        scenes.withForms((type, registry) ->
            type.key().rawType() != Saved.Leader.class
                ? null
                : SerialForm.ofText(
                    (Saved.Leader leader) -> {
                      throw new IllegalStateException("no room");
                    },
                    text -> null));
    Path file = folder.resolve("save");
    for (SceneFormat format : SceneFormat.values()) {
      scenes.save(sample(), file, format);
      assertThatThrownBy(() -> failing.save(sample(), file, format))
          .hasStackTraceContaining("no room");
      assertThat(file).hasBinaryContent(scenes.toBytes(sample(), format));
      assertThat(folder.toFile().list()).containsExactly("save");
    }
  }

  /** On Windows, a file that a {@link FileInputStream} holds cannot be replaced. */
  @Test
  void aSaveOutwaitsAProgramThatHoldsTheFile() throws Exception {
    Path file = folder.resolve("save.ron");
    scenes.save(Scene.of(new World()), file);
    Scene scene = sample();
    FutureTask<Path> saving =
        new FutureTask<>(() -> {
          scenes.save(scene, file);
          return file;
        });
    Thread saver = new Thread(saving);
    FileInputStream holder = new FileInputStream(file.toFile());
    try (holder) {
      saver.start();
      while (saver.isAlive() && saver.getState() != Thread.State.TIMED_WAITING) {
        Thread.onSpinWait();
      }
    }
    assertThat(saving.get()).hasBinaryContent(scenes.toBytes(scene, SceneFormat.RON));
    assertThat(folder.toFile().list()).containsExactly("save.ron");
  }

  @Test
  void everyTruncationIsRefused() {
    for (SceneFormat format : SceneFormat.values()) {
      byte[] bytes = scenes.toBytes(sample(), format);
      for (int length = 0; length < bytes.length - 1; length += 3) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThatThrownBy(() -> scenes.fromBytes(cut, "cut")).isInstanceOf(SerialException.class);
      }
    }
  }

  @Test
  void everyChangedByteOfABinaryFileIsNoticed() {
    byte[] bytes = scenes.toBytes(sample(), SceneFormat.BINARY);
    for (int i = 0; i < bytes.length; i++) {
      byte[] damaged = bytes.clone();
      damaged[i] ^= 4;
      assertThatThrownBy(() -> scenes.fromBytes(damaged, "damaged"))
          .isInstanceOf(SerialException.class);
    }
  }

  @Test
  void aValidatingConstructorHoldsInEveryFormat() {
    World world = new World();
    world.spawn(new Saved.Positive(0x41414141));
    for (SceneFormat format : SceneFormat.values()) {
      byte[] bytes =
          Saved.edited(
              Saved.edited(scenes.toBytes(Scene.of(world), format), "AAAA", "AAA\377"),
              "1094795585",
              "-1");
      assertThatThrownBy(() -> scenes.fromBytes(bytes, "in"))
          .isInstanceOf(SerialException.class)
          .hasMessageContainingAll("below zero", "].Positive");
    }
  }

  @Test
  void editorsEncodingsReadTheSame() {
    for (SceneFormat format : List.of(SceneFormat.RON, SceneFormat.JSON)) {
      String text =
          "\uFEFF// mine\r\n"
              + new String(scenes.toBytes(sample(), format), StandardCharsets.UTF_8)
                  .replace("\n", "\r\n\t");
      for (Charset charset :
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
        assertThat(scenes.toText(scenes.fromBytes(text.getBytes(charset), "in")))
            .isEqualTo(scenes.toText(sample()));
      }
    }
  }

  @Test
  void aTypoIsLocated() {
    assertThatThrownBy(() ->
            scenes.fromText("(entities: {4: (components: {\n\"saved.Positive\": (vlaue: 1)})})"))
        .hasMessageContainingAll("input:2:", "entities[4].Positive", "value");
  }

  private int tool(Object... arguments) {
    return SceneTool.run(
        Stream.of(arguments).map(Object::toString).toList(),
        new PrintStream(out, true, StandardCharsets.UTF_8),
        new PrintStream(err, true, StandardCharsets.UTF_8));
  }

  @Test
  void theToolConvertsByExtension() throws IOException {
    scenes.save(sample(), folder.resolve("a.ron"));
    assertThat(tool("convert", folder.resolve("a.ron"), folder.resolve("a.bin"))).isZero();
    assertThat(tool("convert", folder.resolve("a.bin"), folder.resolve("a.json"))).isZero();
    assertThat(tool("convert", folder.resolve("a.json"), "-")).isZero();
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(scenes.toText(sample()));
    assertThat(tool("check", folder.resolve("a.bin"), folder.resolve("a.json"))).isZero();
  }

  @Test
  void theToolReportsEveryBadFile() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.ron"), "(entities: {");
    Path good = Files.writeString(folder.resolve("good.ron"), "(entities: {})");
    assertThat(tool("check", bad, folder.resolve("absent.ron"), good)).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("bad.ron:1:", "absent.ron");
    assertThat(tool("convert", bad, good)).isEqualTo(1);
    assertThat(good).hasContent("(entities: {})");
    assertThat(tool("convert", good, folder.resolve("out.txt"))).isEqualTo(1);
    assertThat(List.of(tool(), tool("check"), tool("convert", good))).containsOnly(2);
    err.reset();
    assertThat(tool("check", folder)).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(folder.toString());
  }
}
