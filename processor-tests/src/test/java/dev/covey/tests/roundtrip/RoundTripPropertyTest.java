package dev.covey.tests.roundtrip;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import dev.covey.tests.Program;
import dev.covey.tests.generated.Dice;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A value that is stored, cloned, restored or saved comes back equal and behaving alike, or is
 * refused with its type and field; and what was written loads. For a longer search, set {@code
 * -Dcovey.seeds=2-20} and {@code -Dcovey.types=100}.
 */
class RoundTripPropertyTest {
  private static final int TYPES = Integer.getInteger("covey.types", 20);
  private static final int ENTITIES = 3;
  private static final int PLAIN_VALUES = 4;
  private static final int TRIES_FOR_A_QUIRK = 6;
  private static final String HEADER =
      """
      package game;
      import dev.covey.annotation.*;
      import dev.covey.ecs.Entity;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import org.jspecify.annotations.Nullable;
      public class Game {
      @Reflect @Component record Tag() {}
      """;

  /** What it takes to make the same value again, since each path gets one of its own. */
  private record Recipe(RandomTypes types, long seed, @Nullable Quirk quirk) {}

  @TempDir Path folder;

  /** The shortest report of each way in which a path broke the rule. */
  private final Map<String, String> faults = new TreeMap<>();

  static LongStream seeds() {
    String[] range = System.getProperty("covey.seeds", "1").split("-", -1);
    return LongStream.rangeClosed(
        Long.parseLong(range[0]), Long.parseLong(range[range.length - 1]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatGoesInComesOut(long seed) throws IOException {
    Dice dice = new Dice(seed);
    // Covey warns of a place once in a JVM, so each seed has names of its own.
    int first = Math.floorMod(seed, 100_000) * 10_000;
    List<RandomTypes> all =
        IntStream.range(first, first + TYPES).mapToObj(i -> new RandomTypes(dice, i)).toList();
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (URLClassLoader loader = compile(all, seed).load(folder)) {
      thread.setContextClassLoader(loader);
      TypeRegistry registry = TypeRegistry.discover();
      List<Recipe> recipes =
          all.stream().flatMap(types -> recipes(types, dice, loader, registry).stream()).toList();
      try (RemoteTrips remote = new RemoteTrips(ENTITIES);
          Warnings warnings = new Warnings()) {
        Stream.of(WorldTrips.all(), DataTrips.all(registry, folder), remote.all())
            .flatMap(List::stream)
            .forEach(trip -> send(recipes, trip, loader, warnings));
      }
    } finally {
      thread.setContextClassLoader(outer);
    }
    if (!faults.isEmpty()) {
      fail(
          "With -Dcovey.seeds=%d -Dcovey.types=%d:\n\n%s"
              .formatted(seed, TYPES, String.join("\n", faults.values())));
    }
  }

  private Program compile(List<RandomTypes> all, long seed) {
    String source = all.stream().map(RandomTypes::source).collect(joining("", HEADER, "}"));
    Program program = Program.compile(Map.of("game.Game", source), List.of());
    assertThat(program.errors().stream().map(error -> withLine(error, source)))
        .as("errors with seed %d", seed)
        .isEmpty();
    List<String> converting = all.stream().flatMap(types -> types.converting().stream()).toList();
    List<String> warnings = new ArrayList<>(program.warnings());
    for (String name : converting) {
      if (!warnings.removeIf(text -> text.contains("COVEY040") && text.contains(name))) {
        faults.put(name, "compiler: no warning that a load would convert " + name + " twice");
      }
    }
    warnings.forEach(text -> faults.put(text, "compiler: " + withLine(text, source)));
    return program;
  }

  private static String withLine(String diagnostic, String source) {
    String[] place = diagnostic.split(":", 3);
    return place[0].equals("Game.java")
        ? diagnostic + "\n" + source.lines().toList().get(Integer.parseInt(place[1]) - 1)
        : diagnostic;
  }

  /** Some plain values, and one with each quirk that the type has room for. */
  private static List<Recipe> recipes(
      RandomTypes types, Dice dice, ClassLoader loader, TypeRegistry registry) {
    List<Recipe> recipes = new ArrayList<>();
    for (int i = 0; i < PLAIN_VALUES; i++) {
      recipes.add(new Recipe(types, dice.below(Integer.MAX_VALUE), null));
    }
    List<Entity> entities = populate(new World(registry));
    for (Quirk quirk : Quirk.values()) {
      for (int i = 0; i < TRIES_FOR_A_QUIRK; i++) {
        long seed = dice.below(Integer.MAX_VALUE);
        Draw draw = new Draw(seed, loader, entities, quirk);
        types.root().make(draw);
        if (draw.quirks.contains(quirk)) {
          recipes.add(new Recipe(types, seed, quirk));
          break;
        }
      }
    }
    return recipes;
  }

  private void send(List<Recipe> recipes, Trip trip, ClassLoader loader, Warnings warnings) {
    int carried = 0;
    for (Recipe recipe : recipes) {
      App app = new App();
      List<Entity> entities = populate(app.world());
      Shape root = recipe.types().root();
      Draw draw = new Draw(recipe.seed(), loader, entities, recipe.quirk());
      Object value = root.make(draw);
      Object twin = root.make(new Draw(recipe.seed(), loader, entities, recipe.quirk()));
      Draw plain = new Draw(~recipe.seed(), loader, entities, null);
      Object other = root.make(plain);
      // Some paths take both values, and a plain one has the quirks that its type forces.
      draw.quirks.addAll(plain.quirks);
      draw.awkwardFields.addAll(plain.awkwardFields);
      Object tag = draw.construct("Tag");
      Object bundle = draw.construct(recipe.types().bundle(), value, tag);
      switch (Verdict.of(
          trip, new Sample(app, entities, value, other, twin, tag, bundle), draw, warnings)) {
        case Verdict.Carried _ -> carried++;
        case Verdict.Excused _ -> {}
        case Verdict.Broken(String rule, String evidence) -> {
          String heading = trip.name() + ": " + rule;
          faults.merge(
              heading + recipe.quirk(),
              "%s %s\n  %s\n%s"
                  .formatted(heading, draw.quirks, evidence, recipe.types().source().indent(4)),
              (one, another) -> one.length() <= another.length() ? one : another);
        }
      }
    }
    if (carried * 5 < recipes.size() * 2) {
      faults.put(trip.name(), trip.name() + " carried only " + carried + " of " + recipes.size());
    }
  }

  private static List<Entity> populate(World world) {
    return Stream.generate(() -> world.spawn()).limit(ENTITIES).toList();
  }
}
