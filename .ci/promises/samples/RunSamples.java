package dev.covey.samples;

import dev.covey.samples.cli.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs every sample of a release in one JVM, with screenshots going to the current folder. */
public final class RunSamples {
  private RunSamples() {}

  /** The one argument is the samples' source folder. */
  public static void main(String[] args) {
    Launcher launcher = new Launcher(Samples.ALL, System.out, System.err);
    for (Sample sample : Samples.ALL) {
      System.out.println("## " + sample.name());
      System.err.println("## " + sample.name());
      int status = launcher.run(commandLine(sample, Path.of(args[0])));
      if (status != 0) {
        System.exit(status);
      }
    }
    System.exit(0);
  }

  private static List<String> commandLine(Sample sample, Path source) {
    List<String> words = new ArrayList<>(List.of(sample.name()));
    switch (sample.name()) {
      case "viewer" -> words.add(source.resolve("test/resources/triangle.gltf").toString());
      case "remote" -> words.addAll(List.of("--port", "0"));
      case "sprites" -> words.addAll(List.of("--count", "2000"));
      case "game" -> words.addAll(List.of("--save", "game.scn.ron"));
      default -> {}
    }
    if (sample.synopsis().contains("--screenshot")) {
      words.addAll(List.of("--screenshot", sample.name() + ".png"));
    }
    // The game takes some frames to get from its menu into play.
    words.addAll(List.of("--frames", sample.name().equals("game") ? "10" : "3"));
    return words;
  }
}
