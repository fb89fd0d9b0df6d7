package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.In;
import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.OnExit;
import dev.covey.annotation.OnTransition;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.annotation.With;
import dev.covey.app.App;
import dev.covey.app.NextState;
import dev.covey.app.Update;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SystemFormsTest {
  @Component
  record Size(int value) {}

  @Component
  record Ripe() {}

  @Resource
  static final class Log {
    final List<String> lines = new ArrayList<>();
  }

  @SystemParam
  record Diary(ResMut<Log> log, Local<Integer> page) {
    void write(String line) {
      page.set(page.get() + 1);
      log.get().lines.add(page.get() + ": " + line);
    }
  }

  static final class Groups {
    @SystemParam
    record Harvest(@With(Ripe.class) Query<Size> ripe, Diary diary) {}

    @GameSystem
    static void pick(Harvest harvest) {
      harvest.ripe().forEach(size -> harvest.diary().write("picked " + size.value()));
    }

    @GameSystem
    static void rest(Diary diary) {
      diary.write("rested");
    }
  }

  /** Its hash changes as it runs, which must not confuse the schedule. */
  static final class Service {
    private final AtomicInteger inside = new AtomicInteger();
    private final List<String> calls = new ArrayList<>();

    @GameSystem
    void open() {
      call("open");
    }

    @GameSystem(runIf = "isYoung")
    void close() {
      call("close");
    }

    @Condition
    boolean isYoung() {
      return calls.size() < 40;
    }

    private void call(String name) {
      boolean alone = inside.incrementAndGet() == 1;
      LockSupport.parkNanos(100_000);
      calls.add(alone ? name : "overlap");
      inside.decrementAndGet();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Service service && service.calls.equals(calls);
    }

    @Override
    public int hashCode() {
      return calls.hashCode();
    }
  }

  static final class Pipes {
    @GameSystem(manual = true)
    static int rainfall(Local<Integer> day) {
      day.set(day.get() + 1);
      return day.get() * 10;
    }

    @GameSystem(manual = true)
    static void grow(@In int rain, Mut<Size> size) {
      size.set(new Size(size.get().value() + rain));
    }
  }

  static final class Sets {
    interface Middle extends SystemSet {}

    @Condition
    static boolean everyOther(Local<Boolean> on) {
      on.set(!on.get());
      return on.get();
    }

    @GameSystem(afterSets = Middle.class)
    static void last(ResMut<Log> log) {
      log.get().lines.add("last");
    }

    @GameSystem(sets = Middle.class)
    static void middle(ResMut<Log> log) {
      log.get().lines.add("middle");
    }

    @GameSystem(beforeSets = Middle.class)
    static void first(ResMut<Log> log) {
      log.get().lines.add("first");
    }
  }

  static final class Borrower {
    @GameSystem(runIf = "Sets.everyOther")
    static void sometimes(ResMut<Log> log) {
      log.get().lines.add("ran");
    }
  }

  enum Mode {
    MENU,
    PLAY,
    OVER
  }

  static final class Modes {
    @GameSystem
    @OnEnter(
        state = Mode.class,
        value = {"MENU", "OVER"})
    static void enter(ResMut<Log> log) {
      log.get().lines.add("enter");
    }

    @GameSystem
    @OnExit(state = Mode.class, value = "MENU")
    static void exit(ResMut<Log> log) {
      log.get().lines.add("exit");
    }

    @GameSystem
    @OnTransition(state = Mode.class, from = "PLAY", to = "OVER")
    static void lose(ResMut<Log> log) {
      log.get().lines.add("lose");
    }

    @GameSystem
    @InState(
        state = Mode.class,
        value = {"MENU", "PLAY"})
    @InState(
        state = Mode.class,
        value = {"PLAY", "OVER"})
    static void play(ResMut<Log> log) {
      log.get().lines.add("play");
    }
  }

  private final Log log = new Log();
  private final App app = new App().insertResource(log);

  private void update(int frames) {
    for (int i = 0; i < frames; i++) {
      app.update();
    }
  }

  @Test
  void groupsNestAndEachSystemHasItsOwn() {
    app.addPlugins(new SystemFormsTest_GroupsSystems());
    app.world().spawn(new Size(1));
    app.world().spawn(new Size(2), new Ripe());
    update(2);
    assertThat(log.lines).containsExactly("1: picked 2", "1: rested", "2: picked 2", "2: rested");
  }

  @Test
  void theSystemsOfOneInstanceRunOneAtATime() {
    Service service = new Service();
    app.addPlugins(new SystemFormsTest_ServiceSystems(service));
    app.world().setThreads(4);
    app.world().setParallelThreshold(Duration.ZERO);
    update(22);
    assertThat(String.join(" ", service.calls)).isEqualTo("open close ".repeat(20) + "open open");
  }

  @Test
  void aResultIsPipedIntoAPerEntitySystem() {
    app.addPlugins(new SystemFormsTest_PipesSystems());
    app.addSystems(
        Update.class,
        SystemFormsTest_PipesSystems.rainfall().pipe(SystemFormsTest_PipesSystems.grow()));
    Entity tree = app.world().spawn(new Size(1));
    update(2);
    assertThat(app.world().get(tree, Size.class)).isEqualTo(new Size(31));
  }

  @Test
  void setsOrderSystems() {
    app.addPlugins(new SystemFormsTest_SetsSystems());
    update(1);
    assertThat(log.lines).containsExactly("first", "middle", "last");
  }

  @Test
  void aConditionOfAnotherClassKeepsItsState() {
    app.addPlugins(new SystemFormsTest_BorrowerSystems());
    update(5);
    assertThat(log.lines).hasSize(3);
  }

  @Test
  void stateAnnotationsPlaceSystems() {
    app.addState(Mode.MENU).addPlugins(new SystemFormsTest_ModesSystems());
    for (Mode next : List.of(Mode.PLAY, Mode.OVER)) {
      update(1);
      app.world().resource(NextState.key(Mode.class)).set(next);
    }
    update(1);
    assertThat(log.lines).containsExactly("enter", "exit", "play", "lose", "enter");
  }
}
