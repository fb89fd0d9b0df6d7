package dev.covey.reflect.function;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.reflect.*;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicOpaque;
import dev.covey.reflect.DynamicOptional;
import dev.covey.reflect.DynamicStruct;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.function.FunctionDefinitionException.Reason;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FunctionTest {
  @Reflect
  record Point(float x, float y) {}

  @Reflect
  record Size(float x, float y) {}

  @Reflect
  record Box<T>(T content) {}

  @Reflect
  static class Counter {
    int count;

    /**
     * Counts {@literal further}.
     *
     * @param step how far to go, in ones
     * @return the new {@code count}
     */
    @ReflectFunction(name = "counter.advance")
    int advance(int step) {
      return count += step;
    }

    @ReflectFunction
    void reset() {
      count = 0;
    }
  }

  @ReflectFunction(name = "math.add")
  static int add(int a, int b) {
    return a + b;
  }

  @ReflectFunction(name = "math.add")
  static Point add(Point a, Point b) {
    return new Point(a.x() + b.x(), a.y() + b.y());
  }

  @ReflectFunction(name = "math.add")
  static int add(int[] all) {
    return IntStream.of(all).sum();
  }

  @ReflectFunction(name = "kind")
  static String ofPoint(Point value) {
    return "point";
  }

  @ReflectFunction(name = "kind")
  static String ofSize(Size value) {
    return "size";
  }

  @ReflectFunction(name = "kind")
  static String ofWords(List<String> value) {
    return "words";
  }

  @ReflectFunction(name = "kind")
  static String ofNumbers(List<Integer> value) {
    return "numbers";
  }

  @ReflectFunction(name = "primitives")
  static String primitives(boolean z, byte b, short s, char c, long l, float f, double d) {
    return List.of(z, b, s, c, l, f, d).toString();
  }

  @ReflectFunction(name = "echo")
  static @Nullable String echo(@Nullable String text) {
    return text;
  }

  @ReflectFunction(name = "open")
  static String open(Box<String> box) throws IOException {
    if (box.content().equals("stuck")) {
      throw new IOException(box.content());
    }
    return box.content();
  }

  private final FunctionRegistry functions = FunctionRegistry.discover();
  private final TypeRegistry types = TypeRegistry.discover();
  private final Dynamic bare =
      DynamicStruct.empty().with("x", DynamicOpaque.of(1f)).with("y", DynamicOpaque.of(2f));

  @Test
  void callsWithPlainAndDynamicValues() {
    DynamicFunction add = functions.get("math.add");
    assertThat(add.call(2, 3)).isEqualTo(5);
    Dynamic point = types.get(Point.class).toDynamic(new Point(1, 2));
    Return sum = add.call(ArgumentList.of(point, new Point(3, 4)));
    assertThat(sum.value()).isEqualTo(new Point(4, 6));
    assertThat(sum.toDynamic()).contains(types.get(Point.class).toDynamic(new Point(4, 6)));
    assertThat(add.call(bare, bare)).isEqualTo(new Point(2, 4));
    assertThat(add.call(DynamicOpaque.of(2), types.get(int.class).toDynamic(3))).isEqualTo(5);
    assertThat(add.call(new int[] {1, 2, 3})).isEqualTo(6);
    assertThat(functions.get("primitives").call(true, (byte) 1, (short) 2, 'c', 3L, 4f, 5d))
        .isEqualTo("[true, 1, 2, c, 3, 4.0, 5.0]");
  }

  @Test
  void anInstanceMethodTakesItsReceiverFirst() {
    Counter counter = new Counter();
    assertThat(functions.get("counter.advance").call(counter, 4)).isEqualTo(4);
    assertThat(counter.count).isEqualTo(4);
    DynamicFunction reset = functions.get(Counter.class.getCanonicalName() + ".reset");
    assertThat(reset.call(ArgumentList.of(counter)).toDynamic()).isEmpty();
    assertThat(counter.count).isZero();
  }

  @Test
  void describesItself() {
    Signature advance = functions.get("counter.advance").signatures().get(0);
    assertThat(advance).hasToString("(Counter this, int step) -> int");
    assertThat(advance.hasReceiver()).isTrue();
    assertThat(advance.docs()).isEqualTo("Counts further.");
    assertThat(advance.arguments().get(1))
        .isEqualTo(new ArgumentInfo("step", types.get(int.class), "how far to go, in ones"));
    assertThat(advance.returns().docs()).isEqualTo("the new count");
    assertThat(functions.functions().stream().map(f -> f.name().orElseThrow())).isSorted();
  }

  @Test
  void nullNeedsANullableParameter() {
    DynamicFunction echo = functions.get("echo");
    assertThat(echo.call((Object) null)).isNull();
    assertThat(echo.call(DynamicOptional.empty())).isNull();
    assertThat(echo.call(DynamicOpaque.of("a"))).isEqualTo("a");
    assertThatThrownBy(() -> functions.get("counter.advance").call(null, 1))
        .isInstanceOf(CallException.WrongType.class)
        .hasMessageContainingAll("Argument 0 (this)", "found null");
  }

  @Test
  void choosesAmongOverloadsOrSaysThatItCannot() {
    DynamicFunction kind = functions.get("kind");
    assertThat(kind.call(types.get(Size.class).toDynamic(new Size(1, 2)))).isEqualTo("size");
    assertThat(kind.call(List.of("a"))).isEqualTo("words");
    assertThat(kind.call(List.of(1))).isEqualTo("numbers");
    ReflectType<List<String>> words =
        types.get(TypeKey.<List<String>>generic(List.class, TypeKey.of(String.class)));
    assertThat(kind.call(new ArgumentList().add(words, List.of())).value()).isEqualTo("words");
    assertThatThrownBy(() -> kind.call(bare))
        .isInstanceOfSatisfying(
            CallException.NoOverload.class, e -> assertThat(e.isAmbiguous()).isTrue());
    assertThat(kind.overload(1).call(bare)).isEqualTo("size");
  }

  @Test
  void eachFailureHasItsOwnError() {
    assertThatThrownBy(() -> functions.get("math.add").call("a", "b", "c"))
        .isInstanceOfSatisfying(
            CallException.WrongCount.class, e -> assertThat(e.expected()).containsExactly(1, 2));
    assertThatThrownBy(() -> functions.get("math.add").call(1, 2L))
        .isInstanceOf(CallException.NoOverload.class)
        .hasMessageContaining("No overload of math.add takes (java.lang.Integer, java.lang.Long)");
    assertThatThrownBy(() -> functions.get("counter.advance").call(new Counter(), 1f))
        .isInstanceOfSatisfying(
            CallException.WrongType.class,
            e ->
                assertThat(List.<Object>of(e.index(), e.expected(), e.given()))
                    .containsExactly(1, "int", "java.lang.Float"));
    assertThatThrownBy(() -> functions.get("open").call(new Box<>(1)))
        .isInstanceOf(CallException.WrongType.class);
    assertThatThrownBy(() -> functions.get("open").call(new Box<>("stuck")))
        .isInstanceOf(CallException.Threw.class)
        .hasMessage("open threw java.io.IOException: stuck")
        .hasCauseInstanceOf(IOException.class);
    assertThatThrownBy(() -> functions.get("math.ad"))
        .isInstanceOf(CallException.NotFound.class)
        .hasMessageContaining("Did you mean math.add?");
    assertThatThrownBy(() -> DynamicFunction.builder().returns(int.class).build(a -> "x").call())
        .isInstanceOf(CallException.WrongResult.class);
  }

  @Test
  void buildsFunctionsOfLambdas() {
    DynamicFunction repeat =
        DynamicFunction.builder("repeat")
            .argument("text", String.class)
            .argument("times", int.class)
            .returns(String.class)
            .build(given -> given.<String>get("text").repeat(given.get("times")));
    DynamicFunction twice = DynamicFunction.of(String.class, String.class, text -> text + text);
    functions.register(repeat.withOverload(twice));
    assertThat(functions.get("repeat").call("a", 3)).isEqualTo("aaa");
    assertThat(functions.get("repeat").call("a")).isEqualTo("aa");
    assertThat(FunctionRegistry.discover().find("repeat")).isEmpty();
  }

  @Test
  void rejectsDuplicatesAndMissingNames() {
    DynamicFunction max = DynamicFunction.of(Integer.class, int.class, int.class, Math::max);
    rejected(Reason.DUPLICATE_SIGNATURE, () -> functions.get("math.add").withOverload(max));
    rejected(Reason.MISSING_NAME, () -> functions.register(max));
    rejected(Reason.MISSING_NAME, () -> functions.register(" ", max));
    rejected(Reason.DUPLICATE_NAME, () -> functions.register("math.add", max));
    assertThat(functions.get("math.add").call(2, 3)).isEqualTo(5);
    assertThat(functions.replace(max.withName("math.add"))).isPresent();
    assertThat(functions.get("math.add").call(2, 3)).isEqualTo(3);
  }

  @Test
  void oneOfManyThreadsGetsEachName() {
    FunctionRegistry shared = new FunctionRegistry();
    DynamicFunction echo = functions.get("echo");
    long winners =
        IntStream.range(0, 2000)
            .parallel()
            .filter(i -> catchThrowable(() -> shared.register("f" + i % 100, echo)) == null)
            .count();
    assertThat(winners).isEqualTo(100);
    assertThat(shared.functions()).hasSize(100);
  }

  private static void rejected(Reason reason, Runnable action) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            FunctionDefinitionException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
