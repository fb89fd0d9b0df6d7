package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A record's own methods on its views, with every shape of signature and each compiler. */
class ViewMethodsTest {
  private static final String BAG =
      """
      @Component public record Bag(float weight, String label, List<String> items) implements lib.Grows<Bag>, Loud {
        private record Secret() {}
        public Bag grown(int by) { return new Bag(weight + by, label, items); }
        @InPlace("empty") public Bag emptied() { return new Bag(0, label, List.of()); }
        public Bag withTag(String row) { return new Bag(weight, row, items); }
        public Bag withTag(int column, int value) { return withTag(column + "/" + value); }
        Bag withLabel(int number) { return withTag("#" + number); }
        public Bag withLabel(String text) { return withTag("hidden"); }
        public Bag withWeight(int whole) { return withTag("hidden"); }
        public Bag withLabel(StringBuilder text) { return withTag("hidden"); }
        public Bag without(String... names) { return withTag("without " + names.length); }
        public void put(String item) throws java.io.IOException { items.add(item); }
        public <N extends Number & Comparable<N>> N larger(N a, N b) { return a.compareTo(b) > 0 ? a : b; }
        public <X extends Exception> int orThrow(X problem) throws X { return 1; }
        @SafeVarargs public final <T> int count(List<? extends T>... lists) { return lists.length; }
        @Deprecated(forRemoval = true) public int old() { return 1; }
        public @org.jspecify.annotations.Nullable Bag inner() { return null; }
        public boolean isChanged() { return false; }
        public int get(int index) { return index; }
        public int aim(int at) { return at; }
        public void copyTo(BagMut other) { other.set(this); }
        public List<BagRef> others() { return List.of(); }
        Secret secret() { return new Secret(); }
        private int hidden() { return 0; }
        public static Bag none() { return new Bag(0, "", List.of()); }
      }\
      """;

