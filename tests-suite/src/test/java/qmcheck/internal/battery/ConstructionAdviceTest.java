package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.random.Hash;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** Sound constructions with a known weakness get a finding and advice that fit them. */
class ConstructionAdviceTest {
  @Test
  void convergenceIsJudgedOnlyInHaltonBasesThatItsSizeSuits() {
    List<String> only = List.of("convergence");
    int[] plain = {1, 1, 1};
    Finding mixed =
        Runs.finding(
            Runs.quick(UsageDefects.multiplied(new int[] {7, 11, 19}, plain), 3, only),
            "convergence");
    assertThat(mixed.status()).isEqualTo(Status.PASS);
    assertThat(mixed.summary()).contains("first 2 dimensions");
    Finding large =
        Runs.finding(
            Runs.quick(UsageDefects.multiplied(new int[] {41, 43, 47}, plain), 3, only),
            "convergence");
    assertThat(large.status()).isEqualTo(Status.SKIPPED);
    assertThat(large.summary()).contains("base 41");
  }

  private static final List<String> STRUCTURE =
      List.of("axes", "structure", "pairs", "triples", "convergence", "discrepancy.random");

  @ParameterizedTest
  @CsvSource({"2, 4", "2, 5", "4, 9", "3, 6"})
  void paddingWarnsOnceInAnyDimension(int width, int dimension) {
    Result result = Runs.quick(padded(width, true), dimension, STRUCTURE);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.WARN);
    assertThat(Finding.gravestFirst(result.checks())).as(Runs.suspects(result)).hasSize(1);
    assertThat(result.headline()).contains("padded in groups of " + width);
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "4, 8"})
  void paddingWithNoShuffleFails(int width, int dimension) {
    Result result = Runs.quick(padded(width, false), dimension, List.of("axes.degenerate"));

    assertThat(Runs.gravest(result).status()).isEqualTo(Status.FAIL);
    assertThat(Runs.gravest(result).causeId()).isEqualTo("copied-axis");
  }

  @ParameterizedTest
  @CsvSource({"4096, 0.3137", "4093, 0"})
  void aTentTransformedLatticeHasNoTValue(int size, double shift) {
    Generator lattice = LibraryDefects.lattice(size, 1, 1571, 1397, 1909);
    Generator tent =
        Variants.edited(
            lattice,
            (n, x, seed) ->
                Arrays.setAll(x, j -> 1 - Math.abs(2 * ((x[j] + (j + 1) * shift) % 1) - 1)));

    Result result = Runs.quick(Variants.of(tent::open, size, 4, Claims.none()), 4, STRUCTURE);

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
    assertThat(Runs.finding(result, "pairs.t-values").status()).isEqualTo(Status.SKIPPED);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void anInterlacedNetIsNotWarnedOfItsTValues(int order) {
    Result result = Runs.quick(Sound.interlaced(order), 4, List.of("pairs.t-values"));

    assertThat(result.checks().get(0).summary()).contains("by design");
    assertThat(result.verdict()).isEqualTo(Verdict.SKIPPED);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 32})
  void niederreiterIsNotSentToAnotherTable(int dimension) {
    Result result =
        Runs.quick(Generators.builtIn("niederreiter"), dimension, List.of("pairs.t-values"));

    assertThat(Runs.gravest(result).remedy())
        .contains("inherent")
        .doesNotContain("Joe–Kuo", "repair");
  }

  @ParameterizedTest
  @CsvSource({"32, 4", "52, 2"})
  @Tag("slow")
  void reversedBitsAreOneFinding(int bits, int dimension) {
    Generator reversed =
        Variants.mapped(
            SOBOL,
            x ->
                Math.scalb(
                    (double) (Long.reverse((long) Math.scalb(x, bits)) >>> (64 - bits)), -bits));

    Result result = Runs.quick(reversed, dimension, Runs.ALL_BUT_CURVES);

    assertThat(Finding.gravestFirst(result.checks()))
        .as(Runs.suspects(result))
        .extracting(Finding::causeId)
        .containsExactly("reversed-bits");
  }

  @Test
  void fractionsInBaseFiveAreNotTakenForRoundedDecimals() {
    assertThat(Runs.quick(Variants.withoutSeek(Variants.FAURE), 5, List.of("precision")).verdict())
        .isNotEqualTo(Verdict.WARN);
  }

  /** Each group has a scramble of its own, and perhaps a nested shuffle of the index. */
  private static Generator padded(int width, boolean shuffled) {
    return Variants.of(
        (dimension, size, seed) -> {
          List<Variants.View> groups =
              IntStream.range(0, dimension)
                  .mapToObj(j -> new Variants.View(OWEN, width, Hash.key(seed, j)))
                  .toList();
          double[] part = new double[width];
          return new Variants.Indexed() {
            @Override
            void at(long wanted, double[] point) {
              for (int j = 0; j < dimension; j += width) {
                long index = wanted;
                for (int bit = 0; shuffled && bit < 20; bit++) {
                  index ^= (Hash.at(Hash.key(j, bit), wanted >>> (bit + 1)) & 1) << bit;
                }
                groups.get(j).at(index, part);
                System.arraycopy(part, 0, point, j, Math.min(width, dimension - j));
              }
            }
          };
        });
  }
}
