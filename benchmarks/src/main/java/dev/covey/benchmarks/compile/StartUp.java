package dev.covey.benchmarks.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covey.benchmarks.SourceJar;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times fresh JVMs from their launch to the end of the first frame. The program has some number of
 * component types, with a system and an entity for each. Further rows use only a few of the types,
 * add all systems but spawn only a few entities, or start from a class-data archive.
 */
public final class StartUp {
  private static final int LAUNCHES = 7;
  private static final int FEW = 10;

  /**
   * How long a launch took, the processor time of all its threads, and how many entities its first
   * frame changed.
   */
  record Launch(double millis, double cpuMillis, int stepped) {}

  private StartUp() {}

  /**
   * Takes the numbers of types, by default 1 and 500. An argument that starts with - goes to the
   * JVMs.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> options = Stream.of(arguments).filter(each -> each.startsWith("-")).toList();
    List<String> counts = Stream.of(arguments).filter(each -> !each.startsWith("-")).toList();
    System.out.println(
        "| Types | Fastest | Median | Processor time | Loading alone |\n|---:|---:|---:|---:|---:|");
    for (String count : counts.isEmpty() ? List.of("1", "500") : counts) {
      int types = Integer.parseInt(count);
      Path jar = SourceJar.cached("start-up-" + types + ".jar", () -> sources(types));
      printRow(count, jar, "many.Main", types, options);
      if (types > FEW) {
        printRow(count + ", " + FEW + " used", jar, "many.FewUsed", FEW, options);
        printRow(count + ", " + FEW + " spawned", jar, "many.FewSpawned", FEW, options);
      }
      Path archive = jar.resolveSibling("start-up-" + types + ".jsa");
      launch(jar, "many.Main", with(options, "-XX:ArchiveClassesAtExit=" + archive));
      // With -Xshare:on, an archive that cannot be used stops the JVM.
      List<String> shared = with(options, "-Xshare:on", "-XX:SharedArchiveFile=" + archive);
      printRow(count + ", archived", jar, "many.Main", types, shared);
    }
  }

  private static List<String> with(List<String> options, String... more) {
    return Stream.concat(options.stream(), Stream.of(more)).toList();
  }

  private static void printRow(String label, Path jar, String main, int used, List<String> options)
      throws IOException, InterruptedException {
    boolean loadsAll = main.equals("many.Main");
    double[] millis = new double[LAUNCHES];
    double[] cpuMillis = new double[LAUNCHES];
    double[] loading = new double[LAUNCHES];
    for (int i = 0; i < millis.length; i++) {
      loading[i] = loadsAll ? launch(jar, "many.Loading", options).cpuMillis() : 0;
      Launch launch = launch(jar, main, options);
      if (launch.stepped() != used) {
        throw new IllegalStateException(launch.stepped() + " of " + used + " systems ran");
      }
      millis[i] = launch.millis();
      cpuMillis[i] = launch.cpuMillis();
    }
    Arrays.sort(millis);
    Arrays.sort(loading);
    Arrays.sort(cpuMillis);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f ms | %,.0f ms | %,.0f ms | %s |%n",
        label,
        millis[0],
        millis[LAUNCHES / 2],
        cpuMillis[LAUNCHES / 2],
        loadsAll ? String.format(Locale.ROOT, "%,.0f ms", loading[LAUNCHES / 2]) : "");
  }

  static Launch launch(Path jar, String main, List<String> options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of("-cp", jar + File.pathSeparator + System.getProperty("java.class.path"), main));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      List<String> lines = new ArrayList<>();
      double millis = 0;
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.equals("frame")) {
          millis = (System.nanoTime() - start) / 1e6;
        }
        lines.add(line);
      }
      if (process.waitFor() != 0) {
        throw new IOException("The program failed:\n" + String.join("\n", lines));
      }
      int frame = lines.indexOf("frame");
      return new Launch(
          millis, Double.parseDouble(lines.get(frame + 1)), Integer.parseInt(lines.get(frame + 2)));
    }
  }

  static Map<String, String> sources(int types) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < types; i++) {
      sources.put("Type" + i, CompileTime.source(i));
    }
    int few = Math.min(FEW, types);
    sources.put("Main", mainSource("Main", types, types));
    sources.put("FewUsed", mainSource("FewUsed", few, few));
    sources.put("FewSpawned", mainSource("FewSpawned", types, few));
    sources.put("Loading", loadingSource(types));
    return sources;
  }

  /** A program that adds the systems of the first types, and spawns an entity for some of those. */
  private static String mainSource(String name, int systems, int entities) {
    StringBuilder setUp = new StringBuilder();
    StringBuilder count = new StringBuilder();
    for (int i = 0; i < systems; i++) {
      String readToo = i == 0 ? "" : ", new Type" + i / 10 + "(0, 0, 0, \"\")";
      setUp.append("app.addPlugins(new Type%dSystems());\n".formatted(i));
      if (i >= entities) {
        continue;
      }
      setUp.append(
          "all[%1$d] = world.spawn(new Type%1$d(0, 0, 0, \"\")%2$s);\n".formatted(i, readToo));
      count.append("sum += (int) world.get(all[%1$d], Type%1$d.class).x();\n".formatted(i));
    }
    return """
    package many;
    import dev.covey.app.App;
    import dev.covey.ecs.*;
    public class %s {
      public static void main(String[] arguments) {
        try (App app = new App()) {
          World world = app.world();
          Entity[] all = new Entity[%d];
          %s
          app.update();
          System.out.println("frame");
          var cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
          System.out.println(cpu.toMillis());
          System.out.println(stepped(world, all));
        }
      }
      static int stepped(World world, Entity[] all) {
        int sum = 0;
        %s
        return sum;
      }
    }
    """
        .formatted(name, entities, setUp, count);
  }

  /** A program that only loads the classes that the first frame needs for each type. */
  private static String loadingSource(int types) {
    return """
    package many;
    public class Loading {
      public static void main(String[] arguments) throws ClassNotFoundException {
        String[] endings = {
          "", "Mut", "_Component", "_Component$Values_", "Systems", "Systems$Step_Body"
        };
        for (int i = 0; i < %d; i++) {
          for (String ending : endings) {
            Class.forName("many.Type".concat(Integer.toString(i)).concat(ending));
          }
        }
        System.out.println("frame");
        var cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        System.out.println(cpu.toMillis());
        System.out.println(0);
      }
    }
    """
        .formatted(types);
  }
}