  private static Project project(Path folder) throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source(
                "lib.Grows",
                """
                public interface Grows<T> {
                  T grown(int by);
                  default T grownTwice(int by) { return grown(2 * by); }
                  default <L extends List<T>> L into(L list) { list.add(grown(0)); return list; }
                  default Object kind() { return "plain"; }
                }\
                """);
    assertThat(library.javac()).isEmpty();
    return new Project(folder.resolve("game"), library)
        .source(
            "game.Loud",
            "interface Loud extends lib.Grows<Bag> { default String kind() { return \"loud\"; } }")
        .source("game.Bag", BAG)
        .source(
            "game.Others",
            """
            class Others {
              @Component record Spot(org.joml.Vector2fc at) {
                void nudge() { ((org.joml.Vector2f) at).x++; }
              }
              @Component record Turn(double degrees, int laps) {
                Turn { degrees = degrees * 2; }
                Turn reset(double half) { return new Turn(half, laps + 1); }
              }
              @Component record Still(int n) { boolean settled(int at) { return n == at; } }
              @Component(immutable = true) record Id(int n) {
                Id next() { return new Id(n + 1); }
                boolean isEven() { return n % 2 == 0; }
              }
            }\
            """)
        .source(
            "game.Uses",
            """
            class Uses {
              static final List<Object> seen = new ArrayList<>();
              @GameSystem static void use(BagMut bag, SpotMut spot, TurnMut turn) {
                bag.grown(1); bag.grownTwice(2); seen.add(bag.weight());
                bag.setTag(1, 2); seen.add(bag.label());
                bag.setLabel(7); seen.add(bag.label());
                bag.without("a", "b"); seen.add(bag.label());
                bag.setLabel(null); bag.setLabel("raw"); bag.setWeight(3);
                try { bag.put("key"); } catch (java.io.IOException never) { seen.add(never); }
                seen.add(bag.into(new ArrayList<Bag>()).get(0));
                seen.add(bag.larger(1, 2) + bag.count(List.of(1), List.of("")) + bag.aim(1) + bag.kind().length());
                seen.add(bag.inner());
                bag.empty(); seen.add(bag.items());
                spot.nudge(); seen.add(spot.atX());
                turn.reset(5); seen.add(turn.get());
              }
              @GameSystem(after = "discard") @Changed(Others.Still.class) static void read(Entity e) { seen.add("changed"); }
              @GameSystem static void discard(StillMut still) { still.settled(1); }
            }\
            """)
        .main(
            """
            App app = new App().addPlugins(new UsesSystems());
            app.world().spawn(new Others.Still(0));
            app.update();
            Uses.seen.clear();
            app.world().spawn(new Bag(1, "", new ArrayList<>()), new Others.Spot(new org.joml.Vector2f()), new Others.Turn(1, 0));
            app.update();
            return Uses.seen;
            """);
  }

  @Test
  void everyCompilerAndAClassFileGiveTheSameViews(@TempDir Path folder) throws Exception {
    Project javac = project(folder.resolve("javac"));
    Project ecj = project(folder.resolve("ecj"));
    assertThat(javac.javac()).isEmpty();
    assertThat(ecj.ecj()).isEmpty();
    for (Project project : List.of(javac, ecj)) {
      assertThat(project.run())
          .isEqualTo(
              "[6.0, 1/2, #7, without 2, Bag[weight=3.0, label=raw, items=[key]], 9, null, [], 1.0,"
                  + " Turn[degrees=10.0, laps=1]]");
    }
    String mut = view(javac, "BagMut");
    assertThat(mut)
        .contains("@Deprecated( forRemoval = true ) public int old()", "*/ void setLabel(int")
        .doesNotContain("withWeight", "StringBuilder", "copyTo", "others", "secret", "hidden")
        .doesNotContain("none", "isChanged", "get(int");
    assertThat(view(javac, "BagRef"))
        .contains(" larger(", " kind()", " inner()")
        .doesNotContain("grown", "put(", "setTag");
    assertThat(view(javac, "IdMut")).contains("isEven").doesNotContain("next(");
    assertThat(view(ecj, "BagMut")).isEqualTo(mut);

    javac.clearGenerated();
    // With -g, the class file has the names of parameters too.
    assertThat(javac.javac(Project.processors(), List.of("-g", "-Xlint:-processing"), "game.Bag"))
        .isEmpty();
    assertThat(view(javac, "BagMut")).as("once its generated types exist").isEqualTo(mut);
    javac.clearGenerated();
    assertThat(javac.javacOn(List.of("game.Bag"), "-Xlint:-processing")).isEmpty();
    assertThat(view(javac, "BagMut")).as("from the class file").isEqualTo(mut);
  }

  @Test
  void anInPlaceThatCannotBeAppliedIsRefused(@TempDir Path folder) throws Exception {
    String source =
        """
        @Component record Bad(int n) {
          @InPlace("a") static Bad made() { return new Bad(0); }
          @InPlace("b") int answer() { return n; }
          @InPlace("setN") Bad clashing(int m) { return this; }
          @InPlace("no $L name") Bad misnamed() { return this; }
          static class Plain { @InPlace("c") Plain copy() { return this; } }
        }\
        """;
    String javac =
        String.join("\n", new Project(folder.resolve("a")).source("game.Bad", source).javac());
    String ecj = new Project(folder.resolve("b")).source("game.Bad", source).ecj();
    for (String messages : List.of(javac, ecj)) {
      assertThat(messages)
          .contains(
              "COVEY051",
              "made cannot be applied in place, because it is static or private",
              "answer cannot be applied in place, because it does not always return a Bad",
              "the view has another method called setN",
              "\"no $L name\" is no name for a method",
              "copy cannot be applied in place, because only a record");
    }
  }

  private static String view(Project project, String name) throws IOException {
    return Files.readString(project.generated.resolve("game/" + name + ".java"))
        .replaceAll("\\s+", " ");
  }
}
