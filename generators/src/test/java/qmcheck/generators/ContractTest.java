package qmcheck.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.net.RankOneLattice;

/** One contract, and every claim, held over all built-ins and each way of composing them. */
class ContractTest {
  // About 500 statistical assertions share a false-alarm rate of 1 in 2,000.
  private static final double LEVEL = 1e-6;
  private static final double SIGMAS_AT_LEVEL = 4.9;

  static List<Generator> all() {
    List<Generator> all = new ArrayList<>(Generators.builtIns());
    for (Randomization kind : Randomization.values()) {
      for (String id : List.of("halton", "faure", "sobol-owen")) {
        all.add(Generators.randomize(Generators.builtIn(id), kind));
      }
    }
    GeneratingMatrices faure = Generators.builtIn("faure").generatingMatrices(7, 0).orElseThrow();
    all.add(DigitalNet.of("base-7-gray", "", faure, Order.GRAY_CODE));
    for (long n : new long[] {1L << 40, 1_000_000_000_039L}) {
      LatticeVector z = LatticeVector.of(n, 1, 433_494_437_001L, 701_408_733_007L, 5, 7, 9, 11);
      all.add(Generators.randomize(new RankOneLattice("lattice-" + n, "", z), Randomization.SHIFT));
    }
    return all;
  }

  static Stream<Generator> extensible() {
    return all().stream().filter(generator -> generator.claims(3).extensible());
  }

  static Stream<Generator> randomized() {
    return all().stream().filter(generator -> generator.claims(3).randomized());
  }

  static Stream<Generator> nets() {
    return all().stream().filter(generator -> generator.claims(3).net().isPresent());
  }

  static Stream<Generator> withMatrices() {
    return all().stream().filter(generator -> generator.generatingMatrices(3, 1).isPresent());
  }

