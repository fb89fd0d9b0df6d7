package dev.covey.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Reflect;
import dev.covey.serial.SerialException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserDataTest {
  @Reflect
  record Options(int volume, String name) {}

  private static final Options DEFAULTS = new Options(5, "anon");
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"options.ron", "options.json"})
  void aValueComesBackEvenFromAWindowsEditor(String name) throws IOException {
    UserData data = UserData.in(folder.resolve("new"));
    assertThat(data.load(name, DEFAULTS)).isSameAs(DEFAULTS);
    data.save(name, new Options(9, "Zoë"));
    assertThat(data.load(name, DEFAULTS)).isEqualTo(new Options(9, "Zoë"));
    Files.writeString(
        data.resolve(name),
        "\uFEFF" + (Files.readString(data.resolve(name)) + "\n").replace("\n", "\r\n"));
    assertThat(data.load(name, DEFAULTS)).isEqualTo(new Options(9, "Zoë"));
    Files.writeString(data.resolve(name), "?");
    assertThatThrownBy(() -> data.load(name, DEFAULTS))
        .isInstanceOf(SerialException.class)
        .hasMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "a/b", "a\\b", "C:", "nul.ron", "a "})
  void aNameThatSomePlatformRefusesIsRefused(String name) {
    assertThatThrownBy(() -> UserData.of(name)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void eachPlatformHasItsFolder() {
    Path set = folder.resolve("set");
    assertThat(UserData.baseFolder("Linux", Map.of("XDG_DATA_HOME", set.toString())::get, folder))
        .isEqualTo(set);
    assertThat(UserData.baseFolder("Linux", _ -> "relative", folder))
        .isEqualTo(folder.resolve(".local/share"));
    assertThat(UserData.baseFolder("Windows 11", Map.of("APPDATA", set.toString())::get, folder))
        .isEqualTo(set);
    assertThat(UserData.baseFolder("Windows 11", _ -> null, folder))
        .isEqualTo(folder.resolve("AppData/Roaming"));
    assertThat(UserData.baseFolder("Mac OS X", _ -> null, folder))
        .isEqualTo(folder.resolve("Library/Application Support"));
  }
}
