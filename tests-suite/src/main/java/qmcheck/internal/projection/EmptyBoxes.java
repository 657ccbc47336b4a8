package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Text;

/**
 * The empty boxes that a t-value implies. Some shape of m − t + 1 digits has exactly one dependency
 * among its rows, so half of its boxes are empty and the rest hold twice their share. The first
 * column that breaks the dependency sends all of its new points into the empty half.
 *
 * @param box one of the empty boxes
 * @param filledAt the least m at which the boxes are level, if the matrices reach so far
 */
public record EmptyBoxes(NetProjection projection, DyadicBox box, OptionalInt filledAt) {

  /**
   * Returns nothing if t is 0. For a pair, it picks the boxes that last longest and are squarest.
   */
  public static Optional<EmptyBoxes> of(NetProjection projection) {
    if (projection.t() == 0) {
      return Optional.empty();
    }
    int digits = projection.m() - projection.t() + 1;
    Stream<int[]> shapes =
        projection.axes().length == 2
            ? IntStream.rangeClosed(0, digits).mapToObj(x -> new int[] {x, digits - x})
            : Stream.of(
                TValues.of(projection.matrices(), projection.m(), projection.axes()).digits());
    return shapes
        .flatMap(shape -> inShape(projection, shape).stream())
        .max(
            Comparator.<EmptyBoxes>comparingInt(gap -> gap.filledAt.orElse(Integer.MAX_VALUE))
                .thenComparingInt(gap -> Arrays.stream(gap.box.digits()).min().orElseThrow()));
  }

  /** Returns how many points each of the boxes should hold. */
  public long share() {
    return 1L << (projection.t() - 1);
  }

  /** Returns a sentence that names the empty box. */
  public String witness() {
    return Text.format(
        "In %s, the box %s holds none of the first %,d points and should hold %,d.",
        projection.name(), box.name(), 1L << projection.m(), share());
  }

  /** Returns the boxes of a block that is the net under a digital shift, from its first point. */
  public EmptyBoxes movedTo(double[] first) {
    return new EmptyBoxes(
        projection,
        new DyadicBox(
            box.digits(), box.index() ^ DyadicBox.index(box.digits(), digits(j -> first[j]))),
        filledAt);
  }

  /** Returns whether the box holds any of these points, which are given by axis. */
  public boolean holdsAny(double[][] axes, int from, int to) {
    return IntStream.range(from, to).anyMatch(n -> box.contains(digits(j -> axes[j][n])));
  }

  private long[] digits(IntToDoubleFunction coordinate) {
    return Arrays.stream(projection.axes())
        .mapToLong(j -> (long) (coordinate.applyAsDouble(j) * 0x1p62) << 2)
        .toArray();
  }

  /** Names the empty box of the block that begins at an index. */
  public String witness(long start) {
    return start == 0
        ? witness()
        : Text.format(
            "Of the %,d points from index %,d on, the box %s in %s holds 0 and should hold %,d.",
            1L << projection.m(), start, box.name(), projection.name(), share());
  }

  /** Returns the sentence that says how large the empty boxes are. */
  public String pattern() {
    return Text.format(
        "Half of the boxes of size %s in %s are empty, and the others hold twice their share.",
        box.size(), projection.name());
  }

  /** Returns sentences on how large the empty boxes are and how long they stay. */
  public String explanation() {
    String holes = pattern();
    if (filledAt.isEmpty()) {
      return Text.format(
          "%s The gaps are still there at N = 2^%d, which is as far as the matrices go.",
          holes, projection.matrices().columns());
    }
    int m = filledAt.getAsInt();
    return Text.format(
        "%s The gaps stay until N = %s: the first %,d points all miss them, and the next %,d fall"
            + " only into them.",
        holes, NetProjection.size(m), 1L << (m - 1), 1L << (m - 1));
  }

  /** As vectors over GF(2), the indices of the occupied boxes are the span of the columns. */
  private static Optional<EmptyBoxes> inShape(NetProjection projection, int[] shape) {
    long[] span = new long[Arrays.stream(shape).sum()];
    DyadicBox empty = null;
    for (int k = 0; k < Math.min(projection.matrices().columns(), Long.SIZE - 2); k++) {
      int column = k;
      long[] point =
          Arrays.stream(projection.axes())
              .mapToLong(axis -> projection.matrices().column(axis, column))
              .toArray();
      insert(span, DyadicBox.index(shape, point));
      // The basis is in echelon form, so a digit that is no pivot names a box outside the span.
      OptionalInt missing = IntStream.range(0, span.length).filter(i -> span[i] == 0).findFirst();
      if (missing.isEmpty()) {
        OptionalInt filledAt = OptionalInt.of(k + 1);
        return Optional.ofNullable(empty).map(box -> new EmptyBoxes(projection, box, filledAt));
      }
      if (k + 1 == projection.m()) {
        empty = new DyadicBox(shape, 1L << missing.getAsInt());
      }
    }
    return Optional.ofNullable(empty)
        .map(box -> new EmptyBoxes(projection, box, OptionalInt.empty()));
  }

  /**
   * Adds a vector to a basis indexed by leading bit, and returns false if that spans it already.
   */
  static boolean insert(long[] span, long vector) {
    for (long rest = vector; rest != 0; ) {
      int lead = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
      if (span[lead] == 0) {
        span[lead] = rest;
        return true;
      }
      rest ^= span[lead];
    }
    return false;
  }
}
