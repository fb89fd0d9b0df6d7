package dev.covey.benchmarks.save;

import dev.covey.app.App;
import dev.covey.benchmarks.Workload;
import dev.covey.save.SavePlugin;
import dev.covey.save.SaveReport;
import dev.covey.save.Saves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** What a saved game costs the frame in which it is copied. The writing is waited for, untimed. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class SaveFrame extends Workload {
  @Param("10000")
  public int entities;

  private App app;
  private Saves saves;
  private Path file;

  @Setup
  public void setUp() throws IOException {
    app = new App().addPlugins(new SavePlugin());
    Army.spawn(Army.units(entities), app.world());
    app.update();
    saves = app.world().resource(Saves.class);
    file = Files.createTempFile("army", ".bin");
  }

  @Benchmark
  public boolean covey() {
    saves.save(file);
    return app.update();
  }

  @TearDown(Level.Invocation)
  public void awaitTheFile() {
    saves.flush().forEach(SaveReport::throwIfFailed);
  }

  @TearDown
  public void tearDown() throws IOException {
    app.close();
    Files.delete(file);
  }
}
