package qmcheck.internal.recognition;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.recognition.TableDifference.Kind;
import qmcheck.internal.sobol.JoeKuo;

/** Finds the published table behind Sobol' axes, and tells a flawed copy from another table. */
final class TableMatcher {
  /**
   * No other published table shares more first rows with Joe–Kuo D6 than D7, which leaves it here.
   */
  private static final int MOST_SHARED_ROWS = 15;

  /** A reader that loses or repeats lines moves rows by about this much at most. */
  private static final int GREATEST_ROW_SHIFT = 3;

  /**
   * A row is looked for this far beyond the last dimension, given columns enough to tell rows
   * apart.
   */
  private static final int FARTHEST_ROW = 1024;

  /** Ten columns have 45 free bits, so two of some thousand rows hardly ever share them. */
  private static final int COLUMNS_TO_TELL_ROWS = 10;

  /** So many rows of a table that are not also Joe–Kuo D6's show that it was copied. */
  private static final int ROWS_TO_SHOW_COPYING = 8;

  private final List<SobolAxis> axes;
  private final List<SobolAxis> nonstandard;

  private TableMatcher(List<SobolAxis> axes) {
    this.axes = axes;
    this.nonstandard =
        axes.stream().filter(axis -> !hasStandardRow(axis, axis.dimension())).toList();
  }

  static Optional<TableMatch> match(List<SobolAxis> axes) {
    return new TableMatcher(
            axes.stream().filter(axis -> axis.dimension() <= JoeKuo.DIMENSIONS).toList())
        .best();
  }

  private Optional<TableMatch> best() {
    if (nonstandard.isEmpty()) {
      return Optional.of(new TableMatch(TableMatch.STANDARD, axes.size(), false, List.of()));
    }
    Optional<TableMatch> standard = fromStandard();
    if (standard.filter(TableMatch::reordered).isPresent()) {
      return standard;
    }
    Comparator<TableMatch> byAgreement =
        Comparator.<TableMatch>comparingInt(match -> match.differences().size() - match.compared())
            .thenComparingInt(match -> match.differences().size());
    Optional<TableMatch> other =
        TableFingerprint.ALL.stream()
            .flatMap(table -> from(table, standard.isPresent()).stream())
            .min(byAgreement);
    // A short sample may hide the very rows in which another table leaves Joe–Kuo D6.
    return other.or(
        () -> standard.filter(match -> TableFingerprint.ALL.stream().noneMatch(this::couldBe)));
  }

  /** Returns Joe–Kuo D6, if the axes are its rows reordered or a flawed copy of it. */
  private Optional<TableMatch> fromStandard() {
    Map<LongBuffer, Integer> rows = standardRows();
    List<TableDifference> differences =
        nonstandard.stream()
            .map(axis -> TableDifference.fromStandard(axis, sourceOf(axis, rows)))
            .toList();
    if (isReordering(differences)) {
      return Optional.of(new TableMatch(TableMatch.STANDARD, axes.size(), true, List.of()));
    }
    // Beside rows of another origin, the two that all constructions share show nothing.
    boolean foreign = differences.stream().anyMatch(d -> d.couldBeByDesign());
    long byDesign =
        differences.stream()
            .filter(
                d ->
                    d.couldBeByDesign()
                        || (d.borrowedFrom() > 0
                            && (!nearby(d) || (foreign && d.borrowedFrom() <= 2))))
            .count();
    // The first two rows are common to all tables, and to Faure's and Niederreiter's sequences.
    boolean few =
        differences.size() <= Math.max(1, axes.size() / 8) && axes.size() - differences.size() > 2;
    boolean flawedCopy =
        few
            || axes.stream().takeWhile(axis -> hasStandardRow(axis, axis.dimension())).count()
                >= MOST_SHARED_ROWS
            || 2 * byDesign < differences.size();
    return flawedCopy && !(foreign && differences.size() == axes.size())
        ? Optional.of(new TableMatch(TableMatch.STANDARD, axes.size(), false, differences))
        : Optional.empty();
  }

  /**
   * It is no reordering if a row comes twice, if rows only move up past a lost line, or if one row
   * alone is out of place among several.
   */
  private boolean isReordering(List<TableDifference> differences) {
    // An axis that follows no matrix may be the other half of a swap.
    int source = differences.get(0).borrowedFrom();
    boolean vacant =
        source < axes.get(axes.size() - 1).dimension()
            && axes.stream().noneMatch(axis -> axis.dimension() == source);
    if (differences.stream().anyMatch(d -> d.borrowedFrom() == 0)
        || (differences.size() == 1 && axes.size() > 3 && !vacant)) {
      return false;
    }
    Map<Integer, Integer> moved =
        differences.stream()
            .collect(Collectors.toMap(TableDifference::dimension, TableDifference::borrowedFrom));
    int[] sources =
        axes.stream()
            .mapToInt(axis -> moved.getOrDefault(axis.dimension(), axis.dimension()))
            .toArray();
    boolean increasing =
        IntStream.range(1, sources.length).allMatch(i -> sources[i] > sources[i - 1]);
    return Arrays.stream(sources).distinct().count() == sources.length
        && !(increasing && differences.stream().allMatch(TableMatcher::nearby));
  }

