package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.FillCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.source.Sample;

final class FillLosesPosition extends Cause {
  FillLosesPosition() {
    super(
        "fill-loses-position",
        "a block that loses the stream's position",
        "After a block of points the stream goes on from the wrong index. Named if the wrong block is a part of the sample, from another index.",
        "Let fill and next share one routine, or leave fill to its default.");
    explains(FillCheck.WrongBlock.class, FillLosesPosition::test);
  }

  private static Optional<Explanation> test(FillCheck.WrongBlock block, CheckContext context) {
    Sample sample = context.sample();
    // A stream that advances twice for each block is at twice its index at most.
    int last = Math.min(2 * block.start() + 1, sample.size() - block.points().length);
    return IntStream.rangeClosed(0, last)
        .filter(n -> block.start() > 0 && sample.firstBeyondRounding(n, block.points()).isEmpty())
        .mapToObj(
            n ->
                because(
                    "Fill does not leave the stream at the point after its block: it goes on from point %,d.",
                    n))
        .findFirst();
  }
}
