package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeepViewsTest {
  @Component
  record Stock(int count) {}

  @Component
  record Shelved() {}

  private final List<Entity> visited = new ArrayList<>();
  private final List<Entity> changed = new ArrayList<>();

  @GameSystem(keepViews = true)
  void sell(Entity entity, StockMut stock) {
    visited.add(entity);
    if (stock.count() > 0) {
      stock.setCount(stock.count() - 1);
    }
  }

  @GameSystem(after = "sell")
  @Changed(Stock.class)
  void notice(Entity entity) {
    changed.add(entity);
  }

  @Test
  void keptViewsFollowTablesTicksAndReusedIds() {
    App app = new App().addPlugins(new KeepViewsTestSystems(this));
    Entity few = app.world().spawn(new Stock(1));
    Entity many = app.world().spawn(new Stock(9), new Shelved());
    app.update();
    changed.clear();
    app.update();
    assertThat(changed).containsExactly(many);
    assertThat(visited.get(2)).isSameAs(visited.get(0));

    app.world().despawn(few);
    Entity next = app.world().spawn(new Stock(5));
    visited.clear();
    app.update();
    assertThat(visited).containsExactly(next, many);
    assertThat(app.world().get(next, Stock.class)).isEqualTo(new Stock(4));
    assertThat(app.world().get(many, Stock.class)).isEqualTo(new Stock(6));
  }
}
