package qmcheck.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.internal.stream.PrimeTable;

/** The largest bases that sound constructions use, which set how slowly an axis may fill. */
public final class LargestBases {

  private final int[] primes;
  private final Usage usage;

  private LargestBases(int judged, Usage usage) {
    this.primes = IntStream.range(0, usage.sourceDimension(judged)).map(PrimeTable::get).toArray();
    this.usage = usage;
  }

  public static LargestBases of(CheckContext context) {
    return context.once(
        LargestBases.class, () -> new LargestBases(context.dimension(), context.usage()));
  }

  /** Returns the base of an axis, from 0, in Halton's sequence. */
  public int halton(int axis) {
    return primes[usage.sourceAxis(axis)];
  }

  /** Returns the base of every axis in Faure's sequence. */
  public int faure() {
    return Arrays.stream(primes).filter(p -> p >= primes.length).findFirst().orElseThrow();
  }

  public int largest(int axis) {
    return Math.max(halton(axis), faure());
  }
}
