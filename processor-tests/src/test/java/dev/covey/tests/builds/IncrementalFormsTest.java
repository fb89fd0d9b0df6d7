package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Takes the short forms and their checks through incremental Gradle builds. One game goes through
 * all the stages, and each build carries many unrelated edits, because a build takes a second or
 * two.
 */
class IncrementalFormsTest {
  private static final String FIXED = "@SystemDefaults(schedule = FixedUpdate.class)";
  private static final String PLAYING = "@InState(state = Mode.class, value = \"PLAY\")";
  private static final String HEALED = "Health healed(int by) { return new Health(points + by); }";

  @Test
  void eachEditGivesWhatACleanBuildGives(@TempDir Path folder) throws Exception {
    EditedGame game = new EditedGame(folder);
    try {
      start(game);
      useShortFormsOfClassFiles(game);
      changeWhatUntouchedFilesUse(game);
      warnAndSuppress(game);
      makeMistakesBesideClassFiles(game);
      breakUntouchedFiles(game);
      loseGeneratedNames(game);
    } finally {
      game.stop();
    }
  }

  private static void start(EditedGame game) throws Exception {
    addResources(game);
    addComponents(game);
    addSchedules(game);
    addPaths(game);
    game.add(
        "Main",
        """
        public class Main { public static Object run() {
          App app = new App().addPlugins(new WeatherSystems(), new MedicSystems());
          app.insertResource(new Wind(1)).insertResource(new Score(0));
          Entity hero = app.world().spawn(new Health(10));
          app.update();
          return app.world().resource(Score.class) + " " + app.world().get(hero, Health.class);
        } }
        """);
    assertThat(game.builds().run()).isEqualTo("Score[points=0] Health[points=10]");
  }

  private static void addResources(EditedGame game) {
    game.add("Wind", "@Resource record Wind(int force) {}")
        .add("Score", "@Resource record Score(int points) {}")
        .add("Coin", "@Resource record Coin(int worth) {}")
        .add("Gem", "@Resource record Gem(int carats) {}")
        .add("Ore", "@Resource record Ore(int tons) {}")
        .add("Weather", "class Weather { @GameSystem static void blow() {} }")
        .add("Mint", "class Mint { @GameSystem static void strike() {} }");
  }

  private static void addComponents(EditedGame game) {
    game.add("Vital", "interface Vital { int points(); }")
        .add(
            "Health",
            "@Component record Health(int points) implements Vital { @InPlace(\"heal\") %s }"
                .formatted(HEALED))
        .add("Medic", "class Medic { @GameSystem static void rest(HealthMut health) {} }")
        .add("Player", "@Component @Excludes(Enemy.class) record Player() {}")
        .add("Enemy", "@Component record Enemy() {}")
        .add("Boss", "@Component @Require(Enemy.class) record Boss() {}")
        .add("Armour", "@Component record Armour() {}")
        .add("Hero", "@Bundle record Hero(Player player, Armour armour) {}")
        .add("Place", "@Component record Place(int x) {}")
        .add(
            "Chase",
            """
            class Chase { @GameSystem static void chase(
              @With(Player.class) @Without(Boss.class) Query<Place> players,
              @With(Boss.class) Query<PlaceMut> bosses) {} }
            """)
        .add(
            "Polish",
            "class Polish { @GameSystem static void rub(Player player, Armour armour) {} }")
        .add("Nest", "class Nest { @Reflect record Egg(int size) {} }");
  }

  private static void addSchedules(EditedGame game) {
    game.add("Mode", "enum Mode { MENU, PLAY }")
        .add("Hit", "@Event record Hit() {}")
        .add("Moving", "interface Moving extends SystemSet {}")
        .add("Tint", "@Component record Tint(int shade) {}")
        .add("Gate", "class Gate { @Condition static boolean open() { return true; } }")
        .add(
            "Physics",
            """
            @SystemDefaults(schedule = FixedUpdate.class, sets = Moving.class, runIf = "Gate.open")
            class Physics { @GameSystem static void fall() {} }
            """)
        .add("Camera", "class Camera { @GameSystem static void follow() {} }")
        .add("Level", PLAYING + " class Level { @GameSystem static void fade(TintMut tint) {} }")
        .add("Menu", "class Menu { @GameSystem static void glow() {} }")
        .add("Sound", "class Sound { @GameSystem static void play() {} }")
        .add("Echo", "class Echo { @GameSystem(after = \"Sound.play\") static void ring() {} }");
  }

