package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import qmcheck.generators.InputException;
import qmcheck.internal.input.code.ArrayValue;
import qmcheck.internal.input.code.LayoutSearch;
import qmcheck.internal.input.code.SourceRow;
import qmcheck.internal.input.code.TableLayout;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;

/** Sobol' direction numbers in the arrays of a source file. */
final class SourceTable {
  // Two valid rows, as in (0, 1), (1, 1, 3), could be an accident in a file of something else.
  private static final int LEAST_ROWS = 3;

  private final SourceFile file;
  private final TableLayout layout;
  private final List<SourceRow> rows;

  private SourceTable(SourceFile file, TableLayout layout) {
    this.file = file;
    this.layout = layout;
    this.rows = layout.rows();
  }

  /**
   * Returns the file's table, if it has one. A copy of its first rows is no second table, nor are a
   * few rows beside a long one.
   */
  static Optional<SourceTable> find(SourceFile file, ReadOptions options) {
    List<String> asked =
        options.has("array")
            ? Arrays.asList(String.valueOf(options.array()).split(",", -1))
            : List.of();
    List<LayoutSearch.Match> matches =
        LayoutSearch.find(file.source()).stream()
            .filter(match -> names(match.layout()).containsAll(asked))
            .filter(match -> match.support().rows() >= LEAST_ROWS || file.holdsOnlyIntegers())
            .toList();
    boolean convincing = matches.stream().anyMatch(LayoutSearch.Match::convincing);
    List<SourceTable> tables =
        matches.stream()
            .filter(match -> match.convincing() == convincing)
            .map(match -> new SourceTable(file, match.layout()))
            .sorted(Comparator.comparingInt(table -> -table.rows.size()))
            .toList();
    if (tables.stream().allMatch(table -> table.isPrefixOf(tables.get(0)))) {
      return tables.stream().findFirst();
    }
    String all = tables.stream().map(SourceTable::arrays).distinct().collect(joining("; "));
    throw new OptionAdviceException(
        new InputException(
            file.name() + " holds several tables of direction numbers: " + all + "."),
        "Choose one with --array NAME, or with --array NAME,NAME for both its arrays.");
  }

  int dimension() {
    return rows.size() + 1;
  }

  Input.SobolTable read(ReadOptions options) {
    if (dimension() > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(file.name());
    }
    List<Row> parsed = IntStream.range(0, rows.size()).mapToObj(this::parse).toList();
    DirectionTable table = DirectionTable.of(parsed).withLines(this::line);
    if (layout.surplus() != 0 && (options.dimension() == 0 || options.dimension() > dimension())) {
      throw unequalLengths(table);
    }
    return new Input.SobolTable(
        file.name(), table, arrays() + ", " + layout.words(), new TableEditor(this::edit));
  }

  private static List<String> names(TableLayout layout) {
    return List.of(layout.polynomials().name(), layout.values().name());
  }

  private String arrays() {
    String values = SourceFile.describe(layout.values());
    return layout.polynomials().overlaps(layout.values())
        ? values
        : "polynomials in "
            + SourceFile.describe(layout.polynomials())
            + " and initial values in "
            + values;
  }

