package dev.covey.scene;

import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.internal.binary.BinaryMarks;
import dev.covey.scene.internal.binary.BinarySceneReader;
import dev.covey.scene.internal.binary.BinarySceneWriter;
import dev.covey.scene.internal.file.AtomicFile;
import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.scene.internal.model.SceneAccess;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.text.BevySceneWriter;
import dev.covey.scene.internal.text.LinePerEntity;
import dev.covey.scene.internal.text.TextSceneReader;
import dev.covey.scene.internal.text.TextSceneWriter;
import dev.covey.serial.Format;
import dev.covey.serial.SerialException;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.data.LimitedInput;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes scenes. It is immutable, and any thread may use it. Bad data gives a {@link
 * SerialException}; input can make only values of the registry's types.
 */
public final class Scenes {
  static {
    SceneAccess.install(
        new SceneAccess() {
          @Override
          public SceneData dataOf(Object scene) {
            return ((Scene) scene).data;
          }

          @Override
          public Object sceneOf(SceneData data) {
            return new Scene(data, List.of());
          }
        });
  }

  private final Settings settings;
  private final boolean keepsUnknown;

  /** Reads and writes the types of a registry. */
  public Scenes(TypeRegistry registry) {
    this(Settings.of(registry), false);
  }

  private Scenes(Settings settings, boolean keepsUnknown) {
    this.settings = settings;
    this.keepsUnknown = keepsUnknown;
  }

  /**
   * Keeps the values of unknown types untouched and writes them back, in place of refusing them.
   */
  public Scenes keepingUnknownTypes() {
    return new Scenes(settings, true);
  }

  /** As {@link Format#withForms}. */
  public Scenes withForms(TypeDataFactory<SerialForm> forms) {
    return new Scenes(settings.withForms(forms), keepsUnknown);
  }

  /** As {@link Format#withSizeLimit}. */
  public Scenes withSizeLimit(long bytes) {
    return new Scenes(settings.withSizeLimit(bytes), keepsUnknown);
  }

  /** Reads a file in any of the formats, or one of Bevy 0.9 to 0.19. */
  public Scene load(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder. Name a file.");
    }
    if (Files.size(file) > sizeLimit()) {
      throw LimitedInput.tooLarge(sizeLimit()).in(file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a stream to its end. The name stands for it in errors. */
  public Scene read(InputStream in, String name) throws IOException {
    try {
      return fromBytes(new LimitedInput(in, sizeLimit()).readAllBytes(), name);
    } catch (Problem e) {
      throw e.in(name);
    }
  }

  /** The scene that these bytes hold. The name stands for them in errors. */
  public Scene fromBytes(byte[] bytes, String name) {
    try {
      if (bytes.length > sizeLimit()) {
        throw LimitedInput.tooLarge(sizeLimit());
      }
      SceneAssembler scene = new SceneAssembler(settings, keepsUnknown);
      if (BinaryMarks.isBinary(bytes)) {
        BinarySceneReader.read(bytes, scene);
      } else {
        TextSceneReader.read(bytes, scene);
      }
      return new Scene(scene.finish(), List.of());
    } catch (Problem e) {
      throw e.in(name);
    }
  }

  /** The scene that this RON or JSON text holds. */
  public Scene fromText(String text) {
    return fromBytes(text.getBytes(StandardCharsets.UTF_8), "input");
  }

  /** Saves in the format that the file's extension names. */
  public void save(Scene scene, Path file) throws IOException {
    save(scene, file, SceneFormat.of(file));
  }

  /**
   * Saves through a temporary file and a rename, so that a failure leaves the old file whole. While
   * another program holds the file, as virus scanners do on Windows, this waits up to two seconds.
   *
   * @throws IOException if the file cannot be written. If only the rename failed, the temporary
   *     file is kept, and the message names it.
   */
  public void save(Scene scene, Path file, SceneFormat format) throws IOException {
    AtomicFile.replace(file, out -> write(scene, format, out, file.toString()));
  }

  /** Writes to a stream, and leaves it open. */
  public void write(Scene scene, SceneFormat format, OutputStream out) throws IOException {
    write(scene, format, out, "output");
  }

  private void write(Scene scene, SceneFormat format, OutputStream out, String name)
      throws IOException {
    Problem.located(
        name,
        () -> {
          switch (format) {
            case RON ->
                TextSceneWriter.write(
                    scene.data,
                    settings,
                    SceneSerialDoor.compactWriter(SceneSerialDoor.ronTokens(out, 2)));
            case JSON ->
                TextSceneWriter.write(
                    scene.data, settings, SceneSerialDoor.jsonWriter(out, new LinePerEntity()));
            case BINARY -> BinarySceneWriter.write(scene.data, settings, out);
            case BEVY -> BevySceneWriter.write(scene.data, settings, out);
          }
          return scene;
        });
  }

  /** The bytes of a scene. */
  public byte[] toBytes(Scene scene, SceneFormat format) {
    return Problem.inMemory(out -> write(scene, format, out));
  }

  /** The scene as Covey's RON. */
  public String toText(Scene scene) {
    return new String(toBytes(scene, SceneFormat.RON), StandardCharsets.UTF_8);
  }

  private long sizeLimit() {
    return Math.min(settings.sizeLimit(), Integer.MAX_VALUE - 16);
  }
}
