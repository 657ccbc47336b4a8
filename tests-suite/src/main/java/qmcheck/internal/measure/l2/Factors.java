package qmcheck.internal.measure.l2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

  private final L2Kernel kernel;

  /** The values of each point where it is the later of a pair. */
  final double[][] rows;

  /** The values of each point where it is the earlier. */
  final double[][] columns;

  /** A row's products are to be multiplied by 2 to this power. */
  final int[] exponents;

  Factors(L2Metric metric, double[][] points) {
    this(L2Kernel.of(metric, points[0].length), points);
  }

  Factors(L2Kernel kernel, double[][] points) {
    this.kernel = kernel;
    this.metric = kernel.form();
    this.rows = new double[points.length][];
    this.exponents = new int[points.length];
    boolean unscaled = kernel.needsNoScaling();
    boolean quotients = unscaled && metric.separable() && metric != L2Metric.STAR;
    this.columns = unscaled && !quotients ? rows : new double[points.length][];

    for (int i = 0; i < points.length; i++) {
      if (quotients) {
        putQuotients(i, points[i]);
      } else {
        rows[i] = values(points[i]);
      }
    }
    if (!unscaled) {
      List<Integer> cuts = cuts();
      for (int i = 0; i < points.length; i++) {
        rescale(i, cuts);
      }
    }
  }

  int size() {
    return rows.length;
  }

  /** Returns the number of values that a point has. */
  int width() {
    return rows[0].length;
  }

  /** Returns the scaled kernel of two points. */
  double product(int row, int column) {
    double[] a = rows[row];
    double[] b = columns[column];
    double product = 1;
    if (metric.separable()) {
      for (int f = 0; f < a.length; f++) {
        long least = Math.min(Double.doubleToRawLongBits(a[f]), Double.doubleToRawLongBits(b[f]));
        product *= Double.longBitsToDouble(least);
      }
    } else {
      for (int f = 0; f < a.length; f += 2) {
        product *= factor(a, b, f);
      }
    }
    return product;
  }

  /** With a slope of 1, the Brownian bridge's covariance less the offsets. */
  static double bridge(double x, double xOffset, double y, double yOffset, double slope) {
    return -Math.fma(Math.min(x, y), -slope, Math.fma(x, y, yOffset + xOffset));
  }

  private int stride() {
    return metric.separable() ? 1 : 2;
  }

  private double factor(double[] a, double[] b, int f) {
    return metric.separable()
        ? Math.min(a[f], b[f])
        : bridge(a[f], a[f + 1], b[f], b[f + 1], metric.slope());
  }

  private double[] values(double[] point) {
    if (metric == L2Metric.STAR) {
      double[] values = new double[point.length];
      for (int axis = 0; axis < point.length; axis++) {
        values[axis] = kernel.falling(axis, point[axis]);
      }
      return values;
    }
    double[] values = new double[2 * point.length];
    for (int axis = 0; axis < point.length; axis++) {
      double x = point[axis];
      values[2 * axis] = metric.separable() ? kernel.rising(axis, x) : x + 0.0;
      values[2 * axis + 1] = metric.separable() ? kernel.falling(axis, x) : kernel.offset(axis, x);
    }
    return values;
  }

  /**
   * Halves the work: with f rising and g falling, f(min)·g(max) = g(x)·g(y)·min(f/g at x, f/g at
   * y), and each point's product of g is one more factor. The column's comes first and the row's
   * last, so that large quotients cannot overflow.
   */
  private void putQuotients(int i, double[] point) {
    double[] row = new double[point.length + 2];
    double weight = 1;
    for (int axis = 0; axis < point.length; axis++) {
      double falling = kernel.falling(axis, point[axis]);
      row[axis + 1] = falling == 0 ? 0 : kernel.rising(axis, point[axis]) / falling;
      weight *= falling;
    }
    double[] column = row.clone();
    row[0] = Double.POSITIVE_INFINITY;
    column[0] = weight;
    row[point.length + 1] = weight;
    column[point.length + 1] = Double.POSITIVE_INFINITY;
    rows[i] = row;
    columns[i] = column;
  }

  /** Returns the positions before which some row's diagonal would go out of range. */
  private List<Integer> cuts() {
    List<Integer> cuts = new ArrayList<>();
    double[] running = new double[size()];
    Arrays.fill(running, 1);
    for (int f = 0; f < width(); f += stride()) {
      boolean cut = false;
      for (int i = 0; i < size(); i++) {
        double factor = factor(rows[i], rows[i], f);
        running[i] *= factor == 0 ? 1 : factor;
        cut |= running[i] < 1 / RANGE || running[i] > RANGE;
      }
      if (cut) {
        cuts.add(f);
        for (int i = 0; i < size(); i++) {
          double factor = factor(rows[i], rows[i], f);
          running[i] = factor == 0 ? 1 : factor;
        }
      }
    }
    return cuts;
  }

  private void rescale(int i, List<Integer> cuts) {
    double[] plain = rows[i];
    double[] row = new double[plain.length + stride() * cuts.size()];
    double[] column = new double[row.length];
    double diagonal = 1;
    int next = 0;
    for (int f = 0, to = 0; f < plain.length; f += stride(), to += stride()) {
      if (next < cuts.size() && cuts.get(next) == f) {
        int shift = diagonal == 0 ? 0 : Math.getExponent(diagonal);
        double scale = Math.scalb(1.0, -shift);
        if (metric.separable()) {
          row[to] = scale;
          column[to] = Double.POSITIVE_INFINITY;
        } else {
          row[to + 1] = -scale;
        }
        diagonal *= scale;
        exponents[i] += shift;
        to += stride();
        next++;
      }
      System.arraycopy(plain, f, row, to, stride());
      System.arraycopy(plain, f, column, to, stride());
      diagonal *= factor(plain, plain, f);
    }
    rows[i] = row;
    columns[i] = column;
  }
}
