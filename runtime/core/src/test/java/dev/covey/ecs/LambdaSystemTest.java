package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.Update;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LambdaSystemTest {
  @Component
  record Tenant(int savings) {}

  @Resource
  static final class Takings {
    int coins;
  }

  @Event
  record Knock(int times) {}

  private final App app = new App().insertResource(new Takings());
  private final World world = app.world();

  static SystemDescriptor<Void, Void> collectRent(int rent) {
    return SystemDescriptor.of(
        "collectRent",
        parameters -> {
          Query<TenantMut> tenants = parameters.query(TenantMut.class);
          ResMut<Takings> takings = parameters.resMut(Takings.class);
          return () -> {
            for (TenantMut tenant : tenants) {
              tenant.setSavings(tenant.savings() - rent);
              takings.get().coins += rent;
            }
          };
        });
  }

  static SystemDescriptor<Void, Boolean> takingsBelow(int limit) {
    return SystemDescriptor.condition(
        "takingsBelow",
        parameters -> {
          Res<Takings> takings = parameters.res(Takings.class);
          return () -> takings.get().coins < limit;
        });
  }

  @GameSystem
  static void audit(Query<Tenant> tenants) {}

  @Test
  void itRunsBehindItsCondition() {
    Entity tenant = world.spawn(new Tenant(100));
    app.addSystems(Update.class, collectRent(30).runIf(takingsBelow(50)));

    for (int frame = 0; frame < 5; frame++) {
      app.update();
    }

    assertThat(world.get(tenant, Tenant.class)).isEqualTo(new Tenant(40));
    assertThat(world.resource(Takings.class).coins).isEqualTo(60);
  }

  @Test
  void whatItAsksForIsItsAccess() {
    Schedule schedule =
        world.schedule(Update.class).addSystems(collectRent(1), LambdaSystemTestSystems.audit());

    assertThat(schedule.systems().get(0).writes())
        .hasSize(2)
        .anyMatch(name -> name.endsWith("Tenant"))
        .anyMatch(name -> name.endsWith("Takings"));
    assertThat(schedule.ambiguities())
        .singleElement()
        .asString()
        .contains("collectRent", "audit", "Tenant");
  }

  @Test
  void itSeesOnlyWhatChangedSinceItsLastRun() {
    List<Integer> seen = new ArrayList<>();
    app.addSystems(
        Update.class,
        SystemDescriptor.of(
            "watch",
            parameters -> {
              Query<Entity> changed = parameters.query(Entity.class, Filter.changed(Tenant.class));
              return () -> seen.add(changed.count());
            }));
    Entity tenant = world.spawn(new Tenant(1));
    app.update();
    app.update();
    world.insert(tenant, new Tenant(2));
    app.update();

    assertThat(seen).containsExactly(1, 0, 1);
  }

  @Test
  void anObserverGetsItsEventsAndItsCommandsAreApplied() {
    List<Entity> arrivals = new ArrayList<>();
    world.observe(
        SystemDescriptor.observer(
            "admit",
            Knock.class,
            parameters -> {
              Commands commands = parameters.commands();
              return knock -> commands.spawn(new Tenant(knock.event().times()));
            }));
    world.observe(
        SystemDescriptor.observer(
            "greet",
            TypeKey.of(Add.class),
            List.of(Tenant.class),
            parameters -> on -> arrivals.add(on.target())));

    world.spawn(new Name("no tenant"));
    world.trigger(new Knock(3));

    assertThat(arrivals)
        .singleElement()
        .matches(each -> world.get(each, Tenant.class).savings() == 3);
  }

  @Test
  void aCachedOneIsFoundAgainByItsLambda() {
    int[] setUps = {0};
    Function<SystemParameters, Runnable> setUp =
        parameters -> {
          setUps[0]++;
          return () -> {};
        };

    world.systems().runCached(SystemDescriptor.of("idle", setUp));
    world.systems().runCached(SystemDescriptor.of("idle", setUp));
    world.systems().runCached(collectRent(1));

    assertThat(setUps[0]).isEqualTo(1);
    assertThatThrownBy(() -> world.systems().runCached(collectRent(2)))
        .hasMessageContaining("captures");
  }

  @Test
  void mistakesAreRefusedByName() {
    assertThatThrownBy(() ->
            world
                .systems()
                .runOnce(SystemDescriptor.of("late", parameters -> parameters::commands)))
        .hasMessageContainingAll("late", "Ask before you return its body");
    assertThatThrownBy(
            () -> world.systems().runOnce(SystemDescriptor.of("empty", parameters -> null)))
        .hasMessageContainingAll("empty", "gave null");
    assertThatThrownBy(() -> SystemDescriptor.of(" ", parameters -> () -> {}))
        .hasMessageContaining("needs a name");
    SystemDescriptor<Void, Boolean> meddler =
        SystemDescriptor.condition(
            "meddler",
            parameters -> {
              parameters.commands();
              return () -> true;
            });
    assertThatThrownBy(() -> app.addSystems(Update.class, collectRent(1).runIf(meddler)))
        .hasMessageContainingAll("meddler", "only reads");
    SystemDescriptor<On<Knock>, Void> grabber =
        SystemDescriptor.observer(
            "grabber",
            Knock.class,
            parameters -> {
              parameters.world();
              return knock -> {};
            });
    assertThatThrownBy(() -> world.observe(grabber))
        .hasMessageContainingAll("grabber", "deferredWorld()");
  }
}
