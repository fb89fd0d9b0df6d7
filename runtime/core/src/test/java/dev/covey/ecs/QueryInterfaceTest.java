package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QueryInterfaceTest {
  @Component
  record Height(int metres) {}

  @Component(storage = Storage.SPARSE_SET)
  record Watered(int litres) {}

  @QueryData
  interface Care {
    Watered watered();
  }

  @QueryData
  interface Tree {
    Entity id();

    HeightMut height();

    Optional<Care> care();

    Has<Name> named();

    default void grow() {
      height().setMetres(height().metres() + care().map(care -> care.watered().litres()).orElse(1));
    }
  }

  @GameSystem
  static void inLoop(Query<Tree> trees) {
    trees.forEach(Tree::grow);
  }

  @GameSystem(after = "inLoop")
  static void perEntity(Tree tree) {
    tree.grow();
  }

  @Test
  void anInterfaceIsFetchedLikeARecordAndEachRowIsItsOwnObject() {
    App app = new App().addPlugins(new QueryInterfaceTestSystems());
    Entity dry = app.world().spawn(new Height(0));
    Entity wet = app.world().spawn(new Height(0), new Watered(5), new Name("Oak"));
    app.update();
    assertThat(app.world().query(Tree.class))
        .map(tree -> List.of(tree.id(), tree.height().metres(), tree.named().present()))
        .containsExactly(List.of(dry, 2, false), List.of(wet, 10, true));
  }
}
