package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import qmcheck.api.Integrand;
import qmcheck.integration.Integrands;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.ErrorBars;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.Size;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/** Counts how often Student's 95% interval from a few replicates holds the true integral. */
public final class IntervalCoverageCheck extends BuiltInCheck {
  private static final Size<Integer> SEEDS =
      new Size<>("Seeds whose confidence intervals are counted", 512, 2048, 8192);

  public static final String ID = "randomization.coverage";

  /** The name of the figure that is 1 where 32 replicates give intervals that are too narrow. */
  private static final String TOO_NARROW = "tooNarrow";

  private static final int AXES = 3;
  private static final int POINTS = 128;
  private static final int MOST_POINTS = 2048;
  private static final int FEW = 8;
  private static final int MANY = 32;

  /** Student's interval is approximate for any skewed error, so only less than this is remarked. */
  private static final double LOW_COVERAGE = 0.9;

  /** A smooth integrand, one with a kink and one with a jump. */
  private static final List<String> INTEGRANDS =
      List.of("product-rising", "asian-option-bridge", "genz-discontinuous");

  /** The intervals that held, of those that disjoint groups of so many replicates give. */
  private record Coverage(
      String integrand, int replicates, int held, int intervals, Estimate share) {
    static Coverage of(String integrand, double[] errors, int replicates) {
      int intervals = errors.length / replicates;
      int held = 0;
      for (int from = 0; from + replicates <= errors.length; from += replicates) {
        held +=
            Estimate.mean(Arrays.copyOfRange(errors, from, from + replicates)).contains(0) ? 1 : 0;
      }
      return new Coverage(integrand, replicates, held, intervals, Estimate.share(held, intervals));
    }

    String percent() {
      return format(
          "%d%% (%d to %d)",
          Math.round(100 * share.value()),
          (int) (100 * share.low()),
          (int) Math.ceil(100 * share.high()));
    }

    List<String> row() {
      return List.of(
          integrand,
          Integer.toString(replicates),
          format("%,d of %,d", held, intervals),
          percent());
    }
  }

  public IntervalCoverageCheck() {
    super(
        Declaration.of(
                ID,
                "Coverage of error bars",
                Aspect.RANDOMIZATION,
                "Shows how often Student's 95% interval from 8 and from 32 consecutive seeds holds the integral, on a smooth, a kinked and a discontinuous function at N = 128. It only informs.")
            .threshold(
                "Coverage below which it remarks",
                LOW_COVERAGE,
                "The interval is approximate for any skewed error")
            .sizes(SEEDS)
            .needs(Need.RANDOMIZED));
  }

  @Override
  public void expectSeeds(CheckContext context) {
    SeedDraws.expect(context, seeds(context), context.nearestDimension(AXES), POINTS);
  }

  private static long[] seeds(CheckContext context) {
    return Seeds.consecutive(context.seed(), SEEDS.in(context));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    int size = context.sets().size(POINTS);
    if (!context.can(Capability.CHEAP_STREAMS)) {
      return Finding.skipped(
          "It takes thousands of seeds, and each would start the program again.");
    }
    if (size > MOST_POINTS) {
      return Finding.skipped(
          format(
              "It takes thousands of replicates, and this set comes only whole, with %s.",
              count(size, "point")));
    }
    int width = Math.min(AXES, context.dimension());
    double[][] errors = errors(context, size, width);
    List<Coverage> all = new ArrayList<>();
    for (int k = 0; k < errors.length; k++) {
      all.add(Coverage.of(INTEGRANDS.get(k), errors[k], FEW));
      all.add(Coverage.of(INTEGRANDS.get(k), errors[k], MANY));
    }
    boolean narrow = surelyLow(all, MANY);
    String remark =
        narrow
            ? " Such error bars are too narrow."
            : surelyLow(all, FEW) ? " Take 32 replicates or more." : "";
    return Finding.pass(
            format(
                "On a smooth, a kinked and a discontinuous integrand, a 95%% interval held the true value in %s, and in %s.%s",
                shares(all, FEW), shares(all, MANY), remark))
        .figure(TOO_NARROW, narrow ? 1 : 0)
        .figure(ErrorBars.FIGURE, narrow ? ErrorBars.UNSOUND : ErrorBars.UNREFUTED)
        .show(
            new Evidence.Table(
                "How often a 95% interval holds the integral",
                format(
                    "Student's interval, from disjoint groups of consecutive seeds with %s each in %s. In brackets is the 95%% interval of the share itself.",
                    count(size, "point"), count(width, "dimension")),
                List.of("Integrand", "Replicates", "Held", "Coverage"),
                all.stream().map(Coverage::row).toList()));
  }

  private static boolean surelyLow(List<Coverage> all, int replicates) {
    return all.stream()
        .anyMatch(one -> one.replicates == replicates && one.share.high() < LOW_COVERAGE);
  }

  /** Words every integrand's count, since the least of several estimates would be too low. */
  private static String shares(List<Coverage> all, int replicates) {
    List<Coverage> each = all.stream().filter(one -> one.replicates == replicates).toList();
    return format(
        "%d, %d and %d of %s with %d replicates",
        each.get(0).held,
        each.get(1).held,
        each.get(2).held,
        count(each.get(0).intervals, "trial"),
        replicates);
  }

  /** Returns the error of each integrand under each seed. The seeds count up, as users' do. */
  private static double[][] errors(CheckContext context, int size, int width) {
    List<Integrand> integrands = INTEGRANDS.stream().map(Integrands::builtIn).toList();
    double[] integrals = integrands.stream().mapToDouble(f -> f.integral(width)).toArray();
    long[] seeds = seeds(context);
    LongFunction<double[][]> drawn =
        SeedDraws.points(context, seeds, context.nearestDimension(width), size, width);
    double[][] errors = new double[integrands.size()][seeds.length];
    for (int r = 0; r < seeds.length; r++) {
      double[][] points = drawn.apply(seeds[r]);
      for (int k = 0; k < errors.length; k++) {
        for (double[] point : points) {
          errors[k][r] += (integrands.get(k).value(point) - integrals[k]) / size;
        }
      }
    }
    return errors;
  }
}
