package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.AcrossGroups;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.Padding;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.result.Extent;

final class RelatedOrders extends Cause {
  RelatedOrders() {
    super(
        "related-orders",
        "padded groups in related orders",
        "Padded groups are shuffled so alike that a point of one tells where its partner in another lies. Named if the groups are even by themselves, and the excess χ² of a pair across them grows with N, as a fixed share of kept partners makes it.",
        "Shuffle every digit of the index, independently for each group: hash the seed together with the number of the group.");
    explains(
        AcrossGroups.Dependence.class,
        (pair, context) ->
            because(
                    "Each group is evenly spread by itself, but their orders are related. The dependence grows with N, so more points do not remove the error.")
                .covering(other -> liesAcrossGroups(other.draft().extent(), context))
                .when(pair.grows()));
  }

  /** The orders change nothing within a group, or on one axis. */
  private static boolean liesAcrossGroups(Extent extent, CheckContext context) {
    return extent.joint() && Padding.separates(context, extent.affected());
  }

  @Override
  public boolean predicts(Observation other) {
    return PaddedGroups.breaksTheFirstRule(other);
  }
}
