package qmcheck.measures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.application.PowerSpectrum;
import qmcheck.internal.measure.application.SpuriousVariance;
import qmcheck.internal.measure.l2.L2Curve;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Kernel;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.DigitalP2;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.star.ExtremeDiscrepancy;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.recognition.PointSetStructure;

/**
 * Discrepancies, t-values, lattice merits, spurious variance and spectra.
 *
 * <pre>{@code
 * double[][] points = {{0, 0}, {0.5, 0.5}, {0.75, 0.25}, {0.25, 0.75}};
 * Measures measures = Measures.create();
 * double l2Star = measures.l2(L2Kind.STAR, points).value();
 * double star = measures.star(points).value();
 * int t = measures.tValue(points, 2);
 * }</pre>
 *
 * <p>A point is a row with values in [0, 1], and axes count from 0. Anything else is refused with
 * an {@link IllegalArgumentException} that names the place. Arguments are never changed. Instances
 * are immutable, and no result depends on the number of threads. Large problems run several times
 * faster in a JVM started with {@code --add-modules=jdk.incubator.vector}.
 */
public final class Measures {
  private final ParallelRunner runner;
  private final double budget;

  private Measures(ParallelRunner runner, double budget) {
    this.runner = runner;
    this.budget = budget;
  }

  /** Returns measures that use every core, with a budget of 30 seconds. */
  public static Measures create() {
    return new Measures(ParallelRunner.allCores(), StarDiscrepancy.DEFAULT_BUDGET);
  }

  /** Returns measures that use so many threads. */
  public Measures withThreads(int threads) {
    return new Measures(new ParallelRunner(threads, Progress.NONE), budget);
  }

