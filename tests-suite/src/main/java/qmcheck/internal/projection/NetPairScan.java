package qmcheck.internal.projection;

import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;

/** Every pair among the first dimensions of a base-2 net, at every m up to a limit. */
public final class NetPairScan extends NetScan {

  private static final int HEAT_CELLS = 128;

  private final PairTValues pairs;
  private final PairSummary summary;

  NetPairScan(GeneratingMatrices matrices, PairTValues pairs, PairSummary summary) {
    super(matrices, ProjectionSet.PAIRS, summary.dimension(), summary.maxM(), summary::worst);
    this.pairs = pairs;
    this.summary = summary;
  }

  /** Scans the first dimensions, of which there are at least two. */
  public static NetPairScan of(
      GeneratingMatrices matrices, int dimension, int maxM, ParallelRunner runner) {
    PairTValues pairs = prepare(matrices, dimension, maxM);
    return new NetPairScan(matrices, pairs, pairs.summary(HEAT_CELLS, runner));
  }

  @Override
  public NetPairScan rescan(
      GeneratingMatrices others, int dimension, int maxM, ParallelRunner runner) {
    PairTValues otherPairs = prepare(others, dimension, maxM);
    return new NetPairScan(others, otherPairs, summary.updated(otherPairs, runner));
  }

  public PairSummary summary() {
    return summary;
  }

  @Override
  public long[] histogram(int m) {
    return summary.histogram(m);
  }

  /** Returns the pair that gives an axis its D(6). */
  public NetProjection decidingCriterion(int axis) {
    JoeKuoCriterion.Term term = JoeKuoCriterion.of(pairs.row(axis));
    return new NetProjection(matrices(), new int[] {term.partner(), axis}, term.m(), term.t());
  }

  @Override
  int[] axes(int last, int m) {
    int[] row = pairs.row(last)[m];
    int partner =
        IntStream.range(0, last).filter(j -> row[j] == t(last, m)).findFirst().orElseThrow();
    return new int[] {partner, last};
  }

  private static PairTValues prepare(GeneratingMatrices matrices, int dimension, int maxM) {
    PairTValues pairs = PairTValues.of(matrices, dimension, maxM);
    requireTime(pairs.seconds(), "pair", dimension);
    return pairs;
  }
}
