package dev.covey.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreTableTest {
  private static List<Score> round(double covey, double peer) {
    return List.of(
        new Score("Move", "peer", peer, "us", 2_400_000),
        new Score("Move", "covey", covey, "us", 0.01));
  }

  @Test
  void ratiosAreTakenWithinEachRound() {
    // The machine is twice as slow in the second round, and one of the peer's forks goes wrong.
    List<List<Score>> rounds =
        List.of(
            round(30, 1500), round(60, 3000), round(30, 1350), round(30, 1650), round(30, 9000));

    assertThat(ScoreTable.markdown(rounds))
        .isEqualTo(
            """
            | Workload | Contender |       Time |     Garbage | Time / Covey's | Spread |
            | -------- | --------- | ---------: | ----------: | -------------: | -----: |
            | Move     | covey     |    30.0 us |         0 B |           1.00 |     0% |
            | Move     | peer      | 1,650.0 us | 2,400,000 B |          50.00 |     5% |
            """);
  }

  @Test
  void whatWasNotMeasuredIsLeftOut() {
    assertThat(
            ScoreTable.markdown(List.of(List.of(new Score("Spawn", "peer", 7, "ms", Double.NaN)))))
        .endsWith("| Spawn    | peer      | 7.0 ms |       - |              - |      - |\n");
  }
}
