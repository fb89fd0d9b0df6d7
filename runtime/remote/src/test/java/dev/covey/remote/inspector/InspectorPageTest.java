package dev.covey.remote.inspector;

import static dev.covey.remote.inspector.Browser.DELETE;
import static dev.covey.remote.inspector.Browser.DOWN;
import static dev.covey.remote.inspector.Browser.END;
import static dev.covey.remote.inspector.Browser.ENTER;
import static dev.covey.remote.inspector.Browser.ESCAPE;
import static dev.covey.remote.inspector.Browser.F8;
import static dev.covey.remote.inspector.Browser.F9;
import static dev.covey.remote.inspector.Browser.LEFT;
import static dev.covey.remote.inspector.Browser.RIGHT;
import static dev.covey.remote.inspector.Browser.TAB;
import static dev.covey.remote.inspector.Browser.UP;
import static dev.covey.remote.inspector.Browser.labelled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.inspector.Inspected.Crew;
import dev.covey.remote.inspector.Inspected.Hold;
import dev.covey.remote.inspector.Inspected.Orders;
import dev.covey.remote.inspector.Inspected.Ship;
import dev.covey.remote.inspector.Inspected.Weather;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page as a person would, in one headless Chromium. */
@EnabledIf(
    value = "dev.covey.remote.inspector.Browser#isInstalled",
    disabledReason = "chromium and chromedriver are not on the PATH")
class InspectorPageTest {
  private static final String SELECTED = "[role=treeitem][aria-selected=true]";

  private static Inspected game;
  private static Browser browser;

  @Reflect(path = "deck.Gun")
  static class Gun {
    int shots;
  }

  @Reflect(path = "deck.Cannon")
  static class Cannon extends Gun {
    int bore;
  }

  @Component
  @Reflect(path = "deck.Turret")
  record Turret(Gun gun) {}

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws IOException {
    game = new Inspected();
    browser = new Browser(profile, () -> game);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
    if (game != null) {
      game.close();
    }
  }

  @Test
  void editsFieldsOfEachKind() {
    World world = restart(new RemotePlugin().withPort(0));
    Hold hold =
        new Hold(-2, List.of(4, 5), Map.of("rum", Float.POSITIVE_INFINITY), Duration.ofSeconds(1));
    Entity ship = world.spawn(new Name("Petrel"), Inspected.ship(2), hold, Transform.IDENTITY);
    Entity tug = world.spawn(new Name("Tug"));
    browser.open(game.uri.toString());
    browser.click("[role=treeitem]");
    browser.sees(".help", "metres a second");

    browser.type("Ship speed", "11" + ENTER);
    browser.sees(".row .error", "Give 0 to 10");
    browser.type("Ship speed", "7.5");
    world.insert(ship, Inspected.ship(9), Transform.at(42, 0, 0));
    browser.sees(labelled("Transform translation x"), "42");
    browser.press(ENTER);
    browser.until("the typed speed", () -> world.get(ship, Ship.class).speed() == 7.5f);

    browser.sees(labelled("Hold serial"), "18446744073709551614");
    browser.type("Hold serial", "18446744073709551613" + ENTER);
    browser.type("Hold keeps", "2.5" + ENTER);
    browser.click(labelled("Remove Hold crates 0"));
    browser.click(labelled("Add to Hold stores"));
    browser.type("Hold stores entry key", "tea");
    browser.click(labelled("Apply Hold stores entry"));
    browser.sees(".draft .error", "not finite");
    browser.type("Hold stores rum", "2" + ENTER);
    browser.click(labelled("Apply Hold stores entry"));
    Hold edited = new Hold(-3, List.of(5), Map.of("rum", 2f, "tea", 0f), Duration.ofMillis(2500));
    browser.until("the hold", () -> world.get(ship, Hold.class).equals(edited));

    browser.type("Transform translation y", "3" + TAB);
    browser.click(labelled("Ship anchored"));
    browser.type("Ship paint Srgba blue", "1" + ENTER);
    browser.click(labelled("Ship orders") + " [value=Wait]");
    browser.click(labelled("Ship escort is present"));
    browser.type("Ship escort", tug + ENTER);
    browser.click(labelled("Apply Ship escort"));
    Ship flown = new Ship(7.5f, true, Color.hex("#e883ff"), new Orders.Wait(), tug);
    browser.until("the ship", () -> world.get(ship, Ship.class).equals(flown));
    assertThat(world.get(ship, Transform.class)).isEqualTo(Transform.at(42, 3, 0));
    browser.sees("[type=color]", "#e883ff");

    browser.click(labelled("Add component") + " [value='game.Crew']");
    browser.click(labelled("Apply Crew"));
    browser.sees(".draft .error", "a crew needs a hand");
    browser.type("Crew hands", "12" + ENTER);
    browser.click(labelled("Apply Crew"));
    browser.click(labelled("Remove Hold"));
    browser.until("no hold", () -> world.has(ship, Crew.class) && !world.has(ship, Hold.class));
    // The link moves when the page catches up, and a click at its old place would miss it.
    browser.sees(labelled("Remove Crew"), "");
    String isGone = "return !document.querySelector(arguments[0])";
    browser.until(
        "no hold on the page", () -> browser.run(isGone, labelled("Remove Hold")).equals(true));
    browser.click("button.link");
    browser.sees(SELECTED, "Tug");
  }

