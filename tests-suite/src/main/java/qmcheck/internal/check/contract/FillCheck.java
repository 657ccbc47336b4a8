package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;

/** Blocks of any size, mixed with single steps, give the points that single steps alone give. */
public final class FillCheck extends BuiltInCheck {
  /** Sizes that leave every remainder under an unrolled or vectorized loop. */
  private static final int[] BLOCKS = {2, 1, 3, 8, 7, 64, 0, 33, 255, 1024, 1000, 4097, 8192};

  private static final String REMEDY =
      "Let fill and next share one routine, or leave fill to its default.";

  public FillCheck() {
    super("contract.fill", "Block fill against single steps", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("block fill");
    if (!context.can(Capability.BLOCK_FILL)) {
      return Finding.notApplicable("The source has no block fill apart from its single steps.");
    }
    Sample sample = context.sample(2);
    context.requireRepeatable();
    int drawn = 0;
    try (GuardedStream stream = context.open(sample.size(), context.seed())) {
      for (int round = 0; drawn < sample.size(); round++) {
        // The size 0 in the list stands for one single step between two blocks.
        int block = BLOCKS[round % BLOCKS.length];
        int size = Math.min(Math.max(1, block), sample.size() - drawn);
        double[][] points = block == 0 ? stream.steps(size) : stream.fill(size);
        Optional<Sample.Coordinate> difference = sample.firstBeyondRounding(drawn, points);
        if (difference.isPresent()) {
          return explain(sample, difference.get(), drawn, size)
              .cause(diagnose(sample, difference.get(), drawn, points), REMEDY);
        }
        drawn += size;
      }
    }
    return Finding.pass(
        "Blocks of many sizes give the same " + count(drawn, "point") + " as single steps.");
  }

  private static Finding.Draft explain(
      Sample sample, Sample.Coordinate found, int start, int size) {
    boolean unwritten = GuardedStream.unwritten(found.value());
    return Finding.fail("Block fill differs from single steps.")
        .witness(
            format(
                "In a block of %s from index %,d, dimension %d of point %,d is %s and should be %s.",
                count(size, "point"),
                start,
                found.axis() + 1,
                found.index(),
                unwritten ? "unwritten" : Double.toString(found.value()),
                Double.toString(sample.valueAt(found))));
  }

  private static Optional<Diagnosis> diagnose(
      Sample sample, Sample.Coordinate found, int start, double[][] block) {
    if (GuardedStream.unwritten(found.value())) {
      return Optional.of(
          new Diagnosis(
              Cause.UNWRITTEN_BUFFER, "Fill leaves part of the block unwritten.", REMEDY));
    }
    return IntStream.rangeClosed(
            0, start == 0 ? -1 : Math.min(2 * start + 1, sample.size() - block.length))
        .filter(n -> sample.firstBeyondRounding(n, block).isEmpty())
        .mapToObj(
            n ->
                new Diagnosis(
                    Cause.FILL_LOSES_POSITION,
                    format(
                        "Fill does not leave the stream at the point after its block: it goes on from point %,d.",
                        n),
                    REMEDY))
        .findFirst();
  }
}
