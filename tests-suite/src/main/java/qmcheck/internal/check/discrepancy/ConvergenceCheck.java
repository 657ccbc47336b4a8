package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.integrand.Products;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/**
 * On a smooth product in the first dimensions, the error falls well below that of random points.
 */
public final class ConvergenceCheck implements Check {
  /** The RMS error of 16 random runs falls below a quarter of its mean with probability 6e-8. */
  static final double FAR_BETTER = 0.25;

  private static final int RUNS = 16;
  private static final int FEWEST_POINTS = 1024;
  private static final Integrand PRODUCT = new Products.Rising();

  @Override
  public String id() {
    return "convergence";
  }

  @Override
  public String title() {
    return "Convergence on a smooth integrand";
  }

  @Override
  public boolean canFail() {
    return true;
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    AvailableSizes sets = context.sets();
    boolean sequence = sets.kind() == AvailableSizes.Kind.SEQUENCE;
    int size = context.sample(sequence ? RUNS * FEWEST_POINTS : FEWEST_POINTS).size();
    int width = Math.min(3, context.dimension());
    int[] sizes = sets.sizes(sequence ? Integer.highestOneBit(size / RUNS) : size);
    double[][] points = sets.points(sets.size(size), width);
    double[][] yardstick = ReferenceSobol.sobol(size, width);
    int runs = sequence ? RUNS : 1;
    double[] errors =
        Arrays.stream(sizes)
            .mapToDouble(n -> rmsError(sequence ? points : sets.points(n, width), n, runs))
            .toArray();
    double variance = PRODUCT.variance(width).orElseThrow();
    int last = sizes.length - 1;
    double ratio = errors[last] / Convergence.randomError(variance, sizes[last]);
    String rate =
        new Convergence(
                IntStream.range(0, sizes.length)
                    .mapToObj(i -> new Convergence.Level(sizes[i], errors[i]))
                    .toList())
            .fit()
            .map(law -> " " + LogPlots.trend(law.rate()) + ".")
            .orElse("");
    Finding.Draft draft =
        ratio < FAR_BETTER
            ? Finding.pass(
                format(
                    "At N = %,d the error is %s of that of random points.%s",
                    sizes[last], ratio, rate))
            : new Finding.Draft(
                    Coupling.leadingAxesAreRandom(context) ? Status.FAIL : Status.WARN,
                    format(
                        "At N = %,d the error is %s times that of random points, where sound generators are far below it.%s",
                        sizes[last], ratio, rate))
                .cause(
                    context.recognition().netBase() > 2
                        ? "A net in a large base gains only once N is well past b²."
                        : "The first dimensions are not filled evenly together.",
                    "Use more points, or Sobol' points.");
    return draft
        .measured(format("%s times σ/√N", ratio), "below " + FAR_BETTER)
        .show(
            LogPlots.overN(
                "Error on Πx in " + count(width, "dimension"),
                (sequence
                        ? "The RMS error over " + RUNS + " successive blocks."
                        : "The error of the set of each size.")
                    + " A sound generator falls nearly as 1/N, twice as steeply as the random line.",
                "error",
                List.of(
                    LogPlots.line(
                        ReferenceSobol.SUBJECT, Role.SUBJECT, sizes, i -> Math.log10(errors[i])),
                    LogPlots.line(
                        ReferenceSobol.NAME,
                        Role.REFERENCE,
                        sizes,
                        i -> Math.log10(rmsError(yardstick, sizes[i], runs))),
                    LogPlots.line(
                        "Random points",
                        Role.THEORY,
                        sizes,
                        i -> Math.log10(Convergence.randomError(variance, sizes[i]))))));
  }

  private static double rmsError(double[][] points, int size, int runs) {
    double exact = PRODUCT.integral(points[0].length);
    double squares = 0;
    for (int run = 0; run < runs; run++) {
      squares +=
          Math.pow(
              Arrays.stream(points, run * size, (run + 1) * size).mapToDouble(PRODUCT::value).sum()
                      / size
                  - exact,
              2);
    }
    return Math.sqrt(squares / runs);
  }
}
