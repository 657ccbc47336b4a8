package qmcheck.internal.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;

/** The t-values of all pairs of Sobol' axes, for every m up to 24. */
public class PairTValueBenchmark extends Timed {
  private static final int MAX_M = 24;
  private static final int DIMENSION = 1111;

  private final GeneratingMatrices matrices =
      Generators.builtIn("sobol").generatingMatrices(21_201, 0).orElseThrow();

  /** A baseline that gave other numbers would prove nothing. */
  @Setup
  public void checkBaseline() {
    long[] scanned =
        PairTValues.of(matrices, 50, MAX_M).summary(1, ParallelRunner.SERIAL).histogram(MAX_M);
    if (!Arrays.equals(Arrays.copyOf(scanned, MAX_M + 1), eliminate(50)[MAX_M])) {
      throw new IllegalStateException("The scan and its baseline disagree");
    }
  }

  @Benchmark
  @SpeedTarget(
      value = "Pair t-values, s = 1,111, m up to 24, against elimination for each m",
      baseline = "elimination",
      times = 10)
  public PairSummary scan() {
    return PairTValues.of(matrices, DIMENSION, MAX_M).summary(64, ParallelRunner.SERIAL);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 3, time = 1)
  public long[][] elimination() {
    return eliminate(DIMENSION);
  }

  @Benchmark
  @SpeedTarget(value = "Pair t-values, s = 21,201, m up to 24, cold, 64 MB of heap", seconds = 30)
  @BenchmarkMode(Mode.SingleShotTime)
  @Fork(value = 1, jvmArgsAppend = "-Xmx64m")
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public PairSummary wholeTable() {
    return PairTValues.of(matrices, MAX_M).summary(64, ParallelRunner.SERIAL);
  }

  /** Returns the histogram of t for each m, from one O(m²) elimination for each pair and m. */
  private long[][] eliminate(int dimension) {
    PairTValues pairs = PairTValues.of(matrices, dimension, MAX_M);
    long[][] histogram = new long[MAX_M + 1][MAX_M + 1];
    for (int j = 1; j < dimension; j++) {
      for (int i = 0; i < j; i++) {
        for (int m = 1; m <= MAX_M; m++) {
          histogram[m][pairs.t(i, j, m)]++;
        }
      }
    }
    return histogram;
  }
}
