package dev.covey.remote.method;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.remote.method.Things.Health;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
  private static final int COMPONENT_ERROR = -23402;

  @Component
  @Reflect
  @Excludes({Health.class, Children.class})
  record Corpse(int age) {}

  @Test
  void aRequestThatBreaksAnExclusionChangesNothing() {
    try (Game game = new Game("0.19")) {
      Entity hero = game.world.spawn(new Health(3));
      Entity corpse = game.world.spawn(new Corpse(1));
      String both = "{'components':{%s:{'age':1},%s:{'points':1}}}";
      assertThat(
              game.refuses(COMPONENT_ERROR, "world.spawn_entity", both, Corpse.class, Health.class))
          .contains("Corpse", "Health", "Leave one");
      String one = "{'entity':%s,'components':{%s:{'age':1}}}";
      assertThat(game.refuses(COMPONENT_ERROR, "world.insert_components", one, hero, Corpse.class))
          .contains("Entity " + hero, "Corpse", "Health", "To swap them");
      String link = "{'entities':[%s],'parent':%s}";
      assertThat(game.refuses(COMPONENT_ERROR, "world.reparent_entities", link, hero, corpse))
          .contains("Corpse", "Children", "another target");
    }
  }
}
