package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.diagnosis.Cause;

final class ClockSeed extends Cause {
  ClockSeed() {
    super(
        "clock",
        "a seed from the clock",
        "The generator seeds itself from the time of day. Named if in each of three seconds the points repeat, and differ from those before.",
        "Derive all randomness from the seed, 0 included, and start each stream afresh.");
    explains(
        RepeatabilityCheck.Unrepeatable.class,
        (changed, context) ->
            because("The points are equal within a second of the clock, and change with the next.")
                .when(changed.later() && followsClock(context)));
  }

  /** Uninitialized memory changes too, but not once in each of three seconds. */
  private static boolean followsClock(CheckContext context) {
    Set<Integer> seen = new HashSet<>();
    for (int second = 0; second < 3; second++) {
      context.clock().awaitNextSecond();
      double[][] points = RepeatabilityCheck.redraw(context);
      if (!seen.add(Arrays.deepHashCode(points))
          || !Arrays.deepEquals(points, RepeatabilityCheck.redraw(context))) {
        return false;
      }
    }
    return true;
  }
}
