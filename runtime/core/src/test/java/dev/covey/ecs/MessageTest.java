package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class MessageTest {
  @Message
  record Hit(int damage) {}

  @Message
  static final class Letter {}

  @Resource
  static final class Seen {
    final List<Integer> damages = new ArrayList<>();
  }

  @GameSystem(manual = true)
  static void halve(MessageReader<Hit> hits, MessageWriter<Hit> echoes, ResMut<Seen> seen) {
    for (Hit hit : hits.read()) {
      seen.get().damages.add(hit.damage());
      echoes.write(new Hit(hit.damage() / 2));
    }
  }

  @GameSystem(manual = true)
  static void armour(MessageMutator<Hit> hits) {
    for (Hit hit : hits.read()) {
      hits.replace(new Hit(hit.damage() - 1));
    }
  }

  private final World world = new World();
  private final MessageWriter<Hit> writer = world.messageWriter(Hit.class);
  private final MessageReader<Hit> reader = world.messageReader(Hit.class);
  private final MessageBuffer<Hit> buffer = world.messages(Hit.class);

  private static List<Integer> damages(Iterable<Hit> hits) {
    List<Integer> damages = new ArrayList<>();
    hits.forEach(hit -> damages.add(hit.damage()));
    return damages;
  }

  @Test
  @DisplayName("M1: a message survives one swap, and ids survive clearing")
  void lifetime() {
    assertThat(writer.write(new Hit(5))).isZero();
    world.swapMessageBuffers();
    assertThat(buffer.get(0)).isEqualTo(new Hit(5));
    world.swapMessageBuffers();
    assertThat(buffer.isEmpty()).isTrue();

    assertThat(writer.writeAll(List.of(new Hit(6), new Hit(7)))).isEqualTo(1);
    buffer.clear();
    assertThat(writer.write(new Hit(8))).isEqualTo(3);
    assertThatThrownBy(() -> buffer.get(2))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("Hit with the id 2. The kept ids are 3 to 3.");
  }

  @Test
  @DisplayName("M2: a new reader sees all that is kept, and consumes one message at a time")
  void cursor() {
    writer.write(new Hit(1));
    world.swapMessageBuffers();
    writer.writeAll(List.of(new Hit(2), new Hit(3)));
    MessageReader<Hit> late = world.messageReader(Hit.class);
    MessageReader<Hit> fromNow = buffer.readerFromNow();

    assertThatThrownBy(late::lastId).hasMessageContaining("read() first");
    assertThat(late.count()).isEqualTo(3);
    assertThat(late.read().iterator().next()).isEqualTo(new Hit(1));
    assertThat(damages(late.read())).containsExactly(2, 3);
    assertThat(late.lastId()).isEqualTo(2);
    writer.write(new Hit(4));
    assertThat(damages(fromNow.read())).containsExactly(4);
  }

  @Test
  @DisplayName("M3: a late reader skips what was dropped, and can count it")
  void missed() {
    writer.writeAll(List.of(new Hit(1), new Hit(2)));
    world.swapMessageBuffers();
    writer.write(new Hit(3));
    assertThat(damages(buffer.swapAndDrain())).containsExactly(1, 2);
    assertThat(reader.missed()).isEqualTo(2);
    assertThat(damages(reader.read())).containsExactly(3);
    assertThat(reader.missed()).isZero();
  }

  @Test
  void aTypeThatIsSwappedByHandIsKept() {
    buffer.setAutomaticSwap(false);
    writer.write(new Hit(1));
    world.swapMessageBuffers();
    world.swapMessageBuffers();
    assertThat(damages(buffer.drain())).containsExactly(1);
  }

  @Test
  void aSystemThatReadsAndWritesOneTypeSeesItsOwnMessagesNextTime() {
    App app =
        new App().insertResource(new Seen()).addSystems(Update.class, MessageTestSystems.halve());
    app.world().messageWriter(Hit.class).write(new Hit(8));
    app.update();
    app.update();
    app.update();
    assertThat(app.world().resource(Seen.class).damages).containsExactly(8, 4, 2);
  }

  @Test
  void aMutatorChangesMessagesForLaterReaders() {
    world.schedule(Update.class).addSystems(MessageTestSystems.armour());
    writer.writeAll(List.of(new Hit(8), new Hit(3)));
    world.schedule(Update.class).run();
    world.schedule(Update.class).run();
    assertThat(damages(reader.read())).containsExactly(7, 2);
  }

  @Test
  void nullIsRefusedAndTakesNoId() {
    assertThatThrownBy(() -> writer.write(null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("null is not a message");
    assertThatThrownBy(() -> world.messageWriter(Letter.class).write(null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("null is not a message");
    assertThat(buffer.nextId()).isZero();
    assertThat(world.messages(Letter.class).nextId()).isZero();
  }

  /** Each message's damage is its id, so the model is three counters and a cursor. */
  @Test
  void randomUseMatchesAModel() {
    Random random = new Random(7);
    int oldest = 0;
    int swapped = 0;
    int next = 0;
    int cursor = 0;
    for (int step = 0; step < 5_000; step++) {
      int choice = random.nextInt(20);
      if (choice < 10) {
        for (int i = random.nextInt(1 + step / 50); i >= 0; i--) {
          assertThat(writer.write(new Hit(next))).isEqualTo(next++);
        }
      } else if (choice < 15) {
        Iterator<Hit> unread = reader.read().iterator();
        cursor = Math.max(cursor, oldest);
        for (int i = random.nextInt(80); unread.hasNext() && i > 0; i--) {
          assertThat(unread.next().damage()).isEqualTo(cursor++);
        }
      } else {
        int end = choice == 19 ? next : swapped;
        assertThat(damages(choice == 19 ? buffer.drain() : buffer.swapAndDrain()))
            .isEqualTo(IntStream.range(oldest, end).boxed().toList());
        oldest = end;
        swapped = next;
      }
      assertThat(buffer.oldestId()).isEqualTo(oldest);
      assertThat(buffer.count()).isEqualTo(next - oldest);
      assertThat(reader.count()).isEqualTo(next - Math.max(cursor, oldest));
      assertThat(reader.missed()).isEqualTo(Math.max(0, oldest - cursor));
    }
  }
}
