package dev.covey.remote.method;

import static dev.covey.remote.method.Game.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KeptClassesTest {
  private final Game game = new Game("0.19");

  @Reflect(path = "shed.Tool")
  static class Tool {
    int wear;
  }

  @Reflect(path = "shed.Saw")
  static class Saw extends Tool {
    int teeth;
  }

  @Component
  @Reflect(path = "shed.Shed")
  static class Shed {
    Tool tool = new Tool();
    Set<Integer> sizes = Set.of();
  }

  @AfterEach
  void close() {
    game.close();
  }

  @Test
  void editsKeepASubclassAndAComparator() {
    Shed shed = new Shed();
    shed.sizes = new TreeSet<>(Comparator.comparingInt(size -> -size));
    Entity entity = game.world.spawn(shed);
    String edit = "{'entity':%%s,'component':'shed.Shed','path':'%s','value':%s}";
    String mutate = "world.mutate_components";
    game.call(mutate, edit.formatted("tool", "['shed.Saw',{'wear':0,'teeth':9}]"), entity);
    game.call(mutate, edit.formatted("tool.wear", "2"), entity);
    game.call(mutate, edit.formatted("sizes", "[1,3,2]"), entity);
    game.refuses(-23402, mutate, edit.formatted("tool", "['shed.Shed',{}]"), entity);

    assertThat(
            game.call(
                "world.get_components",
                "{'entity':%s,'components':['shed.Shed'],'strict':true}",
                entity))
        .isEqualTo(
            game.json("{'shed.Shed':{'tool':['shed.Saw',{'wear':2,'teeth':9}],'sizes':[3,2,1]}}"));
  }

  @Test
  void theSchemaListsSubclasses() {
    assertThat(at(at(game.call("registry.schema", "{}"), "shed.Tool"), "subclasses"))
        .isEqualTo(game.json("[{'type':{'$ref':'#/$defs/shed.Saw'}}]"));
  }
}
