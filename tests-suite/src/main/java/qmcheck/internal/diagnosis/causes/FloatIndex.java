package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class FloatIndex extends Cause {
  FloatIndex() {
    super(
        "float-index",
        "an index kept in a float",
        "From 2^24 on, a float cannot tell neighbouring indices apart. Named if successive points are equal just where their indices round to one float.",
        "Keep the index in a long.");
    explains(
        Breakdown.class, (late, context) -> late.repetition().flatMap(seen -> test(seen, context)));
  }

  private static Optional<Explanation> test(Breakdown.Repetition seen, CheckContext context) {
    long first = seen.start() + context.structure().offset();
    long[] points = seen.fingerprints();
    IntPredicate sameFloat = i -> (float) (first + i) == (float) (first + i - 1);
    return because(
            "Indices that round to the same float give the same point, so the index passes through a float.")
        .when(
            IntStream.range(1, points.length).anyMatch(sameFloat)
                && IntStream.range(1, points.length)
                    .allMatch(i -> sameFloat.test(i) == (points[i] == points[i - 1])));
  }
}
