package qmcheck.internal.measure.net;

/**
 * The shape of a family of elementary boxes: each of some axes is cut at so many digits. It changes
 * in place during a search.
 */
final class BoxShape {
  final int[] axes;
  final int[] digits;
  int length;

  BoxShape(int capacity) {
    axes = new int[capacity];
    digits = new int[capacity];
  }

  /** Returns the digits of each of the axes from 0 to {@code dimension} − 1. */
  int[] dense(int dimension) {
    int[] dense = new int[dimension];
    for (int k = 0; k < length; k++) {
      dense[axes[k]] = digits[k];
    }
    return dense;
  }
}
