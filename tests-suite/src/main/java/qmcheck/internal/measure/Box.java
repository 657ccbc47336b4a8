package qmcheck.internal.measure;

/**
 * A witness: a box with the number of points that it holds and the number expected from its volume.
 */
public record Box(double[] lower, double[] upper, Edges edges, int count, double expected) {

  /** Which faces belong to a box. */
  public enum Edges {
    HALF_OPEN,
    OPEN,
    CLOSED;

    boolean contain(double lower, double x, double upper) {
      return (this == OPEN ? lower < x : lower <= x) && (this == CLOSED ? x <= upper : x < upper);
    }
  }

  /** Counts the points in a box. */
  public static Box counted(double[][] points, double[] lower, double[] upper, Edges edges) {
    int count = 0;
    for (double[] point : points) {
      int axis = 0;
      while (axis < point.length && edges.contain(lower[axis], point[axis], upper[axis])) {
        axis++;
      }
      count += axis == point.length ? 1 : 0;
    }
    double volume = 1;
    for (int axis = 0; axis < lower.length; axis++) {
      volume *= upper[axis] - lower[axis];
    }
    return new Box(lower, upper, edges, count, volume * points.length);
  }

  /** Returns by how many points the count is off. */
  public double deviation() {
    return Math.abs(count - expected);
  }
}
