package qmcheck.internal.check.randomization;

import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.Size;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SeedSeries;

/**
 * The first few points under many seeds.
 *
 * @param points {@code points[replicate][index][axis]}
 */
public record Replicates(double[][][] points) {
  static final Size<Integer> COSTLY_SEEDS =
      new Size<>("Seeds, where each starts a process", 24, 64, 256);

  private static final int POINTS = SeedDraws.FIRST_POINTS;
  static final Size<Integer> SEEDS = new Size<>("Seeds", 256, 1024, 8192);

  /** Returns how many seeds to try; each opening costs more with the dimension, or a process. */
  static int count(CheckContext context) {
    if (!context.can(Capability.CHEAP_STREAMS)) {
      return COSTLY_SEEDS.in(context);
    }
    return Math.max(
        64, SEEDS.in(context) / Integer.highestOneBit(Math.max(1, context.dimension() / 64)));
  }

  /** Any size will do for a set that depends on it, and a small one is cheap. */
  private static long setSize(CheckContext context) {
    return context.sets().kind() == AvailableSizes.Kind.SIZED
        ? context.sets().size(16)
        : context.sizeFor(POINTS);
  }

  static void expect(CheckContext context, long[] seeds) {
    SeedDraws.expect(context, seeds, context.dimension(), POINTS);
  }

  static Replicates draw(CheckContext context, long[] seeds) {
    int s = context.dimension();
    LongFunction<GuardedStream> streams =
        context.streams(new SeedSeries(s, setSize(context), seeds, POINTS));
    double[][][] points = new double[seeds.length][][];
    for (int r = 0; r < seeds.length; r++) {
      try (GuardedStream stream = streams.apply(seeds[r])) {
        points[r] = Sample.clean(stream.steps(POINTS), s);
      }
    }
    return new Replicates(points);
  }

  /**
   * Returns each coordinate as its position within its stratum, on an axis such as (n + u)/N or one
   * of a jittered grid. A finite set is used whole, so it is unbiased if u is uniform, though none
   * of its points is.
   */
  Replicates withinStrata(CheckContext context) {
    if (context.sets().kind() == AvailableSizes.Kind.SEQUENCE) {
      return this;
    }
    long size = setSize(context);
    double[][][] within = new double[size()][POINTS][dimension()];
    for (int j = 0; j < dimension(); j++) {
      double scale = (double) strata(j, size);
      for (int r = 0; r < size(); r++) {
        for (int n = 0; n < POINTS; n++) {
          within[r][n][j] = points[r][n][j] * scale % 1;
        }
      }
    }
    return new Replicates(within);
  }

  /**
   * Returns the strata that the points keep on an axis: N, the columns of a grid of N cells, or 1.
   */
  private long strata(int axis, long size) {
    long side = (long) Math.sqrt((double) size);
    return keepsStrata(axis, size, false)
        ? size
        : LongStream.iterate(2 * side, k -> k > 1, k -> k - 1)
            .filter(k -> (size % k == 0 || k == side) && keepsStrata(axis, k, true))
            .findFirst()
            .orElse(1);
  }

  /** Returns whether each point keeps its stratum, and the seed moves it across that. */
  private boolean keepsStrata(int axis, long strata, boolean shared) {
    Set<Long> taken = new HashSet<>();
    return IntStream.range(0, POINTS)
        .mapToObj(n -> Arrays.stream(across(n, axis)).map(x -> x * strata).summaryStatistics())
        .allMatch(
            range ->
                (long) range.getMin() == (long) range.getMax()
                    && range.getMax() - range.getMin() > 0.5
                    && (shared || taken.add((long) range.getMin())));
  }

  public int size() {
    return points.length;
  }

  public int dimension() {
    return points[0][0].length;
  }

  /** Returns how many different values one coordinate of one point takes over the seeds. */
  public long distinct(int index, int axis) {
    return Arrays.stream(across(index, axis)).distinct().count();
  }

  /** Returns whether so many different values come four times each, as continuous ones never do. */
  public boolean areFew(long values) {
    return 4 * values <= size();
  }

  /**
   * Returns the number of different randomizations, if the seeds draw from a short list of them. A
   * coarse shift or a digit permutation of each axis gives many more combinations than any one axis
   * has starts.
   */
  public OptionalLong fewRandomizations() {
    long all = Arrays.stream(points).map(Arrays::deepHashCode).distinct().count();
    long fullAxes = IntStream.range(0, dimension()).filter(j -> 2 * distinct(0, j) > all).count();
    return fullAxes > 1 && !Arrays.equals(across(0, 0), across(0, 1)) && areFew(all)
        ? OptionalLong.of(all)
        : OptionalLong.empty();
  }

  /** Returns one coordinate of one point under every seed. */
  public double[] across(int index, int axis) {
    return Arrays.stream(points).mapToDouble(replicate -> replicate[index][axis]).toArray();
  }
}
