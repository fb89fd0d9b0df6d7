package dev.covey.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContextualKeywordsTest {
  private static final List<String> KEYWORDS =
      List.of(
          ("exports module open opens permits provides record requires sealed to transitive uses"
                  + " var when with yield")
              .split(" ", -1));

  /** Has the word KEY wherever generated code repeats a name that need not be a class's. */
  private static final String MAIN =
      """
      public class Main {
        @Reflect enum Mode { KEY }
        @interface Note { int KEY(); }
        @Reflect record Pair(int KEY, int other) {}
        @Component @Reflect record Count(@KEY.Main.Note(KEY = 1) int KEY, Pair pair, Mode mode) {
          @Hook(dev.covey.annotation.Lifecycle.ADD) static void KEY(dev.covey.ecs.DeferredWorld world, #Entity entity) { calls++; }
        }
        @Component @Reflect record Tag(int x) { @Default static Tag KEY() { return new Tag(1); } }
        @Reflect static class Bean { int KEY; @Default static final Bean made = new Bean(); }
        @Message record Letter(int KEY) {}
        @Event record Ping(int KEY) {}
        @Bundle record Kit(Count KEY, Tag tag) {}
        @QueryData record Both(Count KEY, Tag tag) {}
        @QueryData interface Lazy { Count KEY(); }
        @SystemParam record Group(#Query<Both> KEY, #Query<Lazy> lazy) {}
        static int calls;

        static class Each { @GameSystem static void KEY(CountMut KEY) { KEY.setPair(1, 2); calls++; } }
        static class Own { @GameSystem void KEY(Group KEY) { calls++; } }
        static class Seen { @Observes static void KEY(#On<Ping> KEY) { calls++; } }
        static class Gated {
          @Condition static boolean KEY() { return true; }
          @GameSystem(runIf = "KEY") static void go() { calls++; }
        }
        static class OwnGate {
          @Condition boolean KEY() { return true; }
          @GameSystem(runIf = "KEY") static void go() { calls++; }
        }
        static class Called { @ReflectFunction static int KEY(int KEY) { return KEY; } }

        public static Object run() {
          var app = new dev.covey.app.App().addPlugins(
              new Main_EachSystems(), new Main_OwnSystems(new Own()), new Main_SeenSystems(),
              new Main_GatedSystems(), new Main_OwnGateSystems(new OwnGate()));
          app.world().spawn(new Kit(new Count(0, new Pair(0, 0), Mode.KEY), new Tag(0)));
          app.update();
          app.world().trigger(new Ping(0));
          return calls;
        }
      }
      """;

  @Test
  void eachServesAsAnyName(@TempDir Path folder) throws Exception {
    Batch batch =
        Batch.compile(
            folder,
            KEYWORDS.stream()
                .map(word -> Source.of(word, "Main", MAIN.replace("KEY", word)))
                .toList());

    assertThat(batch.problems()).isEmpty();
    for (String word : KEYWORDS) {
      assertThat(batch.run(word + ".Main")).as(word).isEqualTo("6");
    }
  }
}
