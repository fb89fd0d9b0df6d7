package dev.covey.benchmarks.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildFiguresTest {
  @TempDir Path work;

  @Test
  void eachClassIsCountedUnderItsKind() throws Exception {
    Map<String, GeneratedSize.Size> kinds =
        GeneratedSize.byKind(Build.run(work, GeneratedSize.sources(4), Build.coveysProcessors()));

    assertThat(kinds.get("The game's own").classes()).isEqualTo(5);
    assertThat(kinds.get("`*Systems`").classes()).isEqualTo(1);
    for (String kind : "Mut Ref Values_ _Component _Reflect _Body".split(" ", -1)) {
      assertThat(kinds.get("`*" + kind + "`").classes()).as(kind).isEqualTo(4);
    }
  }

  @Test
  void bothBuildsAreTimed() throws Exception {
    assertThat(CompileTime.measure(work, 2)).matches("\\| 2( \\| [\\d,.]+ ms){4} \\|");
  }
}
