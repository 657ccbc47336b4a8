package qmcheck.internal.source;

/**
 * A mix-up of rows and columns in each block of so many points.
 *
 * @param storedByAxis whether the block was stored axis by axis and read point by point, or else
 *     the converse
 */
public record Transposition(int block, boolean storedByAxis) {
  /** Returns a coordinate of the point that was meant, given the points as they came, by axis. */
  public double value(double[][] axes, int index, int axis) {
    int s = axes.length;
    int start = index / block * block;
    if (storedByAxis) {
      long place = (long) axis * block + index - start;
      return axes[(int) (place % s)][start + (int) (place / s)];
    }
    long place = (long) (index - start) * s + axis;
    return axes[(int) (place / block)][start + (int) (place % block)];
  }
}
