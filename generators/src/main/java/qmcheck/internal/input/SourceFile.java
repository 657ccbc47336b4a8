package qmcheck.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;
import qmcheck.internal.input.code.ArrayValue;
import qmcheck.internal.input.code.IntegerArray;
import qmcheck.internal.input.code.SourceArrays;

/** Reads a text whose data are arrays of integers, such as a library's source file. */
record SourceFile(String name, SourceArrays source) {
  private static final int HEAD_BYTES = 1 << 20;
  private static final Pattern SIGN_OF_CODE = Pattern.compile("[\\[{(]|0[xX]");
  private static final Pattern FRACTION = Pattern.compile("[\\d\\s,\\[(]\\.\\d{0,20}[1-9]");
  private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}++(?![.p])");

  // The head is full of a kind of number if it has one in every 64 characters: a coordinate or a
  // column takes at most some 25, and an indented one twice that.
  private static final int FULL = HEAD_BYTES / 64;

  /**
   * Returns what the arrays hold, or nothing if the text is to be read line by line.
   *
   * @param consumed receives the bytes that were taken from the stream
   */
  static Optional<Input> read(
      DecodedStream decoded, ByteArrayOutputStream consumed, String name, ReadOptions options)
      throws IOException {
    if (options.format() == Format.POINTS) {
      return Optional.empty();
    }
    consumed.writeBytes(decoded.bytes().readNBytes(HEAD_BYTES));
    String head = consumed.toString(decoded.charset());
    boolean points = FRACTION.matcher(head).results().count() > FULL;
    if (points || head.indexOf('\0') >= 0 || !SIGN_OF_CODE.matcher(head).find()) {
      return Optional.empty();
    }
    consumed.writeBytes(decoded.bytes().readNBytes(Limits.SOURCE_BYTES));
    Optional<SourceArrays> source = Optional.empty();
    if (consumed.size() <= Limits.SOURCE_BYTES) {
      byte[] bytes = consumed.toByteArray();
      String text = new String(bytes, TableEditor.lossless(decoded.charset(), bytes));
      source = SourceArrays.of(text, Limits.SOURCE_TOKENS);
    }
    // Only source code has hexadecimal integers, so no other reader would do better.
    if (source.isEmpty() && HEXADECIMAL.matcher(head).results().count() > FULL) {
      throw Limits.outOfMemory(name);
    }
    return source.flatMap(arrays -> new SourceFile(name, arrays).read(options));
  }

  /** Names an array for the user. */
  static String describe(IntegerArray array) {
    return array.name().isEmpty()
        ? "the array of line " + array.line()
        : "the array " + Messages.quote(array.name());
  }

  /** Returns whether nothing but the arrays of integers can be the file's data. */
  boolean holdsOnlyIntegers() {
    return !source.hasPlainRows()
        && !source.hasPoints()
        && source.shareOfFractions() < Inputs.FRACTIONS_IN_POINTS;
  }

  /** Returns a value as an unsigned integer, or refuses it by its line. */
  long natural(ArrayValue value) {
    if (!value.natural()) {
      String text = source.text().substring(value.start(), value.end());
      throw error(
          value,
          Messages.quote(text) + " is not a whole number of 0 or more." + Messages.ellipsis(text));
    }
    return value.value();
  }

  InputException error(ArrayValue value, String cause) {
    return Line.error(name, value.line(), cause);
  }

  InputException severalArrays(List<IntegerArray> arrays, String remark) {
    List<String> names =
        arrays.stream().map(a -> a.name().isEmpty() ? "line " + a.line() : a.name()).toList();
    return new OptionAdviceException(
        new InputException(name + " holds several arrays: " + Messages.some(names) + "." + remark),
        "Choose one with --array, and for a lattice give its number of points with --size.");
  }

  private Optional<Input> read(ReadOptions options) {
    List<IntegerArray> arrays =
        source.arrays().stream()
            .filter(array -> !options.has("array") || array.name().equals(options.array()))
            .toList();
    Format format = options.format();
    boolean wantsMatrices = format == Format.DIGITAL_NET || format == Format.REVERSED_COLUMNS;
    boolean wantsTable =
        format == Format.SOBOL_JK || (format == Format.SOBOL && source.arrays().size() > 1);
    Optional<SourceMatrices> matrices =
        (format == null || wantsMatrices)
            ? SourceMatrices.find(this, arrays)
                .filter(
                    found ->
                        !options.has("columns") || options.columns() == found.order().columns())
            : Optional.empty();
    Optional<SourceTable> table =
        format == null || wantsTable ? SourceTable.find(this, options) : Optional.empty();
    int matrixCount = matrices.map(found -> found.order().dimension()).orElse(0);
    if (table.isPresent() && table.get().dimension() > matrixCount) {
      return Optional.of(table.get().read(options));
    }
    if (matrices.isPresent()) {
      return Optional.of(matrices.get().read(options));
    }
    boolean asked = !source.hasPlainRows() && (format != null || options.has("size"));
    boolean aboveOne =
        arrays.stream()
            .flatMap(array -> array.values().stream())
            .anyMatch(v -> v.natural() && v.value() >>> 1 != 0);
    return aboveOne && (asked || holdsOnlyIntegers())
        ? Optional.of(SourceRows.read(this, arrays, options))
        : Optional.empty();
  }
}
