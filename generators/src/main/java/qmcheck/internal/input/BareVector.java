package qmcheck.internal.input;

import java.util.List;
import java.util.stream.LongStream;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;

/** Reads a lattice's generating vector that has no header, and so does not state the size n. */
final class BareVector {
  private BareVector() {}

  /** Returns whether the rows are a column z_j, two columns j z_j, or one row. */
  static boolean fits(List<IntegerRow> rows) {
    return rows.size() == 1 || IntegerRow.singleValueRows(rows) == rows.size() || numbered(rows);
  }

  /** Returns whether the rows fit and start with z_1 = 1, as published vectors do. */
  static boolean likely(List<IntegerRow> rows) {
    return fits(rows) && rows.get(0).values()[numbered(rows) ? 1 : 0] == 1;
  }

  static Input.Lattice read(List<IntegerRow> rows, long size) {
    IntegerRow first = rows.get(0);
    if (size == 0) {
      throw new OptionAdviceException(
          new InputException(
              first.file()
                  + " holds integers, which are outside [0, 1] as points. As the generating vector of a lattice, they need the number of points n, which the file does not state."),
          "Give it with --size N.");
    }
    if (rows.size() > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(first.file());
    }
    boolean numbered = numbered(rows);
    LongStream.Builder vector = LongStream.builder();
    for (int j = 0; j < rows.size(); j++) {
      IntegerRow row = rows.get(j);
      if (numbered) {
        row.value(0, "the row's number", first.values()[0] + j, first.values()[0] + j);
      }
      for (int column = numbered ? 1 : 0; column < row.size(); column++) {
        vector.add(row.value(column, "the component", 0, Long.MAX_VALUE));
      }
    }
    return new Input.Lattice(first.file(), LatticeVector.of(size, vector.build().toArray()));
  }

  /** Most rows must count up, so that a missing one is reported by its line. */
  private static boolean numbered(List<IntegerRow> rows) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> row.size() == 2)
        && rows.get(0).values()[0] <= 1
        && SobolFile.countsUp(rows, 0);
  }
}
