package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.KnownConstruction.Family;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Names base-2 generating matrices: Sobol's, Niederreiter's, or an interlacing. */
final class BinaryConstructions {
  /** Smaller matrices are shared by too many constructions. */
  private static final int LEAST_SIZE = 4;

  /** The last rows that rounded values reveal may be noise, which would pass for a scramble. */
  static final int UNSURE_ROWS = 2;

  /** So many axes decide the order, and rule out Niederreiter before all his matrices are built. */
  private static final int LEADING_AXES = 8;

  /**
   * A higher order leaves each part fewer than four of the 24 rows that doubles reveal for sure.
   */
  private static final int GREATEST_INTERLACING = 6;

  /**
   * Each leading minor of a random matrix is 1 with probability ½, so this many rule out chance.
   */
  private static final int FEWEST_MINORS = 24;

  /** The matrices take time to build, so the first few are kept and tried first. */
  private static final class NiederreiterMatrices {
    static final Generator GENERATOR = Generators.builtIn("niederreiter");
    static final GeneratingMatrices LEADING =
        GENERATOR.generatingMatrices(LEADING_AXES, 0).orElseThrow();
  }

  private BinaryConstructions() {}

  static KnownConstruction identify(
      GeneratingMatrices matrices, int digits, int sampled, int[] axes, IntUnaryOperator places) {
    // A generator that breaks down at a far index is still known by the columns before it.
    int regular = BinaryMatrix.of(matrices, axes[0], matrices.columns(), digits).regularSize();
    int columns = regular >= sampled && regular < digits ? regular : matrices.columns();
    int rows = Math.max(Math.min(columns, digits), digits - UNSURE_ROWS);
    if (Math.min(columns, rows) < LEAST_SIZE) {
      return KnownConstruction.UNKNOWN;
    }
    List<BinaryMatrix> given =
        Arrays.stream(axes)
            .mapToObj(axis -> BinaryMatrix.of(matrices, axis, columns, rows))
            .toList();
    if (isRamp(given.get(0)) || isRamp(given.get(given.size() - 1))) {
      // A finite net with an axis n/N is no sequence, and its other axes are not in a table's
      // places.
      return KnownConstruction.UNKNOWN;
    }
    for (int order = 2;
        order <= GREATEST_INTERLACING && axes.length == matrices.dimension();
        order++) {
      KnownConstruction interlaced = interlaced(given, order);
      if (interlaced.interlacing() > 1) {
        return interlaced;
      }
    }
    return identify(given, axes, places);
  }

  /**
   * Returns whether each digit of the index reaches an earlier digit of the value than the last.
   */
  private static boolean isRamp(BinaryMatrix matrix) {
    int[] first = Arrays.stream(matrix.columns()).mapToInt(Long::numberOfLeadingZeros).toArray();
    return IntStream.range(1, first.length).allMatch(k -> first[k] < first[k - 1]);
  }

  private static KnownConstruction identify(
      List<BinaryMatrix> given, int[] judged, IntUnaryOperator places) {
    int[] axes = Arrays.stream(judged).map(places).toArray();
    IntUnaryOperator judgedAxis = dimension -> judged[Arrays.binarySearch(axes, dimension - 1)];
    boolean gray = sobolEvidence(given, true) > sobolEvidence(given, false);
    List<BinaryMatrix> natural =
        gray ? given.stream().map(BinaryMatrix::withoutGrayCode).toList() : given;
    // A scramble is on every axis or on none. Otherwise the matrices are judged as they are.
    boolean scrambled = natural.stream().noneMatch(BinaryMatrix::isUnitUpperTriangular);
    List<SobolAxis> sobol =
        IntStream.range(0, axes.length)
            .mapToObj(
                i ->
                    SobolAxis.of(
                        axes[i] + 1, scrambled ? natural.get(i).upperFactor() : natural.get(i)))
            .toList();
    TableMatch table =
        TableMatcher.match(sobol).map(match -> match.renumbered(judgedAxis)).orElse(null);
    if (table == null || !table.exact()) {
      Optional<KnownConstruction> niederreiter = niederreiter(natural, axes, gray);
      if (niederreiter.isPresent()) {
        return niederreiter.get();
      }
    }
    boolean exact = table != null && table.exact();
    if (!exact && hasLaurentRows(sobol)) {
      return new KnownConstruction(
          Family.NIEDERREITER,
          gray,
          scrambled,
          1,
          null,
          false,
          sobol.stream()
              .filter(SobolAxis::isNotSobol)
              .mapToInt(axis -> judgedAxis.applyAsInt(axis.dimension()))
              .toArray());
    }
    // A known table may have polynomials of any degree. Its differences are reported as such.
    int[] withoutRecurrence =
        sobol.stream()
            .filter(axis -> exact ? !axis.matrix().isUnitUpperTriangular() : axis.isNotSobol())
            .mapToInt(axis -> judgedAxis.applyAsInt(axis.dimension()))
            .toArray();
    // An axis with a table's initial values and a wrong recurrence still counts as Sobol's.
    long wrongRecurrence =
        table == null || !sobol.get(0).isSobol()
            ? 0
            : table.differences().stream()
                .filter(d -> d.kind() == TableDifference.Kind.RECURRENCE)
                .count();
    long following = sobol.stream().filter(SobolAxis::isSobol).count();
    if (following + wrongRecurrence <= withoutRecurrence.length - wrongRecurrence) {
      return KnownConstruction.UNKNOWN;
    }
    boolean unit = !exact && hasUnitInitialValues(sobol);
    return new KnownConstruction(
        Family.SOBOL,
        gray,
        scrambled,
        1,
        unit ? null : table,
        unit,
        table == null || exact ? withoutRecurrence : new int[0]);
  }

