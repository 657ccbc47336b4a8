package qmcheck.internal.result;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The axes that a finding concerns, from which one finding is known to be a symptom of another.
 *
 * @param damaged the axes on which this defect spoils the points
 * @param affected the axes on which this finding could be the symptom of another defect
 * @param joint whether it is about those axes together, so that damage to one of them explains it
 */
public record Extent(int[] damaged, int[] affected, boolean joint) {
  static final Extent NONE = new Extent(new int[0], new int[0], false);

  /** Returns whether this finding can be put down to damage on the given axes. */
  public boolean isExplainedBy(BitSet axes) {
    long hit = Arrays.stream(affected).filter(axes::get).count();
    return hit > 0 && (joint || hit == affected.length);
  }
}
