package dev.covey.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Lays scores out by workload, fastest first. Each figure is the median of the rounds. A
 * contender's time is divided by Covey's within each round, and the spread is half the range of
 * those ratios, without the highest and the lowest if there are five or more.
 */
final class ScoreTable {
  private static final List<String> HEADER =
      List.of("Workload", "Contender", "Time", "Garbage", "Time / Covey's", "Spread");
  private static final int TEXT_COLUMNS = 2;
  private static final int ROUNDS_TO_TRIM = 5;

  /** One contender's score in a round, beside Covey's time in the same round. */
  private record Turn(Score score, double coveysTime) {
    double ratio() {
      return score.time() / coveysTime;
    }
  }

  private ScoreTable() {}

  static String markdown(List<List<Score>> rounds) {
    Map<String, Map<String, List<Turn>>> workloads = new LinkedHashMap<>();
    for (List<Score> round : rounds) {
      for (Score score : round) {
        workloads
            .computeIfAbsent(score.workload(), _ -> new LinkedHashMap<>())
            .computeIfAbsent(score.contender(), _ -> new ArrayList<>())
            .add(new Turn(score, coveysTime(round, score.workload())));
      }
    }
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    for (Map<String, List<Turn>> contenders : workloads.values()) {
      contenders.values().stream()
          .sorted(Comparator.comparingDouble(turns -> median(turns, turn -> turn.score().time())))
          .forEach(turns -> rows.add(rowOf(turns)));
    }
    return aligned(rows);
  }

  private static double coveysTime(List<Score> round, String workload) {
    return round.stream()
        .filter(score -> score.workload().equals(workload) && score.contender().equals("covey"))
        .mapToDouble(Score::time)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static List<String> rowOf(List<Turn> turns) {
    Score first = turns.get(0).score();
    // Covey's ratio to itself says nothing, so its spread is that of its time.
    ToDoubleFunction<Turn> varied =
        first.contender().equals("covey") || Double.isNaN(turns.get(0).ratio())
            ? turn -> turn.score().time()
            : Turn::ratio;
    return List.of(
        first.workload(),
        first.contender(),
        figure(median(turns, turn -> turn.score().time()), 1, " " + first.unit()),
        figure(median(turns, turn -> turn.score().garbageBytes()), 0, " B"),
        figure(median(turns, Turn::ratio), 2, ""),
        figure(100 * spread(turns, varied), 0, "%"));
  }

  private static double median(List<Turn> turns, ToDoubleFunction<Turn> figure) {
    double[] sorted = turns.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static double spread(List<Turn> turns, ToDoubleFunction<Turn> figure) {
    double[] sorted = turns.stream().mapToDouble(figure).sorted().toArray();
    int trimmed = sorted.length >= ROUNDS_TO_TRIM ? 1 : 0;
    double range = sorted[sorted.length - 1 - trimmed] - sorted[trimmed];
    return sorted.length == 1 ? Double.NaN : range / 2 / median(turns, figure);
  }

  private static String figure(double value, int decimals, String unit) {
    return Double.isNaN(value)
        ? "-"
        : String.format(Locale.ROOT, "%,." + decimals + "f", value) + unit;
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[HEADER.size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> rule = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      rule.add("-".repeat(widths[i] - 1) + (i < TEXT_COLUMNS ? "-" : ":"));
    }
    StringBuilder table = new StringBuilder(line(rows.get(0), widths)).append(line(rule, widths));
    rows.stream().skip(1).forEach(row -> table.append(line(row, widths)));
    return table.toString();
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder("|");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.append(' ')
          .append(i < TEXT_COLUMNS ? cells.get(i) + padding : padding + cells.get(i))
          .append(" |");
    }
    return line.append('\n').toString();
  }
}