  private static void addPaths(EditedGame game) {
    game.add("Glow", "@Reflect record Glow(float level) {}")
        .add("Lamp", "@Reflect record Lamp(Glow glow) {}")
        .add("Names", "class Names { static final String LEVEL = \"glow.level\"; }")
        .add(
            "Watch",
            "class Watch { static void on(@ReflectPath.Root Class<?> type, @ReflectPath String path) {} }")
        .add("Dimmer", "class Dimmer { void dim() { Watch.on(Lamp.class, \"glow\"); } }")
        .add(
            "Fader",
            "class Fader { Object fade(ReflectType<Lamp> type) { return ParsedPath.parse(Names.LEVEL).bind(type); } }");
  }

  private static void useShortFormsOfClassFiles(EditedGame game) throws Exception {
    game.edit(
            "Weather",
            "blow() {}",
            "blow(Wind wind, ScoreMut score) { score.setPoints(wind.force()); }")
        .edit("Mint", "strike() {}", "strike(CoinMut coin) { coin.setWorth(2); }")
        .edit("Medic", "{} }", "{ health.heal(5); } }")
        .edit("Chase", " @Without(Boss.class)", "")
        .edit("Camera", "@GameSystem", "@GameSystem(after = \"Physics.fall\")")
        .annotate("Camera", FIXED)
        .edit("Menu", "glow()", "glow(TintMut tint)")
        .edit("Menu", "@GameSystem", "@GameSystem(after = \"Level.fade\")")
        .annotate("Menu", PLAYING.replace("PLAY", "MENU"))
        .edit("Dimmer", "\"glow\"", "Names.LEVEL")
        .withoutReading("Wind", "Score", "Coin", "Health", "Player", "Enemy", "Boss", "Physics")
        .withoutReading("Level", "Mode", "Lamp", "Glow", "Watch", "Names")
        .builds();
    assertThat(game.run()).isEqualTo("Score[points=1] Health[points=15]");
  }

  private static void changeWhatUntouchedFilesUse(EditedGame game) throws Exception {
    // A type that is a component too means the entity's, and no entity has a Wind.
    game.annotate("Wind", "@Component")
        .annotate("Coin", "@Component")
        // The views of these two resources give way, and come back in the next stage.
        .add("GemMut", "class GemMut {}")
        .add("Cave", "class Cave { @Component record Ore(int depth) {} }")
        .edit("Vital", "();", "(); default boolean isHurt() { return points() < 10; }")
        .edit("Medic", "health.heal(5);", "health.heal(health.isHurt() ? 5 : 1);")
        .edit("Player", " @Excludes(Enemy.class)", "")
        .annotate("Enemy", "@Excludes(Player.class)")
        .withoutReading("Score", "Place")
        .builds();
    assertThat(game.run()).isEqualTo("Score[points=0] Health[points=11]");
  }

  private static void warnAndSuppress(EditedGame game) throws Exception {
    game.edit("Wind", "@Component ", "")
        .edit("Coin", "@Component ", "")
        .delete("GemMut")
        .delete("Cave")
        .add(
            "Jeweller", "class Jeweller { @GameSystem static void cut(GemMut gem, OreMut ore) {} }")
        .withoutReading("Gem", "Ore")
        .add("Heading", "@Reflect record Heading(int angle, Glow glow) { Heading { angle++; } }")
        .add(
            "Bag", "@Component class Bag { @Default static final Bag ONE = new Bag(); Glow glow; }")
        .edit("Level", "{} }", "{} @Observes static void flinch(On<Hit> hit) {} }")
        .edit("Menu", "(after = \"Level.fade\")", "")
        .add("Local", "class Local { void make(Glow glow) { @Component record Tag() {} } }")
        .edit("Names", "glow.level", "glow.levle")
        .add("Spy", "class Spy { void on(Glow glow, @ReflectPath int path) {} }")
        .withoutReading("Lamp", "Glow", "Watch", "Mode", "Hit")
        .builds(
            "Heading COVEY040",
            "Bag COVEY041",
            "Level COVEY056",
            "Menu COVEY034",
            "Local COVEY063",
            "Dimmer COVEY120",
            "Fader COVEY120",
            "Spy COVEY121");
    assertThat(game.run()).isEqualTo("Score[points=1] Health[points=11]");

    game.annotate("Heading", suppress("040"))
        .annotate("Bag", suppress("041"))
        .annotate("Level", suppress("056"))
        .annotate("Menu", suppress("034"))
        .annotate("Local", suppress("063"))
        .annotate("Dimmer", suppress("120"))
        .annotate("Spy", suppress("121"))
        .edit("Fader", "Names.LEVEL", "\"glow.level\"")
        .builds();

    // Fader names Glow only through Lamp. The other users of Glow are compiled again, and are
    // quiet.
    game.edit("Glow", "level", "power").withoutReading("Level", "Menu").builds("Fader COVEY120");
  }

