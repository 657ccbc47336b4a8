package qmcheck.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Sets;

/** The reference values are for new-joe-kuo-6 from the origin, and were computed independently. */
class WeightedMeasuresTest {
  private static final Measures MEASURES = Measures.create();

  @Test
  void weightedDiscrepanciesHaveTheirReferenceValues() {
    double[][] points = Sets.builtIn("sobol", 8, 1024);
    L2Result star = MEASURES.l2(L2Kind.STAR, points, Weights.decaying(2));
    L2Result centered = MEASURES.l2(L2Kind.CENTERED, points, Weights.parse("j^-2"));

    assertThat(Math.pow(star.value(), 2)).isCloseTo(1.30277137e-6, within(0.5e-14));
    assertThat(Math.pow(star.value() / star.ratioToRandom(), 2))
        .isCloseTo(3.43093073e-4, within(0.5e-12));
    assertThat(Math.pow(centered.value(), 2)).isCloseTo(1.02727411e-6, within(0.5e-14));
  }

  /** The weighted square is the sum over projections of their weight times their own square. */
  @ParameterizedTest
  @EnumSource(names = {"STAR", "UNANCHORED"})
  void aWeightedSquareSumsOverTheProjections(L2Kind kind) {
    double[] weights = {2.5, 0, 0.3, 1e-3};
    for (int size : new int[] {1, 50, 3000}) {
      double[][] points = Sets.random(4, size, size);
      double sum = 0;
      for (int set = 1; set < 16; set++) {
        int mask = set;
        int[] axes = IntStream.range(0, 4).filter(j -> (mask >> j & 1) == 1).toArray();
        double weight = IntStream.of(axes).mapToDouble(j -> weights[j]).reduce(1, (a, b) -> a * b);
        sum += weight * Math.pow(MEASURES.l2(kind, PointSets.project(points, axes)).value(), 2);
      }

      assertThat(MEASURES.l2(kind, points, Weights.of(weights)).value())
          .isCloseTo(Math.sqrt(sum), withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSumsAgreeWithTheKernelsDefinition(L2Kind kind) {
    for (int s : new int[] {1, 2, 7, 400}) {
      for (Weights weights :
          List.of(Weights.uniform(0.05), Weights.uniform(3), Weights.decaying(3))) {
        double[][] points = Sets.random(s, 20, s);
        double square = bruteForce(kind, points, weights.values(s));

        assertThat(MEASURES.l2(kind, points, weights).value())
            .isCloseTo(Math.sqrt(square), withinPercentage(1e-6));
        assertThat(MEASURES.l2Prefixes(kind, points, weights).get(19).value())
            .isCloseTo(Math.sqrt(square), withinPercentage(1e-6));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CENTERED", "WRAP_AROUND", "MIXTURE"})
  void weightsOfOneChangeNothingEvenBeyondTheRangeOfADouble(L2Kind kind) {
    double[][] points = Sets.random(8000, 6, 1);
    L2Result plain = MEASURES.l2(kind, points);
    L2Result weighted = MEASURES.l2(kind, points, Weights.uniform(1));

    assertThat(weighted.log10()).isCloseTo(plain.log10(), within(1e-9));
    assertThat(weighted.log10Ratio()).isCloseTo(plain.log10Ratio(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"10, 0.158913, 0.5e-6", "15, 15.2705, 0.5e-4"})
  void p2OfSobolIsThatOfLatNetBuilder(int s, double expected, double halfDigit) {
    for (String id : List.of("sobol", "sobol-lms")) {
      assertThat(MEASURES.p2(Sets.matrices(id, s), 15, Weights.uniform(0.7)))
          .isCloseTo(expected, within(halfDigit));
    }
  }

  @Test
  void p2OfPointsIgnoresTheirOrderAndShiftAndRefusesOtherSets() {
    double[][] points = Sets.builtIn("sobol-lms", 5, 256);
    Collections.shuffle(Arrays.asList(points), new Random(1));
    double sum = 0;
    for (double[] x : Sets.builtIn("sobol", 5, 256)) {
      double product = 1;
      for (int j = 0; j < 5; j++) {
        product *= 1 + (x[j] == 0 ? 2 : 2 - 6 * Math.scalb(1.0, Math.getExponent(x[j]))) / (j + 1);
      }
      sum += product;
    }

    assertThat(MEASURES.p2(points, Weights.decaying(1)))
        .isCloseTo(sum / 256 - 1, withinPercentage(1e-8));
    points[7] = points[8];
    for (double[][] other :
        List.of(points, Sets.builtIn("sobol-owen", 5, 256), Sets.builtIn("sobol", 5, 255))) {
      assertThatThrownBy(() -> MEASURES.p2(other, Weights.uniform(1)))
          .hasMessageContaining("not a base-2 digital net");
    }
  }

  /** On one axis the sum over the dual net is a geometric series, 2γ/N². */
  @Test
  void p2KeepsItsDigitsWhereItIsTiny() {
    assertThat(MEASURES.p2(Sets.matrices("sobol", 1), 20, Weights.uniform(0.7)))
        .isCloseTo(1.4 * 0x1p-40, withinPercentage(1e-7));
  }

  @Test
  void p2OfALatticeTakesAWeightForEachAxis() {
    double sum = 0;
    for (int i = 0; i < 89; i++) {
      double x = i / 89.0;
      double y = 55 * i % 89 / 89.0;
      sum +=
          (1 + 2 * Math.PI * Math.PI * (x * x - x + 1.0 / 6))
              * (1 + 0.5 * Math.PI * Math.PI * (y * y - y + 1.0 / 6));
    }

    assertThat(MEASURES.p2(LatticeVector.of(89, 1, 55), Weights.of(1, 0.25)))
        .isCloseTo(sum / 89 - 1, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "j^2", "j^-", "1,,2", "1,2,", "NaN", "1d", "-1", "1e7", "1e-13", "0", "1,2", "0x1p0"
      })
  void badWeightsAreRefused(String text) {
    assertThatThrownBy(() -> Weights.parse(text).values(3))
        .isInstanceOf(InputException.class)
        .message()
        .containsIgnoringCase("weight");
  }

  @Test
  void weightsReadWhatTheyPrint() {
    assertThat(Weights.parse(" 1, .5,2.5e-1").values(3)).containsExactly(1, 0.5, 0.25);
    for (Weights weights :
        List.of(Weights.of(1, 1e-9), Weights.uniform(0.7), Weights.decaying(1.5))) {
      assertThat(Weights.parse(weights.toString())).isEqualTo(weights);
    }
  }

  /**
   * Integrates η numerically; it is piecewise quadratic, so Simpson's rule on the pieces is exact.
   */
  private static double bruteForce(L2Kind kind, double[][] points, double[] weights) {
    DoubleUnaryOperator h = x -> integral(y -> eta(kind, x, y), x);
    double c = integral(h, 0.5);
    double square = Arrays.stream(weights).map(w -> 1 + w * c).reduce(1, (a, b) -> a * b);
    for (double[] x : points) {
      square -= 2 * product(weights, j -> h.applyAsDouble(x[j])) / points.length;
      for (double[] y : points) {
        square += product(weights, j -> eta(kind, x[j], y[j])) / points.length / points.length;
      }
    }
    return square;
  }

  private static double product(double[] weights, IntToDoubleFunction eta) {
    double product = 1;
    for (int j = 0; j < weights.length; j++) {
      product *= 1 + weights[j] * eta.applyAsDouble(j);
    }
    return product;
  }

  private static double integral(DoubleUnaryOperator f, double kink) {
    double[] cuts = {0, Math.min(kink, 0.5), Math.max(kink, 0.5), 1};
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      double a = cuts[k];
      double b = cuts[k + 1];
      sum +=
          (b - a)
              * (f.applyAsDouble(a) + 4 * f.applyAsDouble((a + b) / 2) + f.applyAsDouble(b))
              / 6;
    }
    return sum;
  }

  private static double eta(L2Kind kind, double x, double y) {
    double d = Math.abs(x - y);
    double out = Math.abs(x - 0.5) + Math.abs(y - 0.5);
    return switch (kind) {
      case STAR -> 1 - Math.max(x, y);
      case UNANCHORED -> Math.min(x, y) * (1 - Math.max(x, y));
      case CENTERED -> (out - d) / 2;
      case WRAP_AROUND -> 0.5 - d * (1 - d);
      case MIXTURE -> 7.0 / 8 - (out + 3 * d) / 4 + d * d / 2;
    };
  }
}
