package qmcheck.internal.check.speed;

import java.util.Arrays;
import org.HdrHistogram.Histogram;
import qmcheck.internal.source.GuardedGenerator;

/** Nanoseconds for each point, as percentiles over so many blocks drawn after a warm-up. */
public record Timing(
    int dimension, int blocks, double median, double p90, double p99, double slowest) {
  private static final int BLOCK = 256;
  private static final int FEWEST_BLOCKS = 16;

  /** A round of this length gives a steady median, so a slow generator draws fewer blocks. */
  private static final long ENOUGH_NANOS = 100_000_000;

  /** Times blocks of up to 256 points in rounds that double. All but the last are the warm-up. */
  public static Timing of(GuardedGenerator guarded, int dimension, long seed, int mostBlocks) {
    int block = (int) Math.min(BLOCK, guarded.profile().maxSize());
    long[] nanoseconds = guarded.time(dimension, seed, block, FEWEST_BLOCKS);
    do {
      nanoseconds =
          guarded.time(dimension, seed, block, Math.min(mostBlocks, 2 * nanoseconds.length));
    } while (nanoseconds.length < mostBlocks && Arrays.stream(nanoseconds).sum() < ENOUGH_NANOS);
    Histogram histogram = new Histogram(3);
    Arrays.stream(nanoseconds).forEach(histogram::recordValue);
    return new Timing(
        dimension,
        nanoseconds.length,
        (double) histogram.getValueAtPercentile(50) / block,
        (double) histogram.getValueAtPercentile(90) / block,
        (double) histogram.getValueAtPercentile(99) / block,
        (double) histogram.getMaxValue() / block);
  }

  public double medianPerCoordinate() {
    return median / dimension;
  }
}
