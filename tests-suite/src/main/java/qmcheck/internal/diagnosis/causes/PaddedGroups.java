package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.pairs.CouplingCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.result.Status;

final class PaddedGroups extends Cause {
  PaddedGroups() {
    super(
        "padded-groups",
        "padding",
        "Several small point sets stand side by side, each in its own order. Renderers do this on purpose. Named if the axes fall into groups that are far more even than random points, and no pair across groups is less even than independent orders make it. It explains no poor pair.",
        "Keep the variables that interact within one group. If all of them interact, use one sequence of the full dimension. If the padding is intended, declare it with --claim padded=K.");
    explains(
        CouplingCheck.SeparateGroups.class,
        (groups, context) ->
            Optional.of(
                because(
                        "Each group of dimensions is evenly spread by itself, with its points in an order of its own.")
                    .withRemedy(remedy().replace("padded=K", "padded=" + groups.claim()))));
    follows(
        SmallSetCheck.Groups.class,
        "Each group of dimensions is stratified by itself, with its points in an order of its own.");
  }

  @Override
  public boolean predicts(Observation other) {
    return breaksTheFirstRule(other);
  }

  /** Axes in another order do not follow the rule of the first group. */
  static boolean breaksTheFirstRule(Observation other) {
    return other.check() instanceof RecognitionCheck
        && other.status() == Status.WARN
        && other.draft().symptom().isEmpty();
  }
}
