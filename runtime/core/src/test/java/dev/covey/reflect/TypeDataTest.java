package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Reflect;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TypeDataTest {
  @interface Icon {
    String value();
  }

  @Reflect
  @Icon("lamp.png")
  record Lamp(float watts) {}

  @Reflect
  record Room(String name, List<Lamp> lamps) {}

  @Reflect(fromReflect = false)
  record Ticket(int number) {}

  record Thumbnail(String file) {}

  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void usersRegisterAndDeriveTheirOwnData() {
    assertThat(registry.data(Lamp.class, Thumbnail.class)).isEmpty();

    registry.registerData(Room.class, Thumbnail.class, new Thumbnail("room.png"));
    registry.deriveData(
        Thumbnail.class,
        (type, types) ->
            type.attributes().get(Icon.class).map(i -> new Thumbnail(i.value())).orElse(null));

    assertThat(registry.data(Lamp.class, Thumbnail.class)).contains(new Thumbnail("lamp.png"));
    assertThat(registry.typesWith(Thumbnail.class))
        .containsExactly(registry.get(Lamp.class), registry.get(Room.class));
    assertThat(TypeRegistry.discover().typesWith(Thumbnail.class)).isEmpty();
  }

  @Test
  void registeredDataComesFirstAndThenTheNewestFactory() {
    registry.registerData(Room.class, String.class, "by hand");
    registry.deriveData(String.class, (type, types) -> "old");
    registry.deriveData(String.class, (type, types) -> type.kind() == Kind.STRUCT ? "new" : null);
    assertThat(registry.data(Room.class, String.class)).contains("by hand");
    assertThat(registry.data(Lamp.class, String.class)).contains("new");
    assertThat(registry.data(int.class, String.class)).contains("old");
  }

  @Test
  void defaultsAreZeroOrEmpty() {
    assertThat(defaultOf(TypeKey.of(Lamp.class))).isEqualTo(new Lamp(0));
    assertThat(defaultOf(TypeKey.of(float.class))).isEqualTo(0f);
    assertThat(defaultOf(TypeKey.of(String.class))).isEqualTo("");
    assertThat(defaultOf(TypeKey.of(int[].class))).isEqualTo(new int[0]);
    assertThat(defaultOf(TypeKey.generic(List.class, TypeKey.of(Lamp.class)))).isEqualTo(List.of());
    assertThatThrownBy(() -> defaultOf(TypeKey.of(UUID.class)))
        .hasMessageContaining("java.util.UUID has no ReflectDefault");
  }

  @Test
  void fromReflectIsPresentUnlessTheTypeOptsOut() {
    ReflectFromReflect data = registry.data(Lamp.class, ReflectFromReflect.class).orElseThrow();
    assertThat(data.fromReflect(DynamicStruct.empty().with("watts", DynamicOpaque.of(9f))))
        .isEqualTo(new Lamp(9));
    assertThat(registry.data(Ticket.class, ReflectFromReflect.class)).isEmpty();
  }

  @Test
  void aFactoryThatNeedsItsOwnResultIsAnError() {
    registry.deriveData(Thumbnail.class, (type, types) -> types.requireData(type, Thumbnail.class));
    assertThatThrownBy(() -> registry.data(Lamp.class, Thumbnail.class))
        .isInstanceOf(ReflectException.class)
        .hasMessageContaining("needs that same data");
  }

  @Test
  void threadsThatRaceOnAColdRegistrySeeTheSameObjects() throws Exception {
    int count = 6;
    int expected = registry.types().size();
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      for (int round = 0; round < 30; round++) {
        TypeRegistry cold =
            TypeRegistry.discover().deriveData(Object.class, (type, types) -> new Object());
        CyclicBarrier start = new CyclicBarrier(count);
        Callable<List<Object>> read =
            () -> {
              start.await();
              assertThat(cold.findByShortPath("List<Lamp>")).isPresent();
              assertThat(cold.types()).hasSize(expected);
              return cold.types().stream().map(t -> cold.requireData(t, Object.class)).toList();
            };
        List<Future<List<Object>>> results = threads.invokeAll(Collections.nCopies(count, read));
        for (Future<List<Object>> result : results) {
          assertThat(result.get()).isEqualTo(results.get(0).get());
        }
      }
    } finally {
      threads.shutdown();
    }
  }

  private Object defaultOf(TypeKey<?> key) {
    return registry.requireData(registry.get(key), ReflectDefault.class).create();
  }
}
