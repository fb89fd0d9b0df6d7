package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.method.Things.Hunter;
import dev.covey.remote.method.Things.Link;
import dev.covey.remote.method.Things.Score;
import dev.covey.remote.method.Things.Shown;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
  @ParameterizedTest
  @CsvSource({
    "0.15,4294967296,bevy_core::name::Name,bevy_hierarchy::components::parent::Parent,bevy_render::view::visibility",
    "0.16,4294967296,bevy_ecs::name::Name,bevy_ecs::hierarchy::ChildOf,bevy_render::view::visibility",
    "0.17,4294967295,bevy_ecs::name::Name,bevy_ecs::hierarchy::ChildOf,bevy_camera::visibility",
    "0.19.0,4294967295,bevy_ecs::name::Name,bevy_ecs::hierarchy::ChildOf,bevy_camera::visibility"
  })
  void pathsAndNumbersFollowTheVersion(
      String version, long first, String name, String parent, String visibility) {
    try (Game game = new Game(version)) {
      assertThat(at(game.call("bevy/spawn", "{'components':{}}"), "entity")).isEqualTo(first);
      String hunter =
          "{'prey':%1$s,'grudges':{'%1$s':2},'rank':255,'tint':{'Srgba':{'red':1.0,'green':0.5,'blue':0.0,'alpha':1.0}}}"
              .formatted(first);
      Object spawned =
          game.call(
              "world.spawn_entity",
              "{'components':{'bevy_core::name::Name':{'hash':1,'name':'a'},%s:%s,%s:'Hidden',%s:%s}}",
              ChildOf.class,
              first,
              Shown.class,
              Hunter.class,
              hunter);
      Entity root = Entity.fromBits(0);
      Entity child = game.entity(at(spawned, "entity"));
      assertThat(game.world.get(child, Hunter.class))
          .isEqualTo(new Hunter(root, Map.of(root, 2), (byte) -1, Color.srgb(1, 0.5f, 0)));
      assertThat(
              at(
                  game.call(
                      "bevy/query", "{'data':{'option':'all'},'filter':{'with':[%s]}}", Name.class),
                  0,
                  "components"))
          .isEqualTo(
              game.json(
                  "{'%s':'a','%s':%s,'%s::Visibility':'Hidden',%s:%s}",
                  name, parent, first, visibility, Hunter.class, hunter));
      assertThat(
              game.call(
                  "bevy/get",
                  "{'entity':%s,'components':[%s],'strict':true}",
                  root,
                  Children.class))
          .isEqualTo(game.json("{%s:[%s]}", Children.class, child));
      game.refuses(-23402, "bevy/spawn", "{'components':{%s:0}}", ChildOf.class);
      game.refuses(-23402, "bevy/spawn", "{'components':{%s:'Gone'}}", Shown.class);
      game.refuses(-32602, "bevy/list", "{'entity':0}");

      game.call("bevy/destroy", "{'entity':%s}", root);
      assertThat(game.world.isAlive(child)).isEqualTo(version.equals("0.15"));
      assertThat(game.refuses(-23401, "bevy/list", "{'entity':%s}", root))
          .contains(first == 1L << 32 ? "0v1" : "0v0");
      Entity reused = game.entity(at(game.call("bevy/spawn", "{'components':{}}"), "entity"));
      assertThat(reused.generation()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.15,-23402,-23402,-23502", "0.16,,-23402,-23502", "0.18,,,-23502", "0.19,,,-23501"})
  void errorsFollowTheVersion(
      String version, @Nullable Long unknownType, @Nullable Long opaqueValue, long neverInserted) {
    try (Game game = new Game(version)) {
      game.world.spawn(new Link(new Things.Socket(1)));
      assertThat(at(game.reply("bevy/query", "{'data':{'has':['nope']}}"), "error", "code"))
          .isEqualTo(unknownType);
      assertThat(
              at(
                  game.reply("bevy/query", "{'data':{'components':[%s]}}", Link.class),
                  "error",
                  "code"))
          .isEqualTo(opaqueValue);
      assertThat(
              at(game.reply("bevy/get_resource", "{'resource':%s}", Score.class), "error", "code"))
          .isEqualTo(neverInserted);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.14", "0.20", "1.19", "0.19.x", ""})
  void otherVersionsAreRefused(String version) {
    assertThatThrownBy(() -> new RemotePlugin().withBevyVersion(version))
        .hasMessageContaining("0.15 to 0.19");
  }
}
