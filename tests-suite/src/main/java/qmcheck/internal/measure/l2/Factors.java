package qmcheck.internal.measure.l2;

import static qmcheck.internal.measure.l2.Tiles.WIDTH;

import java.util.BitSet;

/**
 * The product kernel of two points, laid out so that one loop serves every metric.
 *
 * <p>A separable kernel is Π min(a, b) over the values a and b of the two points: one value for
 * each axis for T*, and two otherwise. The other kernels take values in twos, a coordinate and its
 * offset.
 *
 * <p>In high dimension the product would leave the range of a double. No entry of a row exceeds the
 * row's diagonal, so extra factors, which are a power of two for the row whatever the column, keep
 * the diagonal near 1. What still underflows is negligible beside it.
 */
final class Factors {
  private static final double RANGE = 0x1p400;

  /** The metric whose layout this is. */
  final L2Metric metric;

  /**
   * The bit patterns of each point's values where it is the later of a pair, as [tile][value · 16 +
   * point]. Vectors are broadcast faster from longs than from doubles.
   */
  final long[][] rows;

  /** The same where the point is the earlier. */
  final long[][] columns;

  /** A row's products are to be multiplied by 2 to this power. */
  final int[] exponents;

  private final L2Kernel kernel;
  private final int stride;
  private final int plainWidth;

  Factors(L2Metric metric, double[][] points) {
    this(L2Kernel.of(metric, points[0].length), points);
  }

  Factors(L2Kernel kernel, double[][] points) {
    this.kernel = kernel;
    this.metric = kernel.form();
    this.stride = metric.separable() ? 1 : 2;
    this.plainWidth = (metric == L2Metric.STAR ? 1 : 2) * kernel.dimension;
    this.exponents = new int[points.length];
    boolean unscaled = kernel.needsNoScaling();
    boolean quotients = unscaled && metric.separable() && metric != L2Metric.STAR;
    BitSet cuts = unscaled ? new BitSet() : cuts(points);
    int width = quotients ? kernel.dimension + 2 : plainWidth + stride * cuts.cardinality();
    this.rows = new long[(points.length - 1) / WIDTH + 1][width * WIDTH];
    this.columns = !quotients && cuts.isEmpty() ? rows : new long[rows.length][width * WIDTH];
    for (int i = 0; i < points.length; i++) {
      if (quotients) {
        putQuotients(i, points[i]);
      } else {
        putValues(i, points[i], cuts);
      }
    }
  }

  int size() {
    return exponents.length;
  }

  int dimension() {
    return kernel.dimension;
  }

  /** Returns the number of values that a point has. */
  int width() {
    return rows[0].length / WIDTH;
  }

  double row(int point, int f) {
    return Double.longBitsToDouble(rows[point / WIDTH][f * WIDTH + point % WIDTH]);
  }

  double column(int point, int f) {
    return Double.longBitsToDouble(columns[point / WIDTH][f * WIDTH + point % WIDTH]);
  }

  /** Returns the scaled kernel of two points. */
  double product(int row, int column) {
    double product = 1;
    if (metric.separable()) {
      long[] a = rows[row / WIDTH];
      long[] b = columns[column / WIDTH];
      for (int at = 0; at < a.length; at += WIDTH) {
        product *= Double.longBitsToDouble(Math.min(a[at + row % WIDTH], b[at + column % WIDTH]));
      }
    } else {
      for (int f = 0; f < width(); f += 2) {
        product *=
            bridge(
                row(row, f),
                row(row, f + 1),
                column(column, f),
                column(column, f + 1),
                metric.slope());
      }
    }
    return product;
  }

  /** With a slope of 1, the Brownian bridge's covariance less the offsets. */
  static double bridge(double x, double xOffset, double y, double yOffset, double slope) {
    return -Math.fma(Math.min(x, y), -slope, Math.fma(x, y, yOffset + xOffset));
  }

  private double value(double[] point, int f) {
    if (metric == L2Metric.STAR) {
      return kernel.falling(f, point[f]);
    }
    int axis = f / 2;
    double x = point[axis];
    if (f % 2 == 0) {
      return metric.separable() ? kernel.rising(axis, x) : x + 0.0;
    }
    return metric.separable() ? kernel.falling(axis, x) : kernel.offset(axis, x);
  }

  /** Returns the factor of a point with itself that starts at one of its values. */
  private double diagonal(double[] point, int f) {
    double value = value(point, f);
    if (metric.separable()) {
      return value;
    }
    double offset = value(point, f + 1);
    return bridge(value, offset, value, offset, metric.slope());
  }

  /** Returns the positions before which some row's diagonal would go out of range. */
  private BitSet cuts(double[][] points) {
    BitSet cuts = new BitSet();
    for (int from = 0, to; from < plainWidth; from = to) {
      to = plainWidth;
      for (double[] point : points) {
        to = endOfRange(point, from, to);
      }
      cuts.set(to, to < plainWidth);
    }
    return cuts;
  }

  private int endOfRange(double[] point, int from, int to) {
    double running = 1;
    for (int f = from; f < to; f += stride) {
      double factor = diagonal(point, f);
      running *= factor == 0 ? 1 : factor;
      if (f > from && (running < 1 / RANGE || running > RANGE)) {
        return f;
      }
    }
    return to;
  }

  private void putValues(int i, double[] point, BitSet cuts) {
    double diagonal = 1;
    int to = 0;
    for (int f = 0; f < plainWidth; f += stride) {
      if (cuts.get(f)) {
        int shift = diagonal == 0 ? 0 : Math.getExponent(diagonal);
        double scale = Math.scalb(1.0, -shift);
        if (metric.separable()) {
          put(i, to, scale, Double.POSITIVE_INFINITY);
        } else {
          put(i, to + 1, -scale, 0);
        }
        diagonal *= scale;
        exponents[i] += shift;
        to += stride;
      }
      for (int part = f; part < f + stride; part++) {
        double value = value(point, part);
        put(i, to++, value, value);
      }
      diagonal *= diagonal(point, f);
    }
  }

  /**
   * Halves the work: with f rising and g falling, f(min)·g(max) = g(x)·g(y)·min(f/g at x, f/g at
   * y), and each point's product of g is one more factor. The column's comes first and the row's
   * last, so that large quotients cannot overflow.
   */
  private void putQuotients(int i, double[] point) {
    double weight = 1;
    for (int axis = 0; axis < point.length; axis++) {
      double falling = kernel.falling(axis, point[axis]);
      double quotient = falling == 0 ? 0 : kernel.rising(axis, point[axis]) / falling;
      put(i, axis + 1, quotient, quotient);
      weight *= falling;
    }
    put(i, 0, Double.POSITIVE_INFINITY, weight);
    put(i, point.length + 1, weight, Double.POSITIVE_INFINITY);
  }

  private void put(int point, int f, double asRow, double asColumn) {
    rows[point / WIDTH][f * WIDTH + point % WIDTH] = Double.doubleToRawLongBits(asRow);
    columns[point / WIDTH][f * WIDTH + point % WIDTH] = Double.doubleToRawLongBits(asColumn);
  }
}
