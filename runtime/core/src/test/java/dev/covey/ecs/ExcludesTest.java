package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import dev.covey.annotation.With;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExcludesTest {
  @Component
  @Excludes({Enemy.class, Bullet.class})
  record Player() {}

  @Component
  @Excludes(Bullet.class)
  record Enemy() {}

  @Component
  record Bullet() {}

  @Component
  record Location(float x) {}

  @Component
  @Require(Enemy.class)
  record Boss() {}

  @Component(storage = Storage.SPARSE_SET)
  @Excludes(Player.class)
  record Ghost() {}

  @Component
  @Excludes(Children.class)
  record Leaf() {}

  @Component
  record Armed() {}

  @Bundle
  record ArmedPlayer(Player player, Armed armed) {}

  @Bundle
  record Twig(Location location, ChildOf parent) {}

  @GameSystem
  static void chase(
      @With(Player.class) Query<Location> players, @With(Enemy.class) Query<LocationMut> enemies) {
    for (Location player : players) {
      for (LocationMut enemy : enemies) {
        enemy.setX((enemy.x() + player.x()) / 2);
      }
    }
  }

  private final World world = new World();

  @Test
  void queriesNeedNoWithout() {
    App app = new App().addPlugins(new ExcludesTestSystems());
    app.world().spawn(new Player(), new Location(8));
    Entity enemy = app.world().spawn(new Enemy(), new Location(0));
    app.update();
    assertThat(app.world().get(enemy, Location.class)).isEqualTo(new Location(4));
  }

  @Test
  void aRefusalNamesTheEntityBothTypesAndTheFix() {
    Entity entity = world.spawn(new Enemy());
    String prefix = "dev.covey.ecs.ExcludesTest.";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> world.insert(entity, new Location(1), new Player()))
        .withMessage(
            "Entity %s cannot get @Player while it has @Enemy, because @Player excludes @Enemy. To swap them, remove @Enemy first."
                .formatted(entity)
                .replace("@", prefix));
    assertThat(world.componentTypes(entity)).containsExactly(Enemy.class);
  }

  @Test
  void oneIsSwappedForAnotherByRemovingItFirst() {
    Entity traitor = world.spawn(new Enemy());
    Commands commands = world.commands();
    commands.entity(traitor).remove(Enemy.class).insert(new Player());
    world.flush();
    assertThat(world.componentTypes(traitor)).containsExactly(Player.class);
  }

  @Test
  void aQueuedSpawnIsRefusedByItsId() {
    List<String> errors = collectErrors();
    Entity entity = world.commands().spawn(new Enemy(), new Player());
    world.flush();
    assertThat(errors).singleElement().asString().contains("Entity " + entity, "Leave one");
    assertThat(world.isAlive(entity)).isFalse();
  }

  @Test
  void aRequirerExcludesEvenAfterWhatItRequiresIsRemoved() {
    Entity boss = world.spawn(new Boss());
    world.remove(boss, Enemy.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> world.insert(boss, new Player()))
        .withMessageContaining("Boss requires dev.covey.ecs.ExcludesTest.Enemy, and");
  }

  @Test
  void aRequirementOfOneWorldCounts() {
    world.configure(Armed.class).require(Bullet.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> world.spawner(ArmedPlayer.class).spawnBatch(40, _ -> armedPlayer()))
        .withMessageContaining("Bullet (as a requirement of dev.covey.ecs.ExcludesTest.Armed)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> world.configure(Player.class).require(Armed.class))
        .withMessageContainingAll("cannot require", "Bullet");
    assertThat(world.entityCount()).isZero();
    assertThat(world.componentTypes(world.spawn(new Player()))).containsExactly(Player.class);
  }

  @Test
  void aLinkIsRefusedIfItsTargetCannotListIt() {
    List<String> errors = collectErrors();
    Entity leaf = world.spawn(new Leaf());
    Entity other = world.spawn();
    ChildOf link = new ChildOf(leaf);
    for (Runnable change :
        List.<Runnable>of(
            () -> world.spawn(link),
            () -> world.insert(other, link),
            () -> world.insertBatch(List.of(other), _ -> link),
            () -> world.spawner(Twig.class).spawn(new Twig(new Location(0), link)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(change::run)
          .withMessageContainingAll("entity " + leaf, "Children", "Leaf", "another target");
    }
    world.commands().spawn(link);
    world.flush();
    assertThat(errors).hasSize(1);
    assertThat(world.entityCount()).isEqualTo(2);
    assertThat(world.componentTypes(other)).isEmpty();

    world.spawn(new ChildOf(other));
    assertThatIllegalArgumentException().isThrownBy(() -> world.insert(other, new Leaf()));
  }

  @Test
  void aBatchIsRefusedWholeIfItsLinksClashWithItsComponents() {
    Entity parent = world.spawn();
    Entity child = world.spawn();
    for (List<Entity> order : List.of(List.of(parent, child), List.of(child, parent))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() ->
              world.insertBatch(
                  order, each -> each.equals(parent) ? new Leaf() : new ChildOf(parent)))
          .withMessageContainingAll("Entity " + parent, "Leaf", "Children");
      assertThat(world.componentTypes(parent)).isEmpty();
      assertThat(world.componentTypes(child)).isEmpty();
    }
  }

  @Test
  void aLinkedCopyIsRefusedBeforeItTakesAnId() {
    Entity tree = world.spawn(new Enemy());
    world.spawn(new ChildOf(tree));
    List<Entity> targets = List.of(world.spawn(new Leaf()), world.spawn(new Player()));
    for (Entity target : targets) {
      Entity last = world.spawn();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> world.cloner().linked().copy(tree, target))
          .withMessageContaining("ntity " + target);
      assertThat(world.componentTypes(target)).hasSize(1);
      assertThat(world.spawn().bits()).isEqualTo(last.bits() + 1);
    }
  }

  @Test
  void aLinkThatCameAsARequirementIsTakenBackAndReported() {
    List<String> errors = collectErrors();
    Entity leaf = world.spawn(new Leaf());
    world.configure(Armed.class).require(ChildOf.class, () -> new ChildOf(leaf));
    Entity armed = world.spawn(new Armed());
    assertThat(errors).singleElement().asString().contains("Leaf", "Children");
    assertThat(world.componentTypes(armed)).containsExactly(Armed.class);
    assertThat(world.componentTypes(leaf)).containsExactly(Leaf.class);
  }

  @Test
  void lambdaSystemsAreApartIfTheirTablesAre() {
    Filter player = Filter.with(Player.class);
    Filter enemy = Filter.with(Enemy.class);
    assertThat(conflict(enemy, player)).isFalse();
    assertThat(conflict(player, Filter.with(Boss.class))).isFalse();
    assertThat(conflict(Filter.or(enemy, Filter.changed(Bullet.class)), player)).isFalse();
    assertThat(conflict(Filter.or(enemy, Filter.with(Armed.class)), player)).isTrue();
    assertThat(conflict(enemy, Filter.with(Boss.class))).isTrue();
    assertThat(conflict(Filter.without(Enemy.class), player)).isTrue();
    assertThat(conflict(Filter.allow(Enemy.class), player)).isTrue();
    assertThat(conflict(Filter.with(Ghost.class), player)).isTrue();
  }

  private static boolean conflict(Filter one, Filter other) {
    Schedule schedule = new World().schedule(Update.class);
    return !schedule.addSystems(writer("one", one), writer("other", other)).ambiguities().isEmpty();
  }

  private static SystemDescriptor<Void, Void> writer(String name, Filter filter) {
    return SystemDescriptor.of(
        name,
        parameters -> {
          Query<LocationMut> locations = parameters.query(LocationMut.class, filter);
          return () -> locations.forEach(location -> location.setX(1));
        });
  }

  private static ArmedPlayer armedPlayer() {
    return new ArmedPlayer(new Player(), new Armed());
  }

  private List<String> collectErrors() {
    List<String> errors = new ArrayList<>();
    world.setErrorHandler(error -> errors.add(error.getMessage()));
    return errors;
  }
}
