package qmcheck.internal.check.speed;

import org.HdrHistogram.Histogram;
import qmcheck.internal.source.GuardedGenerator;

/** Nanoseconds for each point, as percentiles over blocks drawn after a warm-up. */
public record Timing(int dimension, double median, double p90, double p99, double slowest) {
  private static final int BLOCK = 256;

  /** Times so many blocks of up to 256 points, after as many again that the JIT compiler uses. */
  public static Timing of(GuardedGenerator guarded, int dimension, long seed, int blocks) {
    int block = (int) Math.min(BLOCK, guarded.profile().maxSize());
    long[] nanoseconds = guarded.time(dimension, seed, block, 2 * blocks);
    Histogram histogram = new Histogram(3);
    for (int i = blocks; i < nanoseconds.length; i++) {
      histogram.recordValue(nanoseconds[i]);
    }
    return new Timing(
        dimension,
        (double) histogram.getValueAtPercentile(50) / block,
        (double) histogram.getValueAtPercentile(90) / block,
        (double) histogram.getValueAtPercentile(99) / block,
        (double) histogram.getMaxValue() / block);
  }

  public double medianPerCoordinate() {
    return median / dimension;
  }
}
