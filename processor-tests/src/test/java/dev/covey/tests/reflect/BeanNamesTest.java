package dev.covey.tests.reflect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accessors that IntelliJ IDEA, Eclipse, NetBeans, Lombok and Kotlin write for a field. */
class BeanNamesTest {
  @ParameterizedTest
  @CsvSource({
    "boolean, isOpen, isOpen, setOpen, true",
    "boolean, isOpen, isIsOpen, setIsOpen, true",
    "Boolean, isOpen, getOpen, setOpen, true",
    "boolean, is3d, is3d, set3d, true",
    "boolean, island, isIsland, setIsland, true",
    "int, xPos, getxPos, setxPos, 7",
    "int, xPos, getXPos, setXPos, 7",
    "int, URL, getURL, setURL, 7",
  })
  void aPrivateFieldIsReachedThroughThem(
      String type, String field, String getter, String setter, String value, @TempDir Path folder) {
    String program =
        """
        @Reflect static class Bean {
          private %1$s %2$s;
          %1$s %3$s() { return %2$s; }
          void %4$s(%1$s value) { %2$s = value; }
        }
        public static Object run() {
          Bean bean = new Bean();
          bean.%4$s(%5$s);
          return TypeRegistry.discover().get(Bean.class).deepClone(bean).%2$s;
        }\
        """
            .formatted(type, field, getter, setter, value);

    assertThat(Program.of(program).run(folder)).isEqualTo(value);
  }
}
