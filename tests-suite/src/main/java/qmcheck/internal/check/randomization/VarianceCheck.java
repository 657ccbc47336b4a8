package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.cause.ProjectionCause;
import qmcheck.internal.check.discrepancy.LogPlots;
import qmcheck.internal.integrand.Products;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/**
 * The spread of replicates is far below that of random points. No rate is fitted: the error of a
 * linear scramble is rarely large, and it takes thousands of seeds to see how rarely.
 */
public final class VarianceCheck extends BuiltInCheck {
  /** Half of the √(1/7) of the random error that a Latin hypercube leaves on this integrand. */
  private static final double FAR_BETTER = 0.2;

  private static final Integrand PRODUCT = new Products.Rising();

  public VarianceCheck() {
    super("randomization.variance", "Variance over seeds", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Replicates.requireRandomized(context);
    context.sample(4096);
    boolean costlyStreams = !context.can(Capability.CHEAP_STREAMS);
    int[] sizes = sizes(context, costlyStreams);
    int width = Math.min(2, context.dimension());
    int runs = costlyStreams ? 8 : context.sizes().varianceReplicates();
    Convergence errors =
        ConvergenceStudy.of(sizes)
            .overSeeds()
            .withRuns(runs)
            .withSeed(Seeds.consecutive(context.seed(), 1)[0])
            .run(context.generator(), PRODUCT, width);
    double variance = PRODUCT.variance(width).orElseThrow();
    return finding(context, errors, variance, runs)
        .show(
            LogPlots.overN(
                "RMS error over seeds on Πx in " + count(width, "dimension"),
                "Over "
                    + count(runs, "seed")
                    + " at each size, which is too few to read a rate from the slope.",
                "RMS error",
                LogPlots.subject(sizes, i -> Math.log10(errors.levels().get(i).error())),
                LogPlots.randomError(sizes, variance)));
  }

  /** A net in a base above 2 is balanced only at the powers of its base. */
  private static int[] sizes(CheckContext context, boolean costlyStreams) {
    int[] all = context.sets().sizes(context.sizes().variancePoints());
    int largest = all[all.length - 1];
    int base = context.recognition().netBase();
    if (base > 2 && context.sets().kind() == AvailableSizes.Kind.SEQUENCE) {
      int top = Math.max(2, TValues.digits(base, largest));
      context.sample((int) Math.min(Integer.MAX_VALUE, TValues.size(base, top)));
      return IntStream.rangeClosed(costlyStreams ? top - 1 : 1, top)
          .map(m -> (int) TValues.size(base, m))
          .toArray();
    }
    return Arrays.stream(all)
        .filter(n -> n == largest || (costlyStreams ? n == 64 || n == 1024 : n >= 64))
        .toArray();
  }

  private static Finding.Draft finding(
      CheckContext context, Convergence errors, double variance, int runs) {
    Convergence.Level last = errors.levels().get(errors.levels().size() - 1);
    double ratio = last.error() / Convergence.randomError(variance, last.size());
    String summary =
        format(
            "Over %s at N = %,d, the RMS error in the first %s is %s times that of random points.",
            count(runs, "seed"),
            last.size(),
            count(Math.min(2, context.dimension()), "dimension"),
            ratio);
    Finding.Draft draft =
        ratio < FAR_BETTER
            ? Finding.pass(summary)
            : ProjectionCause.atSize(context, last.size(), context.firstAxes(2))
                .explain(Finding.warn(summary));
    return draft.measured(format("RMS error %s times σ/√N", ratio), "below " + FAR_BETTER);
  }
}
