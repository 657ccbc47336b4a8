package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.diagnosis.Cause;

final class IndependentAxes extends Cause {
  IndependentAxes() {
    super(
        "independent-axes",
        "axes that are paired at random",
        "Each dimension is even, and their values are paired at random. Named if each axis is stratified, and its joint χ² is below twice that of random points.",
        "Use points whose axes are built together. A scramble must change the digits of the values, and keep one order for all axes.");

    follows(
        SmallSetCheck.LoneAxes.class,
        "Each of these axes is even by itself, and its values are paired at random with the others, as in a Latin hypercube. If that is meant, --claim latin judges it so.");
    explains(
        Coupling.class,
        (coupling, context) ->
            because(
                    "Each axis is even by itself and the joint structure is destroyed: the values are paired at random, as in a Latin hypercube.")
                .when(coupling.pairedAtRandom(context)));
  }
}
