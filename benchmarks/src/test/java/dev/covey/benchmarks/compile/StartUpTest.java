package dev.covey.benchmarks.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.benchmarks.SourceJar;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartUpTest {
  @Test
  void everySystemRunsInTheFirstFrame(@TempDir Path directory) throws Exception {
    Path jar = directory.resolve("types.jar");
    SourceJar.build(jar, StartUp.sources(12));
    StartUp.Launch launch = StartUp.launch(jar, "many.Main", List.of());
    assertThat(launch.stepped()).isEqualTo(12);
    assertThat(StartUp.launch(jar, "many.FewUsed", List.of()).stepped()).isEqualTo(10);
    assertThat(StartUp.launch(jar, "many.FewSpawned", List.of()).stepped()).isEqualTo(10);
    assertThat(launch.millis()).isPositive();
    assertThat(StartUp.launch(jar, "many.Loading", List.of()).cpuMillis()).isPositive();
  }
}
