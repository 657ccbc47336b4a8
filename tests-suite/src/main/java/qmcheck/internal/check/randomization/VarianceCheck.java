package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.api.PointStream;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Estimator;
import qmcheck.integration.Samplers;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.discrepancy.LogPlots;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.integrand.Products;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/**
 * The spread of replicates is far below that of random points. No rate is fitted: the error of a
 * linear scramble is rarely large, and it takes thousands of seeds to see how rarely.
 */
public final class VarianceCheck extends BuiltInCheck {
  private static final Size<Integer> SEEDS = new Size<>("Seeds", 16, 32, 128);

  private static final Size<Integer> POINTS =
      new Size<>("Greatest N for the variance over seeds", 1 << 12, 1 << 14, 1 << 16);

  /** Half of the √(1/7) of the random error that a Latin hypercube leaves on this integrand. */
  private static final double FAR_BETTER = 0.2;

  private static final Integrand PRODUCT = new Products.Rising();

  public VarianceCheck() {
    super(
        Declaration.of(
                "randomization.variance",
                "Variance over seeds",
                Aspect.RANDOMIZATION,
                "Integrates the product of the first two coordinates under many seeds. The estimates must spread far less than those of random points. Of padded points it takes the coordinates of the first group only.")
            .warns("Their root mean square error is not far below σ/√N.")
            .threshold(
                "Error over that of random points",
                FAR_BETTER,
                "Half of the √(1/7) that a Latin hypercube leaves. Sound generators were measured at up to 0.053")
            .sizes(POINTS, SEEDS)
            .needs(Need.RANDOMIZED, Need.points(4096))
            .reports(UnevenProjection.class)
            .cannotSee(
                "A rate. The error of a linear scramble is rarely large, and it takes thousands of seeds to see how rarely, so its interval can be too narrow.")
            .mend("Use a randomization that keeps the structure of the points.")
            .forProgram("fewer seeds and sizes"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    boolean costlyStreams = !context.can(Capability.CHEAP_STREAMS);
    int[] sizes = sizes(context, costlyStreams);
    int width = Padding.leadingAxes(context, 2);
    int runs = costlyStreams ? 8 : SEEDS.in(context);
    Map<Integer, Estimate> errors = errors(context, sizes, width, runs);
    int largest = sizes[sizes.length - 1];
    Estimate last = Objects.requireNonNull(errors.get(largest));
    double variance = PRODUCT.variance(width).orElseThrow();
    return finding(context, last, largest, width, runs)
        .show(
            LogPlots.overN(
                "RMS error over seeds on Πx in " + count(width, "dimension"),
                "Over "
                    + count(runs, "seed")
                    + " at each size, which is too few to read a rate from the slope. The band is a 95% interval.",
                "RMS error",
                Plots.band(
                    ReferenceSobol.SUBJECT,
                    Role.SUBJECT,
                    sizes,
                    n -> log10(Objects.requireNonNull(errors.get(n)))),
                LogPlots.randomError(sizes, variance)));
  }

  /** Returns the RMS error at each size. The study keeps no single errors, so they are noted. */
  private static Map<Integer, Estimate> errors(
      CheckContext context, int[] sizes, int width, int runs) {
    double integral = PRODUCT.integral(width);
    Estimator error = Samplers.crude(width, x -> PRODUCT.value(x) - integral);
    Map<Integer, List<Double>> bySize = new HashMap<>();
    Estimator noted =
        new Estimator() {
          @Override
          public int dimension() {
            return width;
          }

          @Override
          public double estimate(PointStream points, int n) {
            double value = error.estimate(points, n);
            bySize.computeIfAbsent(n, size -> new ArrayList<>()).add(value);
            return value;
          }
        };
    ConvergenceStudy.of(sizes)
        .overSeeds()
        .withRuns(runs)
        .withSeed(Seeds.consecutive(context.seed(), 1)[0])
        .run(context.generator(), noted, 0);
    return bySize.entrySet().stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, size -> Estimate.rootMeanSquare(size.getValue())));
  }

  private static Estimate log10(Estimate error) {
    DoubleUnaryOperator log = x -> Math.log10(Math.max(x, 1e-16));
    return new Estimate(
        log.applyAsDouble(error.value()),
        log.applyAsDouble(error.low()),
        log.applyAsDouble(error.high()));
  }

  /** A net in a base above 2 is balanced only at the powers of its base. */
  private static int[] sizes(CheckContext context, boolean costlyStreams) {
    int[] all = context.sets().sizes(POINTS.in(context));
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
      CheckContext context, Estimate error, int size, int width, int runs) {
    double random = Convergence.randomError(PRODUCT.variance(width).orElseThrow(), size);
    double ratio = error.value() / random;
    String summary =
        format(
            "Over %s at N = %,d, the RMS error in the first %s is %s times that of random points (%s to %s), which is %s random.",
            count(runs, "seed"),
            size,
            count(width, "dimension"),
            ratio,
            Text.number(error.low() / random, 2),
            Text.number(error.high() / random, 2),
            new Ratio(ratio, error.low() / random, error.high() / random).words());
    Finding.Draft draft =
        ratio < FAR_BETTER
            ? Finding.pass(summary)
            : UnevenProjection.atSize(context, size, context.firstAxes(width))
                .withProductError(error.value() / PRODUCT.integral(width))
                .of(context, Finding.warn(summary));
    return draft.measured(format("RMS error %s times σ/√N", ratio), "below " + FAR_BETTER);
  }
}
