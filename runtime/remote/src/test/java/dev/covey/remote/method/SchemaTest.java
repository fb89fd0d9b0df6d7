package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.covey.remote.internal.Trees;
import dev.covey.remote.method.Things.Bell;
import dev.covey.remote.method.Things.Health;
import dev.covey.remote.method.Things.Hit;
import dev.covey.remote.method.Things.Hunter;
import dev.covey.remote.method.Things.Link;
import dev.covey.remote.method.Things.Order;
import dev.covey.remote.method.Things.Score;
import dev.covey.remote.method.Things.Stunned;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private static final String TRANSFORM = "bevy_transform::components::transform::Transform";

  private final Game game = new Game("0.19");

  @AfterEach
  void close() {
    game.close();
  }

  @Test
  void typesHaveBevysShapes() {
    Object all = game.call("registry.schema", "null");
    assertThat(at(all, TRANSFORM))
        .isEqualTo(
            game.json(
                """
                {'shortPath':'Transform','typePath':'%s','modulePath':'bevy_transform::components::transform',
                 'crateName':'bevy_transform','reflectTypes':['Component','Default','Serialize','Deserialize'],
                 'componentInfo':{'mutable':true,'storageType':'Table','isSendAndSync':true,
                   'requiredComponentTypes':['bevy_transform::components::global_transform::GlobalTransform']},
                 'kind':'Struct','type':'object','properties':{'translation':%2$s,'rotation':%3$s,'scale':%2$s},
                 'required':['translation','rotation','scale'],'additionalProperties':false}
                """,
                TRANSFORM, ref("glam::Vec3"), ref("glam::Quat")));
    assertThat(at(all, "glam::Vec3", "properties", "y")).isEqualTo(game.json(ref("f32")));
    assertThat(at(all, "u8"))
        .isEqualTo(
            game.json(
                "{'shortPath':'u8','typePath':'u8','reflectTypes':['Default','Serialize','Deserialize'],'kind':'Value','type':'uint'}"));
    String option = "core::option::Option<bevy_ecs::entity::Entity>";
    String map = "std::collections::HashMap<bevy_ecs::entity::Entity, i32>";
    assertThat(at(all, Hunter.class, "properties"))
        .isEqualTo(
            game.json(
                "{'prey':%s,'grudges':%s,'rank':%s,'tint':%s}",
                ref(option), ref(map), ref("u8"), ref("bevy_color::color::Color")));
    assertThat(at(all, Hunter.class, "required")).isEqualTo(List.of("grudges", "rank", "tint"));
    assertThat(at(all, map, "shortPath")).isEqualTo("HashMap<Entity, i32>");
    assertThat(at(all, map, "valueType")).isEqualTo(game.json(ref("i32")));
    assertThat(at(all, option, "oneOf"))
        .isEqualTo(
            game.json(
                """
                [{'shortPath':'None','typePath':'%1$s::None'},
                 {'shortPath':'Some','typePath':'%1$s::Some','kind':'Tuple','type':'array','prefixItems':[%2$s],'items':false}]
                """,
                option, ref("bevy_ecs::entity::Entity")));
    assertThat(at(all, "alloc::vec::Vec<i32>", "items")).isEqualTo(game.json(ref("i32")));
    assertThat(at(all, "bevy_color::color::Color", "oneOf", 0, "prefixItems", 0))
        .isEqualTo(game.json(ref("bevy_color::srgba::Srgba")));
    assertThat(at(all, Order.class, "oneOf", 1, "properties", "speed", "typePath"))
        .isEqualTo("speed");
    assertThat(at(all, "bevy_camera::visibility::Visibility", "oneOf"))
        .isEqualTo(List.of("Inherited", "Hidden"));
    assertThat(at(all, "bevy_ecs::hierarchy::ChildOf", "kind")).isEqualTo("TupleStruct");
    assertThat(at(all, "bevy_ecs::hierarchy::ChildOf", "componentInfo", "relationshipKind"))
        .isEqualTo("Relationship");
    assertThat(at(all, Stunned.class, "componentInfo", "storageType")).isEqualTo("SparseSet");
    assertThat(at(all, Link.class, "reflectTypes")).asInstanceOf(LIST).doesNotContain("Serialize");

    Matcher references = Pattern.compile("#/\\$defs/([^\"]*)").matcher(Trees.print(all));
    assertThat(references.results().map(found -> found.group(1)))
        .isNotEmpty()
        .allMatch(path -> at(all, path) != null);
  }

  @Test
  void filtersChooseTypes() {
    assertThat(paths("{'with_crates':['glam','bevy_transform']}"))
        .contains("glam::Vec3", TRANSFORM, "f32")
        .doesNotContain("bevy_ecs::name::Name", Health.class.getCanonicalName());
    assertThat(paths("{'without_crates':['glam','dev.covey.remote']}"))
        .contains(TRANSFORM, "f32")
        .doesNotContain("glam::Vec3", Health.class.getCanonicalName());
    assertThat(
            paths(
                "{'with_crates':['dev.covey.remote.method'],'type_limit':{'with':['Resource','Event']}}"))
        .containsExactly(
            Bell.class.getCanonicalName(),
            Hit.class.getCanonicalName(),
            Score.class.getCanonicalName());
    assertThat(paths("{'type_limit':{'without':['Component']}}"))
        .contains("f32")
        .doesNotContain(TRANSFORM);
    game.refuses(-32602, "registry.schema", "{'with_crates':'glam'}");
  }

  @Test
  void olderVersionsLackWhatCameLater() {
    try (Game old = new Game("0.16")) {
      Object all = old.call("bevy/registry/schema", "null");
      assertThat(at(all, TRANSFORM, "kind")).isEqualTo("Struct");
      assertThat(at(all, TRANSFORM, "componentInfo")).isNull();
      assertThat(at(all, Bell.class, "reflectTypes")).asInstanceOf(LIST).doesNotContain("Event");
    }
  }

  private List<String> paths(String params) {
    Map<?, ?> schemas =
        (Map<?, ?>) Objects.requireNonNull(game.call("bevy/registry/schema", params));
    return schemas.keySet().stream().map(String::valueOf).toList();
  }

  private static String ref(String path) {
    return "{'type':{'$ref':'#/$defs/" + path + "'}}";
  }
}
