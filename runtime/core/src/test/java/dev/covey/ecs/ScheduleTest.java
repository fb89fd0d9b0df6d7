package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.AppExit;
import dev.covey.app.Startup;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Resource
  static final class Trace {
    final List<String> lines = new ArrayList<>();
  }

  @Component
  record Coin(int worth) {}

  @Message
  record Note(int frame, String text) {}

  static final class Ordered {
    @GameSystem(after = "second")
    static void third(ResMut<Trace> trace) {
      trace.get().lines.add("third");
    }

    @GameSystem
    static void second(ResMut<Trace> trace) {
      trace.get().lines.add("second");
    }

    @GameSystem(before = "Ordered.second")
    static void first(ResMut<Trace> trace) {
      trace.get().lines.add("first");
    }

    @GameSystem(schedule = Startup.class)
    static void start(ResMut<Trace> trace) {
      trace.get().lines.add("start");
    }
  }

  private final Trace trace = new Trace();
  private final App app = new App().insertResource(trace);

  @GameSystem
  static void mint(Commands commands) {
    commands.entity(commands.spawn()).insert(new Coin(1));
  }

  @GameSystem(after = "mint")
  static void count(Query<Coin> coins, ResMut<Trace> trace) {
    trace.get().lines.add("coins " + coins.count());
  }

  @GameSystem
  static void doubleOnes(CoinMut coin) {
    if (coin.worth() == 1) {
      coin.setWorth(2);
    }
  }

  @GameSystem
  static void watch(@Changed(Coin.class) Query<CoinRef> coins, ResMut<Trace> trace) {
    for (CoinRef coin : coins) {
      trace.get().lines.add((coin.isAdded() ? "added " : "changed ") + coin.worth());
    }
  }

  @GameSystem
  static void read(MessageReader<Note> notes, ResMut<Trace> trace) {
    notes.read().forEach(note -> trace.get().lines.add(note.text() + note.frame()));
  }

  @GameSystem(after = "read")
  static void write(MessageWriter<Note> notes, Local<Integer> frame, MessageWriter<AppExit> exit) {
    frame.set(frame.get() + 1);
    notes.write(new Note(frame.get(), "note "));
    if (frame.get() == 3) {
      exit.write(new AppExit(4));
    }
  }

  @Test
  void systemsKeepTheirStatedOrderAndStartupRunsOnce() {
    app.addPlugins(new ScheduleTest_OrderedSystems());
    app.update();
    app.update();

    assertThat(trace.lines)
        .containsExactly("start", "first", "second", "third", "first", "second", "third");
  }

  @Test
  void commandsApplyBeforeASystemOrderedAfterThem() {
    app.addSystems(Update.class, ScheduleTestSystems.count(), ScheduleTestSystems.mint());
    app.update();
    app.update();

    assertThat(trace.lines).containsExactly("coins 1", "coins 2");
  }

  @Test
  void aChangeIsSeenOnceAndOnlyWhereASetterRan() {
    app.world().spawn(new Coin(1));
    app.world().spawn(new Coin(5));
    app.addSystems(Update.class, ScheduleTestSystems.watch(), ScheduleTestSystems.doubleOnes());
    for (int frame = 0; frame < 3; frame++) {
      app.update();
    }

    assertThat(trace.lines).containsExactly("added 1", "added 5", "changed 2");
  }

  @Test
  void aReaderThatRunsFirstGetsEachMessageInTheNextFrame() {
    app.addSystems(Update.class, ScheduleTestSystems.write(), ScheduleTestSystems.read());

    assertThat(app.run()).isEqualTo(new AppExit(4));
    assertThat(trace.lines).containsExactly("note 1", "note 2");
  }

  @Test
  void aMissingResourceNamesTheSystemAndCanBeSupplied() {
    App bare = new App().addSystems(Update.class, ScheduleTestSystems.count());

    assertThatThrownBy(bare::update)
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll("ScheduleTest.count", "Update", "Trace");
    bare.insertResource(trace).update();
    assertThat(trace.lines).containsExactly("coins 0");
  }

  @Test
  void aCycleMadeInCodeIsPrintedEdgeByEdge() {
    app.addSystems(
        Update.class,
        ScheduleTestSystems.count(),
        ScheduleTestSystems.mint().after(ScheduleTestSystems.count()));

    assertThatThrownBy(app::update)
        .hasMessageContainingAll("mint runs before", "count runs before");
  }
}
