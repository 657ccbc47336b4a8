package qmcheck.internal.check.relations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.lattice.SignedSums;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.random.Hash;

/** Sums of coordinates with signs that are constant modulo 1, as in a lattice. */
final class Sums implements Arithmetic {
  /** By the size of a set, the first axes searched. Beyond them, chance ties many at N = 2^20. */
  private static final int[] AXES = {0, 0, 64, 0, 64, 16, 12};

  /**
   * Published vectors are for up to 2^20 points. Past that, their small components keep a relation.
   */
  private static final int USUAL_BITS = 20;

  private static final int POINTS = 128;

  private final int bits;
  private final int mostBits;
  private final double tolerance;
  private final double[][] points;

  /** Searches among so many first points. */
  Sums(CheckContext context, int size) {
    bits = TValues.digits(2, size);
    boolean finite = context.limit() < 1L << 30;
    mostBits = finite ? TValues.digits(2, context.limit()) : USUAL_BITS;
    // Each term is the difference of two rounded values.
    tolerance =
        Math.min(1.0 / GRID / GRID, 2 * AXES.length * context.sample().resolution().tolerance());
    points =
        Arithmetic.scattered(
            context.sample(), size, POINTS, Math.min(context.dimension(), AXES[4]));
  }

  @Override
  public List<Relation> find() {
    double[][] varied = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; j < axes(); j++) {
      boolean varies = Arithmetic.varies(points, j);
      for (int n = 0; n < POINTS && !varies; n++) {
        // Noise takes the place of an axis that is stuck.
        varied[n][j] = Hash.unit(Hash.at(Hash.key(0, j), n));
      }
    }
    SignedSums search = new SignedSums(varied, tolerance);
    return IntStream.range(2, AXES.length)
        .mapToObj(size -> search.ofSize(size, AXES[size], MOST_SETS / 64))
        .flatMap(List::stream)
        .map(sum -> new Relation(sum.axes(), sum.signs(), bits))
        .toList();
  }

  @Override
  public int axes() {
    return points[0].length;
  }

  @Override
  public boolean holds(Relation relation, double[] point) {
    return offset(relation, point) <= tolerance;
  }

  /** Returns how far round the circle the sum at a point is from its constant. */
  private double offset(Relation relation, double[] point) {
    double sum = 0;
    for (int k = 0; k < relation.axes().length; k++) {
      int j = relation.axes()[k];
      sum += relation.signs()[k] * (point[j] - points[0][j]);
    }
    return Math.abs(sum - Math.rint(sum));
  }

  @Override
  public int mostBits() {
    return mostBits;
  }

  /** There are 2^(size − 1) choices of sign, and odd components double the chance of each. */
  @Override
  public double rate(int size) {
    return 1 << size;
  }

  @Override
  public int soundUntil(Relation relation) {
    return 0;
  }

  /** The sum spans less than 1 over a small cube, which is moved until that misses the constant. */
  @Override
  public int[][] emptyBox(Relation relation) {
    int[] axes = relation.axes();
    int side = (GRID - 2) / axes.length;
    int places = GRID - side + 1;
    IntFunction<int[]> corner =
        place -> Arrays.copyOf(new int[] {place / places, place % places}, axes.length);
    ToDoubleFunction<int[]> clearance =
        lower -> {
          double[] centre = new double[axes()];
          for (int k = 0; k < axes.length; k++) {
            centre[axes[k]] = (lower[k] + side / 2.0) / GRID;
          }
          return offset(relation, centre);
        };
    int[] best =
        IntStream.range(0, places * places)
            .mapToObj(corner)
            .max(Comparator.comparingDouble(clearance))
            .orElseThrow();
    return Arrays.stream(best)
        .mapToObj(lower -> new int[] {lower, lower + side})
        .toArray(int[][]::new);
  }
}
