package qmcheck.internal.recognition;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;
import qmcheck.internal.sobol.JoeKuo;

/**
 * One axis of a base-2 net, with the Sobol' recurrence that its own columns follow.
 *
 * @param dimension from 1
 * @param row its polynomial and initial values, if the columns show them
 */
record SobolAxis(int dimension, BinaryMatrix matrix, @Nullable Row row) {
  /**
   * Any triangular matrix has a recurrence of a degree near its size. Three columns more than the
   * degree s leave a chance of 2^−(2s+4) that one holds by accident.
   */
  private static final int SPARE_COLUMNS = 3;

  static SobolAxis of(int dimension, BinaryMatrix matrix) {
    long[] v = matrix.columns();
    int greatest = matrix.isUnitUpperTriangular() ? matrix.size() - SPARE_COLUMNS : 0;
    for (int degree = 1; degree <= greatest; degree++) {
      // Column s is v_1 ⊕ v_1/2^s plus a sum of v_2 … v_s, which back substitution finds.
      long rest = v[degree] ^ v[0] ^ v[0] >>> degree;
      long coefficients = 0;
      for (int i = degree - 1; i > 0; i--) {
        if (rest << i < 0) {
          rest ^= v[i];
          coefficients |= 1L << (i - 1);
        }
      }
      Row row = new Row(dimension, degree, coefficients, directionNumbers(v, degree), 0);
      if (rest == 0 && matrix.isStartOf(row.columns(v.length))) {
        return new SobolAxis(dimension, matrix, row);
      }
    }
    return new SobolAxis(dimension, matrix, null);
  }

  /** Returns m_1, m_2 and so on. */
  private static long[] directionNumbers(long[] columns, int count) {
    return IntStream.range(0, count).mapToLong(k -> columns[k] >>> (63 - k)).toArray();
  }

  /** Returns the row's fingerprint, or one that no table has. */
  String fingerprint() {
    return row == null ? "none" : TableFingerprint.of(row);
  }

  /** Returns whether there are columns enough to show a recurrence of this degree. */
  boolean canShow(int degree) {
    return degree <= matrix.size() - SPARE_COLUMNS;
  }

  /** Returns whether this is van der Corput's axis, or follows an irreducible polynomial. */
  boolean isSobol() {
    return matrix.isIdentity() || (row != null && Gf2Polynomials.irreducible(row.polynomial()));
  }

  /**
   * Returns whether the columns rule out Sobol's construction with a degree usual at this place.
   */
  boolean isNotSobol() {
    int usualDegree =
        dimension == 1 ? 0 : JoeKuo.table().row(Math.min(dimension, JoeKuo.DIMENSIONS)).degree();
    return !isSobol() && (!matrix.isUnitUpperTriangular() || canShow(usualDegree));
  }
}
