package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.pairs.CouplingCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.diagnosis.Cause;

final class PaddedGroups extends Cause {
  PaddedGroups() {
    super(
        "padded-groups",
        "padding",
        "Several small point sets stand side by side, each in its own order. Renderers do this on purpose. Named if each group is a net, and the groups form none together.",
        "Keep the variables that interact within one group. If all of them interact, use one sequence of the full dimension.");

    follows(
        SmallSetCheck.Groups.class,
        "Each group of dimensions is stratified by itself, with its points in an order of its own. If that is meant, --claim padded=K judges it so.");
    follows(
        CouplingCheck.SeparateGroups.class,
        "Each group of dimensions is a net by itself, with its points in an order of its own.");
  }
}
