package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.internal.check.AcrossGroups;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Padding;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Strata;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.Sample;

/** Tries to refute that the points are a Latin hypercube. */
final class LatinClaim {
  private static final String START = "The generator claims to be a Latin hypercube, and ";

  private LatinClaim() {}

  static Finding.Draft test(CheckContext context, Claims claims) {
    if (!claims.latin()) {
      throw ClaimChecks.unclaimed();
    }
    double[][] axes = set(context);
    int size = axes[0].length;
    double tolerance = context.sample().resolution().tolerance();
    int[] wrong =
        Arrays.stream(context.allAxes())
            .filter(j -> Strata.firstWrong(axes[j], tolerance).isPresent())
            .toArray();
    if (wrong.length > 0) {
      double[] values = axes[wrong[0]];
      int stratum = Strata.firstWrong(values, tolerance).orElseThrow();
      return Finding.fail(
              format(
                  "%sits %s do not fall one in each stratum of %s.",
                  START, count(size, "point"), dimensions(wrong)))
          .witness(
              format(
                  "In dimension %d, the stratum [%d/%d, %d/%d) holds %s and should hold 1.",
                  wrong[0] + 1,
                  stratum,
                  size,
                  stratum + 1,
                  size,
                  count(GridCounts.ofAxis(values, 0, size, size).counts()[stratum], "point")))
          .symptomIn(wrong);
    }
    Optional<AcrossGroups.Dependence> worst =
        AcrossGroups.of(context, Padding.inGroupsOf(context, 1), context.allAxes(), false)
            .map(AcrossGroups::worst);
    Finding.Draft draft =
        worst
            .filter(AcrossGroups.Dependence::beyondChance)
            .map(
                pair ->
                    Finding.fail(START + pair.words() + ".").spoils(pair.first(), pair.second()))
            .orElseGet(
                () ->
                    Finding.pass(
                            format(
                                "Each axis has one point in each of %,d strata, and no pair is less even than chance allows.",
                                size))
                        .nextStep(
                            "A Latin hypercube gains on the part of a function that depends on one variable at a time, so fix N beforehand and use the whole set."));
    return worst.map(pair -> pair.describe(draft)).orElse(draft);
  }

  /** Returns by axis the set of the user's size, or else the sample. */
  private static double[][] set(CheckContext context) {
    Sample sample = context.sample(2);
    int size = context.usage().points().orElse(sample.size());
    if (size < sample.size() && context.sets().kind() != AvailableSizes.Kind.FIXED) {
      return PointSets.byAxis(context.sets().points(size, context.dimension()));
    }
    if (sample.size() < context.firstDraw().size()) {
      throw new CheckSkippedException(
          "Only the whole set can be a Latin hypercube, and it was not drawn whole.");
    }
    return sample.axes();
  }
}
