package qmcheck.internal.gate;

import java.util.List;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairScan;

/**
 * The scans of a candidate and its baseline.
 *
 * @param excesses what each dimension causes, the worst first
 */
record PairComparison(
    GateInput candidate,
    GateInput baseline,
    NetPairScan scan,
    BaselinePairs reference,
    List<Excess> excesses) {

  /** The papers draw pairs at N = 4,096. */
  private static final int CUSTOMARY_M = 12;

  int dimension() {
    return scan.dimension();
  }

  /** Returns the greatest m that the rule looks at. */
  int maxM() {
    return Math.min(Excess.MAX_M, scan.maxM());
  }

  Excess worst() {
    return excesses.get(0);
  }

  /** Returns the pairs to draw: those of the excess or, if there is none, the worst of all. */
  Excess focus() {
    if (worst().value() > 0) {
      return worst();
    }
    int m = Math.min(CUSTOMARY_M, maxM());
    return new Excess(scan.worst(dimension(), m), reference.worst(dimension(), m));
  }
}
