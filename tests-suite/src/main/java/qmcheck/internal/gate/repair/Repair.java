package qmcheck.internal.gate.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.gate.ChangedRows;
import qmcheck.internal.gate.CriterionRule;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.RowsCheck;
import qmcheck.internal.gate.ScanComparison;
import qmcheck.internal.gate.ValidRow;
import qmcheck.internal.gate.repair.Constraints.Tolerance;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.random.Hash;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Violation;

/**
 * Chooses the rows to change, and settles them one by one.
 *
 * <p>One row of each offending projection must change, so a least cover of those is the best that
 * can be done. Each of its rows gets values that suit all the rows settled so far. Where there are
 * none, the row takes values with few conflicts and unsettles the other sides instead.
 */
public final class Repair {

  private static final int MOST_VISITS = 3;

  /** The attempts at one tolerance. Windows of three or more are met by chance, so take more. */
  private static final int ATTEMPTS = 8;

  private static final int ATTEMPTS_FOR_WIDE_WINDOWS = 512;

  private final GateInput.Table table;
  private final GateRun gate;
  private final ParallelRunner runner;
  private final ScanComparison scans;
  private final Constraints constraints;
  private final Tolerance passing;
  private final Map<Integer, Row> rows = new TreeMap<>();
  private final BitSet invalid;

  /** The axes that the baseline has as they are. */
  private final BitSet unchanged;

  /** Whether most are. They then stay, since people rely on their points. */
  private final boolean edit;

  /** The axes that have yet to get new values. */
  private final BitSet pending = new BitSet();

  /** The axes that may be unsettled as a last resort. */
  private final BitSet movable = new BitSet();

  private Repair(GateInput.Table table, GateRun gate, BitSet invalid, ParallelRunner runner) {
    this.table = table;
    this.gate = gate;
    this.invalid = invalid;
    this.runner = runner;
    ChangedRows changes = ChangedRows.of(table, gate.baseline());
    this.unchanged = changes.unchanged();
    this.edit =
        2 * unchanged.cardinality() > Math.min(table.dimension(), gate.baseline().dimension());
    this.scans = gate.compare(changes);
    this.constraints = new Constraints(table.table(), scans, unchanged, gate.margin());
    this.passing =
        new Tolerance(
            Math.min(gate.margin() - 1, Excess.MAX_M), CriterionRule.fails(gate.margin()));
  }

  /** Searches. The seed alone decides which values are tried. */
  public static RepairResult search(
      GateInput.Table table, GateRun gate, long seed, ParallelRunner runner) {
    BitSet invalid = new BitSet();
    for (Violation fault : table.table().faults()) {
      if (!ValidRow.inValues(fault)) {
        return new RepairResult.NotFound(
            Text.format(
                "No initial values can mend %s. %s",
                fault, RowsCheck.sparePolynomial(table.table(), fault.dimension())));
      }
      invalid.set(fault.dimension() - 1);
    }
    return new Repair(table, gate, invalid, runner).search(seed);
  }

  private RepairResult search(long seed) {
    List<int[]> offending = offending();
    BitSet fixed = withoutChoice();
    VertexCover least = cover(offending, fixed);
    if (edit) {
      fixed.or(unchanged);
    }
    pending.or((edit ? cover(offending, fixed) : least).vertices());
    pending.or(invalid);
    offending.stream().flatMapToInt(Arrays::stream).forEach(movable::set);
    movable.andNot(fixed);
    movable.or(invalid);
    OptionalInt stuck = settle(seed);
    if (stuck.isPresent()) {
      return new RepairResult.NotFound(giveUp(stuck.getAsInt()));
    }
    List<Row> changed = restoreWhereFree();
    int lowerBound = least.vertices().cardinality() + invalid.cardinality();
    return new RepairResult.Found(
        changed,
        offending.size(),
        scans.scan().projections().noun(),
        least.least() && changed.size() == lowerBound && !deepExcess());
  }

