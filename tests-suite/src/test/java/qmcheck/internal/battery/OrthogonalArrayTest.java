package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** A hypercube on a fine orthogonal array is named as one, and sets with more structure are not. */
class OrthogonalArrayTest {
  private static final List<String> CHECKS =
      List.of("claims", "sizes.small-sets", "axes", "structure", "pairs.coupling", "triples");

  @ParameterizedTest
  @CsvSource({
    "7, 2, 5, true",
    "31, 2, 3, false",
    "37, 2, 4, true",
    "37, 2, 6, false",
    "67, 2, 12, true",
    "11, 3, 5, true"
  })
  void itFailsUntilItIsClaimed(int levels, int strength, int dimension, boolean shuffled) {
    Generator design = hypercube(levels, strength, shuffled);
    List<Finding> defects = Finding.gravestFirst(Runs.quick(design, dimension, CHECKS).checks());
    assertThat(defects)
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.status()).isEqualTo(Status.FAIL);
              assertThat(finding.causeId()).isEqualTo("latin-hypercube");
              assertThat(finding.remedy()).contains("--claim latin").doesNotContain("--axes");
            });
    Result claimed =
        Runs.quick(Variants.claiming(design, Claims.none().withLatin()), dimension, CHECKS);
    assertThat(claimed.verdict()).as(Runs.suspects(claimed)).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({"37, 2", "11, 3"})
  void aMultiJitteredSetStratifiesTheWholeCube(int levels, int dimension) {
    Result result =
        Runs.quick(hypercube(levels, dimension, true), dimension, List.of("pairs.coupling"));
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
  }

  /** Out of order, a net in base 3 is not recognised. */
  @Test
  void aShuffledNetIsEvenOnOtherGridsToo() {
    int size = 2187;
    double[][] points = new double[size][3];
    Generators.builtIn("faure").open(3, size, 0).fill(points);
    Collections.shuffle(Arrays.asList(points), new Random(1));
    Result result =
        Runs.quick(fixed(size, 3, (dimension, seed) -> points), 3, List.of("pairs.coupling"));
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
  }

  /**
   * Bush's array: axis j has the value at j of a polynomial whose coefficients are the index's
   * digits.
   */
  private static Generator hypercube(int levels, int strength, boolean shuffled) {
    int size = (int) Math.pow(levels, strength);
    return fixed(
        size,
        levels,
        (dimension, seed) -> {
          double[][] points = new double[size][dimension];
          for (int j = 0; j < dimension; j++) {
            long key = Hash.key(seed, j + 1);
            long[] taken = new long[levels];
            for (int n = 0; n < size; n++) {
              int value = 0;
              for (int rest = n, k = 0; k < strength; k++, rest /= levels) {
                value = (value * j + rest) % levels;
              }
              long place = Permutation.apply(Hash.key(key, value), size / levels, taken[value]++);
              points[n][j] =
                  (Permutation.apply(key, levels, value) * (size / levels)
                          + place
                          + Variants.uniform(key, n))
                      / size;
            }
          }
          if (shuffled) {
            Collections.shuffle(Arrays.asList(points), new Random(Hash.key(seed, 0)));
          }
          return points;
        });
  }

  private static Generator fixed(
      int size, int maxDimension, BiFunction<Integer, Long, double[][]> set) {
    return Variants.of(
        (dimension, wanted, seed) -> {
          Iterator<double[]> points = Arrays.asList(set.apply(dimension, seed)).iterator();
          return point -> System.arraycopy(points.next(), 0, point, 0, dimension);
        },
        size,
        maxDimension,
        Claims.none());
  }
}
