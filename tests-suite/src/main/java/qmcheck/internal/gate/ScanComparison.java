package qmcheck.internal.gate;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Text;

/**
 * A candidate's scan beside its baseline's, with what each of the gate's rules makes of it.
 *
 * @param excesses what each dimension causes, the worst first
 */
public record ScanComparison(
    GateInput candidate,
    GateInput baseline,
    NetScan scan,
    BaselineScans reference,
    List<Excess> excesses,
    List<TwinRows.Twin> twins) {

  /** The papers draw pairs at N = 4,096. */
  private static final int CUSTOMARY_M = 12;

  /**
   * Past this dimension the published tables leave pairs of two late rows largely to chance, since
   * D(6) gives them little weight, and so differ by an excess of 3 or more.
   */
  public static final int LAST_CALIBRATED_DIMENSION = 1_111;

  /**
   * Returns whether an excess fails. Deep in a table it does so only where the criterion warns too.
   */
  public boolean fails(Excess excess, int margin) {
    boolean byChance =
        margin >= Excess.POOR
            && excess.dimension() > LAST_CALIBRATED_DIMENSION
            && scan.maxM() == JoeKuoCriterion.MAX_M
            && ratio(excess.dimension() - 1) < CriterionRule.WARNS;
    return excess.value() >= margin && !byChance;
  }

  /** Returns an axis's D(6) over the baseline's greatest so far; 0 unless all pairs are judged. */
  public double ratio(int axis) {
    return scan instanceof NetPairScan pairs
        ? pairs.summary().joeKuoCriterion(axis) / reference.criterion(axis + 1)
        : 0;
  }

  int dimension() {
    return scan.dimension();
  }

  ProjectionSet projections() {
    return scan.projections();
  }

  /** Returns the greatest m that the excess is taken over. */
  int maxM() {
    return Math.min(Excess.MAX_M, scan.maxM());
  }

  Excess worst() {
    return excesses.get(0);
  }

  /** Returns the m to draw: that of the excess, if there is one. */
  int shownM() {
    return worst().value() > 0 ? worst().m() : Math.min(CUSTOMARY_M, maxM());
  }

  /** Names increasing axes with their lines in the file. Dimension 1 has no line. */
  String name(int... axes) {
    if (!(candidate instanceof GateInput.Table file)) {
      return Text.dimensions(axes);
    }
    int[] lines =
        Arrays.stream(axes)
            .filter(axis -> axis > 0)
            .map(axis -> file.table().row(axis + 1).line())
            .toArray();
    String where =
        lines.length == 1
            ? "line " + lines[0]
            : "lines "
                + lines[0]
                + (lines.length == 2 ? " and " : " to ")
                + lines[lines.length - 1];
    return Text.dimensions(axes) + " (" + where + ")";
  }

  /** Returns how to mend a projection that fails. */
  String remedy() {
    String noun = projections().noun();
    return candidate instanceof GateInput.Table
        ? "Change the initial values of one row of each such "
            + noun
            + ". `qmcheck repair` finds new ones."
        : "Choose another matrix for one dimension of each such "
            + noun
            + ". For Sobol' points, `qmcheck repair` does that from the table of direction numbers.";
  }
}
