package qmcheck.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The matrices C<sub>1</sub>, …, C<sub>s</sub> of a digital net in a prime base b. Coordinate j of
 * point n has the digits C<sub>j</sub>·a modulo b, where a holds the digits of n from the least
 * significant, and row 0 gives the first digit after the radix point. Instances are immutable.
 */
public final class GeneratingMatrices {
  private final int base;
  private final int rows;

  // [axis][column]. Base 2 has row 0 in the top bit; other bases hold the rows as an integer.
  private final long[][] columns;

  private GeneratingMatrices(int base, int rows, long[][] columns) {
    if (columns.length == 0 || columns[0].length == 0) {
      throw new IllegalArgumentException("A net needs at least one matrix and one column");
    }
    this.base = base;
    this.rows = rows;
    this.columns = new long[columns.length][];
    for (int axis = 0; axis < columns.length; axis++) {
      if (columns[axis].length != columns[0].length) {
        throw new IllegalArgumentException(
            "Matrix "
                + axis
                + " has "
                + columns[axis].length
                + " columns and matrix 0 has "
                + columns[0].length);
      }
      this.columns[axis] = columns[axis].clone();
    }
  }

  /**
   * Returns base-2 matrices with 64 rows.
   *
   * @param columns {@code columns[axis][k]} is column k with row 0 in the most significant bit, so
   *     the van der Corput sequence has {@code 1L << (63 - k)}
   */
  public static GeneratingMatrices binary(long[][] columns) {
    return new GeneratingMatrices(2, Long.SIZE, columns);
  }

  /**
   * Returns matrices in any prime base. In base 2 they are padded with zeros to 64 rows.
   *
   * @param rows the number r of digits in a column; b<sup>r</sup> may be at most 2<sup>64</sup> in
   *     base 2 and must fit a {@code long} otherwise
   * @param columns {@code columns[axis][k]} is column k as an r-digit integer with row 0 in its
   *     most significant digit
   */
  public static GeneratingMatrices of(int base, int rows, long[][] columns) {
    if (base < 2 || rows < 1) {
      throw new IllegalArgumentException("A net needs base >= 2 and at least one row");
    }
    if (base == 2 ? rows > 64 : Math.pow(base, rows) >= 0x1p63) {
      throw new IllegalArgumentException(rows + " rows in base " + base + " do not fit a long");
    }
    long greatest = power(base, rows) - 1;
    GeneratingMatrices matrices = new GeneratingMatrices(base, base == 2 ? 64 : rows, columns);
    for (long[] matrix : matrices.columns) {
      for (int k = 0; k < matrix.length; k++) {
        if (Long.compareUnsigned(matrix[k], greatest) > 0) {
          throw new IllegalArgumentException(
              "The column "
                  + Long.toUnsignedString(matrix[k])
                  + " has more than "
                  + rows
                  + " digits in base "
                  + base);
        }
        if (base == 2) {
          matrix[k] <<= 64 - rows;
        }
      }
    }
    return matrices;
  }

  /** Returns the base b. */
  public int base() {
    return base;
  }

  /** Returns the number of matrices. */
  public int dimension() {
    return columns.length;
  }

  /** Returns the number of digits that a coordinate has; always 64 in base 2. */
  public int rows() {
    return rows;
  }

  /** Returns the number k of columns: the net has b<sup>k</sup> points. */
  public int columns() {
    return columns[0].length;
  }

  /**
   * Returns a column as a {@link #rows()}-digit integer with row 0 in its most significant digit,
   * unsigned in base 2.
   */
  public long column(int axis, int column) {
    return columns[axis][column];
  }

  /** Returns one entry, from 0 to b − 1. Rows past the last are zero. */
  public int entry(int axis, int row, int column) {
    if (row >= rows) {
      return 0;
    }
    long digits = columns[axis][column];
    return (int)
        (base == 2 ? (digits >>> (63 - row)) & 1 : digits / power(base, rows - 1 - row) % base);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneratingMatrices that
        && base == that.base
        && rows == that.rows
        && Arrays.deepEquals(columns, that.columns);
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, rows, Arrays.deepHashCode(columns));
  }

  /** Returns the shape alone, since a table may have millions of entries. */
  @Override
  public String toString() {
    return "GeneratingMatrices[base="
        + base
        + ", dimension="
        + dimension()
        + ", rows="
        + rows
        + ", columns="
        + columns()
        + "]";
  }

  private static long power(int base, int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return power;
  }
}
