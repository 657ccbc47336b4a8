package qmcheck.internal.projection;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/**
 * The empty boxes that a t-value implies. Some shape of m − t + 1 digits has exactly one dependency
 * among its rows, so half of its boxes are empty and the rest hold twice their share. The first
 * column that breaks the dependency sends all of its new points into the empty half.
 *
 * @param box one of the empty boxes
 * @param filledAt the least m at which the boxes are level, if the matrices reach so far
 */
public record EmptyBoxes(AxisPair pair, DyadicBox box, OptionalInt filledAt) {

  /** Returns the empty boxes that last longest, and of those the squarest; nothing if t is 0. */
  public static Optional<EmptyBoxes> of(AxisPair pair) {
    if (pair.t() == 0) {
      return Optional.empty();
    }
    int digits = pair.m() - pair.t() + 1;
    return IntStream.rangeClosed(0, digits)
        .mapToObj(xDigits -> inShape(pair, xDigits, digits - xDigits))
        .flatMap(Optional::stream)
        .max(
            Comparator.<EmptyBoxes>comparingInt(gap -> gap.filledAt.orElse(Integer.MAX_VALUE))
                .thenComparingInt(gap -> Math.min(gap.box.xDigits(), gap.box.yDigits())));
  }

  /** Returns how many points each of the boxes should hold. */
  public long share() {
    return 1L << (pair.t() - 1);
  }

  /** Returns a sentence that names the empty box. */
  public String witness() {
    return Text.format(
        "In %s, the box %s holds none of the first %,d points and should hold %,d.",
        pair.name(), box.name(), 1L << pair.m(), share());
  }

  /** Returns sentences on how large the empty boxes are and how long they stay. */
  public String explanation() {
    String holes =
        Text.format(
            "Half of the boxes of size %s in %s are empty, and the others hold twice their share.",
            box.size(), pair.name());
    if (filledAt.isEmpty()) {
      return Text.format(
          "%s The gaps are still there at N = 2^%d, which is as far as the matrices go.",
          holes, pair.matrices().columns());
    }
    int m = filledAt.getAsInt();
    return Text.format(
        "%s The gaps stay until N = %s: the first %,d points all miss them, and the next %,d fall"
            + " only into them.",
        holes, AxisPair.size(m), 1L << (m - 1), 1L << (m - 1));
  }

  /** As vectors over GF(2), the indices of the occupied boxes are the span of the columns. */
  private static Optional<EmptyBoxes> inShape(AxisPair pair, int xDigits, int yDigits) {
    long[] span = new long[xDigits + yDigits];
    DyadicBox empty = null;
    for (int k = 0; k < Math.min(pair.matrices().columns(), Long.SIZE - 2); k++) {
      long x = pair.matrices().column(pair.first(), k);
      long y = pair.matrices().column(pair.second(), k);
      insert(span, DyadicBox.holding(x, xDigits, y, yDigits).index());
      // The basis is in echelon form, so a digit that is no pivot names a box outside the span.
      OptionalInt missing = IntStream.range(0, span.length).filter(i -> span[i] == 0).findFirst();
      if (missing.isEmpty()) {
        OptionalInt filledAt = OptionalInt.of(k + 1);
        return Optional.ofNullable(empty).map(box -> new EmptyBoxes(pair, box, filledAt));
      }
      if (k + 1 == pair.m()) {
        empty = new DyadicBox(xDigits, yDigits, 1L << missing.getAsInt());
      }
    }
    return Optional.ofNullable(empty).map(box -> new EmptyBoxes(pair, box, OptionalInt.empty()));
  }

  private static void insert(long[] span, long vector) {
    for (long rest = vector; rest != 0; ) {
      int lead = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
      span[lead] = span[lead] == 0 ? rest : span[lead];
      rest ^= span[lead];
    }
  }
}
