package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import java.net.URI;
import java.text.ParsePosition;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import org.junit.jupiter.api.Test;

class MirrorTest {
  private final TypeRegistry registry = TypeRegistry.discover();

  @Reflect(mirror = LocalDate.class, path = "calendar.Date")
  record DateMirror(int year, int month, @ReflectField(name = "day") int dayOfMonth) {
    @Default static final LocalDate EPOCH = LocalDate.EPOCH;

    static int month(LocalDate date) {
      return date.getMonthValue();
    }

    static LocalDate create(int year, int month, int day) {
      return LocalDate.of(year, month, day);
    }
  }

  @Reflect(mirror = ParsePosition.class)
  record PositionMirror(int index) {}

  @Reflect(mirror = SimpleImmutableEntry.class)
  record EntryMirror<K, V>(K key, V value) {}

  @Reflect(mirror = URI.class, opaque = true)
  interface UriMirror {}

  @Reflect(mirror = DayOfWeek.class, path = "calendar.Day")
  interface DayMirror {}

  @Reflect
  record Diary(List<LocalDate> dates, SimpleImmutableEntry<DayOfWeek, URI> link) {}

  @Test
  void mirroredClassesServeAsFields() {
    Diary diary =
        new Diary(
            List.of(LocalDate.of(2020, 2, 29)),
            new SimpleImmutableEntry<>(DayOfWeek.MONDAY, URI.create("a:b")));
    StructType<Diary> type = (StructType<Diary>) registry.get(Diary.class);
    assertThat(type.fromReflect(type.toDynamic(diary))).isEqualTo(diary);
    assertThat(type.field("link").type().shortPath()).isEqualTo("SimpleImmutableEntry<Day, URI>");
  }

  @Test
  void theRegistryFindsAMirrorByTheClassItDescribes() {
    StructType<LocalDate> type = (StructType<LocalDate>) registry.get(LocalDate.class);
    assertThat(registry.get("calendar.Date")).isSameAs(type);
    assertThat(type.field("month").setInt(LocalDate.of(2020, 2, 3), 5))
        .isEqualTo(LocalDate.of(2020, 5, 3));
    assertThat(type.fromReflect(DynamicStruct.empty().with("day", DynamicOpaque.of(9))))
        .isEqualTo(LocalDate.of(1970, 1, 9));
    assertThat(registry.find(DateMirror.class)).isEmpty();
  }

  @Test
  void aSetterChangesTheValueInPlace() {
    ParsePosition position = new ParsePosition(1);
    ((StructType<ParsePosition>) registry.get(ParsePosition.class))
        .field("index")
        .setInt(position, 5);
    assertThat(position.getIndex()).isEqualTo(5);
  }
}
