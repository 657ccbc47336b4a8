package qmcheck.generators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.net.RankOneLattice;

class RandomizationTest {

  /**
   * After a nested scramble the N offsets within the strata are independent and uniform, so the
   * mean is close to normal with variance 1 / (12 N³). A linear scramble has that variance too, but
   * from rare large errors, and a shift has N times as much.
   */
  @ParameterizedTest
  @CsvSource({"sobol, 1, 64", "faure, 3, 27", "halton, 3, 25"})
  void owensScrambleGivesIndependentOffsets(String id, int dimension, int size) {
    Generator scrambled = Generators.randomize(Generators.builtIn(id), Randomization.OWEN);
    int seeds = 1000;
    double second = 0;
    double fourth = 0;
    for (int seed = 0; seed < seeds; seed++) {
      double[] values = Draw.axis(Draw.points(scrambled, dimension, size, seed), dimension - 1);
      double z = (Arrays.stream(values).sum() / size - 0.5) * Math.sqrt(12 * Math.pow(size, 3));
      second += z * z / seeds;
      fourth += z * z * z * z / seeds;
    }
    // Five standard deviations: z² has the variance 2, and z⁴ has 96.
    assertThat(second).isCloseTo(1, within(5 * Math.sqrt(2.0 / seeds)));
    assertThat(fourth).isCloseTo(3, within(5 * Math.sqrt(96.0 / seeds)));
  }

  /** Three binary digits have 2^7 nested scrambles, and one digit in base 5 has 5! of them. */
  @ParameterizedTest
  @CsvSource({"sobol, 2, 8, 128", "halton, 3, 5, 120"})
  void owensScrambleDrawsEveryTreeEquallyOften(String id, int dimension, int size, int trees) {
    Generator scrambled = Generators.randomize(Generators.builtIn(id), Randomization.OWEN);
    Map<String, Long> counts = new HashMap<>();
    for (int seed = 0; seed < 30 * trees; seed++) {
      double[] values = Draw.axis(Draw.points(scrambled, dimension, size, seed), dimension - 1);
      int[] cells = Arrays.stream(values).mapToInt(x -> (int) (x * size)).toArray();
      counts.merge(Arrays.toString(cells), 1L, Long::sum);
    }
    assertThat(counts).hasSize(trees);
    double[] even = new double[trees];
    Arrays.fill(even, 1);
    long[] observed = counts.values().stream().mapToLong(Long::longValue).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(even, observed)).isGreaterThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"SHIFT", "TENT"},
      mode = EnumSource.Mode.EXCLUDE)
  void haltonIsScrambledInEachAxissOwnBase(Randomization kind) {
    Generator scrambled = Generators.randomize(Generators.builtIn("halton"), kind);
    assertThat(Draw.fillsEvenly(Draw.points(scrambled, 3, 1800, 4), 8, 9, 25)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(
      names = {"SHIFT", "TENT"},
      mode = EnumSource.Mode.EXCLUDE)
  void aNetPrintedWithSixDecimalsStaysANet(Randomization kind) {
    StringBuilder text = new StringBuilder();
    for (double[] point : Draw.points("sobol", 2, 1024)) {
      text.append(String.format(Locale.ROOT, "%.6f %.6f%n", point[0], point[1]));
    }
    Generator file =
        Inputs.read(
                new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
                "file",
                ReadOptions.DEFAULT)
            .generator();
    assertThat(Draw.isNet(Draw.points(file, 2, 1024, 0), 2, 0)).isFalse();
    assertThat(Draw.isNet(Draw.points(Generators.randomize(file, kind), 2, 1024, 3), 2, 0))
        .isTrue();
  }

  @Test
  void aShiftKeepsALatticeAndTheOthersAreRefused() {
    Generator lattice = new RankOneLattice("fibonacci", "", LatticeVector.of(89, 1, 55));
    Generator shifted = Generators.randomize(lattice, Randomization.SHIFT);
    double[][] points = Draw.points(shifted, 2, 89, 6);
    for (int i = 0; i < points.length; i++) {
      assertThat(Math.IEEEremainder(points[i][1] - points[0][1] - i * 55 / 89.0, 1))
          .isCloseTo(0, within(1e-13));
    }
    assertThat(shifted.latticeVector(2).orElseThrow().component(1)).isEqualTo(55);
    assertThatThrownBy(() -> Generators.randomize(lattice, Randomization.OWEN))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fibonacci is a lattice", "'shift'");
  }

  /** Under a shift alone, the mean of x² over N equally spaced points errs by 1/(N√12). */
  @Test
  void theTentFoldsAShiftedLatticeAndSquaresItsRate() {
    int n = 987;
    Generator lattice = new RankOneLattice("fibonacci", "", LatticeVector.of(n, 1, 610));
    for (long seed = 0; seed < 8; seed++) {
      double[][] shifted =
          Draw.points(Generators.randomize(lattice, Randomization.SHIFT), 2, n, seed);
      double[][] folded =
          Draw.points(Generators.randomize(lattice, Randomization.TENT), 2, n, seed);
      double mean = 0;
      for (int i = 0; i < n; i++) {
        assertThat(folded[i][1]).isCloseTo(1 - Math.abs(2 * shifted[i][1] - 1), within(1e-15));
        mean += folded[i][1] * folded[i][1] / n;
      }
      assertThat(mean).isCloseTo(1.0 / 3, within(1.0 / n / n));
    }
  }

  @Test
  void twoDigitalShiftsDoNotCancel() {
    Generator twice =
        Generators.randomize(Generators.builtIn("sobol-shift"), Randomization.DIGITAL_SHIFT);
    assertThat(Draw.points(twice, 3, 1, 8)[0]).doesNotContain(0.0);
  }

  @ParameterizedTest
  @EnumSource
  void aPluginKeepsItsFaultsAndIsClosed(Randomization kind) throws Exception {
    AtomicBoolean closed = new AtomicBoolean();
    class Faulty implements Generator, PointStream, AutoCloseable {
      @Override
      public String id() {
        return "faulty";
      }

      @Override
      public PointStream open(int dimension, long size, long seed) {
        return this;
      }

      @Override
      public void next(double[] point) {
        System.arraycopy(new double[] {1, Double.NaN, -0.5, Math.nextDown(1.0)}, 0, point, 0, 4);
      }

      @Override
      public void close() {
        closed.set(true);
      }
    }
    PointStream stream = Generators.randomize(new Faulty(), kind).open(4, 1, 2);
    double[] point = new double[4];
    stream.next(point);
    ((AutoCloseable) stream).close();
    assertThat(point).startsWith(1, Double.NaN, -0.5);
    assertThat(point[3]).isStrictlyBetween(0.0, Math.nextDown(1.0));
    assertThat(stream).isNotInstanceOf(SeekableStream.class);
    assertThat(closed).isTrue();
  }

  @Test
  void wordsSelectRandomizations() {
    assertThat(Randomization.of("lms")).isEqualTo(Randomization.LINEAR_MATRIX_SCRAMBLE);
    assertThatThrownBy(() -> Randomization.of("nus"))
        .hasMessageContaining("digital-shift, lms, owen, shift");
  }
}
