package dev.covey.reflect.function;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectInterface;
import dev.covey.reflect.*;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicStruct;
import dev.covey.reflect.TypeRegistry;
import org.junit.jupiter.api.Test;

class InterfaceTest {
  interface Scalable<T> {
    T scaled(float factor);
  }

  /** Has an area. */
  @ReflectInterface(ignore = "draw")
  interface Shape extends Scalable<Shape> {
    float area();

    default boolean covers(Shape other) {
      return area() >= other.area();
    }

    default void draw(StringBuilder canvas) {
      canvas.append(this);
    }
  }

  @Reflect
  record Square(float side) implements Shape {
    @Override
    public float area() {
      return side * side;
    }

    @Override
    public Shape scaled(float factor) {
      return new Square(side * factor);
    }
  }

  private final TypeRegistry types = TypeRegistry.discover();

  @Test
  void callsAValueOfUnknownType() {
    Object unknown = new Square(3);
    Dynamic dynamic = types.get(Square.class).toDynamic(new Square(2));
    InterfaceType<Shape> shape = InterfaceType.of(Shape.class);
    assertThat(shape.cast(dynamic).area()).isEqualTo(4f);
    assertThat(shape.method("covers").call(unknown, dynamic)).isEqualTo(true);
    assertThat(shape.implementors(types)).containsExactly(types.get(Square.class));
    assertThat(shape.method("scaled").call(dynamic, 2f)).isEqualTo(new Square(4));
    assertThat(shape.methods().stream().map(m -> m.name().orElseThrow()))
        .containsExactly("area", "covers", "scaled");
    assertThat(shape.docs()).isEqualTo("Has an area.");
    assertThat(shape.implementors(TypeRegistry.ofBuiltIns())).isEmpty();
  }

  @Test
  void isTypeData() {
    ReflectInterfaces data = types.data(Square.class, ReflectInterfaces.class).orElseThrow();
    assertThat(data.find(Shape.class)).contains(InterfaceType.of(Shape.class));
    assertThat(data.find(Shape.class.getCanonicalName())).isPresent();
    assertThat(types.data(String.class, ReflectInterfaces.class)).isEmpty();
  }

  @Test
  void refusesWhatDoesNotImplementIt() {
    InterfaceType<Shape> shape = InterfaceType.of(Shape.class);
    assertThat(shape.tryCast("text")).isEmpty();
    assertThatThrownBy(() -> shape.cast(DynamicStruct.empty()))
        .hasMessageContaining("found a dynamic struct");
    assertThatThrownBy(() -> shape.method("area").call("text"))
        .isInstanceOf(CallException.WrongType.class);
    assertThatThrownBy(() -> shape.method("aera")).isInstanceOf(CallException.NotFound.class);
    assertThatThrownBy(() -> InterfaceType.of(Scalable.class))
        .hasMessageContaining("@ReflectInterface");
  }
}
