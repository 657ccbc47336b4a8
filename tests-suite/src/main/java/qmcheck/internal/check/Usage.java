package qmcheck.internal.check;

import java.util.List;
import java.util.OptionalInt;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/**
 * How the user takes the points, as far as they said.
 *
 * @param points the size that they really use
 * @param axes the axes of the source, from 0 and increasing, that are judged; empty for all
 */
public record Usage(OptionalInt points, List<Integer> axes) {
  public static final Usage UNSTATED = new Usage(OptionalInt.empty(), List.of());

  public Usage {
    axes = List.copyOf(axes);
  }

  /**
   * Returns this usage with the user's own size.
   *
   * @throws InputException if a set of that size cannot be judged
   */
  public Usage withPoints(long size) {
    if (size < 2 || size > Integer.MAX_VALUE) {
      throw new InputException(Text.format("--points must be from 2 to 2^31 - 1, not %,d", size));
    }
    return new Usage(OptionalInt.of((int) size), axes);
  }

  /** Returns the place in the source, from 0, of a judged axis. Thresholds go by that place. */
  public int sourceAxis(int judged) {
    return axes.isEmpty() ? judged : axes.get(judged);
  }
}
