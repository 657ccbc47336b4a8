package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;

/**
 * Tells whether two axes form a net, however good or poor and under any nested scramble.
 *
 * <p>In a digital net, all elementary boxes of one shape that hold a point hold equally many, and a
 * nested scramble only moves the boxes. With as many boxes as points, independent axes are off by
 * about half of the points.
 *
 * @param start the first point of the first block; blocks have base^m points
 */
record NetPairs(AxisSample sample, int base, int start, int m) {

  /** In a smaller block, independent axes fill the boxes evenly too often by chance. */
  private static final int LEAST_BLOCK = 16;

  /** Allows for values that were rounded across an edge, and for a few wrong points. */
  private static final int POINTS_PER_MISPLACED = 32;

  /** Takes the longest blocks whose alignment is known, if they have two digits to divide. */
  static Optional<NetPairs> of(AxisSample sample, int base, long offset, long longest) {
    int m = TValues.digits(base, longest);
    long block = TValues.size(base, m);
    return m >= 2 && block >= LEAST_BLOCK && finestDigits(sample, base) > 0
        ? Optional.of(new NetPairs(sample, base, (int) Math.floorMod(-offset, block), m))
        : Optional.empty();
  }

  /** Returns whether square, wide and tall boxes all hold what a net's do, in every block. */
  boolean formNet(int first, int second) {
    int finest = finestDigits(sample, base);
    int digits = Math.min(m, 2 * finest);
    int few = Math.max(digits - finest, Math.min(base == 2 ? 2 : 1, digits / 2));
    int block = (int) TValues.size(base, m);
    for (int across : IntStream.of(digits / 2, few, digits - few).distinct().toArray()) {
      int columns = (int) TValues.size(base, across);
      int rows = (int) TValues.size(base, digits - across);
      for (int from = start; from + block <= sample.size(); from += block) {
        if (!evenlyFilled(
            counts(sample.axes()[first], sample.axes()[second], from, block, columns, rows),
            block)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether one axis fixes the other's leading digits: a net, but with the worst t. */
  boolean areCopies(int first, int second) {
    int side = (int) TValues.size(base, Math.min(m / 2, finestDigits(sample, base)));
    int block = (int) TValues.size(base, m);
    int[] counts = counts(sample.axes()[first], sample.axes()[second], start, block, side, side);
    return Arrays.stream(counts).filter(count -> 2 * count * side > block).count() == side;
  }

  /** Rounding moves at most one value in 256 across the edges of cells of so many digits. */
  private static int finestDigits(AxisSample sample, int base) {
    return TValues.digits(base, (long) (1 / (256 * sample.tolerance())));
  }

  private int[] counts(double[] x, double[] y, int from, int block, int columns, int rows) {
    int[] counts = new int[columns * rows];
    for (int n = from; n < from + block; n++) {
      int column = Math.min(columns - 1, (int) ((x[n] + sample.tolerance()) * columns));
      counts[column * rows + Math.min(rows - 1, (int) ((y[n] + sample.tolerance()) * rows))]++;
    }
    return counts;
  }

  private boolean evenlyFilled(int[] counts, int block) {
    int occupied = 0;
    for (int count : counts) {
      occupied += count > 0 ? 1 : 0;
    }
    long share =
        TValues.size(base, (int) Math.round(Math.log((double) block / occupied) / Math.log(base)));
    long misplaced = 0;
    for (int count : counts) {
      misplaced += Math.min(count, Math.abs(count - share));
    }
    return misplaced * POINTS_PER_MISPLACED <= block;
  }
}