  /** Returns the table, if the axes are its rows or a flawed copy of them. */
  private Optional<TableMatch> from(TableFingerprint table, boolean nearStandard) {
    List<SobolAxis> compared = axes.stream().filter(table::comparable).toList();
    List<TableDifference> differences =
        compared.stream()
            .filter(axis -> !hasRow(table, axis, axis.dimension()))
            .map(
                axis -> {
                  int source =
                      nearby(axis)
                          .filter(other -> hasRow(table, axis, other))
                          .findFirst()
                          .orElse(0);
                  return new TableDifference(
                      axis.dimension(), source > 0 ? Kind.BORROWED_ROW : Kind.OTHER, source, null);
                })
            .toList();
    long foreign = differences.stream().filter(d -> d.borrowedFrom() == 0).count();
    long ownRows =
        nonstandard.stream()
            .filter(
                axis ->
                    table.comparable(axis)
                        && nearby(axis).anyMatch(other -> hasRow(table, axis, other)))
            .filter(
                axis ->
                    hasRow(table, axis, axis.dimension())
                        || nearby(axis).noneMatch(other -> hasStandardRow(axis, other)))
            .count();
    boolean closer =
        nearStandard && differences.size() < nonstandard.stream().filter(table::comparable).count();
    boolean copy =
        foreign <= Math.max(1, compared.size() / 16) && (closer || ownRows >= ROWS_TO_SHOW_COPYING);
    return ownRows > 0 && (differences.isEmpty() || copy)
        ? Optional.of(new TableMatch(table.name(), compared.size(), false, differences))
        : Optional.empty();
  }

  /**
   * Returns whether nothing speaks against a table, and it leaves Joe–Kuo D6 about where the axes
   * do.
   */
  private boolean couldBe(TableFingerprint table) {
    Predicate<SobolAxis> leaves =
        axis ->
            axis.dimension() > 1
                && !table
                    .row(axis.dimension())
                    .equals(TableFingerprint.of(JoeKuo.table().row(axis.dimension())));
    return axes.stream()
            .filter(table::comparable)
            .allMatch(axis -> hasRow(table, axis, axis.dimension()))
        && nonstandard.stream().allMatch(leaves)
        && 2L * nonstandard.size() >= axes.stream().filter(leaves).count();
  }

  /** Returns the dimensions of Joe–Kuo D6 by their columns, which a buffer compares by value. */
  private Map<LongBuffer, Integer> standardRows() {
    BinaryMatrix shape = axes.get(0).matrix();
    int last = Math.min(JoeKuo.DIMENSIONS, axes.get(axes.size() - 1).dimension() + FARTHEST_ROW);
    Map<LongBuffer, Integer> rows = new HashMap<>();
    for (int d = 1; d <= last && shape.size() >= COLUMNS_TO_TELL_ROWS; d++) {
      rows.putIfAbsent(
          LongBuffer.wrap(
              BinaryMatrix.of(TableDifference.standard(d, shape.columns().length), shape.rows())
                  .columns()),
          d);
    }
    return rows;
  }

  private static int sourceOf(SobolAxis axis, Map<LongBuffer, Integer> rows) {
    return nearby(axis)
        .filter(other -> hasStandardRow(axis, other))
        .findFirst()
        .orElseGet(() -> rows.getOrDefault(LongBuffer.wrap(axis.matrix().columns()), 0));
  }

  private static IntStream nearby(SobolAxis axis) {
    return IntStream.rangeClosed(
        Math.max(1, axis.dimension() - GREATEST_ROW_SHIFT),
        Math.min(JoeKuo.DIMENSIONS, axis.dimension() + GREATEST_ROW_SHIFT));
  }

  private static boolean nearby(TableDifference difference) {
    return Math.abs(difference.borrowedFrom() - difference.dimension()) <= GREATEST_ROW_SHIFT;
  }

  private static boolean hasStandardRow(SobolAxis axis, int dimension) {
    return axis.matrix()
        .isStartOf(TableDifference.standard(dimension, axis.matrix().columns().length));
  }

  private static boolean hasRow(TableFingerprint table, SobolAxis axis, int dimension) {
    return dimension == 1
        ? axis.matrix().isIdentity()
        : axis.fingerprint().equals(table.row(dimension));
  }
}
