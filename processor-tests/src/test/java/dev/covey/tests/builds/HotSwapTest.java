package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Swaps the bodies of systems in a running game, as a debugger does. */
class HotSwapTest {
  /** A body, and each entity that it changes in a frame, as {@code id=value}. */
  private record Edit(String body, String changed) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit("c.setValue(1);", "[0=1, 1=1, 2=1, 3=1]"),
          new Edit("if (c.id() % 2 == 1) c.setValue(2);", "[1=2, 3=2]"),
          new Edit("", "[]"),
          new Edit("c.setValue(3);", "[0=3, 1=3, 2=3, 3=3]"),
          new Edit(
              "if (c.id() > 1) return; c.setValue(4); c.setValue(c.isChanged() ? 5 : 6);",
              "[0=5, 1=5]"));

  @SuppressWarnings("InlineFormatString") // It is a whole file.
  private static final String RULES =
      """
      class Rules {
        @Component record Plain(int id, int value) {}
        @Component record Kept(int id, int value) {}
        static final List<String> plain = new ArrayList<>(), kept = new ArrayList<>();
        static int edit;

        @GameSystem static void once() { edit = %2$d; plain.clear(); kept.clear(); }
        @GameSystem(after = "once") static void write(PlainMut c) { %1$s }
        @GameSystem(after = "once", keepViews = true) static void writeKept(KeptMut c) { %1$s }
        @GameSystem(after = "write") static void see(@Changed(Plain.class) Query<Plain> all) {
          for (Plain c : all) plain.add(c.id() + "=" + c.value());
        }
        @GameSystem(after = "writeKept") static void seeKept(@Changed(Kept.class) Query<Kept> all) {
          for (Kept c : all) kept.add(c.id() + "=" + c.value());
        }
      }
      """;

  private static final String MAIN =
      """
      public class Main {
        public static void main(String[] arguments) throws Exception {
          App app = new App().addPlugins(new RulesSystems());
          for (int id = 0; id < 4; id++) app.world().spawn(new Rules.Plain(id, 0), new Rules.Kept(id, 0));
          // Enough for the JIT compiler to inline the first bodies.
          for (int frame = 0; frame < 20_000; frame++) app.update();
          while (System.in.read() >= 0) {
            app.update();
            System.out.println(Rules.edit + " " + Rules.plain + " " + Rules.kept);
          }
        }
      }
      """;

  private static final List<Path> builds = new ArrayList<>();

  @BeforeAll
  static void compileEachEdit(@TempDir Path folder) throws IOException {
    for (int i = 0; i < EDITS.size(); i++) {
      Project project =
          new Project(folder.resolve("edit" + i))
              .source("game.Rules", RULES.formatted(EDITS.get(i).body(), i))
              .source("game.Main", MAIN);
      assertThat(project.javac()).isEmpty();
      builds.add(project.classes);
    }
  }

  /** The first edit gets a loop that marks all rows at once, and the third one that does not. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void newBodiesRunAndMarkJustWhatTheyWrite(int first) throws Exception {
    try (DebuggedGame game = new DebuggedGame(builds.get(first))) {
      assertThat(game.step()).isEqualTo(expected(first));
      for (String classes : List.of("game\\.Rules", "game\\.Rules.*")) {
        for (int edit = 0; edit < EDITS.size(); edit++) {
          game.swap(builds.get(edit), name -> name.matches(classes));
          assertThat(game.step()).as("after a swap of %s", classes).isEqualTo(expected(edit));
        }
      }
    }
  }

  private static String expected(int edit) {
    return edit + " " + EDITS.get(edit).changed() + " " + EDITS.get(edit).changed();
  }
}
