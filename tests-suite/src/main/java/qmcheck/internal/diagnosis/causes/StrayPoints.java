package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;

import java.util.Optional;
import qmcheck.internal.check.structure.StartCheck;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.source.Views;

final class StrayPoints extends UsageCause {
  StrayPoints() {
    super(
        "stray-points",
        "stray first points",
        "once the stray points are dropped",
        "Points from elsewhere, such as a first guess or a random trial, come before the sequence. Named if without them the points follow a construction from its start.",
        "Leave those points out of the estimate, or count N from the sequence's first point.");
    explains(
        StartCheck.EarlyPoints.class,
        (early, context) ->
            Optional.of(
                because(
                        "Without the first %s, the points follow the construction from its start. With %s, the first N points lack the last of the sequence's first N.",
                        early.count() == 1 ? "point" : count(early.count(), "point"),
                        early.count() == 1 ? "it" : "them")
                    .withSummary(early.summary())
                    .undoneIn(Views.without(context, early.count()))));
  }
}
