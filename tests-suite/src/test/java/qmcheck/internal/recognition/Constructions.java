package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.Gf2Polynomials;
import qmcheck.internal.source.Resolution;

/** Points by axis, computed from the textbook definitions and with no help from the generators. */
public final class Constructions {
  public static final int[] PRIMES =
      IntStream.iterate(2, p -> Primes.nextPrime(p + 1)).limit(1400).toArray();

  public interface Coordinate {
    double at(long index, int axis);
  }

  private Constructions() {}

  static double[][] axes(int dimension, int size, Coordinate coordinate) {
    double[][] axes = new double[dimension][size];
    for (int j = 0; j < dimension; j++) {
      for (int n = 0; n < size; n++) {
        axes[j][n] = coordinate.at(n, j);
      }
    }
    return axes;
  }

  static Recognition recognize(int dimension, int size, Coordinate coordinate) {
    double[][] axes = axes(dimension, size, coordinate);
    return Recognizer.recognize(
        axes, Resolution.ofStart(axes), Recognizer.FarPoints.NONE, ParallelRunner.SERIAL);
  }

  public static double radicalInverse(int base, long index) {
    return index == 0 ? 0 : (index % base + radicalInverse(base, index / base)) / base;
  }

  /** Multiplies the index's digits by a matrix, and adds a digital shift. */
  static double net(int base, int[][] matrix, int[] shift, long index) {
    double x = 0;
    for (int row = matrix.length - 1; row >= 0; row--) {
      long digit = shift[row];
      long rest = index;
      for (int column = 0; rest > 0; column++, rest /= base) {
        digit += matrix[row][column] * (rest % base);
      }
      x = (x + digit % base) / base;
    }
    return x;
  }

  static int[][] randomMatrix(int base, int size, SplittableRandom random) {
    return Stream.generate(() -> random.ints(size, 0, base).toArray())
        .limit(size)
        .toArray(int[][]::new);
  }

  public static long gray(long index) {
    return index ^ index >>> 1;
  }

  public static double binary(long[] columns, long index) {
    long digits = 0;
    for (long bits = index; bits != 0; bits &= bits - 1) {
      digits ^= columns[Long.numberOfTrailingZeros(bits)];
    }
    return (digits >>> 11) * 0x1p-53;
  }

  public static long[][] sobol(DirectionTable table, int dimension) {
    return sobol(table::row, dimension);
  }

  /** Takes the row of each dimension from 2. */
  public static long[][] sobol(IntFunction<DirectionTable.Row> rows, int dimension) {
    long[][] columns = new long[dimension][];
    columns[0] = LongStream.range(0, 40).map(k -> Long.MIN_VALUE >>> k).toArray();
    for (int j = 1; j < dimension; j++) {
      columns[j] = rows.apply(j + 1).columns(40);
    }
    return columns;
  }

  static DirectionTable.Row randomRow(int dimension, long polynomial, SplittableRandom random) {
    long[] m =
        IntStream.range(0, Gf2Polynomials.degree(polynomial))
            .mapToLong(k -> 2 * random.nextLong(1L << k) + 1)
            .toArray();
    return DirectionTable.Row.of(dimension, polynomial, m, 0);
  }

  /** Multiplies a matrix from the left by a random lower triangular one. */
  static long[] linearScramble(long[] columns, SplittableRandom random) {
    long[] lower =
        IntStream.range(0, 64).mapToLong(k -> (random.nextLong() | Long.MIN_VALUE) >>> k).toArray();
    return Arrays.stream(columns)
        .map(
            column ->
                IntStream.range(0, 64)
                    .filter(row -> column << row < 0)
                    .mapToLong(row -> lower[row])
                    .reduce(0, (a, b) -> a ^ b))
        .toArray();
  }

  static long[] interlace(long[][] columns, int first, int order) {
    long[] mixed = new long[columns[0].length];
    for (int k = 0; k < mixed.length; k++) {
      for (int row = 0; row < 64; row++) {
        mixed[k] |= (columns[first + row % order][k] << (row / order) & Long.MIN_VALUE) >>> row;
      }
    }
    return mixed;
  }

  /**
   * Flips each of a word's bits by a hash of the bits above it: Owen's scramble, or Burley's
   * shuffle.
   */
  static long nestedFlips(long word, int bits, long key) {
    long flipped = word;
    for (int k = 0; k < bits; k++) {
      flipped ^= (Hash.at(Hash.key(key, k), word >>> (k + 1)) & 1) << k;
    }
    return flipped;
  }

  static double owen(double x, long key) {
    return nestedFlips((long) (x * 0x1p32), 32, key) * 0x1p-32;
  }

  static double tent(double x) {
    return Math.min(Math.nextDown(1.0), 1 - Math.abs(2 * (x % 1) - 1));
  }

  /**
   * Permutes each digit. With {@code faultyCarry}, the image is taken off before the next digit.
   */
  public static double permutedInverse(int base, long index, long key, boolean faultyCarry) {
    double x = 0;
    int level = 0;
    for (double weight = 1.0 / base; weight > 0x1p-50; weight /= base, level++) {
      long digit = Math.floorMod(index, base);
      long image = Permutation.apply(Hash.key(key, level), base, digit);
      x += image * weight;
      index = Math.floorDiv(index - (faultyCarry ? image : digit), base);
    }
    return x;
  }

  public static double reverseBits(double x, int bits) {
    return (Long.reverse((long) Math.scalb(x, bits)) >>> 11) * 0x1p-53;
  }
}
