package dev.covey.remote.inspector;

import static dev.covey.remote.inspector.Inspected.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.Plugin;
import dev.covey.app.TimingsPlugin;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.remote.RemoteException;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.inspector.Inspected.Crew;
import dev.covey.remote.inspector.Inspected.Weather;
import dev.covey.remote.internal.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The covey.* methods, over HTTP. */
class InspectorMethodsTest {
  private Inspected game = new Inspected();

  @AfterEach
  void stop() {
    game.close();
  }

  @Test
  void pagesOfARandomForestMatchAPlainWalk() {
    Random random = new Random(7);
    List<Entity> all = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      Entity entity = game.world.spawn();
      if (i > 0 && random.nextInt(5) > 0) {
        game.world.insert(entity, new ChildOf(all.get(random.nextInt(i))));
      }
      all.add(entity);
    }
    for (int round = 0; round < 25; round++) {
      Set<Entity> open = new HashSet<>(all);
      open.removeIf(_ -> random.nextInt(4) == 0);
      Entity revealed = all.get(random.nextInt(all.size()));
      String given = "'open':" + open.stream().map(InspectorMethodsTest::number).toList();
      if (round % 2 == 0) {
        given += ",'reveal':" + number(revealed);
        open.addAll(game.world.related(ChildOf.class).ancestors(revealed));
      }
      List<String> walk = new ArrayList<>();
      all.stream().filter(e -> !game.world.has(e, ChildOf.class)).forEach(e -> walk(e, open, walk));

      Object page = tree(given + ",'limit':17,'offset':" + random.nextInt(walk.size()));

      int offset = ((Long) at(page, "offset")).intValue();
      assertThat(at(page, "total")).isEqualTo((long) walk.size());
      assertThat(column(page, "id")).isEqualTo(walk.stream().skip(offset).limit(17).toList());
      if (round % 2 == 0) {
        assertThat(at(page, "revealed")).isEqualTo((long) walk.indexOf(revealed.toString()));
        assertThat(column(page, "id")).contains(revealed.toString());
      }
    }
  }

  @Test
  void aLargeWorldIsSearchedAShareAtATime() {
    for (int i = 0; i < 20_000; i++) {
      game.world.spawn(new Name(i % 10_000 == 9_999 ? "Needle" : "Hay"));
    }
    assertThat(at(tree("'search':'needle'"), "complete")).isEqualTo(false);
    assertThat(at(tree("'search':'needle'"), "complete")).isEqualTo(false);
    Object page = tree("'search':'needle'");
    assertThat(at(page, "complete")).isEqualTo(true);
    assertThat(column(page, "id")).containsExactly("9999v0", "19999v0");
  }

  @Test
  void searchesByNameIdAndComponentAndSeesChanges() {
    Entity gull = game.world.spawn(new Name("Sea Gull"), new Disabled());
    game.world.spawn(new Name("Gull's boat"), new Crew(2), new ChildOf(gull));
    game.world.spawn(new Crew(1));
    assertThat(column(tree("'search':'GULL'"), "children")).containsExactly(1L, 0L);
    assertThat(column(tree("'search':'gull has:crew'"), "id")).containsExactly("1v0");
    assertThat(column(tree("'search':'2v0'"), "summary")).containsExactly("Crew");
    game.world.despawn(gull);
    assertThat(column(tree("'search':'GULL'"), "id")).isEmpty();
    assertThat(at(game.call("covey.entity", "{'id':'0v0'}"), "alive")).isEqualTo(false);
  }

  @Test
  void idsAndPathsAreThoseOfTheVersion() {
    restart(new RemotePlugin().withBevyVersion("0.15"));
    game.world.spawn(new Name("First"));
    Object row = game.call("covey.entity", "{'id':'0v1'}");
    assertThat(at(row, "entity")).isEqualTo(1L << 32);
    assertThat(at(row, "name")).isEqualTo("First");
    assertThat(at(game.call("covey.status", "null"), "paths", "name"))
        .isEqualTo("bevy_core::name::Name");
  }

  @Test
  void describesRangesDocsVariantsAndDefaults() {
    Object types = game.call("covey.describe", "{'type':'game.Ship'}");
    assertThat(at(types, "game.Ship", "docs")).isEqualTo("A ship that can be flown.");
    Object speed = at(types, "game.Ship", "fields", 0);
    assertThat(((Number) at(speed, "max")).doubleValue()).isEqualTo(10);
    assertThat(at(speed, "docs")).isEqualTo("metres a second, at full sail");
    Object orders = at(types, at(types, "game.Ship", "fields", 3, "type"), "variants");
    assertThat(at(orders, 0, "data")).isNull();
    assertThat(at(orders, 1, "data", "fields", 0, "step")).isEqualTo(".laps");

    Object hold = at(game.call("covey.describe", "{'type':'game.Hold'}"), "game.Hold");
    assertThat(at(hold, "fields", 0, "max")).isEqualTo(new BigInteger("18446744073709551615"));
    Object weather = at(game.call("covey.describe", "{'type':'game.Weather'}"), "game.Weather");
    assertThat(Trees.print(at(weather, "default"))).isEqualTo("{\"wind\":3.0,\"gusts\":0}");
  }

  @Test
  void everyTypeInTheCatalogIsDescribedWithAllItsParts() {
    Object catalog = game.call("covey.catalog", "null");
    Map<Object, Object> addable = new HashMap<>();
    for (String kind : List.of("components", "resources")) {
      for (Object entry : (List<?>) at(catalog, kind)) {
        addable.put(at(entry, "name"), at(entry, "addable"));
        if (!Boolean.FALSE.equals(at(entry, "reflected"))) {
          Object types = game.call("covey.describe", "{'type':'" + at(entry, "type") + "'}");
          assertThat(at(types, at(entry, "type"), "name")).isEqualTo(at(entry, "name"));
          Pattern.compile("\"(?:type|item|key)\":\"([^\"]+)\"")
              .matcher(Trees.print(types))
              .results()
              .forEach(part -> assertThat(at(types, part.group(1))).as(part.group()).isNotNull());
        }
      }
    }
    assertThat(addable)
        .containsEntry("Transform", true)
        .containsEntry("Children", false)
        .containsEntry("RemoteServer", false);
  }

  @Test
  void aPickedColourKeepsItsSpaceAndAlpha() {
    String grey = "{'Hsla':{'hue':0,'saturation':0,'lightness':0.5,'alpha':0.25}}";
    String given = "{'type':'dev.covey.color.Color','value':" + grey;
    assertThat(at(game.call("covey.color", given + "}"), "hex")).isEqualTo("#808080");
    assertThat(Trees.print(at(game.call("covey.color", given + ",'hex':'#00ff00'}"), "value")))
        .isEqualTo(
            "{\"Hsla\":{\"hue\":120.0,\"saturation\":1.0,\"lightness\":0.5,\"alpha\":0.25}}");
    assertThat(code("covey.color", given + ",'hex':'green'}")).isEqualTo(-32602);
  }

  @Test
  void pausesStepsAndResumes() {
    Weather weather = game.world.resource(Weather.class);
    assertThat(at(game.call("covey.pause", "null"), "paused")).isEqualTo(true);
    int gusts = weather.gusts;
    game.call("covey.step", "{'frames':3}");
    IntStream.range(0, 5).forEach(_ -> game.app.update());
    assertThat(weather.gusts).isEqualTo(gusts + 3);
    game.call("covey.resume", "null");
    assertThat(game.app.update()).isTrue();
  }

  @Test
  void reportsAccessAndTimesOnceAsked() {
    Object before = at(game.call("covey.schedules", "null"), "schedules", 0, "systems", 0);
    assertThat(at(before, "writes").toString()).contains("Weather");
    assertThat(at(before, "reads").toString()).contains("Ship");
    assertThat(at(before, "totalNanos")).isEqualTo(0L);
    game.call("covey.record_times", "{'on':true}");
    Object after = at(game.call("covey.schedules", "null"), "schedules", 0, "systems", 0);
    assertThat((Long) at(after, "totalNanos")).isPositive();

    restart(new RemotePlugin(), new TimingsPlugin());
    assertThat(at(game.call("covey.record_times", "{'on':false}"), "timed")).isEqualTo(true);
  }

  @Test
  void refusesBadParamsAndChangesWhenReadOnly() {
    String many = Collections.nCopies(1001, 1).toString();
    for (String params :
        List.of(
            "[]",
            "{'limit':501}",
            "{'offset':-1}",
            "{'search':5}",
            "{'search':'" + "x".repeat(201) + "'}",
            "{'open':['a']}",
            "{'open':" + many + "}")) {
      assertThat(code("covey.tree", params)).as(params).isEqualTo(-32602);
    }
    assertThat(code("covey.step", "{'frames':0}")).isEqualTo(-32602);
    assertThat(code("covey.entity", "{'id':'first'}")).isEqualTo(-32602);
    assertThat(code("covey.describe", "{'type':'game.Boat'}")).isEqualTo(-23402);

    restart(new RemotePlugin().readOnly());
    for (String method : List.of("pause", "resume", "step", "record_times")) {
      assertThat(code("covey." + method, "{'on':true}")).isEqualTo(RemoteException.READ_ONLY);
    }
    assertThat(game.app.isPaused()).isFalse();
  }

  private void restart(RemotePlugin remote, Plugin... others) {
    game.close();
    game = new Inspected(remote.withPort(0), others);
  }

  private Object tree(String members) {
    return game.call("covey.tree", "{" + members + "}");
  }

  private long code(String method, String params) {
    return (Long) at(game.call(method, params), "code");
  }

  private void walk(Entity entity, Set<Entity> open, List<String> ids) {
    ids.add(entity.toString());
    if (open.contains(entity)) {
      game.world.related(ChildOf.class).sources(entity).forEach(child -> walk(child, open, ids));
    }
  }

  private static long number(Entity entity) {
    return entity.bits() ^ 0xFFFFFFFFL;
  }

  private static List<Object> column(Object page, String key) {
    return ((List<?>) at(page, "rows")).stream().map(row -> at(row, key)).toList();
  }
}
