package qmcheck.internal.measure.l2;

import qmcheck.internal.measure.ScaledDoubleDouble;

/** An L2 discrepancy of every prefix of a sequence. */
public final class L2Curve {
  private final L2Formula formula;
  private final ScaledDoubleDouble[] pairs;
  private final ScaledDoubleDouble[] singles;

  /** Takes what each point adds to the two sums, and accumulates it in place. */
  L2Curve(L2Formula formula, ScaledDoubleDouble[] pairs, ScaledDoubleDouble[] singles) {
    this.formula = formula;
    this.pairs = pairs;
    this.singles = singles;
    for (int i = 1; i < pairs.length; i++) {
      pairs[i] = pairs[i].plus(pairs[i - 1]);
      singles[i] = singles[i].plus(singles[i - 1]);
    }
  }

  /** Returns the length of the longest prefix. */
  public int size() {
    return pairs.length;
  }

  /** Returns the discrepancy of the first {@code size} points, from 1 to {@link #size()}. */
  public L2Value at(int size) {
    return formula.value(pairs[size - 1], singles[size - 1], size);
  }
}
