package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import qmcheck.api.Integrand;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.integration.PaperIntegrandsCheck;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.KeyFigure;

/**
 * The number of random points with the same error: σ² over the mean square error, as a geometric
 * mean over the standard battery's integrands whose variance is known.
 */
final class EquivalentPointsFigure {
  private static final int MOST_POINTS = 1 << 17;
  private static final int BLOCKS = 16;

  /** An error of exactly 0 is luck, so no integrand counts for more than this times N. */
  private static final double GREATEST_GAIN = 1e9;

  private record Problem(Integrand f, int dimension, double integral, double variance) {
    /** Returns the squared error of the mean, in units of the variance. */
    double squaredError(double[][] points) {
      double[] x = new double[dimension];
      double sum = 0;
      for (double[] point : points) {
        System.arraycopy(point, 0, x, 0, dimension);
        sum += f.value(x) - integral;
      }
      return Math.pow(sum / points.length, 2) / variance;
    }
  }

  private EquivalentPointsFigure() {}

  static Optional<KeyFigure> of(CheckContext context, ReplicateSets replicates) {
    int size = replicates.size();
    if (size > MOST_POINTS) {
      return Optional.empty();
    }
    List<Problem> problems = problems(replicates.dimension());
    int width = problems.stream().mapToInt(Problem::dimension).max().orElseThrow();
    // One error can be near 0 by chance, so a sequence gives successive blocks, as in the papers.
    boolean sequence = context.sets().kind() == AvailableSizes.Kind.SEQUENCE;
    int blocks = sequence ? Math.min(BLOCKS, context.sample().size() / size) : 1;
    List<double[][]> sets =
        replicates.overSeeds()
            ? replicates.sets()
            : split(context.sets().points(blocks * size, width), size);
    // Sobol's figure is the same beside every sequence, and that of one set beside a finite set.
    List<double[][]> sobol =
        split(ReferenceSobol.sobol((sequence ? BLOCKS : 1) * size, width), size);
    Figure.Values values =
        new Figure.Values(
            estimate(problems, sets, context.runner()),
            count(sets.size(), replicates.overSeeds() ? "seed" : "block"),
            (double) size,
            estimate(problems, sobol, context.runner()).value());
    String scope =
        format(
            "%s, %s in up to %s",
            count(size, "point"), count(problems.size(), "integrand"), count(width, "dimension"));
    return Optional.of(Figure.EQUIVALENT_POINTS.of(scope, values, null));
  }

  private static List<Problem> problems(int dimension) {
    List<Problem> problems = new ArrayList<>();
    for (Integrand f : PaperIntegrandsCheck.representative()) {
      int s = PaperIntegrandsCheck.dimension(f, dimension);
      if (s >= f.minDimension()) {
        f.variance(s)
            .ifPresent(variance -> problems.add(new Problem(f, s, f.integral(s), variance)));
      }
    }
    return problems;
  }

  private static Estimate estimate(
      List<Problem> problems, List<double[][]> sets, ParallelRunner runner) {
    List<double[]> squares =
        runner.map(
            "integrands",
            sets.size(),
            r ->
                problems.stream()
                    .mapToDouble(problem -> problem.squaredError(sets.get(r)))
                    .toArray());
    double least = 1 / (GREATEST_GAIN * sets.get(0).length);
    return Estimate.jackknife(
        squares,
        some -> {
          double logs = 0;
          for (int k = 0; k < problems.size(); k++) {
            double sum = 0;
            for (double[] square : some) {
              sum += square[k];
            }
            logs -= Math.log(Math.max(least, sum / some.size()));
          }
          // The logarithm of a mean of n squared normal errors is low by log(n/2) − ψ(n/2).
          double half = some.size() / 2.0;
          return Math.exp(logs / problems.size() + Gamma.digamma(half) - Math.log(half));
        });
  }

  private static List<double[][]> split(double[][] points, int size) {
    return IntStream.range(0, points.length / size)
        .mapToObj(b -> Arrays.copyOfRange(points, b * size, (b + 1) * size))
        .toList();
  }
}
