package qmcheck.internal.recognition;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;

/**
 * Which known construction a net's matrices come from.
 *
 * @param family for an interlaced net, that of the axes whose digits take turns
 * @param scrambled whether each matrix was multiplied from the left by a lower triangular one
 * @param interlacing how many axes of another net give each axis their digits in turn, or 1
 * @param table the published table of Sobol' direction numbers, if it is a known one
 * @param unitInitialValues whether the table is no known one and all its initial values are 1
 * @param withoutRecurrence the axes, from 0, that follow no irreducible polynomial's recurrence,
 *     unless they are listed as differences from a table
 */
public record KnownConstruction(
    Family family,
    boolean grayCode,
    boolean scrambled,
    int interlacing,
    @Nullable TableMatch table,
    boolean unitInitialValues,
    int[] withoutRecurrence) {

  /** A construction that qmcheck can tell by its matrices. */
  public enum Family {
    SOBOL,
    FAURE,
    NIEDERREITER,
    UNKNOWN
  }

  static final KnownConstruction UNKNOWN = named(Family.UNKNOWN, false, false);

  /**
   * Names the matrices of the fitted axes.
   *
   * @param digits how many rows are known
   * @param sampled how many columns come from the sample, and not from far points
   * @param places gives each axis its place in the source
   */
  static KnownConstruction of(
      GeneratingMatrices matrices, int digits, int sampled, int[] axes, IntUnaryOperator places) {
    return matrices.base() == 2
        ? BinaryConstructions.identify(matrices, digits, sampled, axes, places)
        : FaureMatrices.identify(matrices, digits, axes);
  }

  static KnownConstruction named(Family family, boolean grayCode, boolean scrambled) {
    return new KnownConstruction(family, grayCode, scrambled, 1, null, false, new int[0]);
  }

  KnownConstruction interlaced(int order) {
    return new KnownConstruction(
        family, grayCode, scrambled, order, table, false, withoutRecurrence);
  }

  /** Returns whether the matrices are those of Joe–Kuo D6, scrambled or not. */
  public boolean isStandardSobol() {
    return interlacing == 1
        && table != null
        && table.exact()
        && table.name().equals(TableMatch.STANDARD);
  }
}
