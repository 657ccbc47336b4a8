package qmcheck.internal.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import umontreal.ssj.discrepancy.DiscL2Star;
import umontreal.ssj.discrepancy.DiscL2Unanchored;

/** The pairwise kernel against SSJ. Ours gives every prefix in that time, as a battery needs. */
public class L2Benchmark extends Timed {
  private static final int SIZE = 16_384;
  private static final int DIMENSION = 16;
  private static final ParallelRunner TWO_THREADS = new ParallelRunner(2, Progress.NONE);

  private final double[][] points = points("sobol", DIMENSION, SIZE);

  @Benchmark
  @SpeedTarget(value = "T*, s = 16, N = 16,384, against SSJ", baseline = "starSsj", times = 28)
  public L2Value star() {
    return L2Discrepancy.curve(L2Metric.STAR, points, ParallelRunner.SERIAL).at(SIZE);
  }

  @Benchmark
  @SpeedTarget(value = "T*, two threads against one", baseline = "star", times = 1.7)
  public L2Value starOnTwoThreads() {
    return L2Discrepancy.curve(L2Metric.STAR, points, TWO_THREADS).at(SIZE);
  }

  @Benchmark
  public double starSsj() {
    return new DiscL2Star().compute(points, SIZE, DIMENSION);
  }

  @Benchmark
  @SpeedTarget(value = "T, s = 16, N = 16,384, against SSJ", baseline = "unanchoredSsj", times = 15)
  public L2Value unanchored() {
    return L2Discrepancy.curve(L2Metric.UNANCHORED, points, ParallelRunner.SERIAL).at(SIZE);
  }

  @Benchmark
  @SpeedTarget(value = "T, two threads against one", baseline = "unanchored", times = 1.7)
  public L2Value unanchoredOnTwoThreads() {
    return L2Discrepancy.curve(L2Metric.UNANCHORED, points, TWO_THREADS).at(SIZE);
  }

  @Benchmark
  @SpeedTarget(value = "wrap-around against T*", baseline = "star", times = 0.5)
  public L2Value wrapAround() {
    return L2Discrepancy.curve(L2Metric.WRAP_AROUND, points, ParallelRunner.SERIAL).at(SIZE);
  }

  @Benchmark
  @SpeedTarget(value = "mixture against T*", baseline = "star", times = 0.5)
  public L2Value mixture() {
    return L2Discrepancy.curve(L2Metric.MIXTURE, points, ParallelRunner.SERIAL).at(SIZE);
  }

  @Benchmark
  public double unanchoredSsj() {
    return new DiscL2Unanchored().compute(points, SIZE, DIMENSION);
  }
}
