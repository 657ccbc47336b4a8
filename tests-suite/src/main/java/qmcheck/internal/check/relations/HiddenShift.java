package qmcheck.internal.check.relations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.Combinations;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.Sample;

/**
 * Finds four tied axes in a net that was shifted modulo 1 by an unknown amount. Their first digits
 * about the shift are square waves with a constant product, which shows in the Fourier coefficients
 * at (±1, ±1, ±1, ±1). The phases of those give the shift modulo ¼.
 */
final class HiddenShift {
  /** They have 1,820 sets of four, which take some 60 ms. */
  private static final int AXES = 16;

  /** On so many points, chance gives a coefficient of 1/45. */
  private static final int POINTS = 2048;

  /** Tied axes have (2/π)^4 = 0.164 or twice that. Chance passes this with probability e^−20. */
  private static final double LEAST_COEFFICIENT = 0.1;

  /** The phases place an edge of the first digit with a standard error of an eighth of this. */
  private static final double NEAR = 1.0 / 16;

  /** Axes that copy one another tie many sets, and other checks report them. */
  private static final int MOST_SETS = 12;

  /**
   * With four such errors about 5% of the points are on the wrong side of an edge. This allows 20%.
   */
  private static final double LEAST_AGREEMENT = 0.6;

  /** Four axes, whose first digits have a constant sum if each axis begins at its origin. */
  record Tie(int[] axes, double[] origin) {}

  private final double[][] values;
  private final int size;
  private final double[][] scattered;
  private final double[][] cosines;
  private final double[][] sines;

  private HiddenShift(Sample sample, int size) {
    this.values = sample.axes();
    this.size = size;

    this.scattered =
        PointSets.byAxis(Arithmetic.scattered(sample, size, POINTS, Math.min(AXES, values.length)));
    this.cosines = wave(Math::cos);
    this.sines = wave(Math::sin);
  }

  /** Returns the earliest sets that are tied throughout so many first points. */
  static List<Tie> ties(Sample sample, int size) {
    if (size < POINTS) {
      return List.of();
    }
    HiddenShift search = new HiddenShift(sample, size);
    return StreamSupport.stream(new Combinations(search.sines.length, 4).spliterator(), false)
        .flatMap(
            // A relation of the second digits cancels the coefficients with one parity of signs.
            set ->
                IntStream.of(0, 1)
                    .filter(signs -> search.coefficient(set, signs).abs() > LEAST_COEFFICIENT)
                    .limit(1)
                    .mapToObj(signs -> new Tie(set, search.origin(set, signs))))
        .limit(MOST_SETS)
        .filter(
            tie ->
                Math.abs(agreement(search.scattered, POINTS, tie.axes, tie.origin))
                    >= LEAST_AGREEMENT * POINTS)
        .map(search::refined)
        .filter(tie -> Math.abs(agreement(search.values, size, tie.axes, tie.origin)) == size)
        .toList();
  }

  private double[][] wave(DoubleUnaryOperator function) {
    return Arrays.stream(scattered)
        .map(
            axis -> Arrays.stream(axis).map(x -> function.applyAsDouble(2 * Math.PI * x)).toArray())
        .toArray(double[][]::new);
  }

  /** Returns the mean of exp(2πi·h·x), where h is −1 at the bits of {@code signs}, and else 1. */
  private Complex coefficient(int[] set, int signs) {
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < POINTS; n++) {
      double re = 1;
      double im = 0;
      for (int k = 0; k < set.length; k++) {
        double sine = (signs >> k & 1) == 0 ? sines[set[k]][n] : -sines[set[k]][n];
        double next = re * cosines[set[k]][n] - im * sine;
        im = re * sine + im * cosines[set[k]][n];
        re = next;
      }
      real += re;
      imaginary += im;
    }
    return new Complex(real / POINTS, imaginary / POINTS);
  }

  /** Returns the origins, by axis, at which most points keep the relation. */
  private double[] origin(int[] set, int signs) {
    IntToDoubleFunction phase = flipped -> coefficient(set, signs ^ flipped).getArgument();
    double[] estimate = new double[set.length];
    for (int k = 0; k < set.length; k++) {
      int own = 1 << k;
      int second = 1 << (k + 1) % 4;
      int third = 1 << (k + 2) % 4;
      // The shifts of the other axes cancel, and this one's enters four times.
      double angle =
          phase.applyAsDouble(0)
              - phase.applyAsDouble(own | second)
              - phase.applyAsDouble(own | third)
              + phase.applyAsDouble(second | third);
      estimate[k] = ((signs & own) == 0 ? angle : -angle) / (8 * Math.PI);
    }

    return IntStream.range(0, 1 << set.length)
        .mapToObj(quarters -> moved(set, estimate, quarters))
        .max(Comparator.comparingInt(one -> Math.abs(agreement(scattered, POINTS, set, one))))
        .orElseThrow();
  }

  private Tie refined(Tie tie) {
    double[] origin = tie.origin.clone();
    for (int pass = 0; pass < 2; pass++) {
      Arrays.stream(tie.axes).forEach(j -> refine(tie.axes, origin, j));
    }
    return new Tie(tie.axes, origin);
  }

  private static double[] moved(int[] set, double[] estimate, int quarters) {
    double[] origin = new double[set[set.length - 1] + 1];
    for (int k = 0; k < set.length; k++) {
      origin[set[k]] = estimate[k] + (quarters >> k & 1) / 4.0;
    }
    return origin;
  }

  /** Moves the origin of one axis to where the fewest points break the relation, in [0, ½). */
  private void refine(int[] set, double[] origin, int axis) {
    double[] offsets =
        Arrays.stream(values[axis], 0, size)
            .map(x -> 2 * (x - origin[axis]))
            .map(x -> (x - Math.rint(x)) / 2)
            .toArray();
    List<Integer> near =
        IntStream.range(0, size)
            .filter(n -> Math.abs(offsets[n]) < NEAR)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> offsets[n]))
            .toList();
    int usual = Integer.signum(agreement(scattered, POINTS, set, origin));
    int gain = 0;
    int bestGain = 0;
    double best = origin[axis];
    for (int i = 0; i + 1 < near.size(); i++) {
      int n = near.get(i);
      // The gain of counting this point below the edge, and not above it.
      gain += usual * sign(values, set, origin, n) * (offsets[n] < 0 ? 1 : -1);
      if (gain > bestGain) {
        bestGain = gain;
        best = origin[axis] + (offsets[n] + offsets[near.get(i + 1)]) / 2;
      }
    }
    origin[axis] = best - Math.floor(2 * best) / 2;
  }

  private static int agreement(double[][] values, int size, int[] set, double[] origin) {
    return IntStream.range(0, size).map(n -> sign(values, set, origin, n)).sum();
  }

  /** Returns 1 or −1, as the first digits of a point have an even or an odd sum. */
  private static int sign(double[][] values, int[] set, double[] origin, int n) {
    int sum = 0;
    for (int j : set) {
      sum += (int) Math.floor(2 * (values[j][n] - origin[j]));
    }
    return 1 - 2 * (sum & 1);
  }
}
