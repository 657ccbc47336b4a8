package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;

/** Blocks of any size, mixed with single steps, give the points that single steps alone give. */
public final class FillCheck extends BuiltInCheck {
  /** Sizes that leave every remainder under an unrolled or vectorized loop. */
  private static final int[] BLOCKS = {2, 1, 3, 8, 7, 64, 0, 33, 255, 1024, 1000, 4097, 8192};

  /** The block that was drawn from {@code start}, and its first wrong coordinate. */
  public record WrongBlock(int start, double[][] points, Sample.Coordinate first)
      implements Symptom {}

  public FillCheck() {
    super(
        Declaration.of(
                "contract.fill",
                "Block fill against single steps",
                Aspect.ACCESS,
                "Drawing many points in one call must give the points that single steps give.")
            .fails("A block of 1 to 8,192 points differs from single steps by more than rounding.")
            .needs(Need.generator("block fill"))
            .reports(WrongBlock.class)
            .cannotSee("Blocks beyond the sample.")
            .mend("Let fill and next share one routine, or leave fill to its default.")
            .forProgram("not run"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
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
          return describe(sample, difference.get(), drawn, size)
              .symptom(new WrongBlock(drawn, points, difference.get()));
        }
        drawn += size;
      }
    }
    return Finding.pass(
        "Blocks of many sizes give the same " + count(drawn, "point") + " as single steps.");
  }

  private static Finding.Draft describe(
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
}
