package dev.covey.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs Covey and its peers in turns, for several rounds, and prints the table. */
public final class Comparison {
  private static final String USAGE = "Usage: benchmarks/run [--quick] [FILTER...] [JMH options]";
  private static final int ROUNDS = 5;
  private static final TimeValue QUICK_ITERATION = TimeValue.milliseconds(200);

  private Comparison() {}

  /** Takes {@code --quick} and JMH's own arguments. Exits with 2 if they are wrong. */
  public static void main(String[] args) throws IOException, RunnerException {
    List<String> jmhArgs = new ArrayList<>(List.of(args));
    boolean quick = jmhArgs.removeIf("--quick"::equals);
    try {
      run(new CommandLineOptions(jmhArgs.toArray(String[]::new)), quick);
    } catch (CommandLineOptionException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (NoBenchmarksException e) {
      refuse("No workload matches " + String.join(" ", jmhArgs) + ". List them with -l.");
    }
  }

  private static void run(CommandLineOptions given, boolean quick)
      throws IOException, RunnerException {
    if (given.shouldHelp()) {
      System.out.println(USAGE);
      given.showHelp();
    } else if (given.shouldList() || given.shouldListWithParams()) {
      new Runner(given).listWithParams(given);
    } else {
      // One fork of each contender in turn, so that a slow spell of the machine meets all alike.
      int count = quick ? 1 : given.getForkCount().orElse(ROUNDS);
      List<List<Score>> rounds = new ArrayList<>();
      for (int round = 0; round < Math.max(1, count); round++) {
        Options options = options(given, quick, Math.min(1, count));
        rounds.add(new Runner(options).run().stream().map(Score::of).toList());
      }
      System.out.printf(
          "%nJDK %s, %s %s, %d cores%s%n%n%s",
          Runtime.version(),
          System.getProperty("os.name"),
          System.getProperty("os.arch"),
          Runtime.getRuntime().availableProcessors(),
          quick ? ". A quick run: too short to quote." : "",
          ScoreTable.markdown(rounds));
    }
  }

  private static Options options(Options given, boolean quick, int forks) {
    // On a heap that grows, first-touch page faults would count against whoever allocates.
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .forks(forks)
            .jvmArgsPrepend("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    if (quick) {
      options
          .warmupIterations(3)
          .warmupTime(QUICK_ITERATION)
          .measurementIterations(3)
          .measurementTime(QUICK_ITERATION);
    }
    return options.build();
  }

  private static void refuse(String problem) {
    System.err.println(problem);
    System.err.println(USAGE);
    System.exit(2);
  }
}
