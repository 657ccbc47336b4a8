package qmcheck.internal.check;

import qmcheck.internal.sobol.JoeKuo;

/** The degrees of the polynomials of Sobol's sequence, which bound how late its axes may part. */
public final class SoundDegrees {
  private SoundDegrees() {}

  /** Returns the degree at the place of an axis, from 0, in the source. */
  public static int of(CheckContext context, int axis) {
    int dimension = Math.min(JoeKuo.DIMENSIONS, context.usage().sourceAxis(axis) + 1);
    return dimension == 1 ? 1 : JoeKuo.table().row(dimension).degree();
  }
}
