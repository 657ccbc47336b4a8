package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import qmcheck.internal.stream.PrimeTable;

/**
 * Halton bases against the run of successive primes that most of them follow.
 *
 * @param firstRank the rank, from 0, of the prime that belongs on axis 0; −1 before a first axis
 *     n/N
 * @param outliers the axes, from 0, whose base is not the prime that belongs there
 * @param known how many axes have a base
 */
public record PrimeBases(int firstRank, int[] outliers, int known) {
  /** Fewer bases may have been chosen one by one, and so show no run of primes. */
  private static final int FEWEST_BASES = 8;

  /** Takes a base for each axis, or 0 where there is none. */
  public static PrimeBases of(int[] bases) {
    int[] axes = IntStream.range(0, bases.length).filter(j -> bases[j] > 0).toArray();
    int[] primes = primesUpTo(Arrays.stream(bases).max().orElseThrow());
    // The candidates are the runs on which the first few bases lie.
    return Arrays.stream(axes)
        .limit(FEWEST_BASES)
        .filter(j -> Arrays.binarySearch(primes, bases[j]) >= 0)
        .map(j -> Arrays.binarySearch(primes, bases[j]) - j)
        .distinct()
        .mapToObj(
            rank ->
                new PrimeBases(
                    rank,
                    Arrays.stream(axes)
                        .filter(
                            j ->
                                rank + j < 0
                                    || rank + j >= primes.length
                                    || primes[rank + j] != bases[j])
                        .toArray(),
                    axes.length))
        .min(Comparator.comparingInt(run -> run.outliers.length))
        .orElse(new PrimeBases(0, axes, axes.length));
  }

  /** Returns the prime that belongs on an axis. */
  public int expected(int axis) {
    return PrimeTable.get(Math.max(0, firstRank + axis));
  }

  /** Returns whether the run is long, and at most an eighth of the bases are off it. */
  public boolean mostlyRegular() {
    return known >= FEWEST_BASES && outliers.length <= known / 8;
  }

  private static int[] primesUpTo(int largest) {
    return IntStream.iterate(0, rank -> rank + 1)
        .map(PrimeTable::get)
        .takeWhile(prime -> prime <= largest)
        .toArray();
  }
}
