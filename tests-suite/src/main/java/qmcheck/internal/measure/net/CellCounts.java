package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/**
 * The t-values of b^m points in any order and under any scramble, by counting them in elementary
 * boxes. An axis is placed on the grid once, when first asked for. Threads may share an instance.
 */
public final class CellCounts {
  private final double[][] points;
  private final int base;
  private final int m;
  private final Precision precision;
  private final int[] powers;
  private final AtomicReferenceArray<int[]> cells;

  private CellCounts(double[][] points, int base, Precision precision) {
    this.points = points;
    this.base = base;
    this.m = TValues.digits(base, points.length);
    this.precision = precision;
    this.powers = new int[m + 1];
    Arrays.setAll(powers, k -> k == 0 ? 1 : powers[k - 1] * base);
    this.cells = new AtomicReferenceArray<>(points[0].length);
  }

  /** Takes exactly b^m points, whose precision is inferred from their values. */
  public static CellCounts of(double[][] points, int base) {
    return of(points, base, Precision.infer(points));
  }

  public static CellCounts of(double[][] points, int base, Precision precision) {
    PointSets.check(points);
    TValues.checkBase(base);
    CellCounts counts = new CellCounts(points, base, precision);
    if (counts.powers[counts.m] != points.length) {
      throw new InputException(
          Text.format(
              "A net in base %d has a power of %d as its size, such as %,d, and not %,d",
              base, base, counts.powers[counts.m], points.length));
    }
    return counts;
  }

  /** Returns roughly how long so many pairs of axes take on one thread. */
  public static double seconds(double pairs, int base, long size) {
    return pairs * size * 2e-9 * (TValues.digits(base, size) + 2);
  }

  public int base() {
    return base;
  }

  public int m() {
    return m;
  }

  /** Returns whether the values have digits enough to tell the finest cells apart. */
  public boolean resolved() {
    // Binary fractions such as 0.25 are short because they are exact.
    return precision.tolerance(0.5) * points.length <= 0.6
        || (base == 2
            && Arrays.stream(points)
                .flatMapToDouble(Arrays::stream)
                .allMatch(x -> x * points.length % 1 == 0));
  }

  /** Returns this, or refuses values that are not {@link #resolved()}. */
  public CellCounts requireResolved() {
    if (!resolved()) {
      throw new InputException(
          Text.format(
              "The values have too few digits to tell %,d cells apart, so their t-value is unknown. Save them with more digits, or measure fewer points.",
              Math.round(Math.pow(base(), m()))));
    }
    return this;
  }

  /** Returns whether each of the b^m cells of an axis holds one point. */
  public boolean stratified(int axis) {
    return t(axis) == 0;
  }

  /** Returns the exact t-value on the given axes. */
  public int t(int... axes) {
    return TValues.search(
            () -> new Counter(axes),
            base,
            m,
            axes.length,
            Double.POSITIVE_INFINITY,
            ParallelRunner.SERIAL)
        .t();
  }

  /** Returns the exact t-value on the given axes, with its witness if t > 0. */
  public TValue tValue(int... axes) {
    return tValue(axes, Double.POSITIVE_INFINITY, ParallelRunner.SERIAL);
  }

  /** Returns the t-value, or bounds if by its count of operations a step could pass the limit. */
  public TValue tValue(int[] axes, double seconds, ParallelRunner runner) {
    TValue value = TValues.search(() -> new Counter(axes), base, m, axes.length, seconds, runner);
    return witnessed(value, axes);
  }

  /** Adds the witness to a t-value of these points on the given axes, however it was found. */
  public TValue witnessed(TValue value, int[] axes) {
    return value.digits().length == 0 ? value : value.with(witness(axes, value.digits()));
  }

