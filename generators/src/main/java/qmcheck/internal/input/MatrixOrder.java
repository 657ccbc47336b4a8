package qmcheck.internal.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the columns of Sobol' matrices stand in a flat list. The matrices are unit upper triangular,
 * so the right order is the one in which column c has its last 1 in row c.
 *
 * @param columns of each matrix
 * @param lanes how many matrices are interleaved: 1 if each is whole, 4 in a shader's vectors, and
 *     all of them if the list goes column by column
 */
record MatrixOrder(int dimension, int columns, int lanes) {
  // Fewer columns or digits than this could be triangular by accident.
  private static final int MIN_COLUMNS = 8;
  private static final int SAMPLED_MATRICES = 64;

  /** Returns the order, if the values are such matrices. */
  static Optional<MatrixOrder> of(long[] values) {
    int digits = digits(values);
    for (int columns = MIN_COLUMNS; columns <= Long.SIZE && digits >= MIN_COLUMNS; columns++) {
      int dimension = values.length / columns;
      for (int lanes : new int[] {1, 2, 3, 4, 8, 16, dimension}) {
        MatrixOrder order = new MatrixOrder(dimension, columns, lanes);
        if (dimension > 0 && values.length % (columns * lanes) == 0 && order.fits(values, digits)) {
          return Optional.of(order);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns one matrix as a row, at the line that its first column has by its index. */
  IntegerRow matrix(int axis, String file, long[] values, IntUnaryOperator line) {
    long[] matrix = indices(axis).mapToLong(i -> values[i]).toArray();
    return IntegerRow.unsigned(file, line.applyAsInt(index(axis, 0)), matrix);
  }

  /** Returns the top 32 bits of each matrix's first 32 columns, which its copies share. */
  long[] leadingBits(long[] values) {
    int unused = Long.SIZE - digits(values);
    return IntStream.range(0, dimension)
        .flatMap(axis -> indices(axis).limit(Integer.SIZE))
        .mapToLong(i -> values[i] << unused >>> Integer.SIZE)
        .toArray();
  }

  String words() {
    return lanes == 1 ? columns + " columns to a matrix" : lanes + " matrices side by side";
  }

  private IntStream indices(int axis) {
    return IntStream.range(0, columns).map(c -> index(axis, c));
  }

  private int index(int axis, int column) {
    return (axis / lanes * columns + column) * lanes + axis % lanes;
  }

  private boolean fits(long[] values, int digits) {
    int top = 0;
    int lowest = 0;
    int tested = 0;
    for (int axis = 0; axis < Math.min(dimension, SAMPLED_MATRICES); axis++) {
      for (int c = 0; c < Math.min(columns, digits); c++) {
        long value = values[index(axis, c)];
        tested += value == 0 ? 0 : 1;
        top += Long.numberOfTrailingZeros(value) == digits - 1 - c ? 1 : 0;
        lowest += Long.numberOfLeadingZeros(value) == Long.SIZE - 1 - c ? 1 : 0;
      }
    }
    // A divisor of the true width fits at most half of the columns, and damage spoils only a few.
    return tested >= MIN_COLUMNS && 4 * Math.max(top, lowest) > 3 * tested;
  }

  private static int digits(long[] values) {
    return Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(values).reduce(0, (a, b) -> a | b));
  }
}
