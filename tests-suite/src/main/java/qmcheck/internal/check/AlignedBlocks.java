package qmcheck.internal.check;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.Sample;

/**
 * Successive blocks of b^m points of the sample that start at a multiple of b^m. Between such
 * multiples, a net in a large base is uneven by construction.
 */
public record AlignedBlocks(int start, int size, int count) {
  /** Returns the blocks of b^m points in a net's sample, which may be none. */
  public static AlignedBlocks of(CheckContext context, int m) {
    int size = (int) TValues.size(context.recognition().netBase(), m);
    int start = (int) Math.floorMod(-context.recognition().structure().offset(), (long) size);
    return new AlignedBlocks(start, size, Math.max(0, context.sample().size() - start) / size);
  }

  /** Returns the largest blocks that the sample has, or skips the check if m would be too low. */
  public static AlignedBlocks largest(CheckContext context, int leastM) {
    int base = context.recognition().netBase();
    for (int m = TValues.digits(base, context.sample().size()); m >= leastM; m--) {
      AlignedBlocks blocks = of(context, m);
      if (blocks.count > 0) {
        return blocks;
      }
    }
    throw new CheckSkippedException(
        format(
            "A net in base %d is balanced only in whole blocks of %d^%d points, and the sample has none.",
            base, base, leastM));
  }

  /** Returns the points of the first block, cut to their first coordinates. */
  public double[][] first(Sample sample, int width) {
    return new AlignedBlocks(start, size, 1).points(sample, width);
  }

  /** Returns the points of all the blocks, cut to their first coordinates. */
  public double[][] points(Sample sample, int width) {
    return Arrays.copyOfRange(
        sample.points(start + size * count, width), start, start + size * count);
  }
}
