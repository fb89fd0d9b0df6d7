package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.app.App;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A loop may move its views along only if the parameter's method that gets a row keeps none. */
class RowsInParametersTest {
  @Component
  record Doubloon(int worth) {}

  @QueryData
  record Find(DoubloonRef coin) {}

  @Resource
  static final class Purse {
    final List<Find> finds = new ArrayList<>();
    final List<DoubloonRef> coins = new ArrayList<>();
    int total;
  }

  @SystemParam
  record Hand(ResMut<Purse> purse) {
    void count(Find find) {
      purse.get().total += find.coin().worth();
    }

    void keepCoin(Find find) {
      purse.get().coins.add(find.coin());
    }

    void keep(Find find) {
      store(find);
    }

    private void store(Find find) {
      purse.get().finds.add(find);
    }
  }

  /** It has the name of a method of {@code Hand}, and must not be taken for it. */
  static void store(Find find) {}

  @GameSystem
  static void collect(Query<Find> counted, Query<Find> kept, Query<Find> picked, Hand hand) {
    for (Find find : counted) {
      if (find.coin().worth() > 0) {
        hand.count(find);
      }
    }
    for (Find find : kept) {
      if (find.coin().worth() > 0) {
        hand.keep(find);
      }
    }
    for (Find find : picked) {
      if (find.coin().worth() > 0) {
        hand.keepCoin(find);
      }
    }
  }

  @Test
  void whatAParameterKeepsStaysAtItsEntity() {
    try (App app = new App().addPlugins(new RowsInParametersTestSystems())) {
      Purse purse = new Purse();
      app.world().insertResource(purse);
      List.of(1, 2, 5).forEach(worth -> app.world().spawn(new Doubloon(worth)));
      app.update();
      assertThat(purse.total).isEqualTo(8);
      assertThat(purse.finds).extracting(find -> find.coin().worth()).containsExactly(1, 2, 5);
      assertThat(purse.coins).extracting(DoubloonRef::worth).containsExactly(1, 2, 5);
    }
  }
}
