package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * Makes a {@link PairSummary}, starting from that of an earlier version of the matrices.
 *
 * <p>Only the pairs with an axis that has changed, come or gone are scanned, as they were and as
 * they are, and their counts are exchanged in the histogram. A maximum carries over unless such a
 * pair held it and has improved. Then it is only an upper bound until another pair is seen to hold
 * it.
 *
 * <p>Sums and maxima of integers come out the same in any order, so threads change nothing.
 */
final class PairSummarizer {

  private static final int AXES_IN_BLOCK = 16;
  private static final int PARTNERS_IN_BLOCK = 1024;

  /** A changed pair is scanned twice, and costs about as much again in maxima to confirm. */
  private static final int COST_OF_A_CHANGE = 8;

  private final PairSummary known;
  private final PairTValues before;
  private final PairTValues after;
  private final PairSummary summary;
  private final int maxM;

  /** The number of axes that both versions have, and those of them that differ. */
  private final int shared;

  private final BitSet changed = new BitSet();

  private PairSummarizer(PairSummary known, PairTValues before, PairTValues after) {
    this.known = known;
    this.before = before;
    this.after = after;
    this.maxM = after.maxM();
    this.summary = known.resized(after);
    this.shared = Math.min(known.dimension(), after.dimension());
    IntStream.range(0, shared)
        .filter(axis -> !before.sameMatrix(after, axis))
        .forEach(changed::set);
  }

  /** Scans every pair. */
  static PairSummary of(PairTValues pairs, int heatCells, ParallelRunner runner) {
    int stripWidth = (pairs.dimension() - 1) / Math.max(1, heatCells) + 1;
    PairSummary none = new PairSummary(pairs, 0, stripWidth, heatCells);
    return new PairSummarizer(none, pairs, pairs).run(runner);
  }

  /** Starts from the summary of other matrices, where that is quicker. */
  static PairSummary update(PairSummary known, PairTValues after, ParallelRunner runner) {
    // More strips than this would take too much memory.
    if (known.maxM() == after.maxM() && known.strips(after.dimension()) <= 4 * known.heatCells) {
      PairSummarizer summarizer = new PairSummarizer(known, known.pairs, after);
      if (summarizer.cost() < Triangle.pairs(after.dimension())) {
        return summarizer.run(runner);
      }
    }
    return of(after, known.heatCells, runner);
  }

  /** Returns the work, in pairs. */
  private long cost() {
    return (long) COST_OF_A_CHANGE * changed.cardinality() * shared
        + Math.abs(Triangle.pairs(known.dimension()) - Triangle.pairs(after.dimension()));
  }

  private PairSummary run(ParallelRunner runner) {
    Supplier<PairTValues.Scanner> oldScanners = before.scanners(cost() / 2);
    Supplier<PairTValues.Scanner> newScanners = after.scanners(cost() / 2);
    int[] axes =
        IntStream.concat(
                changed.stream(),
                IntStream.range(shared, Math.max(known.dimension(), after.dimension())))
            .toArray();
    int blocks = (axes.length + AXES_IN_BLOCK - 1) / AXES_IN_BLOCK;
    runner.forEach(
        "pair t-values",
        blocks,
        block -> {
          int first = Triangle.row(block, blocks) * AXES_IN_BLOCK;
          int[] some =
              Arrays.copyOfRange(axes, first, Math.min(axes.length, first + AXES_IN_BLOCK));
          replaceRows(some, tally(oldScanners), tally(newScanners));
        });
    if (!changed.isEmpty()) {
      runner.forEach(
          "pairs with changed rows",
          (shared - 1) / PARTNERS_IN_BLOCK + 1,
          block ->
              new Amendment(block * PARTNERS_IN_BLOCK, oldScanners.get(), newScanners.get()).run());
    }
    return summary;
  }

  private PairTally tally(Supplier<PairTValues.Scanner> scanners) {
    return new PairTally(scanners.get(), maxM, summary.stripWidth);
  }

  /** Replaces the pairs that each of some axes makes with those before it. */
  private void replaceRows(int[] axes, PairTally old, PairTally now) {
    for (int axis : axes) {
      if (axis < known.dimension()) {
        old.scan(axis);
        mergeHeat(axis, old, this::doubt);
      }
      if (axis < after.dimension()) {
        now.scan(axis);
        mergeHeat(axis, now, this::raise);
        setMaxima(axis, now);
      }
    }
    synchronized (this) {
      old.addTo(summary.histogram, -1);
      now.addTo(summary.histogram, 1);
    }
  }

