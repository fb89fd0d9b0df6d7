package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.remote.method.Things.Bell;
import dev.covey.remote.method.Things.Chat;
import dev.covey.remote.method.Things.Health;
import dev.covey.remote.method.Things.Hit;
import dev.covey.remote.method.Things.Stunned;
import dev.covey.remote.method.Things.Team;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change that was sent twice would turn up in place of the event that a test expects next. */
class WatchMethodsTest {
  private final Game game = new Game("0.19");
  private final World world = game.world;

  @GameSystem
  static void poison(Mut<Health> health) {
    health.set(new Health(health.get().points() - 1));
  }

  @AfterEach
  void close() {
    game.close();
  }

  @ParameterizedTest
  @CsvSource({"world.get_components+watch,true", "bevy/get+watch,false"})
  void eachChangeOfAValueIsSentOnce(String method, boolean paused) {
    game.app.setPaused(paused);
    Entity hero = world.spawn(new Health(5), new Team(1));
    String params = "{'entity':%s,'components':[%s,%s,%s],'strict':%s}";
    Supplier<Map<?, ?>> next =
        game.watch(method, params, hero, Health.class, Team.class, Stunned.class, false);
    Supplier<Map<?, ?>> strict =
        game.watch(method, params, hero, Health.class, Team.class, Stunned.class, true);

    game.call(
        "bevy/mutate_component",
        "{'entity':%s,'component':%s,'path':'points','value':4}",
        hero,
        Health.class);
    assertThat(at(next.get(), "result"))
        .isEqualTo(
            game.json("{'components':{%s:{'points':4}},'removed':[],'errors':{}}", Health.class));
    assertThat(at(strict.get(), "result"))
        .isEqualTo(game.json("{'components':{%s:{'points':4}},'removed':[]}", Health.class));
    world.schedule(AppMethodsTest.Turn.PLAY).addSystems(WatchMethodsTestSystems.poison()).run();
    assertThat(at(next.get(), "result", "components"))
        .isEqualTo(game.json("{%s:{'points':3}}", Health.class));
    world.remove(hero, Team.class);
    world.insert(hero, new Stunned());
    assertThat(at(next.get(), "result"))
        .isEqualTo(
            game.json(
                "{'components':{%s:{}},'removed':[%s],'errors':{}}", Stunned.class, Team.class));
    game.app.update();
    world.despawn(hero);
    assertThat(at(next.get(), "error", "code")).isEqualTo(-23401L);
    assertThat(at(next.get(), "error", "code")).isEqualTo(-23401L);
  }

  @Test
  void unknownComponentIsReportedWithoutAFlood() {
    Entity hero = world.spawn();
    Supplier<Map<?, ?>> next =
        game.watch("bevy/get+watch", "{'entity':%s,'components':['nope',%s]}", hero, Team.class);
    assertThat(at(next.get(), "result", "errors", "nope", "code")).isEqualTo(-23402L);
    world.insert(hero, new Team(2));
    assertThat(at(next.get(), "result", "components", Team.class, "number")).isEqualTo(2L);
  }

  @ParameterizedTest
  @CsvSource({"world.list_components+watch,true", "bevy/list+watch,false"})
  void gainsAndLossesAreSentOnce(String method, boolean paused) {
    game.app.setPaused(paused);
    Entity hero = world.spawn(new Health(5));
    Supplier<Map<?, ?>> next = game.watch(method, "{'entity':%s}", hero);
    game.call(
        "bevy/insert",
        "{'entity':%s,'components':{%s:'a',%s:{'points':1}}}",
        hero,
        Name.class,
        Health.class);
    assertThat(at(next.get(), "result"))
        .isEqualTo(game.json("{'added':['bevy_ecs::name::Name'],'removed':[]}"));
    world.remove(hero, Health.class);
    world.insert(hero, new Health(1));
    assertThat(at(next.get(), "result"))
        .isEqualTo(game.json("{'added':[%1$s],'removed':[%1$s]}", Health.class));
    world.remove(hero, Health.class);
    assertThat(at(next.get(), "result"))
        .isEqualTo(game.json("{'added':[],'removed':[%s]}", Health.class));
  }

  @Test
  void triggeredEventsAreObserved() {
    Entity parent = world.spawn();
    Entity child = world.spawn(new ChildOf(parent));
    Entity other = world.spawn();
    Supplier<Map<?, ?>> all = game.watch("world.observe+watch", "{'event':%s}", Hit.class);
    Supplier<Map<?, ?>> one =
        game.watch("world.observe+watch", "{'event':%s,'entity':%s}", Hit.class, parent);
    world.trigger(new Hit(other, 1));
    world.trigger(new Hit(child, 2));
    assertThat(at(all.get(), "result"))
        .isEqualTo(game.json("[{'entity':%s,'damage':1},{'entity':%s,'damage':2}]", other, child));
    assertThat(at(one.get(), "result")).isEqualTo(game.json("[{'entity':%s,'damage':2}]", child));

    game.refuses(-23501, "world.trigger_event", "{'event':%s}", Hit.class);
    game.refuses(-23501, "world.trigger_event", "{'event':%s}", Chat.class);
    game.call(
        "world.trigger_event", "{'event':%s,'value':{'entity':%s,'damage':3}}", Hit.class, other);
    assertThat(at(all.get(), "result", 0, "damage")).isEqualTo(3L);
    world.despawn(parent);
    assertThat(at(one.get(), "error", "code")).isEqualTo(-23401L);
    game.app.close();
    assertThat(world.entityCount()).as("no observer is left").isEqualTo(1);
  }

  @Test
  void floodOfEventsIsRefusedAndTheStreamGoesOn() {
    Supplier<Map<?, ?>> next = game.watch("world.observe+watch", "{'event':%s}", Bell.class);
    IntStream.rangeClosed(0, 10_000).forEach(i -> world.trigger(new Bell()));
    assertThat(at(next.get(), "error", "code")).isEqualTo(-32001L);
    game.call("world.trigger_event", "{'event':%s}", Bell.class);
    assertThat(at(next.get(), "result")).isEqualTo(game.json("[{}]"));
  }
}
