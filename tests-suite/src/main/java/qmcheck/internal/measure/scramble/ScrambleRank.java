package qmcheck.internal.measure.scramble;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.measure.net.TValues;

/**
 * The dimension over GF(b) of the space that a scramble's permutations of the first K digits span.
 * In base 2 it is K for a digital shift and K(K + 1)/2 for a linear scramble with a shift. Owen's
 * scramble reaches the greatest value, b^K − 1, in any prime base.
 */
public record ScrambleRank(int digits, int rank, int greatest) {
  /** With so many seeds to spare, Owen's scramble falls short with probability under 2^−30. */
  private static final int SPARE_SEEDS = 31;

  /** Returns the most digits whose greatest rank so many seeds can show; it may be 0. */
  public static int resolvableDigits(int base, int seeds) {
    return TValues.digits(base, seeds - SPARE_SEEDS);
  }

  /** Takes for each seed what its permutation adds to the last digit of every prefix. */
  public static ScrambleRank of(int base, int digits, Stream<int[]> changes) {
    int greatest = (int) TValues.size(base, digits) - 1;
    List<int[]> basis = new ArrayList<>();
    int[] pivots = new int[greatest];
    Iterator<int[]> rows = changes.limit(greatest + 2L * SPARE_SEEDS).iterator();
    while (basis.size() < greatest && rows.hasNext()) {
      int[] row = rows.next();
      for (int k = 0; k < basis.size(); k++) {
        addMultiple(row, (base - row[pivots[k]] % base) % base, basis.get(k));
      }
      int pivot =
          IntStream.range(0, row.length).filter(j -> row[j] % base != 0).findFirst().orElse(-1);
      if (pivot >= 0) {
        int inverse =
            BigInteger.valueOf(row[pivot]).modInverse(BigInteger.valueOf(base)).intValue();
        pivots[basis.size()] = pivot;
        basis.add(Arrays.stream(row).map(entry -> entry * inverse % base).toArray());
      }
    }
    return new ScrambleRank(digits, basis.size(), greatest);
  }

  public boolean full() {
    return rank == greatest;
  }

  /** The entries stay far from overflow, so they are reduced only when they are read. */
  private static void addMultiple(int[] row, int factor, int[] other) {
    for (int j = 0; factor != 0 && j < row.length; j++) {
      row[j] += factor * other[j];
    }
  }
}
