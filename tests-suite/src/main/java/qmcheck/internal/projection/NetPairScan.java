package qmcheck.internal.projection;

import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** Every pair among the first dimensions of a base-2 net, at every m up to a limit. */
public final class NetPairScan implements WorstPairs {
  private static final int HEAT_CELLS = 128;
  private static final int MOST_SECONDS = 3_600;

  private final GeneratingMatrices matrices;
  private final PairSummary summary;

  // [m][axis]: the later axis of the worst pair among the axes up to this one.
  private final int[][] worstUpTo;

  private NetPairScan(GeneratingMatrices matrices, PairSummary summary) {
    this.matrices = matrices;
    this.summary = summary;
    this.worstUpTo = new int[summary.maxM() + 1][summary.dimension()];
    for (int m = 0; m <= summary.maxM(); m++) {
      int record = 1;
      for (int axis = 1; axis < summary.dimension(); axis++) {
        record = summary.worst(axis, m) > summary.worst(record, m) ? axis : record;
        worstUpTo[m][axis] = record;
      }
    }
  }

  /** Scans the first dimensions, of which there are at least two. */
  public static NetPairScan of(
      GeneratingMatrices matrices, int dimension, int maxM, ParallelRunner runner) {
    PairTValues pairs = PairTValues.of(matrices, dimension, maxM);
    if (pairs.seconds() > MOST_SECONDS) {
      String problem =
          Text.format(
              "Scanning all pairs of these %,d matrices would take about %s hours on one thread.",
              dimension, pairs.seconds() / 3_600);
      throw new OptionAdviceException(
          new InputException(problem), "Choose fewer dimensions with --dim.");
    }
    return new NetPairScan(matrices, pairs.summary(HEAT_CELLS, runner));
  }

  public PairSummary summary() {
    return summary;
  }

  public int dimension() {
    return summary.dimension();
  }

  public int maxM() {
    return summary.maxM();
  }

  /** Returns the worst pair that an axis, from 1, makes with those before it. */
  public AxisPair worstOf(int axis, int m) {
    return new AxisPair(matrices, summary.partner(axis, m), axis, m, summary.worst(axis, m));
  }

  @Override
  public AxisPair worst(int dimension, int m) {
    return worstOf(worstUpTo[m][dimension - 1], m);
  }
}