  private void setMaxima(int axis, PairTally tally) {
    summary.criterion[axis] = tally.criterion;
    for (int m = 1; m <= maxM; m++) {
      summary.worst[m][axis] = (byte) tally.worst[m];
    }
  }

  private interface CellUpdate {
    void apply(int m, int later, int earlier, int t);
  }

  private synchronized void mergeHeat(int axis, PairTally tally, CellUpdate update) {
    int later = axis / summary.stripWidth;
    for (int m = 1; m <= maxM && later < summary.heat[m].length; m++) {
      for (int earlier = 0; earlier <= later; earlier++) {
        update.apply(m, later, earlier, tally.heat[m][earlier]);
      }
    }
  }

  private void raise(int m, int later, int earlier, int t) {
    summary.heat[m][later][earlier] = (byte) Math.max(summary.heat[m][later][earlier], t);
  }

  /** Notes that a cell has lost a pair with this t. */
  private void doubt(int m, int later, int earlier, int t) {
    summary.onlyABound[m][later][earlier] |= t == known.heat[m][later][earlier];
  }

  /** Amends a block of unchanged axes for the changed ones before them. */
  private final class Amendment {
    private final int start;
    private final int end;
    private final PairTValues.Scanner oldScanner;
    private final PairTValues.Scanner newScanner;

    // [axis − start]: bit m is set if the worst t at m is only a bound, and bit 0 if D(6) is.
    private final int[] doubts = new int[PARTNERS_IN_BLOCK];

    Amendment(int start, PairTValues.Scanner oldScanner, PairTValues.Scanner newScanner) {
      this.start = start;
      this.end = Math.min(shared, start + PARTNERS_IN_BLOCK);
      this.oldScanner = oldScanner;
      this.newScanner = newScanner;
    }

    void run() {
      changed.stream()
          .takeWhile(axis -> axis + 1 < end)
          .forEach(axis -> exchange(axis, tValues(oldScanner, axis), tValues(newScanner, axis)));
      PairTally tally = new PairTally(newScanner, maxM, summary.stripWidth);
      for (int axis = start; axis < end; axis++) {
        if (!confirmed(axis, doubts[axis - start])) {
          tally.scan(axis);
          setMaxima(axis, tally);
        }
      }
    }

    /** Returns {@code t[m][later − start]} for an axis with the later ones of the block. */
    private int[][] tValues(PairTValues.Scanner scanner, int axis) {
      int[][] all = new int[maxM + 1][end - start];
      scanner.scan(
          axis,
          Math.max(start, axis + 1),
          end,
          (first, from, to, t) -> {
            for (int m = 1; m <= maxM; m++) {
              System.arraycopy(t[m], from, all[m], first + from - start, to - from);
            }
          });
      return all;
    }

    private void exchange(int axis, int[][] old, int[][] now) {
      double weight = JoeKuoCriterion.weight(axis);
      int strip = axis / summary.stripWidth;
      synchronized (PairSummarizer.this) {
        for (int m = 1; m <= maxM; m++) {
          for (int later = start; later < end; later++) {
            int was = old[m][later - start];
            int is = now[m][later - start];
            if (was == is || changed.get(later)) {
              continue;
            }
            summary.histogram[m][was]--;
            summary.histogram[m][is]++;
            if (is > was) {
              raise(m, later / summary.stripWidth, strip, is);
              summary.worst[m][later] = (byte) Math.max(summary.worst[m][later], is);
              summary.criterion[later] =
                  Math.max(summary.criterion[later], JoeKuoCriterion.term(is * weight, m));
            } else {
              doubt(m, later / summary.stripWidth, strip, was);
              doubts[later - start] |= was == known.worst[m][later] ? 1 << m : 0;
              doubts[later - start] |=
                  JoeKuoCriterion.term(was * weight, m) == known.criterion[later] ? 1 : 0;
            }
          }
        }
      }
    }

    /**
     * Looks for other pairs that hold an axis's doubtful maxima. At a small m one of the first few
     * does. If none does, the axis has to be scanned afresh.
     */
    private boolean confirmed(int axis, int doubtful) {
      if ((doubtful & 1) != 0) {
        return false;
      }
      for (int rest = doubtful; rest != 0; rest &= rest - 1) {
        int m = Integer.numberOfTrailingZeros(rest);
        int bound = summary.worst[m][axis];
        if (after.worst(0, axis, axis, m, bound) < bound) {
          return false;
        }
      }
      return true;
    }
  }
}