  /**
   * Counts the leading axes that are Sobol's in one order. An identity matrix outweighs the rest.
   */
  private static int sobolEvidence(List<BinaryMatrix> given, boolean gray) {
    return given.stream()
        .limit(LEADING_AXES)
        .map(matrix -> (gray ? matrix.withoutGrayCode() : matrix).upperFactor())
        .mapToInt(
            upper -> upper.isIdentity() ? LEADING_AXES : SobolAxis.of(1, upper).isSobol() ? 1 : 0)
        .sum();
  }

  /**
   * Returns whether the matrices are Niederreiter's of 1988, each from a polynomial of its own.
   * They follow Sobol's recurrence too, and up to degree 2 they have Joe and Kuo's initial values.
   */
  private static boolean hasLaurentRows(List<SobolAxis> axes) {
    List<Row> rows = axes.stream().map(SobolAxis::row).filter(Objects::nonNull).toList();
    return rows.stream().anyMatch(row -> row.degree() > 2)
        && rows.stream().map(Row::polynomial).distinct().count() == rows.size()
        && axes.stream()
            .allMatch(
                axis ->
                    axis.row() == null
                        ? !axis.isNotSobol()
                        : axis.matrix().startsWithShifts(axis.row().degree()));
  }

  /** The first two rows of published tables may have only ones, so it takes three to tell. */
  private static boolean hasUnitInitialValues(List<SobolAxis> axes) {
    List<Row> rows = axes.stream().map(SobolAxis::row).filter(Objects::nonNull).toList();
    return rows.size() > 2
        && rows.stream()
            .flatMapToLong(row -> Arrays.stream(row.initialValues()))
            .allMatch(m -> m == 1);
  }

  private static Optional<KnownConstruction> niederreiter(
      List<BinaryMatrix> natural, int[] axes, boolean gray) {
    Generator generator = NiederreiterMatrices.GENERATOR;
    int dimension = axes[axes.length - 1] + 1;
    long leading = Arrays.stream(axes).filter(axis -> axis < LEADING_AXES).count();
    if (dimension > generator.maxDimension()
        || countEqual(natural, axes, NiederreiterMatrices.LEADING, BinaryMatrix::upperFactor)
            < leading) {
      return Optional.empty();
    }
    GeneratingMatrices known =
        dimension <= LEADING_AXES
            ? NiederreiterMatrices.LEADING
            : generator.generatingMatrices(dimension, 0).orElseThrow();
    long unscrambled = countEqual(natural, axes, known, matrix -> matrix);
    return countEqual(natural, axes, known, BinaryMatrix::upperFactor) == axes.length
            && (unscrambled == 0 || unscrambled == axes.length)
        ? Optional.of(KnownConstruction.named(Family.NIEDERREITER, gray, unscrambled == 0))
        : Optional.empty();
  }

  /** Counts the axes that have the same form as the known matrix at their place. */
  private static long countEqual(
      List<BinaryMatrix> found,
      int[] axes,
      GeneratingMatrices known,
      UnaryOperator<BinaryMatrix> form) {
    return IntStream.range(0, axes.length)
        .filter(i -> axes[i] < known.dimension())
        .filter(
            i -> {
              BinaryMatrix matrix = found.get(i);
              BinaryMatrix expected =
                  BinaryMatrix.of(known, axes[i], matrix.columns().length, matrix.rows());
              return form.apply(matrix).isStartOf(form.apply(expected).columns());
            })
        .count();
  }

  /**
   * Any matrix can be split into every d-th row. It was interlaced if each part is the matrix of a
   * (0, 1)-sequence, with all its leading minors 1.
   */
  private static KnownConstruction interlaced(List<BinaryMatrix> given, int order) {
    List<BinaryMatrix> parts = new ArrayList<>();
    for (BinaryMatrix matrix : given) {
      for (int first = 0; first < order; first++) {
        BinaryMatrix part = matrix.everyNthRow(order, first);
        if (part.size() < LEAST_SIZE || part.regularSize() < part.size()) {
          return KnownConstruction.UNKNOWN;
        }
        parts.add(part);
      }
    }
    // The parts have few rows, so they are named only by a whole table that they equal.
    KnownConstruction inner =
        identify(parts, TValues.firstAxes(parts.size()), IntUnaryOperator.identity());
    if (inner.isStandardSobol() || inner.family() == Family.NIEDERREITER) {
      return inner.interlaced(order);
    }
    return parts.size() * parts.get(0).size() >= FEWEST_MINORS
        ? KnownConstruction.UNKNOWN.interlaced(order)
        : KnownConstruction.UNKNOWN;
  }
}
