package qmcheck.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qmcheck.api.GeneratingMatrices;

/**
 * Reads the files of SSJ's DigitalNetBase2FromFile. The header is 2, the columns k, the rows r, 2^k
 * and the dimension. Each column is then an integer with its first row in bit 30, and line ends
 * mean nothing.
 */
final class SsjFile {
  private static final int HEADER = 5;
  private static final int DIGITS = 31;

  private SsjFile() {}

  /** Returns the net if the rows start with such a header. */
  static Optional<Input> read(List<IntegerRow> rows) {
    long[] header =
        rows.stream().flatMapToLong(row -> Arrays.stream(row.values())).limit(HEADER + 1).toArray();
    if (header.length <= HEADER
        || header[0] != 2
        || header[1] < 1
        || header[1] >= DIGITS
        || header[2] < header[1]
        || header[2] > DIGITS
        || header[3] != 1L << header[1]
        || header[4] < 1
        || header[4] > Limits.DIMENSION
        || header[HEADER] >>> (DIGITS - header[2]) == 0) {
      return Optional.empty();
    }
    int width = (int) header[1];
    long count = rows.stream().mapToLong(IntegerRow::size).sum() - HEADER;
    if (count != header[4] * width) {
      // LDData's header b, s, k, r can start with the same numbers.
      if (IntegerRow.singleValueRows(rows) < HEADER || rows.size() == header[0] + 2) {
        return Optional.empty();
      }
      String asked = Messages.count(header[4] * width, "column");
      throw rows.get(rows.size() - 1)
          .error("SSJ's header asks for " + asked + " in all, but the file has " + count + ".");
    }
    long[][] columns = new long[(int) header[4]][width];
    long rowsKept = -1L << (Long.SIZE - header[2]);
    int position = -HEADER;
    for (IntegerRow row : rows) {
      for (int i = 0; i < row.size(); i++, position++) {
        if (position >= 0) {
          long column = row.value(i, "the column", 0, Integer.MAX_VALUE);
          columns[position / width][position % width] = column << (Long.SIZE - DIGITS) & rowsKept;
        }
      }
    }
    return Optional.of(
        new Input.Net(
            rows.get(0).file(),
            GeneratingMatrices.binary(columns),
            "a digital net (SSJ's layout)"));
  }
}