  @Test
  void builtInsAreServices() {
    List<String> ids = ServiceLoader.load(Generator.class).stream().map(p -> p.get().id()).toList();
    assertThat(Generators.builtIns()).extracting(Generator::id).isEqualTo(ids);
    assertThat(ids).hasSize(17).doesNotHaveDuplicates();
    assertThatThrownBy(() -> Generators.builtIn("sobel"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'sobel'", "sobol, ");
  }

  @ParameterizedTest
  @MethodSource("all")
  void stepsBlocksAndSeeksAgree(Generator generator) {
    for (int dimension : new int[] {1, 2, 7}) {
      double[][] steps = new double[700][dimension];
      PointStream stepped = generator.open(dimension, steps.length, -3);
      SeekableStream other = (SeekableStream) generator.open(dimension, steps.length, -3);
      for (double[] point : steps) {
        Arrays.fill(point, Double.NaN);
        stepped.next(point);
      }
      assertInCube(steps);
      for (int from = 0, count = 0; from + count <= steps.length; from += count++) {
        double[][] block = new double[count][dimension];
        other.fill(block);
        assertThat(block).isDeepEqualTo(Arrays.copyOfRange(steps, from, from + count));
      }
      for (int index : new int[] {511, 0, 342, 1, 680, 243}) {
        double[][] block = new double[20][dimension];
        other.seek(index);
        other.fill(block);
        assertThat(block).isDeepEqualTo(Arrays.copyOfRange(steps, index, index + 20));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void stepsAcrossLateIndicesAsItSeeks(Generator generator) {
    long powerOfThree = 3L * 3_486_784_401L;
    for (long edge : new long[] {1L << 31, 1L << 32, powerOfThree, generator.maxSize() - 3}) {
      double[][] across = Draw.from(generator, 3, edge - 3, 6);
      assertInCube(across);
      assertThat(Draw.from(generator, 3, edge, 3)).isDeepEqualTo(Arrays.copyOfRange(across, 3, 6));
      assertThat(Arrays.stream(across).map(Arrays::toString)).doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void refusesAtItsLimitsAndStatesThem(Generator generator) {
    long limit = generator.maxSize();
    SeekableStream stream = (SeekableStream) generator.open(2, limit, 1);
    stream.seek(limit - 1);
    assertThatThrownBy(() -> stream.fill(new double[2][2]))
        .hasMessageContaining("limit is " + limit);
    stream.next(new double[2]);
    assertThatThrownBy(() -> stream.next(new double[2])).hasMessageContaining("limit is " + limit);
    assertThatThrownBy(() -> stream.seek(limit)).hasMessageContaining("limit is " + limit);
    assertThatThrownBy(() -> stream.seek(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> generator.open(generator.maxDimension() + 1, 1, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("" + generator.maxDimension());
  }

  @ParameterizedTest
  @MethodSource("qmcheck.generators.Generators#builtIns")
  @Tag("slow")
  void reachesItsGreatestDimension(Generator generator) {
    assertInCube(Draw.from(generator, generator.maxDimension(), generator.maxSize() - 2, 2));
  }

  @ParameterizedTest
  @MethodSource("extensible")
  void keepsItsPointsWhenMoreAreAskedFor(Generator generator) {
    assertThat(Arrays.copyOf(Draw.points(generator, 3, 1000, 5), 10))
        .isDeepEqualTo(Draw.points(generator, 3, 10, 5));
  }

  @ParameterizedTest
  @MethodSource("nets")
  void isTheNetThatItClaims(Generator generator) {
    for (int dimension : new int[] {1, 2, 3, 5}) {
      Claims.Net net = generator.claims(dimension).net().orElseThrow();
      int size = (int) Math.pow(net.base(), net.base() == 2 ? net.t() + 4 : 4);
      assertThat(Draw.isNet(Draw.points(generator, dimension, size, 7), net.base(), net.t()))
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("withMatrices")
  void hasThePointsOfItsMatricesApartFromAShift(Generator generator) {
    GeneratingMatrices matrices = generator.generatingMatrices(3, 9).orElseThrow();
    int base = matrices.base();
    int size = base * base * base;
    double[][] points = Draw.points(generator, 3, size, 9);
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      int[] index = {n % base, n / base % base, n / base / base};
      int[] product = new int[3 * 6];
      int[] difference = new int[3 * 6];
      for (int k = 0; k < product.length; k++) {
        int axis = k / 6;
        int row = k % 6;
        for (int c = 0; c < index.length; c++) {
          product[k] = (product[k] + matrices.entry(axis, row, c) * index[c]) % base;
        }
        long change = digits(points[n][axis], base, row) - digits(points[0][axis], base, row);
        difference[k] = Math.floorMod(change, base);
      }
      expected.add(Arrays.toString(product));
      actual.add(Arrays.toString(difference));
    }
    assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @MethodSource("randomized")
  @Tag("slow")
  void consecutiveSeedsGiveUniformIndependentPoints(Generator generator) {
    int seeds = 1200;
    for (long firstSeed : new long[] {-seeds / 2, Long.MAX_VALUE - seeds / 2}) {
      long[][] cells = new long[2][30];
      double[] values = new double[seeds];
      for (int k = 0; k < seeds; k++) {
        double[][] points = Draw.points(generator, 3, 3, firstSeed + k);
        cells[0][6 * (int) (points[0][0] * 5) + (int) (points[0][1] * 6)]++;
        cells[1][(int) (points[2][2] * 30)]++;
        values[k] = points[1][1];
      }
      double[] even = new double[30];
      Arrays.fill(even, 1);
      assertThat(new ChiSquareTest().chiSquareTest(even, cells[0])).isGreaterThan(LEVEL);
      assertThat(new ChiSquareTest().chiSquareTest(even, cells[1])).isGreaterThan(LEVEL);
      double correlation =
          new PearsonsCorrelation()
              .correlation(Arrays.copyOf(values, seeds - 1), Arrays.copyOfRange(values, 1, seeds));
      assertThat(Math.abs(correlation)).isLessThan(SIGMAS_AT_LEVEL / Math.sqrt(seeds));
    }
  }

  private static long digits(double x, int base, int row) {
    return (long) (x * Math.pow(base, row + 1) + 1e-9);
  }

  private static void assertInCube(double[][] points) {
    assertThat(
            Arrays.stream(points).flatMapToDouble(Arrays::stream).filter(x -> !(x >= 0 && x < 1)))
        .isEmpty();
  }
}
