package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.generators.InputException;
import qmcheck.internal.input.code.ArrayValue;
import qmcheck.internal.input.code.IntegerArray;

/**
 * Reads an array of integers that has no Sobol' structure to show its layout, such as a lattice's
 * vector or other matrices. Its rows are read as those of a plain file are.
 */
final class SourceRows {
  // Beside a table, code has lists such as shapes and arguments: short, and far shorter than it.
  private static final int SHORT = 16;
  private static final int TIMES_SHORTER = 8;

  private static final Pattern DECLARED_WIDTH =
      Pattern.compile("(?:]\\[|\\* ?)([1-9]\\d{0,4})]\\s*=\\s*$");
  private static final int DECLARATION_LENGTH = 80;

  private final SourceFile file;
  private final ReadOptions options;
  private final List<String> notes = new ArrayList<>();

  private SourceRows(SourceFile file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  static Input read(SourceFile file, List<IntegerArray> arrays, ReadOptions options) {
    SourceRows reader = new SourceRows(file, options);
    IntegerArray array = reader.choose(arrays);
    reader.notes.add(SourceFile.describe(array));
    array.items().stream()
        .filter(item -> item instanceof ArrayValue v && !v.natural())
        .forEach(item -> file.natural((ArrayValue) item));
    List<List<ArrayValue>> rows =
        array.flat() ? reader.divide(array) : innermost(array).map(IntegerArray::values).toList();
    return IntegerFile.read(rows.stream().map(reader::row).toList(), reader.notes, options);
  }

  private IntegerArray choose(List<IntegerArray> arrays) {
    List<IntegerArray> vectors = arrays.stream().filter(SourceRows::mayBeVector).toList();
    List<IntegerArray> likely = options.has("size") && !vectors.isEmpty() ? vectors : arrays;
    int largest = likely.stream().mapToInt(IntegerArray::size).max().orElseThrow();
    List<IntegerArray> large =
        likely.stream()
            .filter(array -> array.size() > Math.min(SHORT, largest / TIMES_SHORTER))
            .toList();
    if (large.size() == 1) {
      return large.get(0);
    }
    // Lines such as "c7 = (4, 6, 5)" are the rows of one array.
    boolean rectangle = large.stream().allMatch(array -> array.flat() && array.size() == largest);
    boolean oneName = large.stream().map(IntegerArray::name).distinct().count() == 1;
    boolean matrices = options.has("format") && options.format() != Format.LATTICE;
    if (!options.has("size") && (oneName || (rectangle && (matrices || large.size() > largest)))) {
      return IntegerArray.joined(large);
    }
    boolean lattices = large.stream().allMatch(SourceRows::mayBeVector);
    throw file.severalArrays(
        large,
        lattices
            ? " Each may be the generating vector of a lattice."
            : " No way to pair or fold them gives Sobol' direction numbers with mostly valid rows.");
  }

  /** Published vectors start with z_1 = 1, and a good one repeats few components. */
  private static boolean mayBeVector(IntegerArray array) {
    List<ArrayValue> values = array.values();
    return array.flat()
        && values.get(0).value() == 1
        && values.get(1).value() > 2
        && values.stream().filter(value -> value.value() == 1).count() <= 1 + values.size() / 100;
  }

  private static Stream<IntegerArray> innermost(IntegerArray array) {
    return array.flat() ? Stream.of(array) : array.children().flatMap(SourceRows::innermost);
  }

  private List<List<ArrayValue>> divide(IntegerArray list) {
    List<ArrayValue> values = list.values();
    String text = file.source().text();
    Matcher declared =
        DECLARED_WIDTH
            .matcher(text)
            .region(Math.max(0, list.start() - DECLARATION_LENGTH), list.start());
    int width = options.has("size") ? 1 : options.columns();
    width = width == 0 && declared.find() ? Integer.parseInt(declared.group(1)) : width;
    if (width > 0) {
      return cut(list, values, width);
    }
    List<List<ArrayValue>> lines = list.byLine();
    boolean lineIsRow =
        lines.size() > 1
            && values.get(0).line() > list.line()
            && !values.get(0).hexadecimal(text)
            && !mayBeVector(list);
    if (lineIsRow || lines.size() == values.size() || options.has("format")) {
      notes.add("a flat list, taken as one row to a line");
      return options.format() == Format.LATTICE && mayBeVector(list) ? List.of(values) : lines;
    }
    throw new OptionAdviceException(
        Line.error(
            file.name(),
            list.line(),
            "the brackets hold a flat list of "
                + Messages.count(values.size(), "value")
                + ", which may be matrices of unknown width or a lattice of unknown size."),
        "Use --columns K for matrices of K columns, or --size N for a lattice of N points.");
  }

  private List<List<ArrayValue>> cut(IntegerArray list, List<ArrayValue> values, int width) {
    if (values.size() % width != 0) {
      String count = Messages.count(values.size(), "value");
      throw Line.error(
          file.name(),
          list.line(),
          "the list has " + count + ", which do not make rows of " + width + ".");
    }
    notes.add("a flat list, cut into rows of " + width);
    return IntStream.range(0, values.size() / width)
        .mapToObj(i -> values.subList(i * width, (i + 1) * width))
        .toList();
  }

  private IntegerRow row(List<ArrayValue> values) {
    if (values.isEmpty()) {
      throw new InputException(file.name() + " has a row whose brackets hold no value.");
    }
    return IntegerRow.unsigned(
        file.name(), values.get(0).line(), values.stream().mapToLong(file::natural).toArray());
  }
}
