package qmcheck.internal.check;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds values that repeat exactly after a fixed number of points. */
public final class Periods {
  /** So many successive values do not recur by chance. */
  public static final int RUN = 16;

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
}