  /**
   * Returns matrices with the same t-values, if the points are a digitally shifted base-2 net to m
   * digits. Their order does not matter, since they are indexed by their first axis.
   */
  public Optional<GeneratingMatrices> binaryMatrices() {
    if (base != 2 || m == 0 || !stratified(0)) {
      return Optional.empty();
    }
    int[] pointAt = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      pointAt[Integer.reverse(cells(0)[i]) >>> (Integer.SIZE - m)] = i;
    }
    long[][] columns = new long[cells.length()][m];
    for (int axis = 0; axis < columns.length; axis++) {
      int[] cell = cells(axis);
      int shift = cell[pointAt[0]];
      for (int n = 1; n < points.length; n++) {
        if (cell[pointAt[n]] != (cell[pointAt[n & (n - 1)]] ^ cell[pointAt[n & -n]] ^ shift)) {
          return Optional.empty();
        }
      }
      Arrays.setAll(columns[axis], c -> cell[pointAt[1 << c]] ^ shift);
    }
    return Optional.of(GeneratingMatrices.of(2, m, columns));
  }

  private int[] cells(int axis) {
    int[] known = cells.get(axis);
    if (known == null) {
      known = CellIndices.of(points, axis, precision);
      cells.set(axis, known);
    }
    return known;
  }

  /** Returns the box of a shape whose count is furthest off; of two such, the emptier. */
  private Box witness(int[] axes, int[] digits) {
    BoxShape shape = new BoxShape(axes.length);
    for (int k = 0; k < axes.length; k++) {
      if (digits[k] > 0) {
        shape.axes[shape.length] = k;
        shape.digits[shape.length++] = digits[k];
      }
    }
    Counter counter = new Counter(axes);
    int boxes = counter.place(shape);
    int[] counts = new int[boxes];
    Arrays.stream(counter.boxOfPoint).forEach(box -> counts[box]++);
    int share = points.length / boxes;
    int worst = 0;
    for (int box = 1; box < boxes; box++) {
      int gain = Math.abs(counts[box] - share) - Math.abs(counts[worst] - share);
      worst = gain > 0 || (gain == 0 && counts[box] < counts[worst]) ? box : worst;
    }
    double[] lower = new double[axes.length];
    double[] upper = new double[axes.length];
    for (int k = axes.length - 1, rest = worst; k >= 0; k--) {
      int parts = powers[digits[k]];
      lower[k] = (double) (rest % parts) / parts;
      upper[k] = (rest % parts + 1.0) / parts;
      rest /= parts;
    }
    return new Box(lower, upper, Box.Edges.HALF_OPEN, counts[worst], share);
  }

  private final class Counter implements ShapeTest {
    private final int[] axes;
    private final int[] boxOfPoint = new int[points.length];
    private final int[] counts = new int[points.length];

    Counter(int[] axes) {
      this.axes = axes;
    }

    @Override
    public boolean isBalanced(BoxShape shape) {
      int boxes = place(shape);
      int share = points.length / boxes;
      Arrays.fill(counts, 0, boxes, 0);
      for (int box : boxOfPoint) {
        if (++counts[box] > share) {
          return false;
        }
      }
      return true;
    }

    @Override
    public double nanoseconds(int digits) {
      return points.length * (1 + 0.2 * digits);
    }

    /** Numbers the boxes of a shape, finds each point's, and returns how many there are. */
    int place(BoxShape shape) {
      Arrays.fill(boxOfPoint, 0);
      int boxes = 1;
      for (int k = 0; k < shape.length; k++) {
        refine(cells(axes[shape.axes[k]]), shape.digits[k]);
        boxes *= powers[shape.digits[k]];
      }
      return boxes;
    }

    private void refine(int[] cell, int digits) {
      int[] box = boxOfPoint;
      if (base == 2) {
        int dropped = m - digits;
        for (int i = 0; i < box.length; i++) {
          box[i] = box[i] << digits | cell[i] >> dropped;
        }
        return;
      }
      // Division by a rounded-up reciprocal, which is exact for 31 bits (Granlund and Montgomery).
      int divisor = powers[m - digits];
      int shift = 63 - Integer.numberOfLeadingZeros(divisor - 1);
      long reciprocal = (1L << shift) / divisor + 1;
      int parts = powers[digits];
      for (int i = 0; i < box.length; i++) {
        box[i] = box[i] * parts + (int) ((cell[i] * reciprocal) >>> shift);
      }
    }
  }
}
