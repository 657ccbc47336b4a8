package qmcheck.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qmcheck.internal.recognition.Constructions.PRIMES;
import static qmcheck.internal.recognition.Constructions.binary;
import static qmcheck.internal.recognition.Constructions.gray;
import static qmcheck.internal.recognition.Constructions.radicalInverse;
import static qmcheck.internal.recognition.Constructions.recognize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.sobol.JoeKuo;

/** A construction with random parameters is recovered exactly. */
@PropertyDefaults(tries = 10)
class RecoveryPropertiesTest {
  private static final int SIZE = 2048;

  @Property(seed = "1")
  void aDigitalNetGivesItsMatrices(
      @ForAll @IntRange(max = 2) int prime, @ForAll boolean shifted, @ForAll long seed) {
    int base = PRIMES[prime];
    SplittableRandom random = new SplittableRandom(seed);
    int rows = base == 2 ? 20 : 10;
    int[][][] matrices = new int[4][][];
    int[][] shifts = new int[4][];
    Arrays.setAll(matrices, j -> Constructions.randomMatrix(base, rows, random));
    Arrays.setAll(shifts, j -> random.ints(rows, 0, shifted ? base : 1).toArray());

    LinearNet net =
        recognize(4, SIZE, (n, j) -> Constructions.net(base, matrices[j], shifts[j], n))
            .net()
            .orElseThrow();

    assertThat(net.matrices().base()).isEqualTo(base);
    assertThat(net.offset()).isZero();
    assertThat(net.shift()).isEqualTo(shifted ? LinearNet.Shift.DIGITAL : LinearNet.Shift.NONE);
    assertThat(Math.pow(base, net.matrices().columns())).isGreaterThanOrEqualTo(SIZE);
    for (int j = 0; j < 4; j++) {
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < net.matrices().columns(); column++) {
          assertThat(net.matrices().entry(j, row, column)).isEqualTo(matrices[j][row][column]);
        }
      }
    }
  }

  @Property(seed = "2")
  void sobolGivesItsOrderAndOffset(
      @ForAll @IntRange(min = 2, max = 12) int dimension,
      @ForAll boolean grayCode,
      @ForAll @IntRange(max = 255) int offset) {
    long[][] columns = Constructions.sobol(JoeKuo.table(), dimension);

    LinearNet net =
        recognize(
                dimension,
                SIZE,
                (n, j) -> binary(columns[j], grayCode ? gray(n + offset) : n + offset))
            .net()
            .orElseThrow();

    assertThat(net.construction().isStandardSobol()).isTrue();
    assertThat(net.construction().grayCode()).isEqualTo(grayCode);
    assertThat(net.offset()).isEqualTo(offset);
  }

  @Property(seed = "3")
  void haltonGivesItsBasesAndOffset(@ForAll long seed, @ForAll @IntRange(max = 5000) int offset) {
    int[] bases =
        new SplittableRandom(seed).ints(0, 12).distinct().limit(5).map(k -> PRIMES[k]).toArray();

    RadicalInverses halton =
        (RadicalInverses)
            recognize(5, SIZE, (n, j) -> radicalInverse(bases[j], n + offset)).structure();

    assertThat(halton.bases()).isEqualTo(bases);
    assertThat(halton.digits()).isEqualTo(RadicalInverses.DigitMap.PLAIN);
    assertThat(halton.offset()).isEqualTo(offset);
  }

  @Property(seed = "4")
  void aLatticeGivesItsVectorAndShift(@ForAll boolean extensible, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = extensible ? SIZE : random.nextInt(200, SIZE);
    long[] z = random.longs(5, 1, size / 2).map(k -> 2 * k + 1).toArray();
    double[] shift = random.doubles(5).toArray();

    Lattice lattice =
        (Lattice)
            recognize(
                    5,
                    size,
                    (n, j) ->
                        ((extensible
                                    ? radicalInverse(2, n) * z[j]
                                    : (double) (n * z[j] % size) / size)
                                + shift[j])
                            % 1)
                .structure();

    assertThat(lattice.vector().modulus()).isEqualTo(size);
    assertThat(IntStream.range(0, 5).mapToLong(lattice.vector()::component).toArray()).isEqualTo(z);
    assertThat(lattice.shift()).containsExactly(shift, within(1e-9));
  }

  @Property(seed = "5")
  void aKroneckerSequenceGivesItsSteps(@ForAll long seed) {
    double[] alpha = new SplittableRandom(seed).doubles(6).toArray();

    Structure structure = recognize(6, SIZE, (n, j) -> (0.5 + n * alpha[j]) % 1).structure();

    assertThat(((KroneckerSequence) structure).alpha()).containsExactly(alpha, within(1e-12));
  }

  @Property(seed = "6")
  void randomPointsHaveNoStructure(
      @ForAll @IntRange(min = 1, max = 6) int dimension,
      @ForAll @IntRange(min = 32, max = SIZE) int size,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);

    assertThat(recognize(dimension, size, (n, j) -> random.nextDouble()).recognised()).isFalse();
  }

  @Property(seed = "7")
  void matricesCompareAsPointSets(
      @ForAll @IntRange(min = 1, max = 5) int axis,
      @ForAll @IntRange(min = 1, max = 11) int column) {
    long[][] natural = Constructions.sobol(JoeKuo.table(), 6);
    long[][] reordered = new long[6][12];
    for (int j = 0; j < 6; j++) {
      for (int k = 0; k < 12; k++) {
        reordered[j][k] = natural[j][k] ^ (k == 0 ? 0 : natural[j][k - 1]);
      }
    }
    natural[axis][column] ^= Long.MIN_VALUE;

    MatrixComparison comparison =
        new MatrixComparison(
            GeneratingMatrices.binary(natural), GeneratingMatrices.binary(reordered), 12, 12);

    assertThat(comparison.firstDifferentM()).hasValue(column + 1);
    assertThat(IntStream.range(0, 6).filter(comparison::differs)).containsExactly(axis);
  }

  @Property(seed = "8", tries = 40)
  void aShuffledNetGivesMatricesForTheSameSet(
      @ForAll @IntRange(min = 2, max = 7) int m, @ForAll long seed) {
    Random random = new Random(seed);
    // The first axis has two digits, so it cannot number the points by itself.
    long[][] columns = {
      random.longs(m).map(c -> c & -1L << 62).toArray(),
      random.longs(m).toArray(),
      random.longs(m).toArray()
    };
    List<List<Double>> net = binaryNet(m, j -> columns[j]);
    Collections.shuffle(net, random);
    double[][] points =
        net.stream().map(p -> p.stream().mapToDouble(x -> x).toArray()).toArray(double[][]::new);

    GeneratingMatrices found = PointSetStructure.binaryNet(points).orElseThrow();

    assertThat(
            binaryNet(m, j -> IntStream.range(0, m).mapToLong(k -> found.column(j, k)).toArray()))
        .containsExactlyInAnyOrderElementsOf(net);
    points[1][2] = random.nextDouble();
    assertThat(PointSetStructure.binaryNet(points)).isEmpty();
    points[1] = points[0];
    assertThat(PointSetStructure.binaryNet(points)).isEmpty();
  }

  private static List<List<Double>> binaryNet(int m, IntFunction<long[]> columns) {
    return IntStream.range(0, 1 << m)
        .mapToObj(n -> IntStream.range(0, 3).mapToObj(j -> binary(columns.apply(j), n)).toList())
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
