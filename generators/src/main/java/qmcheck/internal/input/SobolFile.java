package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;

/** Reads Sobol' direction numbers. A row that breaks a rule is kept, for the table to report. */
final class SobolFile {
  // LatNet Builder's header is the dimension and perhaps log2 of the size.
  private static final int MAX_HEADER = 2;

  private SobolFile() {}

  static boolean reads(Format format) {
    return format == Format.SOBOL || format == Format.SOBOL_JK;
  }

  /** Returns the layout that most of the rows have, so that a few damaged ones do not hide it. */
  static Optional<Format> layout(List<IntegerRow> rows) {
    int singles = IntegerRow.singleValueRows(rows);
    List<IntegerRow> body = withoutIndex(rows.subList(singles, rows.size()));
    if (body.isEmpty()) {
      return Optional.empty();
    }
    long[] first = body.get(0).values();
    if (singles > 0
        && rows.get(singles - 1).values()[0] == 1
        && first.length == 2
        && most(body.size(), i -> body.get(i).values()[0] == 1)) {
      return Optional.of(Format.SOBOL);
    }
    boolean numbered = first.length >= 3 && first[0] <= 2 && first[1] <= 1 && countsUp(body, 0);
    boolean sized =
        most(
            body.size(),
            i -> body.get(i).size() > 3 && body.get(i).values()[1] == body.get(i).size() - 3);
    return singles <= MAX_HEADER && (numbered || sized)
        ? Optional.of(Format.SOBOL_JK)
        : Optional.empty();
  }

  static Input.SobolTable read(List<IntegerRow> rows, Format layout, CommaMeaning commas) {
    boolean listed = layout == Format.SOBOL_JK;
    // The first row of m values is a single value too.
    int header = Math.max(0, IntegerRow.singleValueRows(rows) - (listed ? 0 : 1));
    IntegerRow second = rows.get(Math.min(1, rows.size() - 1));
    if (header > MAX_HEADER || second.interlacing()) {
      throw second.error(
          "this is not the header of plain Sobol' points. Interlaced ones are read only as a net:"
              + " have LatNet Builder write them with -O net.");
    }
    List<IntegerRow> body = rows.subList(header, rows.size());
    List<Row> parsed = listed ? withPolynomials(withoutIndex(body)) : withoutPolynomials(body);
    DirectionTable table = DirectionTable.of(parsed);
    if (table.dimension() > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(rows.get(0).file());
    }
    // Above rows of m values, a lone 1 is dimension 1 written out.
    long declared = header == 0 ? 1 : rows.get(0).values()[0];
    if (declared != 1 && declared != table.dimension()) {
      String says = "the header says " + declared + " dimensions";
      throw rows.get(0).error(says + ", but the rows give " + table.dimension() + ".");
    }
    String how =
        listed ? "rows d s a m_1 ... m_s" : "rows m_1 ... m_s, primitive polynomials in order";
    return new Input.SobolTable(
        rows.get(0).file(),
        table,
        how,
        new TableEditor(new LineEditor(table, listed, commas)::edit));
  }

  private static List<Row> withPolynomials(List<IntegerRow> body) {
    List<Row> rows = new ArrayList<>();
    boolean padded =
        body.size() > 2 && body.stream().allMatch(row -> row.size() == body.get(0).size());
    for (int i = 0; i < body.size(); i++) {
      IntegerRow row = body.get(i);
      long[] values = row.values();
      // Degree 0 in the first row stands for dimension 1, which needs no numbers.
      if (i == 0 && values.length >= 2 && values[1] == 0 && values[0] <= 1) {
        continue;
      }
      if (values.length < 3) {
        throw row.error(
            "a row needs d, s, a and the initial values, but has "
                + Messages.count(values.length, "value")
                + ".");
      }
      checkNumbering(body, i);
      int degree = (int) row.value(1, "the degree", 1, Gf2Polynomials.MAX_DEGREE);
      int end = values.length;
      while (padded && end > 3 + degree && values[end - 1] == 0) {
        end--;
      }
      rows.add(
          new Row(
              rows.size() + 2, degree, values[2], Arrays.copyOfRange(values, 3, end), row.line()));
    }
    return rows;
  }

  /** A missing or doubled row would move every later dimension. */
  private static void checkNumbering(List<IntegerRow> body, int i) {
    long label = body.get(i).values()[0];
    long expected = i == 0 ? 2 : body.get(i - 1).values()[0] + 1;
    if (label != expected && (i > 0 || label > 1)) {
      throw body.get(i).error(misnumbered(body.get(i).exact(0), expected));
    }
  }

  static String misnumbered(Number label, long expected) {
    String order = "the row is numbered " + label + ", but " + expected;
    return order + " comes next. A row may be missing, damaged or repeated.";
  }

  private static List<Row> withoutPolynomials(List<IntegerRow> body) {
    long[] polynomials = Gf2Polynomials.firstPrimitive(body.size());
    return IntStream.range(0, body.size())
        .mapToObj(i -> Row.of(i + 2, polynomials[i], body.get(i).values(), body.get(i).line()))
        .toList();
  }

  /** Drops a data frame's index. The second column is then d, since degrees soon repeat. */
  private static List<IntegerRow> withoutIndex(List<IntegerRow> body) {
    boolean indexed =
        body.size() > 1
            && body.stream().allMatch(row -> row.size() > 3)
            && body.get(0).values()[0] <= 1
            && body.get(0).values()[1] == 2
            && body.get(0).values()[2] == 1
            && countsUp(body, 0)
            && countsUp(body, 1);
    return indexed ? body.stream().map(IntegerRow::withoutFirst).toList() : body;
  }

  static boolean countsUp(List<IntegerRow> body, int column) {
    return body.size() == 1
        || most(
            body.size() - 1,
            i -> body.get(i + 1).values()[column] == body.get(i).values()[column] + 1);
  }

  private static boolean most(int count, IntPredicate test) {
    return 2 * IntStream.range(0, count).filter(test).count() > count;
  }
}
