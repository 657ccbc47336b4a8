package qmcheck.internal.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;

/** Divide and conquer at N = 2^20, against the pairwise kernel at 2^16 times 16². */
public class LowDimensionBenchmark extends Timed {
  private final double[][] points = points("sobol", 2, 1 << 20);
  private final double[][] sixteenth = Arrays.copyOf(points, 1 << 16);

  @Benchmark
  @SpeedTarget(
      value = "T*, s = 2, N = 2^20, against the pairwise kernel (extrapolated)",
      baseline = "pairwise",
      baselineScale = 256,
      times = 50)
  public L2Value divided() {
    return L2Discrepancy.of(L2Metric.STAR, points, ParallelRunner.SERIAL);
  }

  @Benchmark
  public L2Value pairwise() {
    return L2Discrepancy.curve(L2Metric.STAR, sixteenth, ParallelRunner.SERIAL)
        .at(sixteenth.length);
  }
}