  private static void makeMistakesBesideClassFiles(EditedGame game) throws Exception {
    game.edit(
            "Weather",
            "wind.force()); }",
            "1); } @Condition static boolean calm(ScoreMut score) { return true; }")
        .edit("Mint", "CoinMut coin", "CoinMut coin, Coin old")
        .add(
            "Shield",
            "@Component record Shield(int points) { @InPlace(\"leave\") Health left() { return null; } }")
        .add("Idle", FIXED + " class Idle {}")
        .add(
            "Exit",
            PLAYING
                + " class Exit { @GameSystem @OnExit(state = Mode.class, value = \"PLAY\") static void clear() {} }")
        .edit("Camera", FIXED, "")
        .add(
            "Loop",
            FIXED
                + " class Loop { @GameSystem(before = \"Physics.fall\", afterSets = Moving.class) static void turn() {} }")
        .add("Spawn", "@Component @Require(Boss.class) @Excludes(Enemy.class) record Spawn() {}")
        .add("Traitor", "@Bundle record Traitor(Player player, Boss boss) {}")
        .add("Duel", "class Duel { @GameSystem static void fight(Player player, Boss boss) {} }")
        .add("Nest_Egg", "@Reflect record Nest_Egg(int size) {}")
        .add("Zoo", "class Zoo { @Component record Place(int cage) {} }")
        .add("Best", "@Resource(view = \"Tint\") record Best(int points) {}")
        .withoutReading("Score", "Coin", "Health", "Mode", "Physics", "Player", "Enemy", "Boss")
        .withoutReading("Nest", "Place", "Tint", "Heading", "Bag")
        .fails(
            "Weather COVEY026",
            "Mint COVEY001",
            "Shield COVEY051",
            "Idle COVEY054",
            "Exit COVEY055",
            "Camera COVEY033",
            "Loop COVEY032",
            "Spawn COVEY057",
            "Traitor COVEY058",
            "Duel COVEY022",
            "Nest_Egg COVEY006",
            "Zoo COVEY006",
            "Best COVEY006");
  }

  private static void breakUntouchedFiles(EditedGame game) throws Exception {
    game.undo()
        .edit("Enemy", "@Excludes(Player.class)", "")
        .annotate("Armour", "@Excludes(Player.class)")
        .edit("Wind", "@Resource", "")
        .edit("Gate", "open", "opened")
        .annotate("Sound", "@OnEnter(state = Mode.class, value = \"PLAY\")")
        .withoutReading("Player", "Place", "Physics", "Echo")
        .fails(
            "Chase COVEY001",
            "Hero COVEY058",
            "Polish COVEY022",
            "Weather COVEY011",
            "Physics COVEY026",
            "Echo COVEY033");

    game.edit("Player", "@Component", "@Component @Excludes(Boss.class)")
        .edit("Armour", "@Excludes(Player.class)", "")
        .edit("Wind", "record", "@Resource record")
        .edit("Physics", "Gate.open", "Gate.opened")
        .edit("Fader", "level", "power")
        .annotate("Echo", "@OnEnter(state = Mode.class, value = \"PLAY\")")
        .builds();
  }

  private static void loseGeneratedNames(EditedGame game) throws Exception {
    game.edit("Health", "\"heal\"", "\"heals\"")
        .add("Setup", "class Setup { Object plugin = new CameraSystem(); }")
        .withoutReading("Camera")
        .fails("Medic COVEY064", "Medic symbol", "Setup COVEY064", "Setup symbol");

    game.undo()
        .add("Typo", "class Typo { @GameSystem static void move(PlceMut place, ScorMut score) {} }")
        .edit("Coin", "@Resource", "@Resource(view = \"Coins\")")
        .withoutReading("Place", "Score")
        .fails("Typo COVEY002", "Typo COVEY002", "Typo symbol", "Mint COVEY002", "Mint symbol");

    game.delete("Typo")
        .edit("Mint", "CoinMut", "CoinsMut")
        .edit("Health", "@InPlace(\"heal\") " + HEALED, "")
        .edit("Medic", "health.heal(", "health.setPoints(")
        .builds();
    assertThat(game.run()).isEqualTo("Score[points=1] Health[points=1]");
  }

  private static String suppress(String number) {
    return "@SuppressWarnings(\"COVEY" + number + "\")";
  }
}
