package dev.covey.color;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.Json;
import dev.covey.serial.Postcard;
import dev.covey.serial.Ron;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorSerialTest {
  private final TypeRegistry registry = TypeRegistry.discover();
  private final ReflectType<Color> type = registry.get(Color.class);
  private final Ron ron = new Ron(registry);
  private final Json json = new Json(registry);

  @Test
  void everySpaceIsSavedAtBevysPosition() {
    Postcard postcard = new Postcard(registry);
    for (int space = 0; space < 10; space++) {
      Color color = Spaces.of(space, 0.1f, 0.2f, 0.3f, 0.4f);
      byte[] bytes = postcard.toBytes(type, color);
      assertThat(bytes).hasSize(17).startsWith(space);
      assertThat(postcard.fromBytes(type, bytes)).isEqualTo(color);
      assertThat(ron.fromText(type, ron.toText(type, color))).isEqualTo(color);
      assertThat(json.fromText(type, json.toText(type, color))).isEqualTo(color);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Srgba((red: 1.0, green: 0.5, blue: 0.0, alpha: 1.0))",
        "Rgba(red: 1.0, green: 0.5, blue: 0.0, alpha: 1.0)"
      })
  void bevysRonLoads(String text) {
    assertThat(ron.fromText(type, text)).isEqualTo(Color.srgb(1, 0.5f, 0));
  }

  @Test
  void bevysOtherShapesLoad() {
    assertThat(json.fromText(type, "{\"Srgba\":{\"red\":1,\"green\":0,\"blue\":0,\"alpha\":1}}"))
        .isEqualTo(Css.RED);
    assertThat(ron.fromText(type, "RgbaLinear(red: 1.0, green: 1.0, blue: 1.0, alpha: 1.0)"))
        .isEqualTo(Color.WHITE);
    assertThat(ron.fromText(type, "Lcha(lightness: 0.5, chroma: 0.25, hue: 9.0, alpha: 1.0)"))
        .isEqualTo(Color.lch(0.5f, 0.25f, 9));
  }

  @Test
  void bevysPathsFindTheTypes() {
    assertThat(registry.find("bevy_color::color::Color")).contains(type);
    assertThat(registry.find("bevy_render::color::Color")).contains(type);
    assertThat(registry.find("bevy_color::linear_rgba::LinearRgba"))
        .contains(registry.get(LinearRgba.class));
  }
}
