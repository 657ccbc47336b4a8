package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Periods;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.stream.Radix;

final class ShortPeriod extends Cause {
  static final String REMEDY =
      "Use enough digits and a wide enough index for every point that may be drawn, or refuse the later ones.";

  ShortPeriod() {
    super(
        "short-period",
        "a short period",
        "The values start again, as when only some digits of the index reach them. Named if they recur exactly after so many points, and none sooner.",
        REMEDY);
    explains(DuplicatesCheck.RepeatedValue.class, ShortPeriod::inSample);
    explains(
        Breakdown.class,
        (late, context) ->
            late.repetition()
                .filter(seen -> seen.period() > 0)
                .map(seen -> describe(seen.subject(), seen.period(), seen.base())));
  }

  private static Optional<Explanation> inSample(
      DuplicatesCheck.RepeatedValue repeat, CheckContext context) {
    int period = Periods.least(repeat.values()).orElse(1);
    int base =
        repeat
            .likelyBases(context)
            .filter(b -> Radix.within(b, period).scale() == period)
            .findFirst()
            .orElse(2);
    // A period explains nothing if the values repeat before it is over.
    return describe("Dimension " + (repeat.axis() + 1), period, base)
        .when(period > 1 && period == repeat.later());
  }

  private static Explanation describe(String subject, long period, int base) {
    Radix digits = Radix.within(base, period);
    return digits.scale() == period && digits.digits() > 1
        ? because(
            "%s has period %d^%d = %,d: only %d base-%d digits of the index reach it.",
            subject, base, digits.digits(), period, digits.digits(), base)
        : because("%s has period %,d.", subject, period);
  }
}
