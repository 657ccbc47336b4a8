package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Comparator;
import java.util.List;
import qmcheck.integration.Convergence;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BatterySizes.SetSize;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.experiment.KoksmaHlawka;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;

/** Sets error, variation and the Koksma–Hlawka bound side by side, on sets small enough for D*. */
public final class KoksmaHlawkaCheck extends BuiltInCheck {
  /** Beyond the plane, a larger set leaves D* no upper bound worth showing. */
  private static final int MOST_POINTS_BEYOND_PLANE = 4096;

  public KoksmaHlawkaCheck() {
    super(
        ErrorFindings.declare(
                "koksma-hlawka",
                "Error, variation and the Koksma–Hlawka bound",
                "Sets the error on five products beside its proven bound: the function's variation V times the star discrepancy D*. The sets have 64 to 16,384 points.")
            .reports(UnevenProjection.class));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    List<KoksmaHlawka> sets = measure(context);
    int tests = sets.size() * KoksmaHlawka.FUNCTIONS.size();
    Case worst =
        sets.stream()
            .flatMap(set -> set.examples().stream().map(example -> Case.of(set, example, tests)))
            .max(Comparator.comparingDouble(Case::excess))
            .orElseThrow();
    double share = sets.stream().mapToDouble(KoksmaHlawka::greatestShare).max().orElseThrow();
    Finding.Draft draft =
        worst.excess() > 1
            ? UnevenProjection.atSize(
                    context, worst.set.size(), context.firstAxes(worst.set.dimension()))
                .of(
                    context,
                    Finding.warn(
                        format(
                            "The error on %s is %s that of random points.",
                            worst.name, worst.toRandom.words())))
            : Finding.pass(
                format(
                    "In %s, every error is within what is allowed, and none takes up more than %s%% of its bound.",
                    count(tests, "example"), 100 * share));
    return draft
        .measured(
            format("error %s on %s", worst.error, worst.name),
            format("at most %s, which random points would keep to", worst.allowed))
        .show(KoksmaHlawka.table(sets));
  }

  private static List<KoksmaHlawka> measure(CheckContext context) {
    AvailableSizes offered = context.sets().whole();
    List<SetSize> wanted = context.sizes().koksmaHlawkaSets();
    return wanted.stream()
        .map(
            set ->
                new SetSize(
                    Math.min(set.dimension(), context.dimension()), offered.size(set.size())))
        .filter(set -> set.dimension() <= 2 || set.size() <= MOST_POINTS_BEYOND_PLANE)
        .distinct()
        .map(set -> KoksmaHlawka.of(offered.points(set.size(), set.dimension()), context.runner()))
        .toList();
  }

  private record Case(KoksmaHlawka set, String name, double error, Ratio toRandom, double allowed) {
    static Case of(KoksmaHlawka set, KoksmaHlawka.Example example, int tests) {
      double variance = example.function().variance(set.dimension()).orElseThrow();
      return new Case(
          set,
          format(
              "%s with s = %d and N = %,d",
              example.function().description(), set.dimension(), set.size()),
          example.error(),
          Ratio.exact(example.error() / Convergence.randomError(variance, set.size())),
          BernsteinBound.of(variance, example.farthest(), set.size(), tests));
    }

    double excess() {
      return error / allowed;
    }
  }
}
