package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.discrepancy.LogPlots;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.integrand.Products;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/** The spread of replicates falls faster than that of random points. */
public final class VarianceCheck extends BuiltInCheck {
  /** Half of the √(1/7) of the random error that a Latin hypercube leaves on this integrand. */
  private static final double FAR_BETTER = 0.2;

  private static final Integrand PRODUCT = new Products.Rising();

  public VarianceCheck() {
    super("randomization.variance", "Variance rate", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Replicates.requireRandomized(context);
    context.sample(4096);
    boolean costlyStreams = !context.can(Capability.CHEAP_STREAMS);
    int[] all = context.sets().sizes(context.sizes().variancePoints());
    int[] sizes =
        Arrays.stream(all)
            .filter(
                n -> n == all[all.length - 1] || (costlyStreams ? n == 64 || n == 1024 : n >= 64))
            .toArray();
    int width = Math.min(2, context.dimension());
    int runs = costlyStreams ? 8 : context.sizes().varianceReplicates();
    Convergence errors =
        ConvergenceStudy.of(sizes)
            .overSeeds()
            .withRuns(runs)
            .withSeed(Seeds.consecutive(context.seed(), 1)[0])
            .run(context.generator(), PRODUCT, width);
    double variance = PRODUCT.variance(width).orElseThrow();
    return finding(errors, variance)
        .show(
            LogPlots.overN(
                "RMS error over seeds on Πx in " + count(width, "dimension"),
                "Over "
                    + count(runs, "seed")
                    + " at each size. A shift gives about 1/N, and a scramble of a net about N^−1.5.",
                "RMS error",
                LogPlots.subject(sizes, i -> Math.log10(errors.levels().get(i).error())),
                LogPlots.randomError(sizes, variance)));
  }

  private static Finding.Draft finding(Convergence errors, double variance) {
    Convergence.Level last = errors.levels().get(errors.levels().size() - 1);
    double ratio = last.error() / Convergence.randomError(variance, last.size());
    String rate =
        errors
            .fit()
            .map(law -> " " + Plots.trend(2 * law.rate()) + ", against N^−1 for random points.")
            .orElse("");
    Finding.Draft draft =
        ratio < FAR_BETTER
            ? Finding.pass(
                format(
                    "At N = %,d the variance over seeds is %s of that of random points.%s",
                    last.size(), ratio * ratio, rate))
            : Finding.warn(
                    format(
                        "At N = %,d the variance over seeds is still %s times that of random points.%s",
                        last.size(), ratio * ratio, rate))
                .cause(
                    "The randomization does not keep the structure of the points, or there was none to keep.",
                    "Use a digital shift or a scramble on a net, and a shift modulo 1 on a lattice.");
    return draft.measured(format("RMS error %s times σ/√N", ratio), "below " + FAR_BETTER);
  }
}