  /**
   * Returns measures with another budget for {@link #star} and {@link #extreme}, past which they
   * give bounds. It is in seconds on one thread of a nominal machine and is spent by counting
   * operations, so it gives the same result everywhere.
   */
  public Measures withBudget(double seconds) {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("A budget is at least 0 seconds, not " + seconds);
    }
    return new Measures(runner, seconds);
  }

  /** Returns an L2 discrepancy, in O(sN²) time or, in low dimension, less. */
  public L2Result l2(L2Kind kind, double[][] points) {
    return result(L2Discrepancy.of(L2Metric.valueOf(kind.name()), points, runner));
  }

  /**
   * Returns a weighted L2 discrepancy, whose kernel Π (1 + γ·η) sums over all projections. Weights
   * of 1 give the plain value, except for {@link L2Kind#STAR} and {@link L2Kind#UNANCHORED}: their
   * plain kernels leave the projections out.
   */
  public L2Result l2(L2Kind kind, double[][] points, Weights weights) {
    return result(L2Discrepancy.of(kernel(kind, points, weights), points, runner));
  }

  /** Returns an L2 discrepancy of every prefix, in O(sN²): element i is for i + 1 points. */
  public List<L2Result> l2Prefixes(L2Kind kind, double[][] points) {
    return results(L2Discrepancy.curve(L2Metric.valueOf(kind.name()), points, runner));
  }

  /** Returns a weighted L2 discrepancy of every prefix. */
  public List<L2Result> l2Prefixes(L2Kind kind, double[][] points, Weights weights) {
    return results(L2Discrepancy.curve(kernel(kind, points, weights), points, runner));
  }

  /** Returns D*: exact in one and two dimensions and wherever the budget allows, else bounds. */
  public BoxResult star(double[][] points) {
    return result(StarDiscrepancy.of(points, budget, runner));
  }

  /** Returns D: exact in one dimension and, if the budget allows, in two; else bounds. */
  public BoxResult extreme(double[][] points) {
    return result(ExtremeDiscrepancy.of(points, budget, runner));
  }

  /**
   * Returns T over its root mean square for random points, for each pair of axes: element {@code
   * [j][i]} is for the axes i &lt; j.
   */
  public double[][] pairRatios(double[][] points) {
    return PairDiscrepancy.of(points, runner).all(runner);
  }

  /**
   * Returns the least t for which b<sup>m</sup> points are a (t, m, s)-net in the prime base b.
   * Values that rounding has moved off the edge of a cell are put back. The time grows quickly with
   * the number of axes and with m − t.
   *
   * @param axes the projection to judge; none for all axes
   * @throws InputException if the values have too few digits to tell the finest cells apart
   */
  public int tValue(double[][] points, int base, int... axes) {
    int[] chosen = chosen(axes, PointSets.check(points));
    return CellCounts.of(points, base)
        .requireResolved()
        .tValue(chosen, Double.POSITIVE_INFINITY, runner)
        .t();
  }

  /**
   * Returns the t-value of the first b<sup>m</sup> points of a digital net in a prime base.
   *
   * @param axes the projection to judge; none for all axes
   */
  public int tValue(GeneratingMatrices matrices, int m, int... axes) {
    int[] chosen = chosen(axes, matrices.dimension());
    return TValues.of(matrices, m, chosen, Double.POSITIVE_INFINITY, runner).t();
  }

  /**
   * Returns P<sub>2</sub> of a lattice, with one product weight for every axis: 1 for the classical
   * criterion.
   *
   * @throws ArithmeticException if rounding leaves fewer than six digits of it
   */
  public double p2(LatticeVector lattice, double weight) {
    if (!(weight > 0 && weight <= 1e6)) {
      throw new IllegalArgumentException("A weight is above 0 and at most 1e6, not " + weight);
    }
    return precise(P2.of(lattice, weight, runner));
  }

  /**
   * Returns P<sub>2</sub> of a lattice, with product weights.
   *
   * @throws ArithmeticException if rounding leaves fewer than six digits of it
   */
  public double p2(LatticeVector lattice, Weights weights) {
    return precise(P2.of(lattice, weights.values(lattice.dimension()), runner));
  }

  /** Returns P<sub>2</sub> of the first 2<sup>m</sup> points of a base-2 digital net, in O(Ns). */
  public double p2(GeneratingMatrices matrices, int m, Weights weights) {
    return precise(DigitalP2.of(matrices, m, weights.values(matrices.dimension()), runner));
  }

  /**
   * Returns P<sub>2</sub> of points that are exactly a base-2 digital net, in any order. It may
   * have a digital shift or a linear scramble.
   */
  public double p2(double[][] points, Weights weights) {
    GeneratingMatrices net =
        PointSetStructure.binaryNet(points)
            .orElseThrow(() -> new InputException("The points are not a base-2 digital net"));
    return p2(net, net.columns(), weights);
  }

  /** Returns the spurious variance, in O(Ns). A point at the origin is left out. */
  public SpuriousVarianceResult spuriousVariance(double[][] points) {
    SpuriousVariance v = SpuriousVariance.of(points);
    return new SpuriousVarianceResult(
        v.value(), SpuriousVariance.randomDeviation(points[0].length, v.size()));
  }

  /**
   * Returns the Fourier power spectrum |Σ exp(−2πi·k·x)|²/N of two axes, which is 1 on average for
   * random points. Element {@code [limit + k1][limit + k2]} is for the frequency (k1, k2).
   *
   * @param limit the greatest frequency on either axis, from 1 to 2,048
   */
  public double[][] powerSpectrum(double[][] points, int first, int second, int limit) {
    int[] axes = chosen(new int[] {first, second}, PointSets.check(points));
    if (limit < 1 || limit > 2048) {
      throw new IllegalArgumentException(
          "The greatest frequency lies from 1 to 2048, not " + limit);
    }
    return PowerSpectrum.of(points, axes[0], axes[1], limit).power();
  }

  private static double precise(P2 p2) {
    if (!p2.precise()) {
      throw new ArithmeticException(
          "Rounding leaves fewer than six digits of this P2, which is about "
              + p2.value()
              + " or less");
    }
    return p2.value();
  }

  /** Returns the greatest distance between parallel lines that cover two axes of a lattice. */
  public double spectralSpacing(LatticeVector lattice, int first, int second) {
    int[] axes = chosen(new int[] {first, second}, lattice.dimension());
    return SpectralTest.of(lattice, axes[0], axes[1]).spacing();
  }

  private static int[] chosen(int[] axes, int dimension) {
    for (int axis : axes) {
      if (axis < 0 || axis >= dimension) {
        throw new IllegalArgumentException(
            "There is no axis " + axis + "; they run from 0 to " + (dimension - 1));
      }
    }
    return axes.length == 0 ? TValues.firstAxes(dimension) : axes;
  }

  private static L2Kernel kernel(L2Kind kind, double[][] points, Weights weights) {
    return L2Kernel.weighted(
        L2Metric.valueOf(kind.name()), weights.values(PointSets.check(points)));
  }

  private static List<L2Result> results(L2Curve curve) {
    return IntStream.rangeClosed(1, curve.size()).mapToObj(n -> result(curve.at(n))).toList();
  }

  private static L2Result result(L2Value l2) {
    return new L2Result(
        l2.value(), l2.log10(), l2.ratioToRandom(), l2.log10Ratio(), l2.relativeError());
  }

  private static BoxResult result(Supremum supremum) {
    Box box = supremum.witness();
    return new BoxResult(
        supremum.lower(),
        supremum.upper(),
        Arrays.stream(box.lower()).boxed().toList(),
        Arrays.stream(box.upper()).boxed().toList(),
        box.edges() == Box.Edges.CLOSED,
        box.count());
  }
}
