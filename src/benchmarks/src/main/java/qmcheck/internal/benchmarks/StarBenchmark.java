package qmcheck.internal.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.parallel.ParallelRunner;

/** Exact D* of Sobol' points. The limits are the times of the published C program. */
public class StarBenchmark extends Timed {
  private final double[][] five = points("sobol", 5, 200);
  private final double[][] six = points("sobol", 6, 100);

  @Benchmark
  @SpeedTarget(value = "Exact D*, s = 5, N = 200", seconds = 1.2)
  public Supremum fiveDimensions() {
    return StarDiscrepancy.of(five, ParallelRunner.SERIAL);
  }

  @Benchmark
  @SpeedTarget(value = "Exact D*, s = 6, N = 100", seconds = 1.5)
  public Supremum sixDimensions() {
    return StarDiscrepancy.of(six, ParallelRunner.SERIAL);
  }
}
