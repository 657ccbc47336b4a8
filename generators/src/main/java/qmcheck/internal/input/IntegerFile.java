package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/**
 * Decides what a file of integers holds: by the format asked for, by its comments, or by its shape.
 */
final class IntegerFile {
  private static final List<DeclaredFormat> HEADERS =
      List.of(
          new DeclaredFormat(Format.LATTICE, true, 2),
          new DeclaredFormat(Format.DIGITAL_NET, true, 2),
          new DeclaredFormat(Format.DIGITAL_NET, false, 2),
          new DeclaredFormat(Format.POLYNOMIAL_LATTICE, true, 2),
          new DeclaredFormat(Format.POLYNOMIAL_LATTICE, false, 2));

  private IntegerFile() {}

  static Input read(
      Lines lines, CommaMeaning commas, @Nullable DeclaredFormat declared, ReadOptions options)
      throws IOException {
    List<IntegerRow> rows = IntegerRow.readAll(lines, commas);
    if (lines.severalSets()) {
      throw new InputException(
          lines.name() + " holds several arrays of integers, and one can be read.");
    }
    Format asked = options.format();
    Optional<Input> ssj =
        asked == null || asked == Format.DIGITAL_NET ? SsjFile.read(rows) : Optional.empty();
    // A header's few values could pass for damage in a flat list of matrices.
    boolean header = rows.get(0).size() == 1 && IntegerRow.singleValueRows(rows) < rows.size();
    return ssj.orElseGet(
        () -> read(header ? rows : unwrap(rows, asked), lines.notes(), commas, declared, options));
  }

  /** Reads the rows of an array in source code. */
  static Input read(List<IntegerRow> rows, List<String> notes, ReadOptions options) {
    if (rows.size() > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(rows.get(0).file());
    }
    return read(rows, notes, CommaMeaning.SEPARATE, null, options);
  }

  /** Gives each of Sobol's matrices a row, where the lines wrap them or hold a column each. */
  private static List<IntegerRow> unwrap(List<IntegerRow> rows, @Nullable Format asked) {
    boolean mayBeMatrices =
        asked == null || asked == Format.DIGITAL_NET || asked == Format.REVERSED_COLUMNS;
    if (!mayBeMatrices || rows.stream().anyMatch(row -> !row.wide().isEmpty())) {
      return rows;
    }
    long[] values = rows.stream().flatMapToLong(row -> Arrays.stream(row.values())).toArray();
    MatrixOrder order = MatrixOrder.of(values).orElse(null);
    if (order == null
        || order.dimension() < 2
        || (order.lanes() == 1 && order.dimension() == rows.size())) {
      return rows;
    }
    int[] lines =
        rows.stream()
            .flatMapToInt(row -> IntStream.generate(row::line).limit(row.size()))
            .toArray();
    return IntStream.range(0, order.dimension())
        .mapToObj(axis -> order.matrix(axis, rows.get(0).file(), values, i -> lines[i]))
        .toList();
  }

  private static Input read(
      List<IntegerRow> rows,
      List<String> notes,
      CommaMeaning commas,
      @Nullable DeclaredFormat declared,
      ReadOptions options) {
    Format asked = options.format();
    boolean headerless = rows.get(0).size() > 1;
    if (asked == Format.REVERSED_COLUMNS || (asked == Format.DIGITAL_NET && headerless)) {
      return BareMatrices.read(rows, asked == Format.REVERSED_COLUMNS, notes);
    }
    Format said = asked != null ? asked : declared == null ? null : declared.format();
    if ((said == null || said == Format.LATTICE) && isBareVector(rows, said != null, options)) {
      return BareVector.read(rows, options.size());
    }
    if (asked != null && SobolFile.reads(asked)) {
      return SobolFile.read(rows, asked, commas);
    }
    if (declared != null
        && !SobolFile.reads(declared.format())
        && (asked == null || asked == declared.format())) {
      return NetFile.read(rows, declared);
    }
    if (asked != null) {
      return byHeader(rows, asked)
          .orElseGet(() -> NetFile.read(rows, new DeclaredFormat(asked, true, 2)));
    }
    // Authors write "sobol" above either layout, so the shape of the rows decides between them.
    Optional<Format> layout = SobolFile.layout(rows);
    Optional<Input> matrices =
        layout.isEmpty() ? BareMatrices.recognise(rows, notes) : Optional.empty();
    if (matrices.isPresent()) {
      return matrices.get();
    }
    layout = layout.or(() -> Optional.ofNullable(said));
    if (layout.isPresent()) {
      return SobolFile.read(rows, layout.get(), commas);
    }
    String advice = "--format (" + Format.words() + ") shows where they depart from one.";
    return byHeader(rows, null)
        .orElseThrow(() -> new OptionAdviceException(unrecognised(rows), advice));
  }

  /**
   * A header would give s = 1 where a vector starts with z_1 = 1. So that counts as a header only
   * if the file or the user says "lattice", and the count fits.
   */
  private static boolean isBareVector(
      List<IntegerRow> rows, boolean saidLattice, ReadOptions options) {
    if (!BareVector.fits(rows)) {
      return false;
    }
    boolean countFits = rows.get(0).size() == 1 && rows.get(0).values()[0] == rows.size() - 2;
    if (BareVector.likely(rows)) {
      return !(saidLattice && countFits && !options.has("size"));
    }
    return options.has("size") && !countFits;
  }

  /** Tries every header, of one format or of all. Each states a count that the body must meet. */
  private static Optional<Input> byHeader(List<IntegerRow> rows, @Nullable Format format) {
    List<Input> readings = new ArrayList<>();
    List<DeclaredFormat> fitting = new ArrayList<>();
    for (DeclaredFormat header : HEADERS) {
      if (format == null || header.format() == format) {
        try {
          readings.add(NetFile.read(rows, header));
          fitting.add(header);
        } catch (InputException otherFormat) {
          // The rows rule this reading out.
        }
      }
    }
    if (readings.size() > 1) {
      String formats = fitting.stream().map(h -> h.format().word()).collect(joining(" or as "));
      String message =
          " can be read as " + formats + ". Say which in a first line such as '# lattice'.";
      throw new OptionAdviceException(
          new InputException(rows.get(0).file() + message), "Or use --format.");
    }
    return readings.stream().findFirst();
  }

  private static InputException unrecognised(List<IntegerRow> rows) {
    String shapes = " Nor do its integers have the shape of direction numbers, a net or a lattice.";
    for (int row = 0; row < rows.size(); row++) {
      long[] values = rows.get(row).values();
      for (int column = 0; column < values.length; column++) {
        if (values[column] > 1) {
          String value = rows.get(row).exact(column).toString();
          return rows.get(row)
              .error(Messages.outOfRange(row + 1L, column + 1L, value, true) + shapes);
        }
      }
    }
    return rows.get(0).error("these are not points." + shapes);
  }
}
