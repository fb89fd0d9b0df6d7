package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.annotation.Reflect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ValueLimitsTest {
  @Reflect
  static final class Node {
    List<Node> list = List.of();
    Set<Node> set = Set.of();
    Map<String, Node> values = Map.of();
    Map<Node, String> keys = Map.of();
  }

  private final ReflectType<Node> type = TypeRegistry.discover().get(Node.class);

  @Test
  void theDeepestValuesFitASmallStack() throws Exception {
    for (int link = 0; link < 4; link++) {
      Node deepest = chain(ReflectType.MAX_DEPTH / 2, link);
      onSmallStack(() -> {
        Dynamic dynamic = type.toDynamic(deepest);
        Node copy = type.deepClone(deepest);
        assertEquals(Equality.EQUAL, type.reflectEquals(deepest, copy));
        assertEquals(dynamic, type.toDynamic(type.apply(copy, dynamic)));
        assertEquals(dynamic, type.toDynamic(type.apply(new Node(), dynamic)));
        assertEquals(dynamic.hashCode(), dynamic.apply(dynamic).hashCode());
        assertEquals(dynamic.toIndentedString(), type.toDynamic(copy).toIndentedString());
      });
    }
  }

  @Test
  void nestingPastTheLimitIsAnError() throws Exception {
    assertAllRefuse(chain(ReflectType.MAX_DEPTH / 2 + 1, 0), "more than 128 levels");
    assertAllRefuse(chain(20_000, 3), "more than 128 levels");
  }

  @Test
  void aCycleIsAnErrorEvenBehindManySharedObjects() throws Exception {
    Node node = new Node();
    node.list = List.of(doubling(20), node, node);
    assertAllRefuse(node, "Node.list[1]: this " + type + " contains itself");
  }

  @Test
  void sharingThatExpandsExponentiallyIsAnError() throws Exception {
    assertAllRefuse(doubling(50), "more than 100000000 parts");
  }

  private void assertAllRefuse(Node node, String message) throws Exception {
    List<Executable> operations =
        List.of(
            () -> type.toDynamic(node),
            () -> type.deepClone(node),
            () -> type.apply(node, DynamicStruct.empty()),
            () -> type.reflectEquals(node, node),
            () -> type.reflectEqualsDynamic(node, DynamicStruct.empty()),
            () -> type.reflectHash(node));
    onSmallStack(() ->
        operations.forEach(each ->
            assertThat(assertThrows(ReflectException.class, each)).hasMessageContaining(message)));
  }

  private static void onSmallStack(Runnable body) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(body, true);
    Thread thread = new Thread(null, task, "small stack", 512 * 1024);
    thread.setDaemon(true);
    thread.start();
    task.get(1, TimeUnit.MINUTES);
  }

  private static Node doubling(int levels) {
    Node node = new Node();
    for (int i = 0; i < levels; i++) {
      Node parent = new Node();
      parent.list = List.of(node, node);
      node = parent;
    }
    return node;
  }

  private static Node chain(int length, int link) {
    Node node = new Node();
    for (int i = 1; i < length; i++) {
      Node parent = new Node();
      switch (link) {
        case 0 -> parent.list = List.of(node);
        case 1 -> parent.set = Set.of(node);
        case 2 -> parent.values = Map.of("next", node);
        default -> parent.keys = Map.of(node, "next");
      }
      node = parent;
    }
    return node;
  }
}
