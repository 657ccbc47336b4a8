package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;

/**
 * Reads base-2 generating matrices that have no header: one matrix to a row, and one integer to a
 * column. Source code mostly has the first row in the top bit, and the Magic Point Shop in the
 * lowest.
 */
final class BareMatrices {
  // Fewer columns or digits than these look too much like a design that was scaled to integers.
  private static final int MIN_COLUMNS = 8;
  private static final int MIN_DIGITS = 16;
  private static final int SAMPLED_MATRICES = 64;
  private static final int SAMPLED_COLUMNS = 16;

  private final List<IntegerRow> rows;
  private final int digits;

  private BareMatrices(List<IntegerRow> rows) {
    this.rows = rows;
    this.digits =
        rows.stream()
            .flatMapToInt(row -> IntStream.range(0, row.size()).map(c -> row.exact(c).bitLength()))
            .reduce(1, Math::max);
  }

  static Input.Net read(List<IntegerRow> rows, boolean lowestFirst, List<String> notes) {
    return new BareMatrices(rows).net(lowestFirst, notes);
  }

  /**
   * Returns the net if the rows look like matrices. In the right bit order, the leading m × m block
   * of a sound matrix is regular or nearly so, since the first 2^m points fill the axis.
   */
  static Optional<Input> recognise(List<IntegerRow> rows, List<String> notes) {
    IntegerRow first = rows.get(0);
    List<IntegerRow> sample =
        rows.stream().filter(row -> row.size() == first.size()).limit(SAMPLED_MATRICES).toList();
    boolean named = first.file().matches("(?is).*\\.col(\\.gz)?");
    if (first.size() < (named ? 2 : MIN_COLUMNS)
        || first.size() > Long.SIZE
        || 2 * sample.size() <= Math.min(rows.size(), SAMPLED_MATRICES)) {
      return Optional.empty();
    }
    BareMatrices file = new BareMatrices(rows);
    int fullRank = Math.min(first.size(), file.digits);
    long nearlyRegular =
        sample.stream()
            .filter(row -> 4 * rank(file.columns(row, true), row.size(), Long.SIZE) >= 3 * fullRank)
            .count();
    int top = file.rankDeficiency(sample, false);
    int lowest = file.rankDeficiency(sample, true);
    boolean enoughDigits = file.digits >= MIN_DIGITS || Math.min(top, lowest) == 0;
    if (!named && (2 * nearlyRegular <= sample.size() || !enoughDigits)) {
      return Optional.empty();
    }
    // Random matrices lack 0.85 of a rank at each m in either order, and zero rows lack far more.
    if (lowest > 2 * top + MIN_COLUMNS) {
      return Optional.of(file.net(false, notes));
    }
    if (top > 2 * lowest + MIN_COLUMNS || named) {
      return Optional.of(file.net(true, notes));
    }
    throw new OptionAdviceException(
        first.error(
            "these integers are outside [0, 1] as points. They may be generating matrices, with the first row in the top bit or in the lowest."),
        "Use --format dnet for the top bit, or --format col for the lowest.");
  }

  private Input.Net net(boolean lowestFirst, List<String> notes) {
    IntegerRow first = rows.get(0);
    if (rows.size() > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(first.file());
    }
    long[][] matrices = new long[rows.size()][];
    int used = 1;
    for (int axis = 0; axis < matrices.length; axis++) {
      IntegerRow row = rows.get(axis);
      if (row.size() != first.size()) {
        String has = "the matrix has " + Messages.count(row.size(), "column");
        throw row.error(has + ", but line " + first.line() + " has " + first.size() + ".");
      }
      matrices[axis] = columns(row, lowestFirst);
      for (int c = used; c < row.size(); c++) {
        used = matrices[axis][c] == 0 ? used : c + 1;
      }
    }
    // With r digits an axis has only 2^r values, so pbrt's 52 columns of 32 bits give 2^32 points.
    int kept = Math.min(used, Math.min(digits, Long.SIZE));
    Arrays.setAll(matrices, axis -> Arrays.copyOf(matrices[axis], kept));
    List<String> how = new ArrayList<>(notes);
    how.add("first row in the " + (lowestFirst ? "lowest" : "top") + " of " + digits + " bits");
    String kind = "a digital net (" + String.join("; ", how) + ")";
    return new Input.Net(first.file(), GeneratingMatrices.binary(matrices), kind);
  }

  /** Returns a matrix's columns as 64-bit fractions. */
  private long[] columns(IntegerRow row, boolean lowestFirst) {
    return IntStream.range(0, row.size())
        .mapToObj(row::exact)
        .mapToLong(
            value ->
                lowestFirst
                    ? Long.reverse(value.longValue())
                    : value.shiftLeft(Long.SIZE - digits).longValue())
        .toArray();
  }

  /** Sums m − rank over the leading m × m blocks of some matrices. */
  private int rankDeficiency(List<IntegerRow> sample, boolean lowestFirst) {
    int sum = 0;
    for (IntegerRow row : sample) {
      long[] columns = columns(row, lowestFirst);
      for (int m = 1; m <= Math.min(Math.min(columns.length, digits), SAMPLED_COLUMNS); m++) {
        sum += m - rank(columns, m, m);
      }
    }
    return sum;
  }

  /** Returns the rank over GF(2) of a leading block, by Gaussian elimination. */
  private static int rank(long[] columns, int width, int height) {
    long[] byPivot = new long[Long.SIZE];
    int rank = 0;
    for (int c = 0; c < width; c++) {
      long rest = columns[c] >>> (Long.SIZE - height);
      while (rest != 0 && byPivot[Long.numberOfLeadingZeros(rest)] != 0) {
        rest ^= byPivot[Long.numberOfLeadingZeros(rest)];
      }
      if (rest != 0) {
        byPivot[Long.numberOfLeadingZeros(rest)] = rest;
        rank++;
      }
    }
    return rank;
  }
}
