package dev.covey.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.covey.reflect.Fixtures.Everything;
import dev.covey.reflect.Fixtures.Grids;
import dev.covey.reflect.Fixtures.Hen;
import dev.covey.reflect.Fixtures.Player;
import dev.covey.reflect.Fixtures.Shape;
import dev.covey.reflect.Fixtures.Token;
import dev.covey.testing.RandomValues;
import java.util.List;
import org.joml.Matrix4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuePropertiesTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        Everything.class,
        Grids.class,
        Player.class,
        Shape.class,
        Hen.class,
        Matrix4f.class
      })
  <T> void randomValuesSurviveEveryOperation(Class<T> javaType) {
    ReflectType<T> type = TypeRegistry.discover().get(javaType);
    for (int seed = 0; seed < 100; seed++) {
      RandomValues values = new RandomValues(seed).with(Token.class, r -> new Token(r.nextLong()));
      T value = values.next(type);
      Dynamic dynamic = type.toDynamic(value);
      // An array takes only a patch of its own length.
      T other = javaType == Grids.class ? type.deepClone(value) : values.next(type);
      Dynamic before = type.toDynamic(other);
      String where = "seed " + seed;
      assertEquals(Equality.of(before.equals(dynamic)), type.reflectEquals(other, value), where);
      assertEquals(dynamic, before.apply(dynamic), where);

      for (T copy :
          List.of(type.fromReflect(dynamic), type.deepClone(value), type.apply(other, dynamic))) {
        assertEquals(dynamic, type.toDynamic(copy), where);
        assertEquals(dynamic.hashCode(), type.toDynamic(copy).hashCode(), where);
        assertEquals(Equality.EQUAL, type.reflectEquals(value, copy), where);
        assertEquals(dynamic.reflectHash(), type.reflectHash(copy), where);
        if (javaType != Grids.class && javaType != Player.class) {
          assertEquals(value, copy, where);
        }
      }
    }
  }
}
