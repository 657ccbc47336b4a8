package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.TValues;

/**
 * Compares two digital nets as point sets, so that Gray-code and natural order count as equal.
 *
 * <p>Scaling a column, or adding an earlier one to it, only reorders the first b^m points for each
 * m. Those operations bring the stacked matrices to a column echelon form, which is unique.
 */
public final class MatrixComparison {
  private final long[][] first;
  private final long[][] second;

  /** Compares the leading columns and rows, on the axes that both nets have. Bases must agree. */
  public MatrixComparison(GeneratingMatrices a, GeneratingMatrices b, int columns, int rows) {
    int dimension = Math.min(a.dimension(), b.dimension());
    Digits digits = Digits.exact(a.base(), rows);
    this.first = echelonForm(a, dimension, columns, digits);
    this.second = echelonForm(b, dimension, columns, digits);
  }

  /** Returns the least m at which the first b^m points are different sets. */
  public OptionalInt firstDifferentM() {
    return IntStream.rangeClosed(1, first.length)
        .filter(m -> !Arrays.equals(first[m - 1], second[m - 1]))
        .findFirst();
  }

  /** Returns whether an axis, from 0, differs when both nets are put in the same order. */
  public boolean differs(int axis) {
    return IntStream.range(0, first.length).anyMatch(k -> first[k][axis] != second[k][axis]);
  }

  /** Returns the form as {@code [column][axis]}. A column's pivot is its first nonzero digit. */
  private static long[][] echelonForm(
      GeneratingMatrices net, int dimension, int count, Digits digits) {
    long[][] columns = new long[count][dimension];
    for (int k = 0; k < count; k++) {
      int column = k;
      Arrays.setAll(columns[k], axis -> digits.leading(net, axis, column));
    }
    for (int k = 0; k < count; k++) {
      long[] column = columns[k].clone();
      int axis = IntStream.range(0, dimension).filter(j -> column[j] != 0).findFirst().orElse(-1);
      if (axis >= 0) {
        long place = TValues.size(net.base(), TValues.digits(net.base(), column[axis]));
        for (int later = k; later < count; later++) {
          // The base is prime, so repeated addition takes the pivot's digit through every value.
          long[] target = columns[later];
          while (target[axis] / place % net.base() != (later == k ? 1 : 0)) {
            Arrays.setAll(target, j -> digits.add(target[j], column[j]));
          }
        }
      }
    }
    return columns;
  }
}
