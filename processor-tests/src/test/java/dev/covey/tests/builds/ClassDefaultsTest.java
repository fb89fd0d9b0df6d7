package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a class states for all its systems, from source and from class files, in both compilers. */
class ClassDefaultsTest {
  /** A class's annotations, its members, and the one finding, at the class or at a member. */
  private record Mistake(String code, boolean atClass, String head, String members, String words) {}

  private static final String TYPES =
      "enum Mode { MENU, PLAY } interface S extends SystemSet {} @Event record Hit() {}";
  private static final String TWO = "@GameSystem static void a() {} @GameSystem static void b() {}";
  private static final String PLAYING = "@InState(state = Mode.class, value = \"PLAY\")";
  private static final String ENTERING = "@OnEnter(state = Mode.class, value = \"MENU\")";
  private static final String FIXED = "@SystemDefaults(schedule = FixedUpdate.class)";

  private static final List<Mistake> MISTAKES =
      List.of(
          ofClass("014", "@SystemDefaults(schedule = String.class)", TWO, "not a schedule"),
          ofClass("014", FIXED + ENTERING, TWO, "Keep one"),
          ofClass("027", "@SystemDefaults(afterSets = String.class)", TWO, "not a set"),
          ofClass(
              "026",
              "@SystemDefaults(runIf = \"rip\")",
              TWO + " @Condition static boolean ripe() { return true; }",
              "Did you mean \"ripe\"?"),
          ofClass("028", PLAYING.replace("PLAY", "PLY"), TWO, "Did you mean \"PLAY\"?"),
          ofClass("054", FIXED, "", "no system"),
          ofClass("054", PLAYING, "static class Inner { " + TWO + " }", "nested"),
          ofClass("054", FIXED, "@GameSystem(manual = true) static void a() {}", "manual"),
          ofClass("054", FIXED, ENTERING + " @GameSystem static void a() {}", "names its own"),
          ofClass("055", PLAYING + ENTERING, TWO, "entering MENU"),
          ofClass("055", PLAYING + PLAYING.replace("PLAY", "MENU"), TWO, "never run"),
          ofMember("055", PLAYING, ENTERING + TWO, "entering MENU"),
          ofMember("055", ENTERING, PLAYING + TWO, "entering MENU"),
          ofMember("055", PLAYING, PLAYING.replace("InState", "OnExit") + TWO, "leaving PLAY"),
          ofMember(
              "055",
              PLAYING,
              "@OnTransition(state = Mode.class, from = \"PLAY\", to = \"MENU\")" + TWO,
              "entering MENU"),
          ofMember(
              "055",
              PLAYING,
              "@GameSystem(schedule = Startup.class) static void a() {}",
              "start-up"),
          ofMember("028", PLAYING, PLAYING.replace("PLAY", "PLY") + TWO, "Did you mean"),
          ofClass(
              "032",
              "@SystemDefaults(sets = S.class, afterSets = S.class)",
              TWO + " @GameSystem(schedule = Last.class) static void c() {}",
              "stated on the class"),
          ofMember(
              "033",
              FIXED,
              TWO + " @GameSystem(useDefaults = false, after = \"a\") static void c() {}",
              "FixedUpdate"));

  @TempDir Path folder;

  private static Mistake ofClass(String code, String head, String members, String words) {
    return new Mistake("[COVEY" + code + "]", true, head, members, words);
  }

  private static Mistake ofMember(String code, String head, String members, String words) {
    return new Mistake("[COVEY" + code + "]", false, head, members, words);
  }

  @Test
  void eachMistakeIsReportedOnceWhereItWasMade() throws IOException {
    Project project = new Project(folder).source("game.Types", TYPES);
    for (int i = 0; i < MISTAKES.size(); i++) {
      Mistake each = MISTAKES.get(i);
      project.source("game.C" + i, "%s class C%d {\n%s }".formatted(each.head, i, each.members));
    }
    List<String> found = project.javac(Project.processors(), List.of("-Xlint:-auxiliaryclass"));
    String eclipse = project.ecj();
    assertThat(found).hasSameSizeAs(MISTAKES);
    for (int i = 0; i < MISTAKES.size(); i++) {
      Mistake each = MISTAKES.get(i);
      String place = "C%d.java:%d: ".formatted(i, each.atClass ? 1 : 2);
      assertThat(found)
          .filteredOn(text -> text.startsWith(place))
          .as("%s", each)
          .singleElement()
          .asString()
          .contains(each.code, each.words);
    }
    assertThat(Pattern.compile("\\[COVEY\\d+]").matcher(eclipse).results().map(MatchResult::group))
        .containsExactlyInAnyOrderElementsOf(MISTAKES.stream().map(Mistake::code).toList());
  }

