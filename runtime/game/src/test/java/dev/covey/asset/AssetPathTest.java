package dev.covey.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AssetPathTest {
  @Test
  void splitsAtTheFirstSourceMarkAndTheLastHash() {
    assertThat(AssetPath.parse("mods://a#b/c.txt#part"))
        .isEqualTo(new AssetPath("mods", "a#b/c.txt", "part"));
    assertThat(AssetPath.parse("a://b://c").source()).isEqualTo("a");
    assertThat(AssetPath.parse("a\\.\\b\\..\\é c.tar.gz#x").file()).hasToString("a/é c.tar.gz");
    assertThat(AssetPath.parse("a/b.tar.gz#x/y").fileName()).isEqualTo("b.tar.gz");
  }

  @Test
  void knowsWhatLeavesTheRoot() {
    assertThat(List.of("..", "../a", "a/../../b", "/a", "\\\\h\\a", "C:\\a", "./c:a", "a\0"))
        .noneMatch(text -> AssetPath.parse(text).isInsideRoot());
    assertThat(List.of("", "a/../b", "..a", "a/..", "s://a"))
        .allMatch(text -> AssetPath.parse(text).isInsideRoot());
  }

  @Test
  void resolvesAgainstTheFilesFolder() {
    AssetPath base = AssetPath.parse("s://a/b/c.txt#old");
    assertThat(base.resolve("d.txt#x")).hasToString("s://a/b/d.txt#x");
    assertThat(base.resolve("..\\d.txt")).hasToString("s://a/d.txt");
    assertThat(base.resolve("#new")).hasToString("s://a/b/c.txt#new");
    assertThat(base.resolve("/d.txt")).hasToString("s://d.txt");
    assertThat(base.resolve("t://d.txt")).hasToString("t://d.txt");
    assertThat(base.resolve("../../../d").isInsideRoot()).isFalse();
    assertThat(base.resolve("C:\\d").isInsideRoot()).isFalse();
  }

  @Test
  void anyTextParsesAndIsReadBack() {
    String[] pieces = {"a", "/", "\\", ".", "..", "#", ":", "://", " ", "é"};
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(9), 0, pieces.length).forEach(n -> text.append(pieces[n]));
      AssetPath path = AssetPath.parse(text.toString());
      assertThat(AssetPath.parse(path.toString())).as("%s", text).isEqualTo(path);
    }
  }

  @Test
  void refusesALabelThatCouldNotBeReadBack() {
    assertThatThrownBy(() -> AssetPath.parse("a").withLabel("x#y")).hasMessageContaining("x#y");
  }
}
