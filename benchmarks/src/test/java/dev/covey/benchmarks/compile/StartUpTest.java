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
    SourceJar.build(jar, StartUp.sources(3));
    StartUp.Launch launch = StartUp.launch(jar, "many.Main", List.of());
    assertThat(launch.stepped()).isEqualTo(3);
    assertThat(launch.millis()).isPositive();
    assertThat(StartUp.launch(jar, "many.Loading", List.of()).cpuMillis()).isPositive();
  }
}
