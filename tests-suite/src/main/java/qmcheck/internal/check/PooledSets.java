package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.Seeds;

/**
 * The sets that many seeds give at the size of the sample. One small set cannot be told from random
 * points, but the sum of its χ² over R seeds has R times the degrees of freedom. A source that no
 * seed changes has one set.
 */
public final class PooledSets {
  /** From this size on one set is enough to tell, and so are sets with as many points in all. */
  public static final int ENOUGH_POINTS = Coupling.FEWEST_POINTS;

  /** So many sets of 16 points have {@link #ENOUGH_POINTS}. */
  public static final int SEEDS = 64;

  /** Later axes may have bases that no small set fills. */
  public static final int MOST_AXES = 64;

  /** The share of random pools whose mean χ² on one grid is taken for better than random. */
  public static final double LEVEL = 1e-4;

  /** However many sets there are, a mean χ² above this gains too little to count. */
  public static final double LEAST_GAIN = 0.8;

  private static final int MOST_COORDINATES = 1 << 23;

  /** Six printed decimals move a modulus by less, and random pairing moves it by about 1/√N. */
  private static final double SAME_MODULUS = 1e-4;

  private final List<double[][]> sets;
  private final int size;
  private final LargestBases bases;
  private final Map<List<Integer>, Reading> readings = new HashMap<>();
  private final Map<Integer, Double> bounds = new HashMap<>();

  /** The mean χ² over that of random points on one grid, with the bound that random points keep. */
  public record Reading(double ratio, double bound) {
    public boolean beatsRandom() {
      return ratio < bound;
    }
  }

  private PooledSets(CheckContext context, int wanted) {
    Sample sample = context.sample();
    int width = Math.min(MOST_AXES, sample.dimension());
    size = sample.size();
    bases = LargestBases.of(context);
    sets = new ArrayList<>(List.<double[][]>of(Arrays.copyOf(sample.axes(), width)));
    if (SeedDraws.randomized(context) || !context.traits().repeatable()) {
      int affordable =
          Math.min(SEEDS * ENOUGH_POINTS, MOST_COORDINATES / sample.dimension()) / size;
      for (long seed :
          Seeds.scattered(context.seed(), Math.max(0, Math.min(wanted, affordable) - 1))) {
        sets.add(
            PointSets.byAxis(SeedDraws.points(context, seed, sample.dimension(), size, width)));
      }
    }
  }

  /** Returns the sets of {@link #SEEDS} seeds, or of fewer where they are large. */
  public static PooledSets of(CheckContext context) {
    return context.once(PooledSets.class, () -> ofAtMost(context, SEEDS));
  }

  public static PooledSets ofAtMost(CheckContext context, int seeds) {
    return new PooledSets(context, seeds);
  }

  /** Returns the sets by axis. The first is the sample. */
  public List<double[][]> sets() {
    return sets;
  }

  public int size() {
    return size;
  }

  public int width() {
    return sets.get(0).length;
  }

  /** Returns the values of an axis, one set after another. */
  public double[] values(int axis) {
    return sets.stream().flatMapToDouble(set -> Arrays.stream(set[axis])).toArray();
  }

  /** Returns whether an axis is more even than random values, by itself or with a partner. */
  public boolean beatsRandom(int axis) {
    return axis < width()
        && (ofAxis(axis).beatsRandom()
            || partners(axis).anyMatch(other -> ofPair(axis, other).beatsRandom()));
  }

  /** Returns the neighbours of an axis and the leading axes, the likeliest partner first. */
  public IntStream partners(int axis) {
    return IntStream.of(axis - 1, axis + 1, 0, 1, 2, 3, axis - 2, axis + 2, axis - 3, axis + 3)
        .filter(other -> other >= 0 && other < width() && other != axis)
        .distinct();
  }

