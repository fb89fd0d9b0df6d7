package dev.covey.benchmarks.endurance;

import dev.covey.app.App;
import dev.covey.benchmarks.LiveHeap;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.world.Counters;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.management.JMException;

/**
 * Runs a program twice: as it is, then with its generations, ticks and message ids wound forward so
 * that they pass 32 bits. Fails unless both runs make the same progress, and prints the live heap.
 */
public final class Endurance {
  private static final int STAGES = 10;
  private static final int WOUND_IDS = 2000;
  private static final int LAST_GENERATION = -1;

  private Endurance() {}

  /** Takes {@code mixed}, {@code game} or {@code drawn}, then the frames: by default 1,000,000. */
  public static void main(String[] arguments) throws JMException {
    if (!String.join(" ", arguments).matches("(mixed|game|drawn)( [1-9]\\d{1,8})?")) {
      System.err.println("Usage: Endurance mixed|game|drawn [FRAMES, at least 10]");
      System.exit(2);
    }
    Subject subject = Subject.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    int frames = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000_000;
    run(subject, frames / STAGES, System.out);
  }

  static void run(Subject subject, int framesPerStage, PrintStream out) throws JMException {
    List<Integer> expected = progressOfPlainRun(subject, framesPerStage);
    try (App app = new App()) {
      World world = app.world();
      Counters.startGenerationsAt(world, LAST_GENERATION, WOUND_IDS);
      Counters.startNumbersAt(world, (1L << 32) - 10);
      Supplier<Object> progress = subject.setUp(app);
      out.println("| Frames | Entities | With a wrapped generation | Live heap |");
      out.println("|---:|---:|---:|---:|");
      for (int stage = 1; stage <= STAGES; stage++) {
        // By turns, ticks pass the signed and the unsigned limit.
        Counters.skipToTick(world, (stage % 2 == 1 ? Integer.MIN_VALUE : 0) - 1000);
        update(app, framesPerStage);
        if (progress.get().hashCode() != expected.get(stage - 1)) {
          throw new IllegalStateException("The runs differ by frame " + stage * framesPerStage);
        }
        out.printf(
            Locale.ROOT,
            "| %,d | %,d | %,d | %,d kB |%n",
            stage * framesPerStage,
            world.entityCount(),
            countWrapped(world),
            LiveHeap.bytes() / 1000);
      }
    }
  }

  private static List<Integer> progressOfPlainRun(Subject subject, int framesPerStage) {
    List<Integer> hashes = new ArrayList<>();
    try (App app = new App()) {
      Supplier<Object> progress = subject.setUp(app);
      while (hashes.size() < STAGES) {
        update(app, framesPerStage);
        hashes.add(progress.get().hashCode());
      }
    }
    if (hashes.get(STAGES - 1).equals(hashes.get(STAGES / 2))) {
      throw new IllegalStateException("The program has stalled, so the run proves nothing");
    }
    return hashes;
  }

  private static void update(App app, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      app.update();
    }
  }

  private static int countWrapped(World world) {
    int count = 0;
    for (Entity entity : world.query(Entity.class)) {
      if (entity.index() < WOUND_IDS && entity.generation() != LAST_GENERATION) {
        count++;
      }
    }
    return count;
  }
}
