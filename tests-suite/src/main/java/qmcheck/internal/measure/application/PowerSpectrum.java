package qmcheck.internal.measure.application;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;

/**
 * The periodogram S(k) = |Σ exp(−2πi·k·x)|²/N of two axes, at the integer frequencies k in a
 * square. Random points give 1 on average. It is summed directly, since an FFT would need the
 * points moved to a grid, which changes the values.
 *
 * @param power S(k₁, k₂) at {@code [limit + k₁][limit + k₂]}; S(0) is N
 */
public record PowerSpectrum(double[][] power) {
  /** Computes S for |k₁|, |k₂| ≤ {@code limit}, in O(N·limit²). */
  public static PowerSpectrum of(double[][] points, int first, int second, int limit) {
    int side = 2 * limit + 1;
    double[][] real = new double[limit + 1][side];
    double[][] imaginary = new double[limit + 1][side];
    for (double[] point : points) {
      double[][] x = phases(point[first], limit);
      double[][] y = phases(point[second], limit);
      for (int k = 0; k <= limit; k++) {
        addScaled(real[k], x[0][limit + k], y[0], -x[1][limit + k], y[1]);
        addScaled(imaginary[k], x[0][limit + k], y[1], x[1][limit + k], y[0]);
      }
    }
    double[][] power = new double[side][side];
    for (int k = 0; k <= limit; k++) {
      for (int j = 0; j < side; j++) {
        double value =
            (real[k][j] * real[k][j] + imaginary[k][j] * imaginary[k][j]) / points.length;
        // S(−k) = S(k).
        power[limit + k][j] = value;
        power[limit - k][side - 1 - j] = value;
      }
    }
    return new PowerSpectrum(power);
  }

  /**
   * Returns the exact mean of S over Owen's scrambles in base 2 of these points, in O(N²).
   *
   * <p>Two values that share just r digits land uniformly in the two halves of one cell. With h =
   * 2^−(r+1), the mean of exp(−2πik·difference) is then cos(2πkh)·sinc²(πkh).
   */
  public static PowerSpectrum underOwenScramble(
      double[][] points, int first, int second, int limit) {
    long[][] pairs = new long[Long.SIZE + 1][Long.SIZE + 1];
    for (double[] a : points) {
      for (double[] b : points) {
        pairs[sharedDigits(a[first], b[first])][sharedDigits(a[second], b[second])]++;
      }
    }
    int side = 2 * limit + 1;
    double[][] power = new double[side][side];
    for (int r = 0; r < pairs.length; r++) {
      for (int q = 0; q < pairs.length; q++) {
        if (pairs[r][q] > 0) {
          addProducts(
              power,
              (double) pairs[r][q] / points.length,
              meanPhases(r, limit),
              meanPhases(q, limit));
        }
      }
    }
    return new PowerSpectrum(power);
  }

  private static int sharedDigits(double x, double y) {
    return Long.numberOfLeadingZeros(((long) (x * 0x1p63) ^ (long) (y * 0x1p63)) << 1);
  }

  private static double[] meanPhases(int sharedDigits, int limit) {
    Sinc sinc = new Sinc(true);
    return IntStream.rangeClosed(-limit, limit)
        .mapToDouble(k -> Math.scalb((double) k, -sharedDigits - 1))
        .map(kh -> StrictMath.cos(2 * Math.PI * kh) * sinc.value(kh) * sinc.value(kh))
        .toArray();
  }

  private static void addProducts(double[][] sums, double weight, double[] u, double[] v) {
    for (int i = 0; i < u.length; i++) {
      for (int j = 0; j < v.length; j++) {
        sums[i][j] += weight * u[i] * v[j];
      }
    }
  }

  /** Returns the mean of spectra that have one limit. */
  public static PowerSpectrum mean(List<PowerSpectrum> spectra) {
    int side = spectra.get(0).power.length;
    double[][] mean = new double[side][side];
    for (PowerSpectrum spectrum : spectra) {
      for (int i = 0; i < side; i++) {
        for (int j = 0; j < side; j++) {
          mean[i][j] += spectrum.power[i][j] / spectra.size();
        }
      }
    }
    return new PowerSpectrum(mean);
  }

  public int limit() {
    return power.length / 2;
  }

  /** Returns the mean of S over the frequencies whose length rounds to a value in the range. */
  public double ringMean(int from, int to) {
    int limit = limit();
    double sum = 0;
    int count = 0;
    for (int i = -to; i <= to; i++) {
      for (int j = -to; j <= to; j++) {
        // A length rounds to r when its square lies in (r² − r, r² + r].
        int square = i * i + j * j;
        if (square > from * (from - 1) && square <= to * (to + 1)) {
          sum += power[limit + i][limit + j];
          count++;
        }
      }
    }
    return sum / count;
  }

  /** Returns the cosines and the sines of 2πkx, for k from −limit to limit. */
  private static double[][] phases(double x, int limit) {
    double[] cos = new double[2 * limit + 1];
    double[] sin = new double[2 * limit + 1];
    double stepCos = StrictMath.cos(2 * Math.PI * x);
    double stepSin = StrictMath.sin(2 * Math.PI * x);
    cos[limit] = 1;
    for (int k = 1; k <= limit; k++) {
      cos[limit + k] = cos[limit + k - 1] * stepCos - sin[limit + k - 1] * stepSin;
      sin[limit + k] = sin[limit + k - 1] * stepCos + cos[limit + k - 1] * stepSin;
      cos[limit - k] = cos[limit + k];
      sin[limit - k] = -sin[limit + k];
    }
    return new double[][] {cos, sin};
  }

  private static void addScaled(double[] sums, double a, double[] u, double b, double[] v) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a * u[j] + b * v[j];
    }
  }
}
