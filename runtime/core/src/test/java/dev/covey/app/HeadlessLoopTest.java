package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the loop on simulated time, in which a nap ends only on a tick of the timer. */
class HeadlessLoopTest {
  private static final long MILLI = 1_000_000;
  private static final long SECOND = 1_000 * MILLI;
  private static final long WINDOWS_TICK = 15_625_000;

  private final List<Long> starts = new ArrayList<>();
  private long now;
  private long frameCost = MILLI / 10;
  private Runnable inEachFrame = () -> {};
  private long nextNapOverruns;

  private void run(double rate, long tick, long length) {
    try (App app = new App()) {
      Runnable frame =
          () -> {
            starts.add(now);
            now += frameCost;
            inEachFrame.run();
            if (now >= length) {
              app.requestExit(AppExit.SUCCESS);
            }
          };
      app.addSystems(Update.class, Probe.system("frame", frame));
      HeadlessLoop.atRate(rate)
          .run(
              app,
              new LoopTimer() {
                @Override
                public long nanoTime() {
                  return now;
                }

                @Override
                public void nap(long nanos) {
                  now = (now + nanos + tick - 1) / tick * tick + nextNapOverruns;
                  nextNapOverruns = 0;
                }
              });
    }
  }

  private long framesBetween(long from, long to) {
    return starts.stream().filter(start -> start >= from && start < to).count();
  }

  @ParameterizedTest
  @CsvSource({"20", "60", "64", "100", "144", "1000"})
  void aCoarseTimerDoesNotLowerTheRate(int rate) {
    run(rate, WINDOWS_TICK, 12 * SECOND);
    assertThat(framesBetween(SECOND, 11 * SECOND)).isCloseTo(10L * rate, within(1L));
    for (int frame = 0; frame < starts.size(); frame++) {
      assertThat(starts.get(frame)).isGreaterThanOrEqualTo(frame * Math.round(1e9 / rate));
    }
  }

  @Test
  void framesThatTakeMostOfTheirTimeStillCatchUp() {
    frameCost = 8 * MILLI;
    run(100, WINDOWS_TICK, 12 * SECOND);
    assertThat(framesBetween(SECOND, 11 * SECOND)).isCloseTo(1_000L, within(2L));
  }

  @Test
  void aSlowFrameIsNotMadeUp() {
    inEachFrame = () -> now += starts.size() == 3 ? 30 * MILLI : 0;
    run(100, 1, 100 * MILLI);
    assertThat(starts.stream().map(start -> start / MILLI)).startsWith(0L, 10L, 20L, 50L, 60L, 70L);
  }

  @Test
  void aNapOfAnHourIsNotMadeUp() {
    long hour = 3_600 * SECOND;
    nextNapOverruns = hour;
    run(100, WINDOWS_TICK, hour + 2 * SECOND);
    assertThat(framesBetween(hour, hour + SECOND)).isBetween(95L, 100L);
  }
}
