package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.Resolution;

/** Tests whether an axis is n·α modulo 1, computed in single precision. */
final class FloatSteps {
  /** Among so many values, one uses the last bit except with probability 2^−64. */
  private static final int BLOCK = 64;

  /** The first points of a net have fewer bits, and any steps are equal to within so few. */
  private static final int FEWEST_BITS = 10;

  private FloatSteps() {}

  /**
   * Returns the cause in words if the values are floats whose steps differ, and only by rounding.
   */
  static Optional<String> describe(double[] axis) {
    if (axis.length < 2 * BLOCK || !Resolution.of(new double[][] {axis}).single()) {
      return Optional.empty();
    }
    double step = axis[2] - axis[1];
    int firstBits = bits(axis, BLOCK);
    boolean rounded = false;
    for (int from = 0; from + 2 * BLOCK <= axis.length; from += BLOCK) {
      // The whole part of n·α takes ever more of the 24 bits, so the next block bounds the
      // rounding.
      double rounding = Math.max(0x1p-22, Math.scalb(2.0, -bits(axis, from + BLOCK)));
      for (int n = from + 1; n < from + BLOCK; n++) {
        double error = Math.abs(PointSets.wrappedDifference(axis[n] - axis[n - 1], step));
        if (error > rounding || firstBits < FEWEST_BITS) {
          return Optional.empty();
        }
        rounded |= error > 0;
      }
    }
    int lastBits = bits(axis, axis.length - BLOCK);
    String loss =
        lastBits < firstBits - 2
            ? format(
                " The whole part of n·α uses up its bits, and by index %,d the fraction has %d.",
                axis.length - 1, lastBits)
            : "";
    return rounded
        ? Optional.of("The values are n·α modulo 1, computed in single precision." + loss)
        : Optional.empty();
  }

  private static int bits(double[] axis, int from) {
    return Resolution.of(new double[][] {Arrays.copyOfRange(axis, from, from + BLOCK)}).bits();
  }
}
