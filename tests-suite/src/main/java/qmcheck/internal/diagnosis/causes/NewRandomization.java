package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.late.Blocks;
import qmcheck.internal.diagnosis.Cause;

final class NewRandomization extends Cause {
  NewRandomization() {
    super(
        "new-randomization",
        "a new randomization for each block",
        "The generator draws another shift or scramble after a fixed number of points, often because its index or its table is that short. Named if the points depend on the seed, and are sound in blocks that do not fit together.",
        "Take at most one block for an estimate, and treat further blocks as replicates. For longer runs, keep one randomization and widen the index.");
    explains(
        Blocks.class,
        (blocks, context) ->
            because("Each block of %s is randomized anew.", blocks.words())
                .when(context.traits().dependsOnSeed()));
  }
}
