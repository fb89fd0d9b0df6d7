package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.Event;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** A resource that a system takes by its own type. */
class ResourceParameterTest {
  @Resource
  record Wind(float speed) {}

  @Resource
  static final class Log {
    final List<Object> lines = new ArrayList<>();
  }

  @Component
  record Cloud(float x) {}

  @Component
  @Resource
  record Colour(int rgb) {}

  @Event
  record Gust() {}

  @SystemParam
  record Weather(Wind wind, Local<Integer> looks) {}

  @SystemParam
  record Station(Weather weather, ResMut<Log> log) {}

  @GameSystem(manual = true)
  static void drift(CloudMut cloud, Wind wind) {
    cloud.setX(cloud.x() + wind.speed());
  }

  @SystemParam
  record Air(Wind wind) {}

  @GameSystem(manual = true, parallel = true)
  static void driftTwice(CloudMut cloud, Wind wind, Air air) {
    cloud.setX(cloud.x() + wind.speed() + air.wind().speed());
  }

  @GameSystem(manual = true)
  static void driftInAir(CloudMut cloud, Air air) {
    cloud.setX(cloud.x() + air.wind().speed());
  }

  @GameSystem(manual = true)
  static void measure(Station station) {
    Local<Integer> looks = station.weather().looks();
    looks.set(looks.get() + 1);
    station.log().get().lines.add(looks.get() + ": " + station.weather().wind().speed());
  }

  @GameSystem(manual = true)
  static void noteAir(@IfPresent Wind wind, OptionalResMut<Log> log) {
    log.get().lines.add(wind);
  }

  @GameSystem(manual = true)
  static void noteGroup(Air air, ResMut<Log> log) {
    log.get().lines.add(air);
  }

  @GameSystem(manual = true)
  static void paint(Colour own, Res<Colour> shared, ResMut<Log> log) {
    log.get().lines.add(own.rgb() + " " + shared.get().rgb());
  }

  @Condition
  static boolean isStormy(Wind wind) {
    return wind.speed() > 10;
  }

  @GameSystem(runIf = "isStormy")
  static void warn(ResMut<Log> log) {
    log.get().lines.add("storm");
  }

  @Observes
  static void feel(On<Gust> gust, Wind wind, ResMut<Log> log) {
    log.get().lines.add(wind.speed());
  }

  @Resource(mainThread = true)
  record Screen(Set<Thread> painters) {}

  @GameSystem(manual = true)
  static void draw(Screen screen) {
    screen.painters().add(Thread.currentThread());
  }

  @GameSystem(manual = true)
  static void idle() {
    LockSupport.parkNanos(200_000);
  }

  private final World world = new World();
  private final Schedule update = world.schedule(Update.class);
  private final Log log = new Log();

  ResourceParameterTest() {
    world.insertResource(log);
  }

  private void runIn(float... speeds) {
    for (float speed : speeds) {
      world.insertResource(new Wind(speed));
      update.run();
    }
  }

  @Test
  void everyKindOfLoopSeesTheResourceOfThisRun() {
    update.addSystems(
        ResourceParameterTestSystems.drift(),
        ResourceParameterTestSystems.driftTwice(),
        ResourceParameterTestSystems.driftInAir());
    List<Entity> clouds = new ArrayList<>();
    for (int i = 0; i < 5_000; i++) {
      clouds.add(world.spawn(new Cloud(0)));
    }
    runIn(1, 10);
    assertThat(clouds).allMatch(cloud -> new Cloud(44).equals(world.get(cloud, Cloud.class)));
  }

  @Test
  void aGroupFollowsTheResourceAndKeepsItsLocals() {
    update.addSystems(ResourceParameterTestSystems.measure());
    runIn(1, 2);
    update.run();
    assertThat(log.lines).containsExactly("1: 1.0", "2: 2.0", "3: 2.0");
  }

  @Test
  void aGroupIsMadeAgainOnlyForANewResource() {
    update.addSystems(ResourceParameterTestSystems.noteGroup());
    runIn(1);
    update.run();
    assertThat(log.lines.get(1)).isSameAs(log.lines.get(0));
  }

  @Test
  void aMissingResourceFailsTheSystemEvenWithoutEntities() {
    update.addSystems(ResourceParameterTestSystems.drift());
    assertThatThrownBy(update::run).hasMessageContaining("drift").hasMessageContaining("Wind");
  }

  @Test
  void aMainThreadResourceKeepsItsReaderOnThatThread() {
    world.setThreads(4);
    world.setParallelThreshold(Duration.ZERO);
    Screen screen = new Screen(new HashSet<>());
    world.insertResource(screen);
    update.addSystems(ResourceParameterTestSystems.idle(), ResourceParameterTestSystems.draw());
    for (int i = 0; i < 100; i++) {
      update.run();
    }
    assertThat(screen.painters()).containsExactly(Thread.currentThread());
  }

  @Test
  void ifPresentSkipsTheSystem() {
    update.addSystems(ResourceParameterTestSystems.noteAir());
    update.run();
    runIn(3);
    assertThat(log.lines).containsExactly(new Wind(3));
  }

  @Test
  void aResourceThatIsAComponentTooMeansTheComponent() {
    update.addSystems(ResourceParameterTestSystems.paint());
    world.insertResource(new Colour(1));
    world.spawn(new Colour(2));
    update.run();
    assertThat(log.lines).containsExactly("2 1");
  }

  @Test
  void conditionsAndObserversTakeResources() {
    App app = new App().insertResource(log).addPlugins(new ResourceParameterTestSystems());
    for (float speed : new float[] {1, 20}) {
      app.insertResource(new Wind(speed)).update();
      app.world().trigger(new Gust());
    }
    assertThat(log.lines).containsExactly(1f, "storm", 20f);
  }
}
