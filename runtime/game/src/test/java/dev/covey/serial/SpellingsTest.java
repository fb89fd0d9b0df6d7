package dev.covey.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.Scenes;
import org.junit.jupiter.api.Test;

/** What the text formats write for odd names, texts and numbers, and what they still read. */
class SpellingsTest {
  @Reflect
  record Priced(int in$, @ReflectField(name = "größe") int size, String note) {}

  @Component
  @Reflect(path = "spelling.Gait")
  record Gait(float metres) {}

  private final TypeRegistry types = TypeRegistry.discover();
  private final Ron ron = new Ron(types);

  @Test
  void ronEscapesWhatRustCannotNameAndReadsTheOldSpelling() {
    Priced priced = new Priced(1, 2, "\u0007");
    String text = ron.toText(Priced.class, priced);

    assertThat(text).isEqualTo("(r#in+u24+: 1, größe: 2, note: \"\\u{7}\")");
    assertThat(ron.fromText(Priced.class, text)).isEqualTo(priced);
    assertThat(ron.fromText(Priced.class, "(in$: 1, größe: 2, note: \"\\u{7}\")"))
        .isEqualTo(priced);
  }

  @Test
  void ronReadsHalfASurrogatePairButDoesNotWriteIt() {
    Priced cut = ron.fromText(Priced.class, "(in$: 1, größe: 2, note: \"\\u{d83d}\")");

    assertThat(cut.note()).isEqualTo("\ud83d");
    assertThatThrownBy(() -> ron.toText(Priced.class, cut))
        .hasMessageContaining("half a surrogate pair");
  }

  @Test
  void nullIsNaNOnlyInBareJsonWhichWritesItSo() {
    String scene = "{\"covey\": 1, \"entities\": {\"0\": {\"spelling.Gait\": {\"metres\": null}}}}";

    assertThatThrownBy(() -> new Scenes(types).fromText(scene))
        .hasMessageContainingAll("metres", "a number");
    assertThat(new Json(types).fromText(Gait.class, "{\"metres\": null}").metres()).isNaN();
  }
}
