package dev.covey.scene;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.SerialException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks and converts scene files. It knows the types on its class path, and keeps all others as
 * they are.
 */
public final class SceneTool {
  private static final String USAGE =
      """
      Usage: SceneTool check FILE...
             SceneTool convert [--bevy] IN OUT
      OUT ends in .ron, .json or .bin, or is - for RON on standard output.
      With --bevy the output is in Bevy's form.\
      """;

  private final Scenes scenes = new Scenes(TypeRegistry.discover()).keepingUnknownTypes();
  private final PrintStream out;
  private final PrintStream err;

  private SceneTool(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Exits with 0, with 1 if a file is bad, or with 2 if the command line is. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  /** Does what {@link #main} does, and returns the exit code. */
  public static int run(List<String> arguments, PrintStream out, PrintStream err) {
    SceneTool tool = new SceneTool(out, err);
    List<String> files = new ArrayList<>(arguments);
    String command = files.isEmpty() ? "" : files.remove(0);
    if (command.equals("check") && !files.isEmpty()) {
      return files.stream()
          .mapToInt(file -> tool.attempt(() -> tool.check(file)))
          .max()
          .orElseThrow();
    }
    boolean bevy = files.remove("--bevy");
    if (command.equals("convert") && files.size() == 2) {
      return tool.attempt(() -> tool.convert(files.get(0), files.get(1), bevy));
    }
    boolean asked = command.equals("--help") || command.equals("-h");
    (asked ? out : err).println(USAGE);
    return asked ? 0 : 2;
  }

  private interface Task {
    void run() throws IOException;
  }

  private void check(String file) throws IOException {
    Scene scene = scenes.load(Path.of(file));
    List<String> unknown = scene.unknownTypes();
    out.println(
        file
            + ": ok, "
            + scene.entityCount()
            + (scene.entityCount() == 1 ? " entity" : " entities")
            + (unknown.isEmpty() ? "" : "; types not known here: " + String.join(", ", unknown)));
  }

  private void convert(String from, String to, boolean bevy) throws IOException {
    boolean prints = to.equals("-");
    SceneFormat format =
        bevy ? SceneFormat.BEVY : prints ? SceneFormat.RON : SceneFormat.of(Path.of(to));
    Scene scene = scenes.load(Path.of(from));
    if (!prints) {
      scenes.save(scene, Path.of(to), format);
      return;
    }
    scenes.write(scene, format, out);
    if (out.checkError()) {
      throw new IOException("Standard output could not be written.");
    }
  }

  private int attempt(Task task) {
    try {
      task.run();
      return 0;
    } catch (NoSuchFileException e) {
      err.println(e.getFile() + ": there is no such file or folder.");
    } catch (AccessDeniedException e) {
      err.println(e.getFile() + ": access is denied.");
    } catch (IOException | SerialException | IllegalArgumentException e) {
      err.println(e.getMessage());
    }
    return 1;
  }
}
