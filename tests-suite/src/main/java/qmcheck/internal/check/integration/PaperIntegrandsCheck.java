package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.Integrands;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.experiment.ReachAndKeep;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;

/** Integrates the built-in integrands on the leading axes. */
public final class PaperIntegrandsCheck extends BuiltInCheck {
  private static final int FEWEST_POINTS = 16;
  private static final int BATCH = 64;

  /** One of each kind. The thorough battery runs the others too. */
  private static final Set<String> REPRESENTATIVE =
      Set.of(
          "product-root",
          "absorption-weighted",
          "absorption-smooth",
          "boltzmann",
          "feynman-kac",
          "cube",
          "cone",
          "sphere-continuous",
          "keister",
          "genz-gaussian",
          "asian-option-bridge");

  /** The papers' dimensions. Functions that peak in a corner stay in few, where N can find it. */
  private static final Map<String, Integer> DIMENSIONS =
      Map.ofEntries(
          Map.entry("product-root", 30),
          Map.entry("product-linear", 30),
          Map.entry("absorption-analog", 20),
          Map.entry("absorption-weighted", 20),
          Map.entry("absorption-smooth", 20),
          Map.entry("feynman-kac", 40),
          Map.entry("keister", 25),
          Map.entry("genz-oscillatory", 10),
          Map.entry("genz-product-peak", 10),
          Map.entry("genz-gaussian", 10),
          Map.entry("genz-continuous", 10),
          Map.entry("genz-discontinuous", 10),
          Map.entry("asian-option", 32),
          Map.entry("asian-option-bridge", 32));

  private static final int OTHER_DIMENSION = 5;
  private static final Set<String> INDICATORS = Set.of("cube", "cone", "sphere");

  public PaperIntegrandsCheck() {
    super(
        ErrorFindings.declare(
                "integrands.papers",
                "Integration of known functions",
                "Integrates the built-in functions, 11 in the standard battery and all in the thorough one, and gives errors and fitted rates beside random points and built-in Sobol'.")
            .sizes(ErrorStudy.POINTS)
            .needs(Need.points(FEWEST_POINTS)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    List<Integrand> wanted =
        context.sizes().allIntegrands() ? Integrands.builtIns() : representative();
    List<Integrand> chosen =
        wanted.stream().filter(f -> f.minDimension() <= context.dimension()).toList();
    ErrorStudy study =
        new ErrorStudy(
            context,
            chosen.stream().mapToInt(f -> dimension(f, context.dimension())).max().orElseThrow());
    List<ProblemErrors> scores =
        context
            .runner()
            .map(
                id(),
                chosen.size(),
                k ->
                    score(
                        chosen.get(k),
                        dimension(chosen.get(k), context.dimension()),
                        study,
                        chosen.size()));
    int left = wanted.size() - chosen.size();
    Finding.Draft draft =
        ErrorFindings.judge(
            scores,
            "integrand",
            left == 0 ? "" : format(" The run has too few dimensions for %d more.", left));
    if (context.sets().kind() == AvailableSizes.Kind.SEQUENCE) {
      draft.show(keister(context, study));
    }
    return draft;
  }

  /** Returns the integrands of the standard battery. */
  public static List<Integrand> representative() {
    return Integrands.builtIns().stream().filter(f -> REPRESENTATIVE.contains(f.id())).toList();
  }

  /** Returns the dimension in which an integrand is used, when the run has so many. */
  public static int dimension(Integrand f, int available) {
    int preferred = Math.max(f.minDimension(), DIMENSIONS.getOrDefault(f.id(), OTHER_DIMENSION));
    return Math.min(preferred, available);
  }

  private static ProblemErrors score(Integrand f, int s, ErrorStudy study, int tests) {
    double integral = f.integral(s);
    MomentEstimator mean =
        new MomentEstimator(
            s, points -> Arrays.stream(points).mapToDouble(f::value).toArray(), integral, BATCH);
    ErrorStudy.Outcome sobol = study.sobol(mean, integral);
    // Where the variance is unknown it comes from Sobol's values, before the subject adds its own.
    double variance = f.variance(s).orElse(mean.variance());
    ErrorStudy.Outcome subject = study.subject(mean, integral);
    double allowed = BernsteinBound.of(variance, mean.farthest(), study.size(), tests);
    OptionalDouble predicted =
        INDICATORS.contains(f.id())
            ? OptionalDouble.of(Convergence.indicatorRate(s))
            : OptionalDouble.empty();
    return new ProblemErrors(f.id(), s, study.size(), subject, sobol, variance, allowed, predicted);
  }

  private static Evidence keister(CheckContext context, ErrorStudy study) {
    Integrand f = Integrands.builtIn("keister");
    int s = dimension(f, context.dimension());
    int size = study.size();
    ReachAndKeep subject = ReachAndKeep.run(study.points().open(s, size, 0), f, s, size);
    ReachAndKeep sobol =
        ReachAndKeep.run(ReferenceSobol.generator(context.usage()).open(s, size, 0), f, s, size);
    return new Evidence.Table(
        "Keister's integral: points to reach and keep an accuracy",
        format(
            "In %s, the least N from which the relative error stays within the accuracy up to N = %,d. Fewer is better.",
            count(s, "dimension"), size),
        List.of("Accuracy", "Points", "Built-in Sobol'"),
        DoubleStream.of(1e-2, 1e-3, 5e-4, 5e-5)
            .mapToObj(
                accuracy ->
                    List.of(
                        format("%s", accuracy), points(subject, accuracy), points(sobol, accuracy)))
            .toList());
  }

  private static String points(ReachAndKeep run, double accuracy) {
    return run.points(accuracy).stream()
        .mapToObj(n -> format("%,d", n))
        .findAny()
        .orElse("not reached");
  }
}
