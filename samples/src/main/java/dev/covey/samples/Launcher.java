package dev.covey.samples;

import dev.covey.gpu.window.GraphicsUnavailableException;
import dev.covey.samples.cli.Invocation;
import dev.covey.samples.cli.Sample;
import dev.covey.samples.cli.UsageException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The command line of the samples jar. */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;
  private static final String USAGE = "Usage: java -jar covey-samples.jar ";
  private static final String GENERAL_USAGE = USAGE + "NAME [--frames N] | NAME --help | --list";

  private final List<Sample> samples;
  private final PrintStream out;
  private final PrintStream err;

  Launcher(List<Sample> samples, PrintStream out, PrintStream err) {
    this.samples = samples;
    this.out = out;
    this.err = err;
  }

  /** Runs the sample that the arguments name. Exits with 2 if they are wrong, 1 if it fails. */
  public static void main(String[] args) {
    // In a fat jar, nothing else keeps JOML from sun.misc.Unsafe, and Java from warning about it.
    System.setProperty("joml.nounsafe", "true");
    System.exit(new Launcher(Samples.ALL, System.out, System.err).run(List.of(args)));
  }

  int run(List<String> args) {
    if (args.equals(List.of("--list"))) {
      samples.forEach(sample -> out.printf("%-14s %s%n", sample.name(), sample.summary()));
      return 0;
    }
    String name = args.isEmpty() ? "" : args.get(0);
    for (Sample sample : samples) {
      if (sample.name().equals(name)) {
        return launch(sample, args.subList(1, args.size()));
      }
    }
    if (asksForHelp(args)) {
      out.println(GENERAL_USAGE);
      return 0;
    }
    String problem =
        name.isEmpty() || name.startsWith("-")
            ? "Name a sample first."
            : "There is no sample \"" + name + "\".";
    String names = String.join(", ", samples.stream().map(Sample::name).toList());
    return refuse(problem + " Choose from: " + names + ".", GENERAL_USAGE);
  }

  private int launch(Sample sample, List<String> args) {
    if (asksForHelp(args)) {
      out.println(USAGE + sample.usage());
      out.println(sample.summary());
      return 0;
    }
    try {
      sample.program().run(new Invocation(sample, args, out));
      return 0;
    } catch (UsageException e) {
      return refuse(String.valueOf(e.getMessage()), USAGE + sample.usage());
    } catch (UncheckedIOException | GraphicsUnavailableException e) {
      err.println(sample.name() + " failed: " + e.getMessage());
      return FAILED;
    } catch (IOException e) {
      err.println(
          sample.name() + " failed: " + (e.getClass() == IOException.class ? e.getMessage() : e));
      return FAILED;
    }
  }

  private int refuse(String problem, String usage) {
    err.println(problem);
    err.println(usage);
    return BAD_USAGE;
  }

  private static boolean asksForHelp(List<String> args) {
    return args.contains("--help") || args.contains("-h");
  }
}
