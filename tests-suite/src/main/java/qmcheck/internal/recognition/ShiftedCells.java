package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Tests whether one shift modulo 1 gives every value of successive blocks a cell of its own. */
final class ShiftedCells {
  /** Shorter blocks fill some shifted cells by chance. */
  static final int SHORTEST_BLOCK = 32;

  private ShiftedCells() {}

  /**
   * Counted in cells, the sorted values of a block lie off equal steps by amounts that span less
   * than 1, and the edge of a cell cannot lie within that span. So the spans of all blocks must
   * leave a gap modulo 1.
   */
  static boolean areFilled(int block, int start, double[] values, double tolerance) {
    List<double[]> spans = new ArrayList<>();
    for (int from = start; from + block <= values.length; from += block) {
      double[] sorted = Arrays.copyOfRange(values, from, from + block);
      Arrays.sort(sorted);
      DoubleSummaryStatistics off =
          IntStream.range(0, block).mapToDouble(i -> sorted[i] * block - i).summaryStatistics();
      double length = off.getMax() - off.getMin() - 2 * tolerance * block;
      if (length >= 1) {
        return false;
      }
      double low = ModuloOne.fraction(off.getMin());
      spans.add(new double[] {low, low + length});
    }
    spans.sort(Comparator.comparingDouble(span -> span[0]));
    double covered = spans.stream().mapToDouble(span -> span[1] - 1).max().orElse(0);
    for (double[] span : spans) {
      if (span[0] > covered) {
        return true;
      }
      covered = Math.max(covered, span[1]);
    }
    return false;
  }
}
