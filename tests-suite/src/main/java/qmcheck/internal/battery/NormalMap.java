package qmcheck.internal.battery;

import java.math.BigDecimal;
import java.util.Arrays;
import qmcheck.internal.measure.NormalProbability;

/**
 * Takes standard normal coordinates back to [0, 1), and rounds away what the round trip through Φ⁻¹
 * added. Otherwise a net's point at 1/4 could come back in the cell below, and floats would pass
 * for doubles.
 *
 * @param levels how many values an axis can tell apart, or 0 if the coordinates are doubles
 */
record NormalMap(double levels) {
  static final NormalMap DOUBLES = new NormalMap(0);

  /** Words of up to 40 bits are restored exactly. */
  private static final double WORD = 0x1p40;

  /** The error of Φ, and of a Φ⁻¹ that is good to a few units in the last place. */
  private static final double ROUND_TRIP = 0x1p-48;

  /** More decimals than these leave an error that every check allows. */
  private static final int MOST_DECIMALS = 10;

  /** Fewer values than these could be short by chance. */
  private static final int FEWEST_VALUES = 8;

  /** Returns the map for coordinates that are given as finely as these. */
  static NormalMap suiting(double[][] points) {
    double[] values =
        Arrays.stream(points)
            .flatMapToDouble(Arrays::stream)
            .filter(z -> Double.isFinite(z) && z != 0)
            .toArray();
    if (values.length < FEWEST_VALUES) {
      return DOUBLES;
    }
    // A format with so many significant digits keeps the fewest decimals from 1 on.
    double[] large = Arrays.stream(values).filter(z -> Math.abs(z) >= 1).toArray();
    int decimals =
        Arrays.stream(large.length < FEWEST_VALUES ? values : large)
            .mapToInt(z -> BigDecimal.valueOf(z).stripTrailingZeros().scale())
            .max()
            .orElseThrow();
    if (decimals <= MOST_DECIMALS) {
      return new NormalMap(Math.pow(10, Math.max(1, decimals)));
    }
    return Arrays.stream(values).allMatch(z -> (float) z == z) ? new NormalMap(0x1p24) : DOUBLES;
  }

  /** Only +∞ gives 1. A NaN is kept as it is, since its bits tell whether it was written. */
  double uniform(double z) {
    if (!Double.isFinite(z)) {
      return Double.isNaN(z) ? z : z > 0 ? 1 : 0;
    }
    double u = NormalProbability.of(z);
    if (levels > 0) {
      return Math.min(Math.rint(u * levels), levels - 1) / levels;
    }
    double word = Math.rint(u * WORD) / WORD;
    return Math.min(word < 1 && Math.abs(u - word) <= ROUND_TRIP ? word : u, Math.nextDown(1.0));
  }
}
