package qmcheck.internal.projection;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** Two axes of a point set as a scatter plot, with a box whose count is off. */
public record PairPicture(int first, int second, double[] x, double[] y, Box box) {
  private static final int MOST_DRAWN = 4096;
  private static final int SIDE = 32;

  /** Finds the box on a 32 × 32 grid whose count is most standard deviations from its share. */
  public static PairPicture of(int first, int second, double[] x, double[] y) {
    int[][] below = cumulative(GridCounts.ofPair(x, y, SIDE, SIDE));
    int[] best = {0, SIDE, 0, SIDE, x.length};
    double bestScore = 0;
    for (int x0 = 0; x0 < SIDE; x0++) {
      for (int x1 = x0 + 1; x1 <= SIDE; x1++) {
        for (int y0 = 0; y0 < SIDE; y0++) {
          for (int y1 = y0 + 1; y1 <= SIDE; y1++) {
            int count = below[x1][y1] - below[x0][y1] - below[x1][y0] + below[x0][y0];
            double share = (double) x.length * (x1 - x0) * (y1 - y0) / (SIDE * SIDE);
            // A gap is easier to see than a cluster, so only shortfalls count.
            double score = count < share ? (share - count) * (share - count) / share : 0;
            if (score > bestScore) {
              bestScore = score;
              best = new int[] {x0, x1, y0, y1, count};
            }
          }
        }
      }
    }
    double[] lower = {(double) best[0] / SIDE, (double) best[2] / SIDE};
    double[] upper = {(double) best[1] / SIDE, (double) best[3] / SIDE};
    double share = x.length * (upper[0] - lower[0]) * (upper[1] - lower[1]);
    return new PairPicture(
        first, second, x, y, new Box(lower, upper, Box.Edges.HALF_OPEN, best[4], share));
  }

  public static PairPicture of(Sample sample, int first, int second) {
    return of(first, second, sample.axis(first), sample.axis(second));
  }

  public static PairPicture of(double[][] points, int[] axes) {
    return of(
        axes[0], axes[1], PointSets.column(points, axes[0]), PointSets.column(points, axes[1]));
  }

  private static int[][] cumulative(GridCounts grid) {
    int[][] below = new int[SIDE + 1][SIDE + 1];
    for (int i = 0; i < SIDE; i++) {
      for (int j = 0; j < SIDE; j++) {
        below[i + 1][j + 1] =
            grid.counts()[i * SIDE + j] + below[i][j + 1] + below[i + 1][j] - below[i][j];
      }
    }
    return below;
  }

  public String name() {
    return Text.dimensions(first, second);
  }

  public String witness() {
    return witness(0);
  }

  /** Words the box for points that were taken from an index on. */
  public String witness(int start) {
    return format(
        "Of %s, the box [%s, %s) × [%s, %s) in %s holds %,d and should hold %s.",
        start == 0
            ? count(x.length, "point")
            : format("the %s from index %,d on", count(x.length, "point"), start),
        number(box.lower()[0], 5),
        number(box.upper()[0], 5),
        number(box.lower()[1], 5),
        number(box.upper()[1], 5),
        name(),
        box.count(),
        number(box.expected(), 5));
  }

  public Evidence.Scatter scatter() {
    String shown =
        x.length > MOST_DRAWN
            ? format(" The first %,d are drawn, and the box counts all.", MOST_DRAWN)
            : "";
    return new Evidence.Scatter(
        format("Dimensions %d and %d, N = %,d", first + 1, second + 1, x.length),
        "A good pair covers the square evenly; lines, bands and gaps are weaknesses." + shown,
        "dimension " + (first + 1),
        "dimension " + (second + 1),
        drawn(x),
        drawn(y),
        new Evidence.Box(
            box.lower()[0],
            box.upper()[0],
            box.lower()[1],
            box.upper()[1],
            format("holds %,d, should hold %s", box.count(), number(box.expected(), 5))));
  }

  /** Four decimals are more than a plot resolves, and keep result.json small. */
  static double[] drawn(double[] values) {
    return Arrays.stream(values).limit(MOST_DRAWN).map(x -> Math.floor(x * 1e4) / 1e4).toArray();
  }
}
