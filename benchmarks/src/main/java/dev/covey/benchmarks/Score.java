package dev.covey.benchmarks;

import java.util.Locale;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/**
 * How one contender did on one workload in one fork, per operation: its median iteration. What JMH
 * did not give is NaN.
 */
record Score(String workload, String contender, double time, String unit, double garbageBytes) {

  private static final String CONTENDER = "contender";

  static Score of(RunResult run) {
    BenchmarkParams params = run.getParams();
    String[] path = params.getBenchmark().split("\\.", -1);
    StringBuilder workload = new StringBuilder(path[path.length - 2]);
    String contender = path[path.length - 1];
    if (params.getParamsKeys().contains(CONTENDER)) {
      workload.append('.').append(contender);
      contender = params.getParam(CONTENDER).toLowerCase(Locale.ROOT);
    }
    for (String key : params.getParamsKeys()) {
      if (!key.equals(CONTENDER)) {
        workload.append(' ').append(key).append('=').append(params.getParam(key));
      }
    }
    Result<?> time = run.getPrimaryResult();
    Result<?> garbage = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Score(
        workload.toString(),
        contender,
        time.getStatistics().getPercentile(50),
        time.getScoreUnit().replace("/op", ""),
        garbage == null ? Double.NaN : garbage.getScore());
  }
}
