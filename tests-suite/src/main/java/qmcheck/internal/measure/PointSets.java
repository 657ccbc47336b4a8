package qmcheck.internal.measure;

import qmcheck.api.Generator;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/** Point sets as the measures take them: one point a row, in the closed unit cube. */
public final class PointSets {
  private PointSets() {}

  /** Returns the dimension of the points, or throws if they are not a set in [0, 1]^s. */
  public static int check(double[][] points) {
    if (points.length == 0 || points[0].length == 0) {
      throw new InputException("A measure needs at least one point with one coordinate");
    }
    int dimension = points[0].length;
    for (int i = 0; i < points.length; i++) {
      if (points[i].length != dimension) {
        throw new InputException(
            Text.format(
                "Point %d has %s, and point 0 has %d",
                i, Text.count(points[i].length, "coordinate"), dimension));
      }
      for (int axis = 0; axis < dimension; axis++) {
        checkCoordinate(points[i][axis], i, axis);
      }
    }
    return dimension;
  }

  /** Checks some axes of a block of points that starts at index {@code first}. */
  public static void check(double[][] block, int first, int[] axes) {
    for (int i = 0; i < block.length; i++) {
      for (int axis : axes) {
        checkCoordinate(block[i][axis], first + i, axis);
      }
    }
  }

  /** Draws the first points of a generator. */
  public static double[][] first(Generator generator, int dimension, int size, long seed) {
    double[][] points = new double[size][dimension];
    generator.open(dimension, size, seed).fill(points);
    return points;
  }

  /** Returns the points with only the given axes. */
  public static double[][] project(double[][] points, int... axes) {
    double[][] projected = new double[points.length][axes.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < axes.length; k++) {
        projected[i][k] = points[i][axes[k]];
      }
    }
    return projected;
  }

  /** Returns one coordinate of every point, with −0 as 0. */
  public static double[] column(double[][] points, int axis) {
    double[] column = new double[points.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = points[i][axis] + 0.0;
      checkCoordinate(column[i], i, axis);
    }
    return column;
  }

  /** Returns the transpose, which has one row for each axis. */
  public static double[][] byAxis(double[][] points) {
    double[][] axes = new double[points[0].length][points.length];
    for (int n = 0; n < points.length; n++) {
      for (int j = 0; j < axes.length; j++) {
        axes[j][n] = points[n][j];
      }
    }
    return axes;
  }

  /** Returns a − b modulo 1, from −½ to ½. */
  public static double wrappedDifference(double a, double b) {
    return a - b - Math.rint(a - b);
  }

  private static void checkCoordinate(double x, int point, int axis) {
    if (!(x >= 0 && x <= 1)) {
      throw new InputException(
          Text.format(
              "Point %d has the value %s in dimension %d, outside [0, 1]",
              point, Double.toString(x), axis + 1));
    }
  }
}
