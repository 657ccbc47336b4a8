package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.BuiltInScan;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.projection.WorstProjections;

/**
 * What a candidate is held against: W_baseline for every d and m, and the greatest D(6) up to every
 * d.
 *
 * <p>Where the baseline ends, the built-in table's figure takes over, but never falls below what
 * the baseline had reached. Splicing their rows instead would make up pairs that neither has,
 * perhaps of one polynomial twice, and those would excuse anything. Past the built-in table both
 * stay level.
 */
public final class BaselineScans implements WorstProjections {

  /** The baseline's own scan, if it has a projection, and then the built-in table's if needed. */
  private final List<Part> parts = new ArrayList<>();

  /** A scan, with the greatest D(6) up to each axis if it is one of all pairs. */
  private record Part(NetScan scan, double[] criterion) {

    static Part of(NetScan scan) {
      double[] greatest = new double[scan.dimension()];
      if (scan instanceof NetPairScan pairs) {
        for (int axis = 1; axis < greatest.length; axis++) {
          greatest[axis] = Math.max(greatest[axis - 1], pairs.summary().joeKuoCriterion(axis));
        }
      }
      return new Part(scan, greatest);
    }

    boolean covers(int dimension, int m) {
      return scan.dimension() >= dimension && scan.maxM() >= m;
    }

    int reach(int dimension) {
      return Math.min(dimension, scan.dimension());
    }

    int worstT(int dimension, int m) {
      return m > scan.maxM() ? -1 : scan.worstT(reach(dimension), m);
    }
  }

  /** Scans what a candidate of so many dimensions needs. */
  public BaselineScans(
      GateInput baseline, ProjectionSet projections, int dimension, ParallelRunner runner) {
    int depth = depth(projections);
    if (baseline.dimension() >= projections.width()) {
      parts.add(Part.of(scan(baseline, projections, dimension, runner)));
    }
    if (!baseline.builtIn() && covering(dimension, depth).isEmpty()) {
      parts.add(Part.of(scan(GateInput.Table.BUILT_IN, projections, dimension, runner)));
    }
  }

  /** Returns the greatest m that any rule looks at. */
  static int depth(ProjectionSet projections) {
    return projections.allPairs() ? JoeKuoCriterion.MAX_M : Excess.MAX_M;
  }

  private static NetScan scan(
      GateInput input, ProjectionSet projections, int most, ParallelRunner runner) {
    ParallelRunner named = GateRun.stage(runner, projections.noun() + "s of " + input.name());
    GateInput shared = input.atMost(OptionalInt.of(most));
    int dimension = shared.dimension();
    if (projections.allPairs()
        && shared instanceof GateInput.Table
        && (input.builtIn() || nearlyBuiltIn(shared))) {
      NetPairScan builtIn = BuiltInScan.first(dimension, named);
      return input.builtIn()
          ? builtIn
          : builtIn.rescan(shared.matrices(), dimension, builtIn.maxM(), named);
    }
    int maxM = Math.min(depth(projections), input.columns());
    return NetScan.of(shared.matrices(), projections, dimension, maxM, named);
  }

  /** A file that is much the same as the built-in table can start from its stored scan. */
  private static boolean nearlyBuiltIn(GateInput table) {
    return table.dimension() >= BuiltInScan.WORTH_LOADING
        && ChangedRows.of(table, GateInput.Table.BUILT_IN).unchanged().cardinality()
            > table.dimension() / 2;
  }

  @Override
  public int worstT(int dimension, int m) {
    return deciding(dimension, m).worstT(dimension, m);
  }

  @Override
  public NetProjection worst(int dimension, int m) {
    Part part = deciding(dimension, m);
    return part.scan.worst(part.reach(dimension), m);
  }

  private Part deciding(int dimension, int m) {
    Part own = parts.get(0);
    Part last = parts.get(parts.size() - 1);
    return own.covers(dimension, m) || own.worstT(dimension, m) >= last.worstT(dimension, m)
        ? own
        : last;
  }

  /** Returns what a dimension's D(6) is divided by. */
  public double criterion(int dimension) {
    double greatest = CriterionRule.FLOOR;
    for (Part part : parts) {
      greatest = Math.max(greatest, part.criterion[part.reach(dimension) - 1]);
      if (part.covers(dimension, JoeKuoCriterion.MAX_M)) {
        break;
      }
    }
    return greatest;
  }

  /**
   * Returns how many dimensions can have an excess that fails. Valid rows have t < m, so none can
   * once the baseline's own W is within the margin of that at every m.
   */
  int horizon(int dimension, int maxM, int margin) {
    for (int d = parts.get(0).scan.projections().width(); d <= dimension; d++) {
      boolean reachable = false;
      for (int m = 1; m <= maxM; m++) {
        reachable |= worstT(d, m) < m - margin;
      }
      if (!reachable) {
        return d - 1;
      }
    }
    return dimension;
  }

  /** Returns the scan from which a candidate's is made. */
  NetScan own() {
    return parts.get(0).scan;
  }

  /** Returns the scan that covers so many dimensions at this m, if there is one. */
  Optional<NetScan> covering(int dimension, int m) {
    return parts.stream().filter(part -> part.covers(dimension, m)).map(Part::scan).findFirst();
  }
}
