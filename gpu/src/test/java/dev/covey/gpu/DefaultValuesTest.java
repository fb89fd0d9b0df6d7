package dev.covey.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.covey.gpu.sprite.NineSlice;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import org.junit.jupiter.api.Test;

class DefaultValuesTest {
  @Test
  void noTypeRefusesItsOwnDefault() {
    TypeRegistry types = TypeRegistry.discover();

    assertThat(types.get(NineSlice.class).defaultValue()).contains(NineSlice.of(0));
    for (ReflectType<?> type : types.types()) {
      assertThatCode(type::defaultValue).as(type.typePath()).doesNotThrowAnyException();
    }
  }
}
