package qmcheck.internal.recognition;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.source.Resolution;

/** Points by axis, computed from the textbook definitions and with no help from the generators. */
final class Constructions {
  static final int[] PRIMES =
      IntStream.iterate(2, p -> Primes.nextPrime(p + 1)).limit(1400).toArray();

  interface Coordinate {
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

  static double radicalInverse(int base, long index) {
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

  static long gray(long index) {
    return index ^ index >>> 1;
  }

  static double binary(long[] columns, long index) {
    long digits = 0;
    for (long bits = index; bits != 0; bits &= bits - 1) {
      digits ^= columns[Long.numberOfTrailingZeros(bits)];
    }
    return (digits >>> 11) * 0x1p-53;
  }

  static long[][] sobol(DirectionTable table, int dimension) {
    long[][] columns = new long[dimension][];
    columns[0] = LongStream.range(0, 32).map(k -> Long.MIN_VALUE >>> k).toArray();
    for (int j = 1; j < dimension; j++) {
      columns[j] = table.row(j + 1).columns(32);
    }
    return columns;
  }
}
