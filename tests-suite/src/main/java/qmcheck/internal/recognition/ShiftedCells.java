package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Successive blocks of values, held to cells that are shifted modulo 1. Counted in cells, the
 * sorted values of a block lie off equal steps by amounts that span less than 1, and the edge of a
 * cell cannot lie within that span.
 *
 * @param spans one for each block, from the lowest on
 */
record ShiftedCells(List<Span> spans) {
  /** Shorter blocks fill some shifted cells by chance. */
  static final int SHORTEST_BLOCK = 32;

  /**
   * Two grids that take turns have spans that leave a gap while their lengths sum to less than 2.
   */
  private static final double TELLING_LENGTH = 3;

  private record Span(double low, double length) {}

  /** Returns the cells, if one shift gives every value of each block a cell of its own. */
  static Optional<ShiftedCells> fit(int block, int start, double[] values, double tolerance) {
    List<Span> spans = new ArrayList<>();
    for (int from = start; from + block <= values.length; from += block) {
      double[] sorted = Arrays.copyOfRange(values, from, from + block);
      Arrays.sort(sorted);
      DoubleSummaryStatistics off =
          IntStream.range(0, block).mapToDouble(i -> sorted[i] * block - i).summaryStatistics();
      double length = off.getMax() - off.getMin() - 2 * tolerance * block;
      if (length >= 1) {
        return Optional.empty();
      }
      spans.add(new Span(ModuloOne.fraction(off.getMin()), length));
    }
    spans.sort(Comparator.comparingDouble(Span::low));
    return Optional.of(new ShiftedCells(spans)).filter(ShiftedCells::leaveGap);
  }

  /**
   * Returns whether the spans are long enough to have closed the gap, had the cells not been there.
   */
  boolean areTelling() {
    return spans.stream().mapToDouble(Span::length).sum() > TELLING_LENGTH;
  }

  private boolean leaveGap() {
    double covered = spans.stream().mapToDouble(span -> span.low + span.length - 1).max().orElse(0);
    for (Span span : spans) {
      if (span.low > covered) {
        return true;
      }
      covered = Math.max(covered, span.low + span.length);
    }
    return false;
  }
}