  /** Returns the projections that fail the gate and have no invalid row, by their last axis. */
  private List<int[]> offending() {
    BitSet failing = new BitSet();
    scans.excesses().stream()
        .filter(excess -> scans.fails(excess, gate.margin()))
        .forEach(excess -> failing.set(excess.dimension() - 1));
    scans.twins().forEach(twin -> failing.set(twin.second()));
    IntStream.range(1, table.dimension())
        .filter(axis -> scans.ratio(axis) >= passing.ratio())
        .forEach(failing::set);
    failing.andNot(invalid);
    int[] axes = failing.stream().toArray();
    return runner.map("offending projections", axes.length, i -> endingAt(axes[i])).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Such an excess could also be mended through the criterion, so a cover proves no minimum. */
  private boolean deepExcess() {
    return scans.excesses().stream()
        .anyMatch(
            excess ->
                excess.value() >= gate.margin()
                    && excess.dimension() > ScanComparison.LAST_CALIBRATED_DIMENSION);
  }

  private List<int[]> endingAt(int axis) {
    return constraints.broken(original(axis), passing, invalid).stream()
        .filter(axes -> axes[axes.length - 1] == axis)
        .toList();
  }

  private VertexCover cover(List<int[]> offending, BitSet fixed) {
    return scans.scan().projections().allPairs()
        ? RowCover.ofPairs(offending, table.dimension(), fixed)
        : RowCover.ofWindows(offending, fixed);
  }

  /** Returns the first axis, and any of degree 1, whose m_1 can only be 1. */
  private BitSet withoutChoice() {
    BitSet axes = new BitSet();
    for (int axis = 0; axis < table.dimension(); axis++) {
      axes.set(axis, axis == 0 || table.table().row(axis + 1).degree() == 1);
    }
    return axes;
  }

  /**
   * Starts with the low dimensions, which have the tightest limits and the fewest choices. Returns
   * the axis for which it found no values, if there is one.
   */
  private OptionalInt settle(long seed) {
    int[] visits = new int[table.dimension()];
    for (int done = 0; !pending.isEmpty(); done++) {
      runner.progress().update("new initial values", done, done + pending.cardinality());
      int axis = pending.nextSetBit(0);
      long key = Hash.key(Hash.key(seed, axis), visits[axis]++);
      Optional<Row> found = withoutConflict(axis, key).or(() -> withFewConflicts(axis, key));
      if (found.isEmpty()) {
        return OptionalInt.of(axis);
      }
      for (int[] conflict : constraints.broken(found.get(), passing, pending)) {
        pending.set(otherMovable(conflict, axis));
      }
      put(found.get());
      pending.clear(axis);
      movable.set(axis, movable.get(axis) && visits[axis] < MOST_VISITS);
    }
    return OptionalInt.empty();
  }

  /** Undoes an edit if that passes. Otherwise it asks first for values that would not even warn. */
  private Optional<Row> withoutConflict(int axis, long key) {
    Optional<Row> found =
        fromBaseline(axis)
            .filter(row -> edit && constraints.broken(row, passing, pending).isEmpty());
    for (int excess = 0; found.isEmpty() && excess <= Math.min(1, passing.excess()); excess++) {
      found = within(axis, new Tolerance(excess, CriterionRule.WARNS), Hash.key(key, excess));
    }
    return found.or(() -> within(axis, passing, key));
  }

  private Optional<Row> within(int axis, Tolerance tolerance, long key) {
    return attempts(axis, tolerance, pending, key)
        .filter(row -> constraints.broken(row, tolerance, pending).isEmpty())
        .findFirst();
  }

  private Optional<Row> withFewConflicts(int axis, long key) {
    BitSet ignored = (BitSet) pending.clone();
    ignored.or(movable);
    return attempts(axis, passing, ignored, key)
        .filter(row -> constraints.broken(row, passing, ignored).isEmpty())
        .min(Comparator.comparingInt(row -> constraints.broken(row, passing, pending).size()));
  }

  /** Returns the rows that some attempts find, each made only when it is asked for. */
  private Stream<Row> attempts(int axis, Tolerance tolerance, BitSet ignored, long key) {
    return IntStream.range(
            0, scans.scan().projections().width() > 2 ? ATTEMPTS_FOR_WIDE_WINDOWS : ATTEMPTS)
        .mapToObj(i -> constraints.attempt(original(axis), tolerance, ignored, Hash.at(key, i)))
        .takeWhile(attempt -> !attempt.impossible())
        .flatMap(attempt -> attempt.row().stream());
  }

  private int otherMovable(int[] axes, int axis) {
    return Arrays.stream(axes)
        .filter(other -> other != axis && movable.get(other))
        .max()
        .orElseThrow();
  }

  /** Puts back each row whose partners have all changed too, and returns the others. */
  private List<Row> restoreWhereFree() {
    List<Row> changed = new ArrayList<>();
    rows.forEach(
        (axis, row) -> {
          if (!invalid.get(axis)
              && constraints.broken(original(axis), passing, pending).isEmpty()) {
            constraints.put(original(axis));
          } else {
            changed.add(row);
          }
        });
    return changed;
  }

  private void put(Row row) {
    rows.put(row.dimension() - 1, row);
    constraints.put(row);
  }

  private Row original(int axis) {
    return ValidRow.nearest(table.table().row(axis + 1));
  }

  /** Returns the row with the baseline's values, if it has this dimension and polynomial. */
  private Optional<Row> fromBaseline(int axis) {
    GateInput.Table source =
        gate.baseline() instanceof GateInput.Table own && axis < own.dimension()
            ? own
            : GateInput.Table.BUILT_IN;
    return Optional.of(source)
        .filter(baseline -> axis < baseline.dimension())
        .map(baseline -> ValidRow.nearest(baseline.table().row(axis + 1)))
        .filter(row -> row.polynomial() == original(axis).polynomial())
        .map(row -> original(axis).withInitialValues(row.initialValues()));
  }

  private String giveUp(int axis) {
    return Text.format(
        "No initial values that were tried for dimension %d (line %d) pass the gate at a margin of %d"
            + " beside the other rows. A repair may still exist: try another --seed, a larger"
            + " --margin, or a polynomial of lower degree for that row.",
        axis + 1, original(axis).line(), gate.margin());
  }
}
