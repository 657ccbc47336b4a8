package qmcheck.internal.check.cause;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.stream.Radix;

/** Finds values that repeat exactly after a fixed number of points. */
public final class Periods {
  /** So many successive values do not recur by chance. */
  public static final int RUN = 16;

  public static final String REMEDY =
      "Use enough digits and a wide enough index for every point that may be drawn, or refuse the later ones.";

  private Periods() {}

  /** Returns the least period that all these axes keep throughout. */
  public static OptionalInt least(double[]... axes) {
    int size = axes[0].length;
    return IntStream.rangeClosed(1, size - RUN)
        .filter(
            p ->
                axes[0][p] == axes[0][0]
                    && Arrays.stream(axes).allMatch(x -> Arrays.equals(x, p, size, x, 0, size - p)))
        .findFirst();
  }

  /**
   * Words a period.
   *
   * @param subject what repeats, such as "Dimension 3"
   * @param base the base of its digits
   */
  public static Diagnosis diagnosis(String subject, long period, int base) {
    Radix digits = Radix.within(base, period);
    String cause =
        digits.scale() == period && digits.digits() > 1
            ? format(
                "%s has period %d^%d = %,d: only %d base-%d digits of the index reach it.",
                subject, base, digits.digits(), period, digits.digits(), base)
            : format("%s has period %,d.", subject, period);
    return new Diagnosis(Cause.SHORT_PERIOD, cause, REMEDY);
  }
}