  private boolean isPrefixOf(SourceTable other) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> numbers(rows.get(i)).equals(numbers(other.rows.get(i))));
  }

  private static List<Long> numbers(SourceRow row) {
    List<Long> numbers = new ArrayList<>(List.of(row.wholePolynomial()));
    row.initialValues().forEach(value -> numbers.add(value.value()));
    return numbers;
  }

  private Row parse(int index) {
    SourceRow row = rows.get(index);
    ArrayValue polynomial = row.polynomial();
    if (polynomial == null) {
      row.values().forEach(file::natural);
      // An empty row has no line of its own, so the one before it shows the place.
      int line = line(row.values().isEmpty() && index > 0 ? index + 1 : index + 2, 1);
      throw Line.error(
          file.name(),
          line,
          "dimension " + (index + 2) + " has too few values for " + layout.words() + ".");
    }
    checkNumbering(index);
    long stated = number(polynomial);
    long[] values = row.initialValues().stream().mapToLong(this::number).toArray();
    ArrayValue statedDegree = row.statedDegree();
    long degree = statedDegree == null ? row.degree() : number(statedDegree);
    if (degree < 1 || degree > Gf2Polynomials.MAX_DEGREE) {
      throw file.error(
          statedDegree == null ? polynomial : statedDegree,
          "dimension "
              + (index + 2)
              + " has the degree "
              + Math.max(0, degree)
              + ", and it must be from 1 to the limit of 32.");
    }
    long coefficients = row.whole() ? (stated ^ 1L << degree) >>> 1 : stated;
    boolean constantTerm = !row.whole() || stated % 2 == 1;
    return new Row(index + 2, (int) degree, coefficients, constantTerm, values, line(index + 2, 1));
  }

  /** As in a text, a value that passes the greatest long is too large whatever its size. */
  private long number(ArrayValue value) {
    return file.natural(value) < 0 ? Long.MAX_VALUE : value.value();
  }

  private void checkNumbering(int index) {
    List<ArrayValue> labels = rows.get(index).labels();
    labels.forEach(file::natural);
    if (labels.isEmpty()) {
      return;
    }
    ArrayValue label = labels.get(labels.size() - 1);
    if (index == 0
        ? label.value() > 2
        : !TableLayout.follows(rows.get(index), rows.get(index - 1))) {
      long expected =
          index == 0 ? 2 : rows.get(index - 1).labels().get(labels.size() - 1).value() + 1;
      throw file.error(label, SobolFile.misnumbered(label.value(), expected));
    }
  }

  /** Returns the line of a dimension's m_k, or of its polynomial for k = 0. */
  private int line(int dimension, int k) {
    SourceRow row = rows.get(dimension - 2);
    ArrayValue polynomial = row.polynomial();
    List<ArrayValue> values = row.values();
    if (polynomial != null && (k == 0 || values.isEmpty())) {
      return polynomial.line();
    }
    return values.isEmpty()
        ? layout.values().line()
        : values.get(Math.max(1, Math.min(k, values.size())) - 1).line();
  }

  private InputException unequalLengths(DirectionTable table) {
    String polynomials = Messages.count(rows.size() + Math.max(0, layout.surplus()), "polynomial");
    String values = Messages.count(rows.size() + Math.max(0, -layout.surplus()), "row");
    String fault =
        table.faults().stream()
            .findFirst()
            .map(first -> " The first fault is at " + first + ".")
            .orElse("");
    return new OptionAdviceException(
        new InputException(
            file.name()
                + " has "
                + polynomials
                + " in "
                + SourceFile.describe(layout.polynomials())
                + ", but "
                + values
                + " of initial values in "
                + SourceFile.describe(layout.values())
                + ". Some may be missing or repeated."
                + fault),
        "If that is meant, read the first "
            + dimension()
            + " dimensions with --dim "
            + dimension()
            + ".");
  }

  /** Writes new initial values over the old ones. Surplus values in a padded row become zeros. */
  private String edit(String text, List<Row> replacements) {
    boolean padded = rows.stream().map(row -> row.values().size()).distinct().count() == 1;
    Map<ArrayValue, Long> changes = new TreeMap<>(Comparator.comparingInt(ArrayValue::start));
    for (Row row : replacements) {
      SourceRow old = rows.get(row.dimension() - 2);
      List<ArrayValue> places = old.initialValues();
      if (parse(row.dimension() - 2).polynomial() != row.polynomial()) {
        throw new IllegalArgumentException("Only initial values can be replaced: " + row);
      }
      if (places.size() < row.degree() || (places.size() > row.degree() && !padded)) {
        throw Line.error(
            file.name(),
            line(row.dimension(), 1),
            "dimension "
                + row.dimension()
                + " needs "
                + Messages.count(row.degree(), "initial value")
                + " where the file has "
                + places.size()
                + ", so changing its numbers is not enough.");
      }
      long[] values = Arrays.copyOf(row.initialValues(), places.size());
      IntStream.range(0, values.length)
          .filter(k -> values[k] != places.get(k).value())
          .forEach(k -> changes.put(places.get(k), values[k]));
    }
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Map.Entry<ArrayValue, Long> change : changes.entrySet()) {
      ArrayValue place = change.getKey();
      edited.append(text, done, place.start()).append(place.respell(text, change.getValue()));
      done = place.end();
    }
    return edited.append(text, done, text.length()).toString();
  }
}
