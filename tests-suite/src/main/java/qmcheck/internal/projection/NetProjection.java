package qmcheck.internal.projection;

import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.result.Text;

/** Some axes of a base-2 net in increasing order, counted from 0, and their t-value at N = 2^m. */
public record NetProjection(GeneratingMatrices matrices, int[] axes, int m, int t) {

  public int first() {
    return axes[0];
  }

  public int last() {
    return axes[axes.length - 1];
  }

  /** Returns the axes as a user counts them: "dimensions 15 and 40". */
  public String name() {
    return Text.dimensions(axes);
  }

  /** Returns a size in both of its forms: "2^12 = 4,096". */
  public static String size(int m) {
    return Text.format("2^%d = %,d", m, 1L << m);
  }
}
