package qmcheck.internal.check.application;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qmcheck.generators.InputException;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.Usage;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.application.SpuriousVariance;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Shows the variance that correlation between the axes adds to the end of a Brownian path. */
public final class SpuriousVarianceCheck extends BuiltInCheck {
  public static final String ID = "spurious-variance";

  /** The name of the figure, in percent, that is given only where V is worth acting on. */
  private static final String NOTABLE_PERCENT = "notablePercent";

  /** V is worth acting on beyond this many of random points' standard deviations. */
  private static final double DEVIATIONS = 3;

  private static final int PLOTTED_DIMENSIONS = 64;

  public SpuriousVarianceCheck() {
    super(
        Declaration.of(
                ID,
                "Brownian paths: spurious variance",
                Aspect.APPLICATIONS,
                "Shows the variance of a Brownian path's end when each step takes one dimension, and the part of its error that correlation between dimensions causes. It only informs.")
            .threshold(
                "Standard deviations of random points from which it gives a remedy",
                DEVIATIONS,
                "Random points get there about once in 370 runs")
            .needs(Need.axes(2)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    ReplicateSets replicates = ReplicateSets.of(context);
    int s = replicates.dimension();
    int size = replicates.size();
    List<double[][]> sets = replicates.first(ReplicateSets.SEEDS);
    List<SpuriousVariance> found;
    try {
      found = context.runner().map(ID, sets.size(), r -> SpuriousVariance.of(sets.get(r)));
    } catch (InputException allAtOrigin) {
      return Finding.skipped("Every point is the origin, which gives no path.");
    }
    Estimate v = at(found, s);
    double deviation = SpuriousVariance.randomDeviation(s, size);
    Estimate end =
        Estimate.mean(found.stream().mapToDouble(SpuriousVariance::endVariance).toArray());
    String value = Text.number(end.value(), 4);
    if (end.hasInterval()) {
      value +=
          format(
              " (%s to %s over %s)",
              Text.number(end.low(), 4), Text.number(end.high(), 4), count(found.size(), "seed"));
    }
    Finding.Draft draft =
        Finding.pass(
            format(
                "With %s, a Brownian path of %s ends with variance %s where it should have 1. Correlation between the steps adds %s to it. Random points give 1 ± %s.",
                count(size, "point"),
                count(s, "step"),
                value,
                Text.number(v.value(), 2),
                Text.number(2 * Math.sqrt(2.0 / size), 2)));
    if (Math.abs(v.value()) > DEVIATIONS * deviation && !(v.hasInterval() && v.contains(0))) {
      draft
          .figure(NOTABLE_PERCENT, Math.round(100 * (end.value() - 1)))
          .nextStep(
              format(
                  "Build Brownian paths by the bridge: step by step, their variance is %d%% too %s at N = %,d.",
                  Math.round(100 * Math.abs(end.value() - 1)),
                  end.value() < 1 ? "low" : "high",
                  size))
          .cause(
              format(
                  "The axes are slightly correlated at this N, and over all their pairs that adds up. A path built step by step has too %s variance, which biases an option's price.",
                  v.value() < 0 ? "little" : "much"),
              "Build paths by the Brownian bridge or by principal components, scramble the points, or use more of them.");
    }
    return draft.show(plot(found, s, size, context.usage()));
  }

  private static Estimate at(List<SpuriousVariance> found, int dimension) {
    return Estimate.mean(found.stream().mapToDouble(v -> v.byDimension()[dimension - 1]).toArray());
  }

  private static Evidence plot(List<SpuriousVariance> found, int s, int size, Usage usage) {
    int step = (s - 2) / PLOTTED_DIMENSIONS + 1;
    int[] dimensions = IntStream.iterate(s, d -> d >= 2, d -> d - step).sorted().toArray();
    // V changes sign, so it has no power law to interpolate on.
    int sobolSize = Integer.highestOneBit(size + size / 2);
    SpuriousVariance sobol = SpuriousVariance.of(ReferenceSobol.sobol(sobolSize, s, usage));
    String sobolName =
        ReferenceSobol.NAME + (sobolSize == size ? "" : format(" at N = %,d", sobolSize));
    IntFunction<Estimate> random =
        d -> {
          double margin = 2 * SpuriousVariance.randomDeviation(d, size);
          return new Estimate(0, -margin, margin);
        };
    return new Evidence.Curves(
        format("Spurious variance at N = %,d", size),
        "The relative error in the variance of a path's end, from correlation between its steps. Nearer 0 is better. The grey band holds 95% of random sets"
            + (found.size() > 1 ? ", and the coloured one is the 95% interval over seeds." : "."),
        new Evidence.Axis("steps, one dimension each", Evidence.Scale.LINEAR),
        new Evidence.Axis("error in the variance", Evidence.Scale.LINEAR),
        List.of(
            Plots.band(ReferenceSobol.SUBJECT, Role.SUBJECT, dimensions, d -> at(found, d)),
            Plots.band(sobolName, Role.REFERENCE, dimensions, d -> at(List.of(sobol), d)),
            Plots.band("Random points", Role.THEORY, dimensions, random)));
  }
}
