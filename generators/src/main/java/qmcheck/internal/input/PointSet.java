package qmcheck.internal.input;

import qmcheck.api.PointStream;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.RoundedCoordinates;

/** Stored points as a generator. It ignores the seed, and has no jump that could be tested. */
final class PointSet extends AbstractGenerator implements RoundedCoordinates {
  // Past 12 decimals, rounding cannot be told from the error of the test for it.
  private static final double FINEST_SCALE = 1e12;

  private final double[][] points;
  private volatile double rounding = Double.NaN;

  PointSet(String id, String description, double[][] points) {
    super(id, description, points[0].length, points.length);
    this.points = points;
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    PointStream stream =
        new IndexedStream(points.length) {
          @Override
          protected void write(long index, double[] point) {
            System.arraycopy(points[(int) index], 0, point, 0, dimension);
          }
        };
    // The lambda hides the seek.
    return point -> stream.next(point);
  }

  @Override
  public double rounding() {
    if (Double.isNaN(rounding)) {
      rounding = halfTheLastDecimal();
    }
    return rounding;
  }

  /** Short values such as 0.375 are taken as exact if all of them are binary fractions. */
  private double halfTheLastDecimal() {
    double scale = 1;
    boolean dyadic = true;
    for (double[] point : points) {
      for (double x : point) {
        while (Math.rint(x * scale) / scale != x) {
          scale *= 10;
          if (scale > FINEST_SCALE) {
            return 0;
          }
        }
        dyadic &= x * 0x1p12 == Math.rint(x * 0x1p12);
      }
    }
    return dyadic ? 0 : 0.5 / scale;
  }
}
