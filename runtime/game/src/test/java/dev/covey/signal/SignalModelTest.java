package dev.covey.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.app.App;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares random graphs with a model that works every value out afresh. */
class SignalModelTest {
  private static final int STATES = 4;
  private static final int NODES = 16;

  private final int[] state = new int[STATES];
  private final Map<Integer, List<Integer>> wiring = new HashMap<>();

  @Test
  void randomGraphsAgreeWithTheModel() {
    for (int seed = 0; seed < 100; seed++) {
      try (App app = new App().addPlugins(new SignalPlugin())) {
        check(app, new Random(seed));
      }
    }
  }

  private void check(App app, Random random) {
    Signals signals = app.world().resource(Signals.class);
    List<Source<Integer>> nodes = new ArrayList<>();
    List<Integer> ran = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      int id = i;
      if (id < STATES) {
        state[id] = 0;
        nodes.add(signals.signal("s" + id, 0));
      } else {
        wiring.put(id, pick(random, id));
        List<Source<Integer>> sources = wiring.get(id).stream().map(nodes::get).toList();
        nodes.add(
            signals.computed(
                "c" + id,
                sources,
                values -> {
                  ran.add(id);
                  assertThat(values).isEqualTo(inputs(id));
                  return mix(id, values);
                }));
      }
    }
    List<Integer> watched = random.ints(5, 0, NODES).boxed().toList();
    List<String> seen = new ArrayList<>();
    watched.forEach(id -> signals.effect("e", nodes.get(id), (w, v) -> seen.add(id + "=" + v)));
    Map<Integer, Integer> shown = new HashMap<>();
    for (int frame = 0; frame < 30; frame++) {
      for (int send = random.nextInt(4); send > 0; send--) {
        int id = random.nextInt(STATES);
        state[id] = random.nextInt(3);
        signals.send((Signal<Integer>) nodes.get(id), state[id]);
      }
      if (random.nextBoolean()) {
        rewire(signals, nodes, random);
      }
      app.update();
      assertThat(seen)
          .isEqualTo(
              watched.stream()
                  .filter(id -> !Objects.equals(shown.get(id), model(id)))
                  .map(id -> id + "=" + model(id))
                  .toList());
      assertThat(ran).allMatch(id -> watched.stream().anyMatch(top -> reads(top, id)));
      watched.forEach(id -> shown.put(id, model(id)));
      int probe = random.nextInt(NODES);
      assertThat(signals.get(nodes.get(probe))).isEqualTo(model(probe));
      assertThat(ran).doesNotHaveDuplicates();
      ran.clear();
      seen.clear();
    }
  }

  private void rewire(Signals signals, List<Source<Integer>> nodes, Random random) {
    int id = random.nextInt(STATES, NODES);
    List<Integer> next = pick(random, NODES);
    Runnable change =
        () -> signals.rewire((Subscriber) nodes.get(id), next.stream().map(nodes::get).toList());
    if (next.stream().anyMatch(source -> reads(source, id))) {
      assertThatThrownBy(change::run).hasMessageContaining("cycle: c" + id + " -> ");
    } else {
      change.run();
      wiring.put(id, next);
    }
  }

  private static List<Integer> pick(Random random, int bound) {
    return random.ints(1 + random.nextInt(3), 0, bound).boxed().toList();
  }

  private static int mix(int id, List<Integer> values) {
    return values.stream().reduce(id, (a, b) -> 2 * a + b) % 3;
  }

  private List<Integer> inputs(int id) {
    return wiring.get(id).stream().map(this::model).toList();
  }

  private int model(int id) {
    return id < STATES ? state[id] : mix(id, inputs(id));
  }

  private boolean reads(int reader, int source) {
    return reader == source
        || (reader >= STATES && wiring.get(reader).stream().anyMatch(id -> reads(id, source)));
  }
}
