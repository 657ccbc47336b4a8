package qmcheck.internal.measure.star;

import java.util.Arrays;
import qmcheck.internal.measure.SortedAxis;

/**
 * Exact D* in two dimensions in O(N log² N), by a kinetic tournament.
 *
 * <p>As the right edge x moves out, the error of the box with top edge y is a line in x, ±(N·x·y −
 * count), and passing a point moves the lines above it by one. Each node of a tree over the top
 * edges keeps its highest line, and the least x at which a winner in its subtree changes.
 */
final class PlaneSweep {
  private final int leaves;
  private final double[] slope;
  private final int[] offset;
  private final int[] total;
  private final int[] winner;
  private final double[] expiry;

  private PlaneSweep(SortedAxis ys, boolean closed) {
    int size = ys.size();
    leaves = 2 * Integer.highestOneBit(size);
    slope = new double[2 * leaves];
    offset = new int[2 * leaves];
    total = new int[2 * leaves];
    winner = new int[2 * leaves];
    expiry = new double[2 * leaves];
    Arrays.fill(expiry, Double.POSITIVE_INFINITY);
    for (int leaf = 0; leaf < leaves; leaf++) {
      int to = Math.min(leaf, size);
      winner[leaves + leaf] = to;
      slope[leaves + leaf] = (closed ? -size : size) * RankBox.upperEdge(ys, to, closed);
    }
    for (int node = leaves - 1; node > 0; node--) {
      updateWinner(node, 0);
    }
  }

  /** Returns the worst of the closed boxes, or of the half-open ones. */
  static RankBox worst(SortedAxis xs, SortedAxis ys, boolean closed) {
    PlaneSweep tree = new PlaneSweep(ys, closed);
    int size = xs.size();
    RankBox worst = RankBox.anchored(new int[2], closed, -1);
    for (int passed = 0; passed <= size; passed++) {
      double x = RankBox.upperEdge(xs, passed, closed);
      tree.advance(1, x);
      if (passed > 0) {
        tree.add(ys.rank()[xs.order()[passed - 1]] + 1, closed ? 1 : -1, x);
      }
      double error = (tree.slope[1] * x + tree.offset[1]) / size;
      if (error > worst.error()) {
        worst = RankBox.anchored(new int[] {passed, tree.winner[1]}, closed, error);
      }
    }
    return worst;
  }

  /** Moves the lines from this leaf upwards. */
  private void add(int leaf, int step, double x) {
    total[leaves + leaf] += step;
    offset[leaves + leaf] += step;
    for (int node = (leaves + leaf) / 2; node > 0; node /= 2) {
      updateWinner(node, x);
    }
  }

  private void advance(int node, double x) {
    if (expiry[node] < x) {
      advance(2 * node, x);
      advance(2 * node + 1, x);
      updateWinner(node, x);
    }
  }

  private void updateWinner(int node, double x) {
    int left = 2 * node;
    int right = left + 1;
    int rightOffset = total[left] + offset[right];
    double gain = slope[right] - slope[left];
    double lead = gain * x + (rightOffset - offset[left]);
    boolean rightWins = lead > 0 || (lead == 0 && gain > 0);
    int best = rightWins ? right : left;
    total[node] = total[left] + total[right];
    slope[node] = slope[best];
    winner[node] = winner[best];
    offset[node] = rightWins ? rightOffset : offset[left];
    double next = expiry[left] < expiry[right] ? expiry[left] : expiry[right];
    if (rightWins ? gain < 0 : gain > 0) {
      double crossing = (offset[left] - rightOffset) / gain;
      next = crossing < next ? crossing : next;
    }
    expiry[node] = next;
  }
}
