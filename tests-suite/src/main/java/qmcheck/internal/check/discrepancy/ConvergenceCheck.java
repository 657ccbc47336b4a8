package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.internal.check.AlignedBlocks;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.Usage;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.integrand.Products;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/**
 * On a smooth product in the first dimensions, the error falls well below that of random points.
 */
public final class ConvergenceCheck extends BuiltInCheck {
  /** The RMS error of 16 random runs falls below a quarter of its mean with probability 6e-8. */
  static final double FAR_BETTER = 0.25;

  private static final int RUNS = 16;
  private static final int FEWEST_POINTS = 1024;

  /**
   * On 1,024 points, plain Halton axes reach 0.15 of the random error in bases up to 11, 0.21 with
   * 13 and 0.55 with 19.
   */
  private static final int LARGEST_BASE = 11;

  private static final Integrand PRODUCT = new Products.Rising();

  public ConvergenceCheck() {
    super(
        Declaration.of(
                "convergence",
                "Convergence on a smooth integrand",
                Aspect.CONVERGENCE,
                "Integrates the product of the first three coordinates over up to 16 successive blocks of points. On so smooth a function the error must be far below that of random points. A net in a base b above 2 is judged in whole blocks of b³ points or more. Of padded points it takes the coordinates of the first group only, and of Halton's points those before the first large base.")
            .warns("The root mean square error is not far below σ/√N.")
            .fails("Besides, pairs.coupling finds the first axes random.")
            .threshold(
                "Error over that of random points",
                FAR_BETTER,
                "Sixteen random blocks get below it with probability 6·10^−8. Sound generators were measured at up to 0.16, and a Latin hypercube at 0.43")
            .threshold(
                "Largest Halton base",
                LARGEST_BASE,
                "On 1,024 points, plain digits reach 0.15 in bases up to 11, and 0.55 with base 19")
            .reports(UnevenProjection.class)
            .cannotSee("Later dimensions, and Halton axes with larger bases.")
            .mend("Look at how the generator computes its first dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    int[] bases = context.structure().underlying().radicalBases();
    int width =
        (int)
            IntStream.range(0, Padding.leadingAxes(context, 3))
                .takeWhile(j -> j >= bases.length || bases[j] <= LARGEST_BASE)
                .count();
    if (width == 0) {
      return Finding.skipped(
          format(
              "In base %d, the error of sound points takes more points than these to fall far below that of random ones.",
              bases[0]));
    }
    return finding(
        context,
        context.recognition().netBase() > 2 && context.sets().kind() == AvailableSizes.Kind.SEQUENCE
            ? atPowersOfBase(context, width)
            : atPowersOfTwo(context, width));
  }

  private static Errors atPowersOfTwo(CheckContext context, int width) {
    AvailableSizes sets = context.sets();
    boolean sequence = sets.kind() == AvailableSizes.Kind.SEQUENCE;
    int size = context.sample(sequence ? RUNS * FEWEST_POINTS : FEWEST_POINTS).size();
    int[] sizes = sets.sizes(sequence ? Integer.highestOneBit(size / RUNS) : size);
    double[][] points = sets.points(sets.size(size), width);
    int runs = sequence ? RUNS : 1;
    return new Errors(
        width,
        sizes,
        runs,
        Arrays.stream(sizes)
            .mapToObj(n -> rmsError(sequence ? points : sets.points(n, width), n, runs))
            .toList());
  }

  /** A net's error is small at the powers of its base, from the one that balances all the axes. */
  private static Errors atPowersOfBase(CheckContext context, int width) {
    Sample sample = context.sample(RUNS * FEWEST_POINTS);
    int base = context.recognition().netBase();
    AlignedBlocks blocks = AlignedBlocks.largest(context, width);
    int[] sizes =
        IntStream.rangeClosed(1, TValues.digits(base, blocks.size()))
            .map(m -> (int) TValues.size(base, m))
            .toArray();
    double[][] points = blocks.points(sample, width);
    int runs = Math.min(RUNS, blocks.count());
    return new Errors(
        width, sizes, runs, Arrays.stream(sizes).mapToObj(n -> rmsError(points, n, runs)).toList());
  }

  /** The RMS error over so many runs at each size. */
  private record Errors(int width, int[] sizes, int runs, List<Estimate> rms) {
    double variance() {
      return PRODUCT.variance(width).orElseThrow();
    }

    int size() {
      return sizes[sizes.length - 1];
    }

    double relative() {
      return rms.get(sizes.length - 1).value() / PRODUCT.integral(width);
    }

    Ratio toRandom() {
      Estimate error = rms.get(sizes.length - 1);
      double random = Convergence.randomError(variance(), size());
      return new Ratio(error.value() / random, error.low() / random, error.high() / random);
    }

    String trend() {
      List<Convergence.Level> levels =
          IntStream.range(0, sizes.length)
              .mapToObj(i -> new Convergence.Level(sizes[i], rms.get(i).value()))
              .toList();
      return new Convergence(levels)
          .fit()
          .map(law -> " " + Plots.trend(law.rate()) + ".")
          .orElse("");
    }
  }

  private static Finding.Draft finding(CheckContext context, Errors errors) {
    double ratio = errors.toRandom().value();
    String start =
        format(
            "At N = %,d in the first %s, the error is %s times that of random points",
            errors.size(), count(errors.width, "dimension"), ratio);
    // The error of a scramble may be rarely large, so that a few blocks would overstate its rate.
    String trend = context.traits().dependsOnSeed() ? "" : errors.trend();
    Finding.Draft draft =
        ratio < FAR_BETTER
            ? Finding.pass(start + ", which is " + errors.toRandom().words() + " random." + trend)
            : UnevenProjection.atSize(context, errors.size(), context.firstAxes(errors.width))
                .withProductError(errors.relative())
                .of(
                    context,
                    new Finding.Draft(
                        Coupling.leadingAxesAreRandom(context) ? Status.FAIL : Status.WARN,
                        format(
                            "%s, where sound points stay below %s.%s", start, FAR_BETTER, trend)));
    return draft
        .measured(format("%s times σ/√N", ratio), "below " + FAR_BETTER)
        .show(plot(errors, context.usage()));
  }

  private static Evidence plot(Errors errors, Usage usage) {
    int[] sizes = errors.sizes;
    int[] sobolSizes = ReferenceSobol.sizesBeside(sizes);
    double[][] sobol =
        ReferenceSobol.sobol(sobolSizes[sobolSizes.length - 1] * errors.runs, errors.width, usage);
    return LogPlots.overN(
        "Error on Πx in " + count(errors.width, "dimension"),
        (errors.runs > 1
                ? "The RMS error over " + errors.runs + " successive blocks."
                : "The error of the set of each size.")
            + " A sound generator falls nearly as 1/N, twice as steeply as the random line.",
        "error",
        LogPlots.subject(sizes, i -> Math.log10(errors.rms.get(i).value())),
        LogPlots.sobol(sizes, n -> Math.log10(rmsError(sobol, n, errors.runs).value())),
        LogPlots.randomError(sizes, errors.variance()));
  }

  private static Estimate rmsError(double[][] points, int size, int runs) {
    double exact = PRODUCT.integral(points[0].length);
    List<Double> errors = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      double sum =
          Arrays.stream(points, run * size, (run + 1) * size).mapToDouble(PRODUCT::value).sum();
      errors.add(sum / size - exact);
    }
    return Estimate.rootMeanSquare(errors);
  }
}
