package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class IndexBits extends Cause {
  IndexBits() {
    super(
        "index-bits",
        "an index with too few bits",
        "A counter overflows, or a table of direction numbers ends. Named if the first wrong point is the first whose index needs another bit, or if the values run backwards from a power of two.",
        "Use 64-bit indices and enough digits for them, or refuse the later points with an error that states the limit.");
    explains(
        Breakdown.class,
        (late, context) ->
            late.repetition().flatMap(IndexBits::backwards).or(() -> overflow(late, context)));
  }

  private static Optional<Explanation> backwards(Breakdown.Repetition seen) {
    return because(
            "The values run backwards, as they do in Gray-code order when only %d bits of the index reach them.",
            Long.numberOfTrailingZeros(seen.turn()))
        .withRemedy(ShortPeriod.REMEDY)
        .when(seen.turn() > 0);
  }

  private static Optional<Explanation> overflow(Breakdown late, CheckContext context) {
    long position = late.index() + context.structure().offset();
    int bits = 64 - Long.numberOfLeadingZeros(position - 1);
    boolean exactIndex =
        late.axes().length > 0
            && late.kind() != Breakdown.Kind.UNEVEN
            && late.kind() != Breakdown.Kind.SEEK
            && !late.inFirstWindows(context);
    return because(
            "The points are right until the index outgrows %d bits%s.",
            bits, bits == 31 ? ", the range of a signed 32-bit int" : "")
        .when(exactIndex && (1L << bits) - position <= 1);
  }
}