  @Test
  void anObserverBesideAConditionDrawsAWarning() throws IOException {
    String observer = "\n@Observes static void flinch(On<Hit> hit) {} }";
    String guarded = TYPES + PLAYING + " static class A { " + TWO + observer;
    String unguarded = FIXED + " static class B { " + TWO + observer;
    assertThat(Program.of(guarded + unguarded).warnings())
        .singleElement()
        .asString()
        .startsWith("Game.java:2: [COVEY056]");
    Program.of(guarded.replace("@Observes", "@SuppressWarnings(\"COVEY056\") @Observes"))
        .compiles();
    assertThat(
            new Project(folder)
                .source("game.Game", "class Game { " + guarded + " }")
                .ecjWithWarnings())
        .contains("[COVEY056]")
        .doesNotContain("ERROR");
  }

  @Test
  void bothCompilersWriteWhatOptionsOnEachMethodWouldGive() throws Exception {
    String options = "(schedule = Last.class, sets = Game.S.class, runIf = \"on\")";
    String states = PLAYING + "@InState(state = Mode.class, value = {\"MENU\", \"PLAY\"})";
    String game =
        """
        %s class Game { interface S extends SystemSet {}
          @Condition static boolean on() { return true; }
          %s static void a() {} }
        """;
    String onClass = game.formatted("@SystemDefaults" + options + states, "@GameSystem");
    Project longForm = withMode("long", game.formatted("", "@GameSystem" + options + states));
    Project javac = withMode("javac", onClass);
    Project eclipse = withMode("ecj", onClass);
    assertThat(longForm.javac()).isEmpty();
    assertThat(javac.javac()).isEmpty();
    assertThat(eclipse.ecj()).isEmpty();
    assertThat(List.of(pluginOf(javac), pluginOf(eclipse))).containsOnly(pluginOf(longForm));
  }

  @Test
  void orderChecksReadTheDefaultsOfALibrary() throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.S", "public interface S extends SystemSet {}")
            .source(
                "lib.Physics",
                """
                @SystemDefaults(schedule = FixedUpdate.class, sets = S.class) public class Physics {
                  @GameSystem static void fall() {}
                  @GameSystem(useDefaults = false) static void draw() {} }
                """);
    assertThat(library.javac()).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source(
                "game.Game",
                """
                class Game { @GameSystem(after = "lib.Physics.draw") static void fine() {}
                  @GameSystem(after = "lib.Physics.fall") static void apart() {}
                  @GameSystem(schedule = FixedUpdate.class, before = "lib.Physics.fall", afterSets = lib.S.class) static void loop() {} }
                """);
    assertThat(game.javac())
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).startsWith("Game.java:2: [COVEY033]"),
            text -> assertThat(text).contains("Game.java:3: [COVEY032]", "on the class Physics"));
    assertThat(game.ecj()).containsOnlyOnce("[COVEY033]").containsOnlyOnce("[COVEY032]");
  }

  @Test
  void aPartialBuildChecksTheDefaultsOfAnUnchangedClass() throws IOException {
    String gate = "class Gate { @Condition static boolean %s() { return true; } }";
    Project project =
        new Project(folder)
            .source("game.Gate", gate.formatted("open"))
            .source(
                "game.Shop", "@SystemDefaults(runIf = \"Gate.open\") class Shop { " + TWO + " }");
    assertThat(project.javac()).isEmpty();
    assertThat(project.source("game.Gate", gate.formatted("opened")).javac("game.Gate"))
        .singleElement()
        .asString()
        .contains("Shop.java:1", "[COVEY026]", "Gate.opened");
  }

  @Test
  void theAmbiguityCheckAndTheReportSeeTheDefaults() throws IOException {
    String members =
        TYPES
            + " @Component record Hp(int points) {}"
            + List.of(
                    "@SystemDefaults(schedule = Last.class, sets = S.class) static class A",
                    "@SystemDefaults(schedule = Last.class, afterSets = S.class) static class B",
                    FIXED + " static class C",
                    FIXED + " static class D")
                .stream()
                .map(head -> head + " { @GameSystem static void heal(HpMut hp) {} }")
                .collect(Collectors.joining("\n"));
    assertThat(Program.withOptions(members, "-Acovey.ambiguities").warnings())
        .singleElement()
        .asString()
        .contains("D.heal has", "C.heal in FixedUpdate");
    Program.withOptions(members, "-Acovey.report=report.txt").install(folder);
    assertThat(Files.readString(folder.resolve("report.txt")))
        .contains("game.Game.A.heal\n  runs: in Last");
  }

  private Project withMode(String name, String game) throws IOException {
    return new Project(folder.resolve(name))
        .source("game.Mode", "enum Mode { MENU, PLAY }")
        .source("game.Game", game);
  }

  private static String pluginOf(Project project) throws IOException {
    return Files.readString(project.generated.resolve("game/GameSystems.java"));
  }
}