  @Test
  void choosesAndEditsASubclass() {
    World world = restart(new RemotePlugin().withPort(0));
    Entity ship = world.spawn(new Name("Petrel"), new Turret(new Gun()));
    browser.open(game.uri.toString());
    browser.click("[role=treeitem]");
    browser.click(labelled("Turret gun class") + " [value='deck.Cannon']");
    browser.type("Turret gun bore", "12" + ENTER);
    browser.until(
        "the cannon",
        () -> world.get(ship, Turret.class).gun() instanceof Cannon cannon && cannon.bore == 12);
  }

  @Test
  void findsOneOfAHundredThousandByKeyboardAndShowsMarkupAsText() {
    World world = restart(new RemotePlugin().withPort(0));
    Entity fleet = world.spawn(new Name("Fleet"));
    String markup = "<b id=bold>Flag</b> & <i>ship";
    Entity flagship = world.spawn(new Name(markup), new ChildOf(fleet));
    for (int i = 2; i < 100_000; i++) {
      world.spawn(new Name("Buoy " + i));
    }
    browser.open(game.uri.toString());
    browser.sees("#tree-count", "99,999 rows");
    browser.press("/");
    browser.press("buoy 87654" + ENTER);
    browser.sees("h2", "Buoy 87654");
    browser.sees("#tree-count", "1 match");

    browser.type("Search entities", DELETE + DOWN);
    browser.sees(SELECTED, "Fleet");
    browser.press(RIGHT);
    browser.sees("#tree-count", "100,000 rows");
    browser.press(DOWN);
    browser.sees(SELECTED + "[aria-level='2']", markup);
    browser.sees("h2", markup);
    assertThat(browser.run("return document.querySelectorAll('b, i').length")).isEqualTo(0L);
    browser.press(ENTER);
    browser.press(TAB.repeat(4));
    browser.press("\uE009a\uE000Ark" + ENTER);
    browser.until("the name", () -> world.get(flagship, Name.class).value().equals("Ark"));
    browser.press(ESCAPE);
    browser.press(LEFT);
    browser.sees(SELECTED, "Fleet");

    browser.press(END);
    browser.sees(SELECTED, "Buoy 99999");
    assertThat((Long) browser.run("return document.querySelectorAll('[role=treeitem]').length"))
        .isLessThan(100);
    browser.sees("h2", "Buoy 99999");
    browser.press(DELETE);
    browser.acceptDialog();
    browser.until("a despawn", () -> world.entityCount() == 99_999);
    browser.click("#spawn");
    browser.sees(SELECTED, "New entity");
  }

  @Test
  void stepsTheAppAndFollowsItThroughARestartAsReadOnly() {
    Weather weather = restart(new RemotePlugin().withPort(0)).resource(Weather.class);
    browser.open(game.uri.toString());
    browser.sees("#state", "Running");
    browser.press(F8);
    browser.sees("#state", "Paused");
    int gusts = weather.gusts;
    browser.press(F9);
    browser.until("one frame", () -> weather.gusts == gusts + 1);
    browser.click("#schedules-tab");
    browser.sees("tr:has(.chip.write)", "Inspected.blow");
    browser.press(LEFT);
    browser.click("#resources summary");
    browser.type("Weather wind", "4" + UP);
    browser.until("the wind", () -> weather.wind == 4.1f);

    int port = game.uri.getPort();
    game.close();
    game = new Inspected();
    browser.sees("#state", "Disconnected");
    restart(new RemotePlugin().withPort(port).readOnly());
    browser.sees("#read-only", "Read-only");
    browser.click("#resources summary");
    browser.sees(labelled("Weather wind") + "[readonly]", "3");
    assertThat(browser.run("return document.getElementById('pause').checkVisibility()"))
        .isEqualTo(false);
  }

  private static World restart(RemotePlugin remote) {
    game.close();
    game = new Inspected(remote);
    return game.world;
  }
}
