package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.covey.annotation.GameSystem;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Mut;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.SystemSet;
import dev.covey.ecs.World;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.method.Things.Bell;
import dev.covey.remote.method.Things.Chat;
import dev.covey.remote.method.Things.Health;
import dev.covey.remote.method.Things.Score;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppMethodsTest {
  private final Game game = new Game("0.19");
  private final World world = game.world;

  enum Turn implements ScheduleLabel {
    PLAY,
    IDLE,
    KNOTTED
  }

  enum Phase implements SystemSet {
    FIGHT
  }

  @GameSystem
  static void hurt(Mut<Health> health) {}

  @GameSystem
  static void mend(Mut<Health> health) {}

  @GameSystem(after = "hurt")
  static void bury(Commands commands) {}

  @AfterEach
  void close() {
    game.close();
  }

  @ParameterizedTest
  @CsvSource({"world.%s_resources,world.list_resources", "bevy/%s_resource,bevy/list_resources"})
  void resourcesAreReadAndChanged(String name, String list) {
    assertThat(game.call(list, "null"))
        .asInstanceOf(LIST)
        .isSorted()
        .contains(Score.class.getCanonicalName());
    String score = "{'resource':%s}";
    game.refuses(-23501, name.formatted("get"), score, Health.class);
    game.refuses(-23501, name.formatted("get"), score, Score.class);
    game.call(
        name.formatted("insert"),
        "{'resource':%s,'value':{'total':1,'rounds':[4,5]}}",
        Score.class);
    game.refuses(
        -23501,
        name.formatted("insert"),
        "{'resource':%s,'value':{'total':2,'rounds':7}}",
        Score.class);
    Score held = world.resource(Score.class);

    String edit = "{'resource':%s,'path':'%s','value':6}";
    game.call(name.formatted("mutate"), edit, Score.class, "rounds[1]");
    game.refuses(-23501, name.formatted("mutate"), edit, Score.class, "rounds[2]");
    assertThat(world.resource(Score.class)).isSameAs(held);
    assertThat(game.call(name.formatted("get"), score, Score.class))
        .isEqualTo(game.json("{'value':{'total':1,'rounds':[4,6]}}"));

    game.call(name.formatted("remove"), score, Score.class);
    game.refuses(-23502, name.formatted("get"), score, Score.class);
    game.refuses(-23502, name.formatted("mutate"), edit, Score.class, "total");
  }

  @Test
  void messageIsWritten() {
    game.app.setPaused(true);
    game.refuses(-23501, "world.write_message", "{'message':%s}", Bell.class);
    game.refuses(-23501, "world.write_message", "{'message':%s,'value':{'text':1}}", Chat.class);
    game.call("world.write_message", "{'message':%s,'value':{'text':'hi'}}", Chat.class);
    assertThat(world.messages(Chat.class).drain()).containsExactly(new Chat("hi"));
  }

  @Test
  void schedulesAreListedAndDrawn() {
    game.app.addSystems(
        Turn.PLAY,
        AppMethodsTestSystems.hurt().inSet(Phase.FIGHT),
        AppMethodsTestSystems.mend(),
        AppMethodsTestSystems.bury());
    game.app.addSystems(
        Turn.KNOTTED,
        AppMethodsTestSystems.hurt().after(AppMethodsTestSystems.bury()),
        AppMethodsTestSystems.bury());
    world.schedule(Turn.IDLE);
    Object labels = game.call("schedule.list", "null");
    assertThat(at(labels, "schedule_labels"))
        .asInstanceOf(LIST)
        .contains("Turn.PLAY")
        .doesNotContain("Turn.IDLE");
    assertThat(at(labels, "empty_schedule_labels")).asInstanceOf(LIST).contains("Turn.IDLE");
    assertThat(at(labels, "unavailable_schedule_labels")).isEqualTo(List.of("Turn.KNOTTED"));
    assertThat(at(game.call("schedule.graph", "{'schedule_label':'Turn.PLAY'}"), "schedule_data"))
        .isEqualTo(
            game.json(
                """
                {'name':'Turn.PLAY',
                 'systems':[{'name':'%1$s.hurt','apply_deferred':false,'exclusive':false,'deferred':false},
                            {'name':'%1$s.mend','apply_deferred':false,'exclusive':false,'deferred':false},
                            {'name':'%1$s.bury','apply_deferred':false,'exclusive':false,'deferred':true}],
                 'system_sets':[{'name':'Phase.FIGHT','conditions':[]}],
                 'hierarchy':[[0,{'System':0}]],
                 'dependency':[[{'System':0},{'System':2}]],
                 'components':[{'name':%2$s}],
                 'conflicts':[{'system_1':0,'system_2':1,'conflicting_access':{'Components':[0]}}]}
                """,
                AppMethodsTest.class.getCanonicalName(), Health.class));
    game.refuses(-23501, "schedule.graph", "{'schedule_label':'Turn.KNOTTED'}");
    game.refuses(-23501, "schedule.graph", "{'schedule_label':'Never'}");
  }

  @Test
  void functionsAreListedAndCalled() {
    assertThat(game.call("covey.list_functions", "null"))
        .asInstanceOf(LIST)
        .contains(
            game.json(
                """
                {'name':'remote.heal','signatures':[{'docs':'Adds points.','returns':{'type':%1$s,'docs':''},
                 'arguments':[{'name':'health','type':%1$s,'docs':''},{'name':'points','type':'i32','docs':''}]}]}
                """,
                Health.class));
    String call = "covey.call_function";
    String heal = "{'function':'remote.heal','arguments':[{'points':1},%s]}";
    assertThat(game.call(call, heal, 2)).isEqualTo(game.json("{'value':{'points':3}}"));
    assertThat(game.refuses(-32603, call, heal, -2)).contains("cannot be negative");
    game.refuses(-32602, call, heal, "'two'");
    game.refuses(-32602, call, heal, "1,2");
    game.refuses(-23501, call, "{'function':'remote.nope'}");

    String half = "{'function':'remote.half','arguments':[%s],'overload':%s}";
    assertThat(game.call(call, half, 1.5, "null")).isEqualTo(game.json("{'value':0.75}"));
    assertThat(game.refuses(-32602, call, half, 3, "null")).contains("overload");
    assertThat(game.call(call, half, 3, 0)).isEqualTo(game.json("{'value':1}"));
    game.refuses(-32602, call, half, 3, 2);
  }

  @Test
  void readOnlyServerRefusesEveryMethodThatWrites() {
    String writing =
        """
        world.spawn_entity world.insert_components world.remove_components world.despawn_entity
        world.reparent_entities world.mutate_components world.insert_resources world.remove_resources
        world.mutate_resources world.trigger_event world.write_message covey.call_function bevy/spawn
        bevy/insert bevy/remove bevy/destroy bevy/reparent bevy/mutate_component bevy/insert_resource
        bevy/remove_resource bevy/mutate_resource
        """;
    try (Game guarded = new Game(new RemotePlugin().readOnly(), true)) {
      for (String method : writing.strip().split("\\s", -1)) {
        guarded.refuses(-32002, method, "{}");
      }
      assertThat(guarded.call("world.query", "null")).isEqualTo(List.of());
    }
  }
}
