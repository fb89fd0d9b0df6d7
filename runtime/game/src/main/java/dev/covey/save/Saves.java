package dev.covey.save;

import dev.covey.annotation.Resource;
import dev.covey.asset.AssetServer;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import dev.covey.scene.internal.EnterScope;
import dev.covey.scene.internal.ExitScope;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneAccess;
import dev.covey.serial.internal.door.data.Problem;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Saves and loads the whole game. Any system may ask; the work is done in order before the next
 * frame, and each request ends in a {@link SaveReport} message. {@link SavePlugin} adds it.
 *
 * <pre>{@code
 * static void quickSave(ButtonInput<KeyCode> keys, ResMut<Saves> saves) {
 *   if (keys.justPressed(KeyCode.F5)) {
 *     saves.get().save(UserData.of("Moth").resolve("quick.bin"));
 *   }
 * }
 * }</pre>
 */
@Resource
public final class Saves {
  private final World world;
  private final SaveRules rules;
  private final MessageWriter<SaveReport> messages;
  private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();
  private final Queue<CompletableFuture<SaveReport>> unreported = new ArrayDeque<>();

  /** Its one thread is no daemon, so that the end of {@code main} does not cut a save short. */
  private final ExecutorService writer =
      new ThreadPoolExecutor(
          0,
          1,
          100,
          TimeUnit.MILLISECONDS,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().name("covey-saves").daemon(false).factory());

  private boolean closed;

  Saves(World world, SaveRules rules) {
    this.world = world;
    this.rules = rules;
    this.messages = world.messageWriter(SaveReport.class);
  }

  /**
   * Asks for a save in the format that the file's extension names.
   *
   * @throws IllegalArgumentException unless that is {@code .ron}, {@code .json} or {@code .bin}
   */
  public void save(Path file) {
    save(file, SceneFormat.of(file));
  }

  /**
   * Asks for a save. The world is copied before the next frame, and written in the background.
   *
   * @throws IllegalArgumentException for Bevy's form, which cannot hold a game
   */
  public void save(Path file, SceneFormat format) {
    Objects.requireNonNull(file, "file");
    if (Objects.requireNonNull(format, "format") == SceneFormat.BEVY) {
      throw new IllegalArgumentException(
          "Bevy's form cannot hold a saved game. Choose RON, JSON or BINARY, or export a Scene.");
    }
    request(() -> copyAndWrite(file, format));
  }

  /**
   * Asks for a load, which replaces the game before the next frame or, if it fails, changes
   * nothing.
   */
  public void load(Path file) {
    Objects.requireNonNull(file, "file");
    request(() -> readAndReplace(file));
  }

  /**
   * Does now what has been asked for, and waits until it is on the disk. Call it between updates.
   *
   * @return the reports that had not been sent yet, which are now sent too
   */
  public List<SaveReport> flush() {
    try {
      runRequests();
    } finally {
      unreported.forEach(CompletableFuture::join);
    }
    List<SaveReport> reports = unreported.stream().map(CompletableFuture::join).toList();
    sendReports();
    return reports;
  }

  void betweenFrames() {
    if (!requests.isEmpty() && Objects.requireNonNull(StateDoor.of(world)).hasStarted()) {
      runRequests();
    }
    sendReports();
  }

  /** No system is left to read a report, so a failed save is thrown. */
  void close() {
    closed = true;
    flush().stream().filter(report -> !report.isLoad()).forEach(SaveReport::throwIfFailed);
  }

  private void request(Runnable work) {
    requests.add(work);
    if (closed) {
      // It comes from a task that closes the app later than this plugin's.
      close();
    }
  }

  private void runRequests() {
    for (Runnable next = requests.poll(); next != null; next = requests.poll()) {
      next.run();
    }
  }

  private void sendReports() {
    while (!unreported.isEmpty() && unreported.element().isDone()) {
      messages.write(unreported.remove().join());
    }
  }

  private void copyAndWrite(Path file, SceneFormat format) {
    try {
      Scenes scenes = scenes();
      Omissions omissions = new Omissions();
      GameCopy copy = new GameCopy(world, rules, omissions);
      unreported.add(
          CompletableFuture.supplyAsync(
              () -> {
                try {
                  scenes.save((Scene) SceneAccess.get().sceneOf(copy.toScene()), file, format);
                  return new SaveReport(file, false, Optional.empty(), omissions.report());
                } catch (IOException | RuntimeException e) {
                  return failed(file, false, e);
                } catch (Error e) {
                  return failed(file, false, new IllegalStateException(e));
                }
              },
              writer));
    } catch (RuntimeException e) {
      unreported.add(
          CompletableFuture.completedFuture(
              failed(file, false, e instanceof Problem problem ? problem.in(file.toString()) : e)));
    }
  }

  private void readAndReplace(Path file) {
    unreported.forEach(CompletableFuture::join); // One of them may be writing this file.
    Omissions omissions = new Omissions();
    GameLoad load;
    try {
      Scene scene = scenes().load(file);
      load = new GameLoad(world, rules, SceneAccess.get().dataOf(scene), omissions);
    } catch (IOException | RuntimeException e) {
      unreported.add(
          CompletableFuture.completedFuture(
              failed(file, true, e instanceof Problem problem ? problem.in(file.toString()) : e)));
      return;
    }
    List<RuntimeException> thrownByHandler = load.replaceGame();
    unreported.add(
        CompletableFuture.completedFuture(
            new SaveReport(file, true, Optional.empty(), omissions.report())));
    if (!thrownByHandler.isEmpty()) {
      RuntimeException first = thrownByHandler.getFirst();
      thrownByHandler.stream().filter(each -> !each.equals(first)).forEach(first::addSuppressed);
      throw first;
    }
  }

  private Scenes scenes() {
    Scenes scenes =
        new Scenes(
            world
                .typeRegistry()
                .register(SavedGame.class)
                .register(ExitScope.class)
                .register(EnterScope.class));
    return rules
        .files()
        .apply(
            world.hasResource(AssetServer.class)
                ? scenes.withForms(world.resource(AssetServer.class).handleForms())
                : scenes);
  }

  /** A game may read no reports, so a failure is logged too, unless there is just no save yet. */
  private static SaveReport failed(Path file, boolean isLoad, Exception failure) {
    SaveReport report = new SaveReport(file, isLoad, Optional.of(failure), List.of());
    if (!(isLoad && failure instanceof NoSuchFileException)) {
      System.getLogger("dev.covey.save").log(System.Logger.Level.WARNING, report.describe(failure));
    }
    return report;
  }
}
