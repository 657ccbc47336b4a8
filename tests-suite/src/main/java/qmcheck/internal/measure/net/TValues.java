package qmcheck.internal.measure.net;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** The t-value of any set of axes of a digital net in a prime base. */
public final class TValues {
  /** Up to so many axes there are few shapes, whatever m is. */
  private static final int FEW_AXES = 4;

  private TValues() {}

  /** Returns the exact t-value of the first b^m points on the given axes. */
  public static TValue of(GeneratingMatrices matrices, int m, int... axes) {
    return of(matrices, m, axes, Double.POSITIVE_INFINITY, ParallelRunner.SERIAL);
  }

  /**
   * Returns the t-value, or bounds if some step could take more than {@code seconds}. That is
   * judged by counting operations, never by the clock.
   */
  public static TValue of(
      GeneratingMatrices matrices, int m, int[] axes, double seconds, ParallelRunner runner) {
    checkBase(matrices.base());
    checkColumns(matrices, m);
    return search(RankTest.of(matrices, m, axes), matrices.base(), m, axes.length, seconds, runner);
  }

  /** Returns the axes from 0 to {@code dimension} − 1. */
  public static int[] firstAxes(int dimension) {
    return IntStream.range(0, dimension).toArray();
  }

  /** Returns the greatest m with b^m ≤ size. */
  public static int digits(int base, long size) {
    int m = 0;
    for (long rest = size; rest >= base; rest /= base) {
      m++;
    }
    return m;
  }

  /** Returns b^m. */
  public static long size(int base, int m) {
    return ArithmeticUtils.pow((long) base, m);
  }

  static TValue search(
      Supplier<ShapeTest> tests,
      int base,
      int m,
      int dimension,
      double seconds,
      ParallelRunner runner) {
    Strength strength =
        dimension <= FEW_AXES
            ? Strength.descending(tests.get(), dimension, m)
            : Strength.ascending(tests, dimension, m, seconds, runner);
    int t = m - strength.proven();
    int lower = t;
    if (strength.secondsNeeded() > 0) {
      lower = m - Strength.descending(tests.get(), FEW_AXES, m).proven();
    }
    int[] digits = Objects.requireNonNullElse(strength.unbalanced(), new int[0]);
    return new TValue(base, m, t, lower, digits, Optional.empty(), strength.secondsNeeded());
  }

  public static void checkBase(int base) {
    if (!Primes.isPrime(base)) {
      throw new InputException("The base of a net must be a prime, not " + base);
    }
  }

  static void checkColumns(GeneratingMatrices matrices, int m) {
    int columns = Math.min(matrices.columns(), Long.SIZE - 1);
    if (m < 0 || m > columns) {
      throw new InputException(
          Text.format(
              "The matrices give %d^%d points at most, so they have no t-value at m = %d",
              matrices.base(), columns, m));
    }
  }
}
