package qmcheck.internal.measure.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.parallel.ParallelRunner;

class NetPropertiesTest {

  @Provide
  Arbitrary<Integer> bases() {
    return Arbitraries.of(2, 3, 5);
  }

  @Property(seed = "1", tries = 200)
  void matricesAndCellsGiveTheTOfTheDefinition(
      @ForAll("bases") int base, @ForAll @IntRange(min = 1, max = 6) int s, @ForAll long seed) {
    int m = base == 2 ? 6 : base == 3 ? 4 : 3;
    GeneratingMatrices matrices = randomMatrices(base, s, m, new SplittableRandom(seed));
    int[][] digits = digitsOfPoints(matrices, m);
    int t = 0;
    while (!balanced(digits, base, m, new int[s], 0, m - t)) {
      t++;
    }
    double[][] points = new double[digits.length][];
    Arrays.setAll(
        points,
        i -> Arrays.stream(digits[i]).mapToDouble(d -> (double) d / digits.length).toArray());
    int[] axes = TValues.firstAxes(s);
    TValue counted = CellCounts.of(points, base, Precision.DOUBLE).tValue(axes);
    assertThat(TValues.of(matrices, m, axes).t()).isEqualTo(t);
    assertThat(counted.t()).isEqualTo(t);
    assertThat(counted.witness().isPresent()).isEqualTo(t > 0);
    if (t > 0) {
      Box box = counted.witness().orElseThrow();
      assertThat(Box.counted(points, box.lower(), box.upper(), box.edges()).count())
          .isEqualTo(box.count());
      assertThat(box.expected()).isEqualTo(Math.pow(base, t - 1));
      assertThat(box.deviation()).isPositive();
    }
    CellCounts.of(points, base, Precision.DOUBLE)
        .binaryMatrices()
        .ifPresent(found -> assertThat(TValues.of(found, m, axes).t()).isEqualTo(counted.t()));
    TValue bounded = TValues.of(matrices, m, axes, 2e-7, Sets.THREE_THREADS);
    assertThat(t).isBetween(bounded.lower(), bounded.t());
  }

  @Property(seed = "2", tries = 100)
  void everyPathForPairsAgreesWithElimination(
      @ForAll @IntRange(min = 1, max = 40) int maxM, @ForAll long seed) {
    GeneratingMatrices matrices = randomMatrices(2, 5, maxM, new SplittableRandom(seed));
    PairTValues pairs = PairTValues.of(matrices, maxM);
    for (int axis = 1; axis < 5; axis++) {
      int second = axis;
      for (PairLanes lanes : List.of(new ScalarPairLanes(maxM), new VectorPairLanes(maxM))) {
        PairTValues.Visitor check =
            (first, from, count, t) -> {
              for (int m = 0; m <= maxM; m++) {
                for (int k = 0; k < count; k++) {
                  assertThat(t[m][k]).isEqualTo(TValues.of(matrices, m, k, second).t());
                }
              }
            };
        pairs.scanner(lanes).scan(axis, 0, axis, check);
      }
    }
  }

  @Property(seed = "3", tries = 20)
  void theSummaryIsThatOfTheRows(@ForAll @IntRange(min = 1, max = 300) int dimension) {
    int maxM = 13;
    PairTValues pairs = PairTValues.of(Sets.matrices("sobol", dimension), maxM);
    PairSummary summary = pairs.summary(7, Sets.THREE_THREADS);
    int[][] heat = new int[summary.heatMap(maxM).length][summary.heatMap(maxM).length];
    long[] histogram = new long[maxM + 1];
    for (int axis = 1; axis < dimension; axis++) {
      int[][] row = pairs.row(axis);
      double criterion = 0;
      for (int m = 1; m <= maxM; m++) {
        int[] t = row[m];
        List<Integer> boxed = Arrays.stream(t).boxed().toList();
        assertThat(summary.worst(axis, m)).isEqualTo(Collections.max(boxed));

        double weighted =
            IntStream.range(0, axis).mapToDouble(j -> t[j] * Math.pow(0.9999, j)).max().orElse(0);
        criterion = Math.max(criterion, Math.pow(weighted, 6) / (m - weighted + 1));
      }
      assertThat(summary.joeKuoCriterion(axis)).isBetween(criterion - 1e-6, criterion + 1e-6);
      for (int j = 0; j < axis; j++) {
        int a = axis / summary.cellSize();
        int b = j / summary.cellSize();
        heat[a][b] = Math.max(heat[a][b], row[maxM][j]);
        heat[b][a] = heat[a][b];
        histogram[row[maxM][j]]++;
      }
    }
    assertThat(summary.heatMap(maxM)).isEqualTo(heat);
    assertThat(Arrays.copyOf(summary.histogram(maxM), maxM + 1)).isEqualTo(histogram);
    assertThat(pairs.summary(7, ParallelRunner.SERIAL))
        .usingRecursiveComparison()
        .isEqualTo(summary);
  }

  /** Some matrices are unit upper triangular; the rest are arbitrary and often singular. */
  private static GeneratingMatrices randomMatrices(
      int base, int s, int m, SplittableRandom random) {
    long[][] columns = new long[s][m];
    for (long[] matrix : columns) {
      boolean triangular = random.nextInt(4) > 0;
      for (int c = 0; c < m; c++) {
        for (int r = 0; r < m; r++) {
          int entry = !triangular || r < c ? random.nextInt(base) : r == c ? 1 : 0;
          matrix[c] = matrix[c] * base + entry;
        }
      }
    }
    return GeneratingMatrices.of(base, m, columns);
  }

  private static int[][] digitsOfPoints(GeneratingMatrices matrices, int m) {
    int base = matrices.base();
    int[][] points = new int[ArithmeticUtils.pow(base, m)][matrices.dimension()];
    for (int n = 0; n < points.length; n++) {
      for (int axis = 0; axis < matrices.dimension(); axis++) {
        for (int r = 0; r < m; r++) {
          int digit = 0;
          for (int c = 0, rest = n; c < m; c++, rest /= base) {
            digit += matrices.entry(axis, r, c) * (rest % base);
          }
          points[n][axis] = points[n][axis] * base + digit % base;
        }
      }
    }
    return points;
  }

  /** Tries every way to give the remaining digits to this axis and the later ones. */
  private static boolean balanced(
      int[][] points, int base, int m, int[] shape, int axis, int rest) {
    if (axis < shape.length - 1) {
      return IntStream.rangeClosed(0, rest)
          .allMatch(
              d -> {
                shape[axis] = d;
                return balanced(points, base, m, shape, axis + 1, rest - d);
              });
    }
    shape[axis] = rest;
    Map<Long, Integer> counts = new HashMap<>();
    for (int[] point : points) {
      long box = 0;
      for (int k = 0; k < shape.length; k++) {
        box = box * points.length + point[k] / ArithmeticUtils.pow(base, m - shape[k]);
      }
      counts.merge(box, 1, Integer::sum);
    }
    int share = ArithmeticUtils.pow(base, m - Arrays.stream(shape).sum());
    return counts.values().stream().allMatch(count -> count == share);
  }
}
