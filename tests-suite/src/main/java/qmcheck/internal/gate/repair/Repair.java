package qmcheck.internal.gate.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.gate.BaselinePairs;
import qmcheck.internal.gate.ChangedRows;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.RowsCheck;
import qmcheck.internal.gate.ValidRow;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.random.Hash;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Violation;

/**
 * Chooses the rows to change, and settles them one by one.
 *
 * <p>One row of each offending pair must change, so a least vertex cover of those pairs is the best
 * that can be done. Each of its rows gets values that suit all the rows settled so far. Where none
 * are found, the row takes those with the fewest conflicts and unsettles the other sides instead.
 */
public final class Repair {
  private static final int MOST_VISITS = 3;

  private final GateInput.Table table;
  private final GateRun gate;
  private final ParallelRunner runner;
  private final PairTValues pairs;
  private final PairLimits limits;
  private final Row[] rows;
  private final BitSet invalid;
  private final int horizon;

  /** The axes that the baseline has as they are. */
  private final BitSet unchanged = new BitSet();

  /** Whether most are. They then stay, since people rely on their points. */
  private final boolean edit;

  private Repair(GateInput.Table table, GateRun gate, BitSet invalid, ParallelRunner runner) {
    this.table = table;
    this.gate = gate;
    this.invalid = invalid;
    this.runner = runner;
    BaselinePairs reference = gate.reference(table);
    this.horizon = reference.horizon(table.dimension(), Excess.MAX_M, gate.margin());
    int axes = Math.max(invalid.length(), horizon);
    this.pairs = PairTValues.of(table.first(axes).matrices(), Excess.MAX_M);
    this.limits = new PairLimits(reference, axes, gate.margin());
    this.rows = new Row[axes];
    for (int axis = 1; axis < axes; axis++) {
      rows[axis] = original(axis);
    }
    int shared = Math.min(table.dimension(), gate.baseline().dimension());
    unchanged.set(0, shared);
    ChangedRows.of(table, gate.baseline()).changed().forEach(d -> unchanged.clear(d - 1));
    this.edit = 2 * unchanged.cardinality() > shared;
  }

  /** Searches. The seed alone decides which values are tried. */
  public static RepairResult search(
      GateInput.Table table, GateRun gate, long seed, ParallelRunner runner) {
    BitSet invalid = new BitSet();
    for (Violation fault : RowsCheck.faults(table)) {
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
    OffendingPairs offending = OffendingPairs.of(pairs, limits, horizon, invalid, runner);
    BitSet fixed = withoutChoice();
    VertexCover least = offending.cover(fixed);
    int lowerBound = least.vertices().cardinality() + invalid.cardinality();
    BitSet pending = least.vertices();
    if (edit) {
      fixed.or(unchanged);
      pending = offending.cover(fixed).vertices();
    }
    pending.or(invalid);
    BitSet movable = offending.axes();
    movable.andNot(fixed);
    movable.or(invalid);
    Optional<String> trouble = settle(pending, movable, seed);
    if (trouble.isPresent()) {
      return new RepairResult.NotFound(trouble.get());
    }
    List<Row> changed = restoreWhereFree();
    return new RepairResult.Found(
        changed, offending.count(), least.least() && changed.size() == lowerBound);
  }

  /** Returns the first axis, and any of degree 1, whose m_1 can only be 1. */
  private BitSet withoutChoice() {
    BitSet axes = new BitSet();
    for (int axis = 0; axis < rows.length; axis++) {
      axes.set(axis, axis == 0 || rows[axis].degree() == 1);
    }
    return axes;
  }

  /** Starts with the low dimensions, which have the tightest limits and the fewest choices. */
  private Optional<String> settle(BitSet pending, BitSet movable, long seed) {
    int[] visits = new int[rows.length];
    for (int done = 0; !pending.isEmpty(); done++) {
      runner.progress().update("new initial values", done, done + pending.cardinality());
      int axis = pending.nextSetBit(0);
      RowSearch search = new RowSearch(pairs, limits, axis, pending, movable);
      long key = Hash.key(Hash.key(seed, axis), visits[axis]++);
      Optional<RowSearch.Choice> choice =
          search.best(original(axis), fromBaseline(axis), edit, key);
      if (choice.isEmpty()) {
        return Optional.of(giveUp(axis));
      }
      put(axis, choice.get().row());
      pending.clear(axis);
      pending.or(choice.get().fit().conflicts());
      movable.set(axis, movable.get(axis) && visits[axis] < MOST_VISITS);
    }
    return Optional.empty();
  }

  /** Puts back each row whose partners have all changed too, and returns the others. */
  private List<Row> restoreWhereFree() {
    List<Row> changed = new ArrayList<>();
    for (int axis = 1; axis < rows.length; axis++) {
      if (rows[axis].equals(table.table().row(axis + 1))) {
        continue;
      }
      int[][] t = pairs.against(original(axis).columns(Excess.MAX_M), rows.length);
      if (!invalid.get(axis) && limits.fit(axis, t, new BitSet()).conflicts().isEmpty()) {
        put(axis, original(axis));
      } else {
        changed.add(rows[axis]);
      }
    }
    return changed;
  }

  private void put(int axis, Row row) {
    rows[axis] = row;
    pairs.replace(axis, row.columns(Excess.MAX_M));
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
        .filter(row -> row.polynomial() == rows[axis].polynomial())
        .map(row -> rows[axis].withInitialValues(row.initialValues()));
  }

  private String giveUp(int axis) {
    return Text.format(
        "No initial values that were tried for dimension %d (line %d) keep its excess below %d"
            + " beside the other rows. A repair may still exist: try another --seed, a larger"
            + " --margin, or a polynomial of lower degree for that row.",
        axis + 1, rows[axis].line(), gate.margin());
  }
}
