package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.randomization.ScrambleCheck;
import qmcheck.internal.diagnosis.Cause;

final class FixedTable extends Cause {
  FixedTable() {
    super(
        "fixed-table",
        "one table for all seeds",
        "The points were scrambled once, and a seed only reorders and shifts them. Named if, on each axis, a flip of bits of the index and a digital shift turn one seed's leading digits into those of every other.",
        "Give each seed a nested scramble of its own in place of the shift, or choose among many tables. If the variance of a digital shift is enough, keep it.");
    explains(
        ScrambleCheck.DependentFlips.class,
        (flips, context) ->
            because(
                    "All seeds share one fixed scramble: a change of order and a digital shift turn one seed's points into another's.")
                .when(flips.scramble().isOneTable()));
  }
}