  /** Tries equal cells, the columns of a square grid, and the bases that the axis may have. */
  public Reading ofAxis(int axis) {
    return readings.computeIfAbsent(
        List.of(axis),
        key ->
            best(
                IntStream.of(
                        side(),
                        4,
                        16,
                        64,
                        256,
                        bases.halton(axis),
                        bases.halton(Math.max(0, axis - 1)),
                        bases.faure())
                    .distinct()
                    .mapToObj(cells -> new int[] {cells, 1}),
                grid ->
                    read(
                        grid[0] - 1,
                        set -> GridCounts.ofAxis(set[axis], 0, size, grid[0]).unevenness())));
  }

  /** Reads the joint structure alone, on square grids and on those that suit a large base. */
  public Reading ofPair(int one, int other) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    Stream<int[]> grids =
        Stream.concat(
                IntStream.of(4, 8, side(), 2, 3, 16, bases.faure())
                    .distinct()
                    .mapToObj(k -> new int[] {k, k}),
                IntStream.of(8, bases.halton(second), bases.halton(second - 1))
                    .mapToObj(rows -> new int[] {2, rows}))
            .filter(grid -> grid[0] * grid[1] <= size);
    return readings.computeIfAbsent(
        List.of(first, second),
        key ->
            best(
                grids,
                grid ->
                    read(
                        (grid[0] - 1) * (grid[1] - 1),
                        set ->
                            GridCounts.ofPair(set[first], set[second], grid[0], grid[1])
                                .jointUnevenness())));
  }

  /** Returns the mean joint χ² of a pair on 4 × 4 cells, over that of random points. */
  public double coarseUnevenness(int one, int other) {
    return coarseUnevennessBySeed(one, other).average().orElseThrow();
  }

  public DoubleStream coarseUnevennessBySeed(int one, int other) {
    return sets.stream()
        .mapToDouble(set -> GridCounts.ofPair(set[one], set[other], 4, 4).jointUnevenness());
  }

  /**
   * Returns whether every seed gives a pair the same points, shifted modulo 1 and in any order.
   * Such seeds show no more of its joint structure than one does. A shift keeps the moduli of the
   * Fourier sums, which are compared.
   */
  public boolean isOneShiftedSet(int one, int other) {
    return sets.size() > 1
        && IntStream.of(1, -1, 2)
            .mapToObj(
                k ->
                    sets.stream()
                        .mapToDouble(set -> modulus(set[one], set[other], k))
                        .summaryStatistics())
            .allMatch(moduli -> moduli.getMax() - moduli.getMin() < SAME_MODULUS);
  }

  /** Returns the modulus of the mean of exp(2πi·(x + k·y)). */
  private static double modulus(double[] x, double[] y, int k) {
    double[] phases =
        IntStream.range(0, x.length).mapToDouble(n -> 2 * Math.PI * (x[n] + k * y[n])).toArray();
    return Math.hypot(
            Arrays.stream(phases).map(Math::cos).sum(), Arrays.stream(phases).map(Math::sin).sum())
        / x.length;
  }

  /** Returns whether every set fills so many cells of an axis as evenly as its size allows. */
  public boolean isBalanced(int axis, int cells) {
    return sets.stream()
        .map(
            set ->
                Arrays.stream(GridCounts.ofAxis(set[axis], 0, size, cells).counts())
                    .summaryStatistics())
        .allMatch(counts -> counts.getMax() - counts.getMin() <= 1);
  }

  private int side() {
    return (int) Math.sqrt(size);
  }

  /** Returns the first reading that beats random points, or else the nearest to its bound. */
  private static Reading best(Stream<int[]> grids, Function<int[], Reading> read) {
    List<Reading> missed = new ArrayList<>();
    for (int[] grid : grids.toList()) {
      Reading reading = read.apply(grid);
      if (reading.beatsRandom()) {
        return reading;
      }
      missed.add(reading);
    }
    return Collections.min(missed, Comparator.comparingDouble(one -> one.ratio - one.bound));
  }

  private Reading read(int freedom, ToDoubleFunction<double[][]> ratio) {
    return new Reading(
        sets.stream().mapToDouble(ratio).average().orElseThrow(),
        bounds.computeIfAbsent(freedom * sets.size(), PooledSets::bound));
  }

  private static double bound(int freedom) {
    double quantile = new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(LEVEL);
    return Math.min(LEAST_GAIN, quantile / freedom);
  }
}
