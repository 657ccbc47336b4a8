package org.example.blind;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Generating matrices in base 2, as {@code [axis][column]} with row 0 in the top bit. */
final class Matrices {
  private static final int COLUMNS = 52;
  private static final String JOE_KUO =
      "/assets/org/apache/commons/math3/random/new-joe-kuo-6.1000";
  private static final long[][] SOBOL = readSobol();

  private Matrices() {}

  static long[][] sobol() {
    return SOBOL;
  }

  static long sobol(long index, int axis) {
    return multiply(SOBOL[axis], index);
  }

  static long multiply(long[] columns, long index) {
    long fraction = 0;
    for (long rest = index & ((1L << COLUMNS) - 1); rest != 0; rest &= rest - 1) {
      fraction ^= columns[Long.numberOfTrailingZeros(rest)];
    }
    return fraction;
  }

  /** Multiplies by a random unit lower triangular matrix, as Matoušek does. */
  static long[] linearScramble(long[] columns, long key) {
    long[] lower = new long[COLUMNS];
    Arrays.setAll(lower, k -> (Bits.hash(key, k) | Long.MIN_VALUE) >>> k);
    return Arrays.stream(columns).map(column -> multiply(lower, Long.reverse(column))).toArray();
  }

  /** Returns Niederreiter's matrices for the first polynomials that a test accepts. */
  static long[][] niederreiter(IntPredicate accepted) {
    return IntStream.iterate(2, p -> p + 1)
        .filter(accepted)
        .limit(Design.MAX_DIMENSION)
        .mapToObj(Matrices::laurentRows)
        .toArray(long[][]::new);
  }

  /** Returns whether a polynomial has no proper factor of up to the given degree. */
  static boolean lacksFactors(int polynomial, int maxDegree) {
    int bound = 2 << Math.min(maxDegree, degree(polynomial) / 2);
    return IntStream.range(2, bound).allMatch(factor -> remainder(polynomial, factor) != 0);
  }

  /** Each row holds the Laurent series of x^k / p^j. */
  private static long[] laurentRows(int polynomial) {
    long[] columns = new long[COLUMNS];
    int degree = degree(polynomial);
    long power = 1;
    for (int row = 0; row < COLUMNS; row++) {
      if (row % degree == 0) {
        power = product(power, polynomial);
      }
      long rest = 1L << (degree - 1 - row % degree);
      for (int k = 0; k < COLUMNS; k++) {
        rest <<= 1;
        if (degree(rest) == degree(power)) {
          rest ^= power;
          columns[k] |= Long.MIN_VALUE >>> row;
        }
      }
    }
    return columns;
  }

  private static int degree(long polynomial) {
    return 63 - Long.numberOfLeadingZeros(polynomial);
  }

  private static long product(long left, long right) {
    long result = 0;
    for (long rest = right; rest != 0; rest &= rest - 1) {
      result ^= left << Long.numberOfTrailingZeros(rest);
    }
    return result;
  }

  private static long remainder(long dividend, long divisor) {
    long rest = dividend;
    while (degree(rest) >= degree(divisor)) {
      rest ^= divisor << (degree(rest) - degree(divisor));
    }
    return rest;
  }

  private static long[][] readSobol() {
    long[][] matrices = new long[2 * Design.MAX_DIMENSION][COLUMNS];
    Arrays.setAll(matrices[0], k -> Long.MIN_VALUE >>> k);
    var table = Objects.requireNonNull(SobolSequenceGenerator.class.getResourceAsStream(JOE_KUO));
    try (var reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.UTF_8))) {
      var lines = reader.lines().skip(1).iterator();
      for (int axis = 1; axis < matrices.length; axis++) {
        matrices[axis] = directions(lines.next());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return matrices;
  }

  /** A line holds the dimension, the degree, the inner coefficients and the initial numbers. */
  private static long[] directions(String line) {
    int[] fields =
        Arrays.stream(line.trim().split("\\s+", -1)).mapToInt(Integer::parseInt).toArray();
    int degree = fields[1];
    long[] columns = new long[COLUMNS];
    for (int k = 0; k < degree; k++) {
      columns[k] = (long) fields[3 + k] << (63 - k);
    }
    for (int k = degree; k < COLUMNS; k++) {
      columns[k] = columns[k - degree] ^ (columns[k - degree] >>> degree);
      for (int lag = 1; lag < degree; lag++) {
        columns[k] ^= columns[k - lag] * ((fields[2] >> (degree - 1 - lag)) & 1);
      }
    }
    return columns;
  }
}
