package qmcheck.internal.projection;

import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.result.Text;

/** Two axes of a base-2 net, counted from 0, and their t-value at N = 2^m. */
public record AxisPair(GeneratingMatrices matrices, int first, int second, int m, int t) {

  /** Returns the pair as a user counts it: "dimensions 15 and 40". */
  public String name() {
    return Text.dimensions(first, second);
  }

  /** Returns a size in both of its forms: "2^12 = 4,096". */
  public static String size(int m) {
    return Text.format("2^%d = %,d", m, 1L << m);
  }
}
