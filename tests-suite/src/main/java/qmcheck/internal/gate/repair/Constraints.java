package qmcheck.internal.gate.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.gate.CriterionRule;
import qmcheck.internal.gate.ScanComparison;
import qmcheck.internal.gate.ValidRow;
import qmcheck.internal.gate.search.RowSearch;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * The gate's rules, projection by projection, on a table whose rows are being changed. A row whose
 * projections break none cannot make the table fail.
 */
final class Constraints {

  private static final long BACKTRACKING_STEPS = 4_000_000;

  private final ScanComparison scans;
  private final ProjectionSet projections;
  private final RowSearch search;
  private final DirectionTable original;

  /** The axes that the baseline has as they are, whose twins are not held against the table. */
  private final BitSet inherited;

  /** The axes whose excess would fail if their criterion came to warn. */
  private final BitSet excused = new BitSet();

  private final BitSet changed = new BitSet();
  private final int dimension;

  /** The greatest excess allowed, and the ratio of the criterion that is not. */
  record Tolerance(int excess, double ratio) {}

  Constraints(DirectionTable table, ScanComparison scans, BitSet unchanged, int margin) {
    this.scans = scans;
    this.projections = scans.scan().projections();
    this.dimension = table.dimension();
    this.search = new RowSearch(dimension);
    this.original = table;
    this.inherited = (BitSet) unchanged.clone();
    table.rows().forEach(row -> search.put(ValidRow.nearest(row)));
    scans.excesses().stream()
        .filter(excess -> excess.value() >= margin && !scans.fails(excess, margin))
        .forEach(excess -> excused.set(excess.dimension() - 1));
  }

  /** Puts a row in the place of its dimension's. */
  void put(Row row) {
    search.put(row);
    changed.set(row.dimension() - 1, !row.sameNumbers(original.row(row.dimension())));
  }

  /**
   * Returns the projections with a row that would break a rule, apart from those with an ignored
   * axis.
   */
  List<int[]> broken(Row row, Tolerance tolerance, BitSet ignored) {
    int axis = row.dimension() - 1;
    List<int[]> poor =
        projections.allPairs()
            ? poorPairs(row, tolerance)
            : projections.windowsWith(axis, dimension).stream()
                .filter(axes -> poorWindow(row, axes, tolerance))
                .toList();
    boolean asInBaseline = inherited.get(axis) && row.sameNumbers(original.row(axis + 1));
    Stream<int[]> twins =
        search
            .twins(row, projections.covered(dimension))
            .filter(
                other ->
                    projections.joins(axis, other)
                        && !(asInBaseline && inherited.get(other) && !changed.get(other)))
            .mapToObj(other -> pair(axis, other))
            .filter(pair -> Collections.binarySearch(poor, pair, Arrays::compare) < 0);
    return Stream.concat(poor.stream(), twins)
        .filter(axes -> Arrays.stream(axes).noneMatch(other -> other != axis && ignored.get(other)))
        .toList();
  }

  /**
   * Looks for values whose pairs keep within the limits. A window's t is at least that of any pair
   * in it, so in a wider window that is needed but not enough.
   */
  RowSearch.Attempt attempt(Row row, Tolerance tolerance, BitSet ignored, long key) {
    int axis = row.dimension() - 1;
    int reach = projections.allPairs() ? dimension : projections.width() - 1;
    RowSearch.Limits limits =
        (partner, allowed) -> {
          Arrays.fill(allowed, JoeKuoCriterion.MAX_M);
          if (partner != axis && !ignored.get(partner) && projections.joins(axis, partner)) {
            restrict(allowed, pair(axis, partner), tolerance);
          }
        };
    int from = Math.max(0, axis - reach);
    int to = Math.min(projections.covered(dimension), axis + reach + 1);
    return search.attempt(
        RowSearch.randomized(row, key), Math.min(from, to), to, limits, 0, BACKTRACKING_STEPS);
  }

  private List<int[]> poorPairs(Row row, Tolerance tolerance) {
    int axis = row.dimension() - 1;
    int[][] t = search.tValues(row, dimension);
    int[] allowed = new int[t.length];
    List<int[]> poor = new ArrayList<>();
    for (int other = 0; other < dimension; other++) {
      if (other != axis) {
        Arrays.fill(allowed, JoeKuoCriterion.MAX_M);
        restrict(allowed, pair(axis, other), tolerance);
        boolean above = false;
        for (int m = 1; m < t.length; m++) {
          above |= t[m][other] > allowed[m];
        }
        if (above) {
          poor.add(pair(axis, other));
        }
      }
    }
    return poor;
  }

  private boolean poorWindow(Row row, int[] axes, Tolerance tolerance) {
    GeneratingMatrices matrices = search.matrices(row, axes);
    int[] allowed = new int[Excess.MAX_M + 1];
    Arrays.fill(allowed, Excess.MAX_M);
    restrict(allowed, axes, tolerance);
    return IntStream.range(1, allowed.length)
        .anyMatch(
            m ->
                allowed[m] < m - 1
                    && TValues.of(matrices, m, TValues.firstAxes(axes.length)).t() > allowed[m]);
  }

  /** Lowers the greatest t at each m to what the first projection with these axes may have. */
  private void restrict(int[] allowed, int[] axes, Tolerance tolerance) {
    int last = axes[axes.length - 1];
    while (!projections.endsAt(last)) {
      last++;
    }
    for (int m = 1; m <= Excess.MAX_M; m++) {
      allowed[m] = scans.reference().worstT(last + 1, m) + tolerance.excess;
    }
    if (projections.allPairs()) {
      double ratio = excused.get(last) ? CriterionRule.WARNS : tolerance.ratio;
      JoeKuoCriterion.restrict(allowed, axes[0], ratio * scans.reference().criterion(last + 1));
    }
  }

  private static int[] pair(int axis, int other) {
    return new int[] {Math.min(axis, other), Math.max(axis, other)};
  }
}
