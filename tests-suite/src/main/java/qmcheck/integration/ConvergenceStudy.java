package qmcheck.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointStream;

/**
 * Measures the root mean square error at several sizes, by the protocol of Morokoff and Caflisch
 * (1995): no point is used twice, so the errors at different sizes are as good as independent.
 *
 * <p>By default the runs are successive blocks of one stream. The largest come first, so blocks
 * whose sizes are powers of 2 each start at a multiple of their size. That suits a sequence; a
 * randomized generator, or a set that depends on its size, needs {@link #overSeeds()}.
 *
 * <p>Instances are immutable. A study runs on the calling thread.
 */
public final class ConvergenceStudy {
  private static final int DEFAULT_RUNS = 16;

  private final int[] sizes;
  private final int runs;
  private final long seed;
  private final boolean overSeeds;

  /** One run: it draws points and returns the error of each quantity. */
  private interface Run {
    double[] errors(PointStream points, int n);
  }

  private ConvergenceStudy(int[] sizes, int runs, long seed, boolean overSeeds) {
    this.sizes = sizes;
    this.runs = runs;
    this.seed = seed;
    this.overSeeds = overSeeds;
  }

  /** Returns a study of these sizes, with 16 runs on successive blocks and seed 0. */
  public static ConvergenceStudy of(int... sizes) {
    int[] ordered = IntStream.of(sizes).sorted().distinct().toArray();
    if (ordered.length == 0 || ordered[0] < 1) {
      throw new IllegalArgumentException(
          "A study needs sizes of at least 1, not " + Arrays.toString(sizes));
    }
    return new ConvergenceStudy(ordered, DEFAULT_RUNS, 0, false);
  }

  /** Returns a study of {@code count} sizes that are evenly spaced on a logarithmic scale. */
  public static ConvergenceStudy logSpaced(int smallest, int largest, int count) {
    if (smallest < 1 || largest < smallest || count < 2) {
      throw new IllegalArgumentException(
          "Cannot space " + count + " sizes from " + smallest + " to " + largest);
    }
    double span = (double) largest / smallest;
    return of(
        IntStream.range(0, count)
            .map(i -> (int) Math.round(smallest * Math.pow(span, i / (count - 1.0))))
            .toArray());
  }

  /** Returns this study with so many runs at each size. */
  public ConvergenceStudy withRuns(int runs) {
    if (runs < 1) {
      throw new IllegalArgumentException("A study needs at least 1 run, not " + runs);
    }
    return new ConvergenceStudy(sizes, runs, seed, overSeeds);
  }

  /** Returns this study with another seed; over seeds, the runs count up from it. */
  public ConvergenceStudy withSeed(long seed) {
    return new ConvergenceStudy(sizes, runs, seed, overSeeds);
  }

  /** Returns this study with each run on a new stream of just its size, with a seed of its own. */
  public ConvergenceStudy overSeeds() {
    return new ConvergenceStudy(sizes, runs, seed, true);
  }

  /** Returns the errors of the plain mean of an integrand. */
  public Convergence run(Generator generator, Integrand integrand, int dimension) {
    return run(generator, List.of(integrand), dimension).get(0);
  }

  /** Returns the errors of several integrands on the same points, in the order given. */
  public List<Convergence> run(
      Generator generator, List<? extends Integrand> integrands, int dimension) {
    MeanErrors means = new MeanErrors(integrands, dimension);
    return run(generator, dimension, n -> n, integrands.size(), means::next);
  }

  /** Returns the errors of an estimator whose true answer is {@code exact}. */
  public Convergence run(Generator generator, Estimator estimator, double exact) {
    Run oneRun = (points, n) -> new double[] {estimator.estimate(points, n) - exact};
    return run(generator, estimator.dimension(), estimator::points, 1, oneRun).get(0);
  }

  private List<Convergence> run(
      Generator generator, int dimension, IntToLongFunction cost, int quantities, Run oneRun) {
    double[][] squares = new double[sizes.length][quantities];
    long total = runs * IntStream.of(sizes).mapToLong(cost).sum();
    try (StudyStream stream = new StudyStream(generator, dimension)) {
      if (!overSeeds) {
        stream.open(total, seed);
      }
      long nextSeed = seed;
      for (int level = sizes.length - 1; level >= 0; level--) {
        for (int run = 0; run < runs; run++) {
          if (overSeeds) {
            stream.open(cost.applyAsLong(sizes[level]), nextSeed++);
          }
          double[] errors = oneRun.errors(stream, sizes[level]);
          for (int k = 0; k < quantities; k++) {
            squares[level][k] += errors[k] * errors[k];
          }
        }
      }
    }
    return IntStream.range(0, quantities).mapToObj(k -> convergence(squares, k)).toList();
  }

  private Convergence convergence(double[][] squares, int quantity) {
    List<Convergence.Level> levels = new ArrayList<>();
    for (int level = 0; level < sizes.length; level++) {
      levels.add(new Convergence.Level(sizes[level], Math.sqrt(squares[level][quantity] / runs)));
    }
    return new Convergence(levels);
  }
}
