package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Range;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectVariant;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypeInfoTest {
  private final TypeRegistry registry = TypeRegistry.discover();

  @Retention(RetentionPolicy.RUNTIME)
  @interface Label {
    String value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Widget {
    byte b() default -1;

    short s() default 2;

    char c() default '\'';

    long l() default Long.MIN_VALUE;

    float f() default Float.NaN;

    int[] steps() default {1, 2};

    Class<? extends Number> type() default Integer.class;

    Class<?>[] more() default int[].class;

    Element element() default Element.FIRE;

    Label[] labels() default @Label("\"\\u0041\r\n$L é");
  }

  @Target(ElementType.RECORD_COMPONENT)
  @interface Hidden {}

  /**
   * A "lamp" in C:\\users, $L é {@code a{b}} and {@link List#of(Object, Object) lists}.
   *
   * @param power in watts, at most
   * @param powerSaving dims it
   */
  @Reflect
  @Widget(s = 7)
  record Lamp(@Range(min = 0, max = 60) float power, @Hidden boolean powerSaving) {}

  @Reflect
  enum Element {
    /** Burns. */
    @Label("hot")
    @ReflectVariant(aliases = "FLAME")
    FIRE,
    WATER
  }

  @Reflect
  sealed interface Order<T> {
    /** Goes there. */
    @Label("go")
    @ReflectVariant(aliases = "Walk")
    record Move<T>(T to) implements Order<T> {}
  }

  @Reflect(pathMethod = "path")
  record Slot<T>(T item) {
    static TypePath path(List<ReflectType<?>> arguments) {
      return TypePath.of("bag::SlotOf" + arguments.get(0).simpleName());
    }
  }

  @Reflect
  record Bag(Slot<String> slot, Order<Integer> order) {}

  @Reflect(fromReflect = false)
  static final class Connection {
    /** How often it tried. */
    int retries;

    final int port;

    Connection(Object socket) {
      port = socket.toString().length();
    }
  }

  @Test
  void docsAreTheTextAsWritten() {
    StructType<Lamp> lamp = (StructType<Lamp>) registry.get(Lamp.class);
    assertThat(lamp.docs()).isEqualTo("A \"lamp\" in C:\\\\users, $L é a{b} and lists.");
    assertThat(lamp.field("power").docs()).isEqualTo("in watts, at most");
    assertThat(lamp.field("powerSaving").docs()).isEqualTo("dims it");
    assertThat(((StructType<?>) registry.get(Connection.class)).fields())
        .map(FieldInfo::docs)
        .containsExactly("How often it tried.", "");
  }

  @Test
  void anAttributeEqualsTheJdksOwnInstance() {
    Widget expected = Lamp.class.getAnnotation(Widget.class);
    Widget widget = registry.get(Lamp.class).attributes().get(Widget.class).orElseThrow();
    widget.steps()[0] = 9;
    assertThat(widget).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(expected).isEqualTo(widget);
    assertThat(registry.get(Lamp.class).attributes().all()).containsExactly(expected);
  }

  @Test
  void attributesReadAsValuesAndAsDynamics() {
    StructType<Lamp> lamp = (StructType<Lamp>) registry.get(Lamp.class);
    assertThat(lamp.field("power").attributes().get(Range.class).orElseThrow().max()).isEqualTo(60);
    assertThat(lamp.field("powerSaving").attributes().has(Hidden.class)).isTrue();
    assertThat(lamp.field("powerSaving").attributes().has(Range.class)).isFalse();
    assertThat(lamp.attributes().toDynamic().get(Widget.class.getCanonicalName()).fields())
        .containsEntry("s", DynamicOpaque.of((short) 7))
        .containsEntry("element", DynamicEnum.of("FIRE"))
        .containsEntry("type", DynamicOpaque.of("java.lang.Integer"))
        .containsEntry("steps", DynamicArray.of(DynamicOpaque.of(1), DynamicOpaque.of(2)));
  }

  @Test
  void variantsHaveAliasesDocsAndAttributes() {
    EnumType<Element> elements = (EnumType<Element>) registry.get(Element.class);
    assertThat(elements.fromReflect(DynamicEnum.of("FLAME"))).isEqualTo(Element.FIRE);
    assertThat(elements.variants()).map(VariantInfo::docs).containsExactly("Burns.", "");
    assertThat(elements.variant("FIRE").attributes()).hasToString("[@Label(value = hot)]");
    VariantInfo<?> move =
        ((EnumType<?>) ((StructType<?>) registry.get(Bag.class)).field("order").type())
            .variant("Walk");
    assertThat(move.name()).isEqualTo("Move");
    assertThat(move.docs()).isEqualTo("Goes there.");
    assertThat(move.attributes().get(Label.class).map(Label::value)).contains("go");
  }

  @Test
  void aTypeSuppliesItsOwnPath() {
    assertThat(registry.get("bag::SlotOfString").shortPath()).isEqualTo("SlotOfString");
    assertThat(TypePath.of("a.B<c.D, e::F[]>"))
        .isEqualTo(new TypePath("a.B<c.D, e::F[]>", "B<D, F[]>", "B"));
  }

  @Test
  void aTypeThatOptsOutIsChangedButNeverBuilt() {
    StructType<Connection> type = (StructType<Connection>) registry.get(Connection.class);
    Connection connection = new Connection("abc");
    type.field("retries").setInt(connection, 4);
    assertThat(connection.retries).isEqualTo(4);
    assertThatThrownBy(() -> type.field("port").setInt(connection, 1))
        .hasMessageContaining("read-only");
    assertThatThrownBy(() -> type.fromReflect(type.toDynamic(connection)))
        .hasMessageContaining("fromReflect = false");
  }
}
