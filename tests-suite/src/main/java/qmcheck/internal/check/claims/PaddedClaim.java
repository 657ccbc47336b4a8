package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.internal.check.AcrossGroups;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.RandomLike;
import qmcheck.internal.check.Shortfall;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.AxisGroups;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Sample;
import qmcheck.internal.stream.PrimeTable;

/**
 * Tries to refute that the points are quasi-random in groups of axes, and unrelated across them.
 */
final class PaddedClaim {
  /** As many as pairs.coupling tries. */
  private static final int MOST_PARTNERS = 16;

  private PaddedClaim() {}

  static Finding.Draft test(CheckContext context, Claims claims) {
    int width = claims.padded().orElseThrow(ClaimChecks::unclaimed);
    int size = context.sample(AxisGroups.FEWEST_POINTS).size();
    AxisGroups groups = Padding.inGroupsOf(context, width);
    String start = format("The generator claims to be padded in groups of %d, and ", width);
    for (int[] group : groups.all()) {
      Optional<Finding.Draft> refuted = refute(context, shown(context, group, width), start);
      if (refuted.isPresent()) {
        return refuted.get();
      }
    }
    Optional<AcrossGroups.Dependence> worst =
        AcrossGroups.of(context, groups, context.allAxes(), false).map(AcrossGroups::worst);
    Finding.Draft draft =
        worst
            .filter(AcrossGroups.Dependence::beyondChance)
            .map(
                pair ->
                    Finding.fail(start + "across groups " + pair.words() + ".")
                        .spoils(pair.first(), pair.second()))
            .orElseGet(() -> pass(size, width));
    return worst.map(pair -> pair.describe(draft)).orElse(draft);
  }

  private static Finding.Draft pass(int size, int width) {
    Finding.Draft draft =
        Finding.pass(
            format(
                "Over %s, no group of %d was found to lack structure, and no pair across groups is less even than chance allows.",
                count(size, "point"), width));
    return width == 1
        ? draft
        : draft.nextStep(format("Keep the variables that interact within one group of %d.", width));
  }

  /**
   * Returns the axes of a group that would show their structure by now in any base in use: p² ≤ N.
   */
  private static int[] shown(CheckContext context, int[] group, int width) {
    return Arrays.stream(group)
        .filter(
            j ->
                Math.pow(
                        PrimeTable.get(
                            Math.min(
                                context.usage().sourceAxis(j) % width,
                                context.sample().size() / 16)),
                        2)
                    <= context.sample().size())
        .toArray();
  }

  private static Optional<Finding.Draft> refute(CheckContext context, int[] group, String start) {
    int[] random =
        Arrays.stream(group)
            .filter(
                j ->
                    RandomLike.axis(context, j)
                        && unevenness(context, j) >= GridCounts.BETTER_THAN_RANDOM)
            .toArray();
    if (random.length > 0) {
      return Optional.of(
          uneven(start, "χ² of dimension %d", random[0], unevenness(context, random[0]), "")
              .symptomIn(random));
    }
    if (group.length < 2) {
      return Optional.empty();
    }
    Sample sample = context.sample();
    AxisGroups parts =
        AxisGroups.measure(
            Arrays.stream(group).mapToObj(sample::axis).toArray(double[][]::new), context.runner());
    if (parts.joint().size() > 1) {
      int[] first = Arrays.stream(parts.joint().get(0)).map(k -> group[k]).toArray();
      return Optional.of(
          Finding.fail(
                  format("%s%s fall into smaller %s.", start, dimensions(group), parts.describe()))
              .witness(
                  format(
                      "No other axis of the group is evenly spread together with one of %s.",
                      dimensions(first)))
              .symptomIn(group));
    }
    for (int k : sample.size() < Coupling.FEWEST_POINTS ? new int[0] : parts.lone()) {
      int axis = group[k];
      double ratio =
          Coupling.leastUnevenness(
              sample,
              axis,
              Arrays.stream(group).filter(j -> j != axis).limit(MOST_PARTNERS).toArray());
      if (ratio >= GridCounts.BETTER_THAN_RANDOM) {
        return Optional.of(
            uneven(
                    start,
                    "joint χ² of dimension %d with its best partner",
                    axis,
                    ratio,
                    " with any partner in its group")
                .symptomInProjection(group)
                .spoils(group));
      }
    }
    return Optional.empty();
  }

  private static double unevenness(CheckContext context, int axis) {
    double[] values = context.sample().axis(axis);
    return GridCounts.ofAxis(values, 0, values.length, 64).unevenness();
  }

  private static Finding.Draft uneven(
      String start, String measure, int axis, double ratio, String where) {
    return Finding.fail(
            format(
                "%sdimension %d is %s random%s.",
                start, axis + 1, Shortfall.words(Shortfall.ofChiSquare(ratio)), where))
        .measured(
            format(measure + " is %s times that of random points", axis + 1, ratio),
            "below " + GridCounts.BETTER_THAN_RANDOM);
  }
}
