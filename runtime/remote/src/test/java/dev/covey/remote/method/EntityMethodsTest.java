package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.covey.annotation.Lifecycle;
import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.remote.method.Things.Heading;
import dev.covey.remote.method.Things.Health;
import dev.covey.remote.method.Things.Hunter;
import dev.covey.remote.method.Things.Note;
import dev.covey.remote.method.Things.Score;
import dev.covey.remote.method.Things.Secret;
import dev.covey.remote.method.Things.Stunned;
import dev.covey.remote.method.Things.Team;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityMethodsTest {
  private final Game game = new Game("0.19");
  private final World world = game.world;

  @AfterEach
  void close() {
    game.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"world.get_components", "bevy/get"})
  void getReportsEachComponent(String get) {
    Entity hero = world.spawn(new Health(3), new Secret(1));
    Object result =
        game.call(
            get,
            "{'entity':%s,'components':[%s,%s,%s,'nope']}",
            hero,
            Health.class,
            Team.class,
            Secret.class);
    assertThat(at(result, "components")).isEqualTo(game.json("{%s:{'points':3}}", Health.class));
    assertThat(at(result, "errors", Team.class, "code")).isEqualTo(-23403L);
    assertThat(at(result, "errors", Secret.class, "code")).isEqualTo(-23402L);
    assertThat(at(result, "errors", "nope", "code")).isEqualTo(-23402L);
    assertThat(game.call(get, "{'entity':%s,'components':[]}", hero))
        .isEqualTo(game.json("{'components':{},'errors':{}}"));

    String strict = "{'entity':%s,'components':[%s],'strict':true}";
    assertThat(game.call(get, strict, hero, Health.class)).isEqualTo(at(result, "components"));
    game.refuses(-23403, get, strict, hero, Team.class);
    game.refuses(-23402, get, strict, hero, "'nope'");
    for (String notAnEntity :
        List.of("-1", "1.5", "'7'", "null", "18446744073709551616", "4294967296")) {
      game.refuses(-32602, get, strict, notAnEntity, Health.class);
    }
    game.refuses(-32602, get, strict, hero, 5);
    game.refuses(-32602, get, "null");
    game.refuses(-32602, get, "[]");
    game.refuses(-23401, get, strict, "18446744073709551615", Health.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"world.list_components", "bevy/list"})
  void listGivesSortedPaths(String list) {
    Entity hero = world.spawn(new Secret(1), new Name("hero"), new Stunned());
    assertThat(game.call(list, "{'entity':%s}", hero))
        .isEqualTo(game.json("['bevy_ecs::name::Name',%s,%s]", Secret.class, Stunned.class));
    assertThat(game.call(list, "null"))
        .asInstanceOf(LIST)
        .isSorted()
        .contains("bevy_ecs::hierarchy::ChildOf", Team.class.getCanonicalName())
        .doesNotContain(Secret.class.getCanonicalName(), Score.class.getCanonicalName());
    game.refuses(-32602, list, "{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"world.spawn_entity", "bevy/spawn"})
  void spawnTakesAllOrNothing(String spawn) {
    String transform = "{'translation':[1,2,3],'rotation':[0,0,0,1],'scale':[1,1,1]}";
    Object result =
        game.call(
            spawn,
            "{'components':{'bevy_transform::components::transform::Transform':%s,%s:'a'}}",
            transform,
            Name.class);
    Entity made = game.entity(at(result, "entity"));
    assertThat(world.get(made, Transform.class)).isEqualTo(Transform.at(1, 2, 3));
    assertThat(world.has(made, GlobalTransform.class)).isTrue();

    String two = "{'components':{%s:'b',%s:%s}}";
    assertThat(game.refuses(-23402, spawn, two, Name.class, Health.class, "{'points':-1}"))
        .contains("cannot be negative");
    game.refuses(-23402, spawn, two, Name.class, Health.class, "{'points':1,'extra':2}");
    game.refuses(-23402, spawn, two, Name.class, "'bevy_ecs::name::Name'", "'twice'");
    game.refuses(-23402, spawn, two, Name.class, Children.class, "[]");
    game.refuses(-23401, spawn, two, Name.class, ChildOf.class, Entity.fromBits(made.index() + 1));
    game.refuses(-32602, spawn, "{'components':[]}");
  }

  @ParameterizedTest
  @CsvSource({"world.insert_components,world.remove_components", "bevy/insert,bevy/remove"})
  void insertAndRemoveTakeAllOrNothing(String insert, String remove) {
    Entity hero = world.spawn(new Team(1));
    Entity child = world.spawn(new ChildOf(hero));
    String two = "{'entity':%s,'components':{%s:{'number':2},%s:%s}}";
    game.refuses(-23402, insert, two, hero, Team.class, Health.class, "'three'");
    game.refuses(-23404, insert, two, hero, Team.class, ChildOf.class, child);
    game.refuses(-23404, insert, two, hero, Team.class, ChildOf.class, hero);
    assertThat(game.call(insert, two, hero, Team.class, Stunned.class, "{}")).isNull();
    assertThat(world.get(hero, Team.class)).isEqualTo(new Team(2));

    game.refuses(-23402, remove, "{'entity':%s,'components':[%s,'nope']}", hero, Team.class);
    game.call(
        remove,
        "{'entity':%s,'components':[%s,%s,%s]}",
        hero,
        Team.class,
        Health.class,
        Stunned.class);
    assertThat(world.componentTypes(hero)).containsExactly(Children.class);
  }

  @ParameterizedTest
  @CsvSource({"world.reparent_entities,world.despawn_entity", "bevy/reparent,bevy/destroy"})
  void hierarchyStaysWhole(String reparent, String despawn) {
    Entity top = world.spawn();
    Entity middle = world.spawn();
    Entity low = world.spawn(new ChildOf(middle));
    Entity other = world.spawn();
    String move = "{'entities':[%s,%s],'parent':%s}";
    game.call(reparent, move, other, middle, top);
    assertThat(world.get(top, Children.class)).containsExactly(other, middle);
    game.refuses(-23404, reparent, move, other, top, low);
    game.refuses(-23404, reparent, move, other, low, low);
    game.refuses(-23401, reparent, move, other, Entity.fromBits(99), low);
    game.call(reparent, "{'entities':[%s]}", other);
    game.call(despawn, "{'entity':%s}", top);
    assertThat(Stream.of(top, middle, low, other).filter(world::isAlive)).containsExactly(other);
    assertThat(game.refuses(-23401, despawn, "{'entity':%s}", top)).contains(top.toString());
  }

  @Test
  void failingHookDoesNotStopARequestHalfway() {
    world
        .configure(ChildOf.class)
        .hook(
            Lifecycle.ADD,
            (_, entity) -> {
              throw new IllegalStateException("no children");
            });
    Entity parent = world.spawn();
    Object reply =
        game.reply(
            "bevy/reparent",
            "{'entities':[%s,%s],'parent':%s}",
            world.spawn(),
            world.spawn(),
            parent);
    assertThat(at(reply, "error", "code")).isEqualTo(-32603L);
    assertThat(at(reply, "error", "message")).asString().contains("was carried out", "no children");
    assertThat(world.get(parent, Children.class)).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"world.mutate_components", "bevy/mutate_component"})
  void mutateFollowsPaths(String mutate) {
    Entity prey = world.spawn();
    Entity hero =
        world.spawn(
            Transform.IDENTITY,
            new Health(3),
            new Team(1),
            new Hunter(null, Map.of(), (byte) 1, Color.srgb(0, 0, 0)));
    String edit = "{'entity':%s,'component':%s,'path':'%s','value':%s}";
    game.call(mutate, edit, hero, Transform.class, "translation.x", 4);
    game.call(mutate, edit, hero, Transform.class, "#2", "[2,2,2]");
    assertThat(world.get(hero, Transform.class))
        .isEqualTo(new Transform(new Vector3f(4, 0, 0), new Quaternionf(), new Vector3f(2)));
    game.call(mutate, edit, hero, Health.class, "", "{'points':9}");
    assertThat(world.get(hero, Health.class)).isEqualTo(new Health(9));
    game.call(mutate, edit, hero, Hunter.class, ".prey", prey);
    game.call(mutate, edit, hero, Hunter.class, "rank", 200);
    game.call(mutate, edit, hero, Hunter.class, "tint.0.red", 1);
    game.call(mutate, edit, hero, Hunter.class, "tint.blue", 0.5);
    assertThat(world.get(hero, Hunter.class))
        .isEqualTo(new Hunter(prey, Map.of(), (byte) 200, Color.srgb(1, 0, 0.5f)));

    game.refuses(-23402, mutate, edit, hero, Hunter.class, "rank", 256);
    game.refuses(-23402, mutate, edit, hero, Health.class, "points", -1);
    game.refuses(-23402, mutate, edit, hero, Health.class, "pints", 1);
    game.refuses(-23402, mutate, edit, hero, Health.class, "points[", 1);
    game.refuses(-23402, mutate, edit, hero, Transform.class, "scale.x", "null");
    assertThat(game.refuses(-23402, mutate, edit, hero, Team.class, "number", 2))
        .contains("immutable");
    game.refuses(-23403, mutate, edit, prey, Health.class, "points", 1);
    game.refuses(-23401, mutate, edit, Entity.fromBits(99), Health.class, "points", 1);
    game.refuses(-32602, mutate, "{'entity':%s,'component':%s,'path':''}", hero, Health.class);
  }

  @Test
  void constructorGuardsAMutablePartOfARecord() {
    Entity ship = world.spawn(new Heading(new Vector3f()));
    String edit = "{'entity':%s,'component':%s,'path':'direction.x','value':%s}";
    game.call("world.mutate_components", edit, ship, Heading.class, 1);
    assertThat(game.refuses(-23402, "world.mutate_components", edit, ship, Heading.class, 2))
        .contains("at most 1");
    assertThat(world.get(ship, Heading.class).direction().x).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"world.query", "bevy/query"})
  void queryFetchesAndFilters(String query) {
    Entity plain = world.spawn(new Health(1), new Secret(1));
    Entity stunned = world.spawn(new Health(2), new Stunned(), new Team(7));
    Entity disabled = world.spawn(new Health(3), new Disabled());
    assertThat(
            game.call(
                query,
                "{'data':{'components':[%s],'option':[%s,'nope'],'has':[%s,'nope']}}",
                Health.class,
                Team.class,
                Stunned.class))
        .isEqualTo(
            game.json(
                """
                [{'entity':%1$s,'components':{%3$s:{'points':1}},'has':{%5$s:false,'nope':false}},
                 {'entity':%2$s,'components':{%3$s:{'points':2},%4$s:{'number':7}},'has':{%5$s:true,'nope':false}}]
                """,
                plain, stunned, Health.class, Team.class, Stunned.class));
    assertThat(
            game.call(
                query,
                "{'data':{'option':'all'},'filter':{'with':[%s],'without':[%s,'nope']}}",
                Health.class,
                Stunned.class))
        .isEqualTo(
            game.json("[{'entity':%s,'components':{%s:{'points':1}}}]", plain, Health.class));
    assertThat(game.call(query, "{'data':{},'filter':{'with':[%s]}}", Disabled.class))
        .isEqualTo(game.json("[{'entity':%s,'components':{}}]", disabled));
    assertThat((List<?>) game.call(query, "null")).hasSize(2);
    assertThat((List<?>) game.call(query, "{'data':{'components':['nope']}}")).isEmpty();
    assertThat((List<?>) game.call(query, "{'data':{},'filter':{'with':['nope']}}")).isEmpty();
    game.refuses(-23402, query, "{'data':{'has':['nope']},'strict':true}");
    game.refuses(-32602, query, "{'data':{'option':'some'}}");
  }

  @Test
  void queryOfAHundredThousandEntitiesWorks() {
    Entity last =
        IntStream.range(0, 100_000).mapToObj(i -> world.spawn(new Health(i))).toList().get(99_999);
    Object rows = game.call("world.query", "{'data':{'components':[%s]}}", Health.class);
    assertThat((List<?>) rows).hasSize(100_000);
    assertThat(at(rows, 99_999))
        .isEqualTo(
            game.json("{'entity':%s,'components':{%s:{'points':99999}}}", last, Health.class));
  }

  @Test
  void replyPastTheLimitIsRefused() {
    Note note = new Note("x".repeat(1 << 20));
    IntStream.range(0, 65).forEach(i -> world.spawn(note));
    Object error = at(game.reply("world.query", "{'data':{'option':'all'}}"), "error");
    assertThat(at(error, "code")).isEqualTo(-32001L);
    assertThat(at(error, "message")).asString().contains("64 MiB");
  }
}
