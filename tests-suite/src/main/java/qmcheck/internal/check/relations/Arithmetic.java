package qmcheck.internal.check.relations;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.random.Hash;
import qmcheck.internal.source.Sample;

/** A way in which axes can be tied together: by their first digits, or by their sum modulo 1. */
interface Arithmetic {
  /** Witness boxes have their edges on this grid, so that they print exactly. */
  int GRID = 32;

  /**
   * The search stops at the axis where it has more sets of one size, as only chance gives so many.
   */
  int MOST_SETS = 1 << 19;

  /** Returns the relations among the first points, those of two axes included. */
  List<Relation> find();

  /** Returns how many first axes are searched for sets of four. */
  int axes();

  boolean holds(Relation relation, double[] point);

  /** Returns the bits of N to which a relation is followed at most. */
  int mostBits();

  /** Returns N times the chance that one set of so many axes is tied among N points. */
  double rate(int size);

  /** Returns the bits of N below which a sound construction can have this relation by design. */
  int soundUntil(Relation relation);

  /**
   * Returns, for each axis, the edges of a box that the relation leaves empty, in steps of the
   * grid.
   */
  int[][] emptyBox(Relation relation);

  /** Returns points from among the first so many, in a random order, cut to their first axes. */
  static double[][] scattered(Sample sample, int among, int count, int width) {
    double[][] points = new double[count][width];
    for (int i = 0; i < count; i++) {
      int n = (int) Hash.below(Hash.at(1, i), among);
      Arrays.setAll(points[i], j -> sample.axis(j)[n]);
    }
    return points;
  }

  /**
   * Returns whether each half of an axis has a quarter of the points. One that is stuck ties any
   * set.
   */
  static boolean varies(double[][] points, int axis) {
    long low = Arrays.stream(points).filter(point -> point[axis] < 0.5).count();
    return 4 * Math.min(low, points.length - low) >= points.length;
  }
}
