package qmcheck.internal.measure.scramble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.scramble.HashedSobol.Hash;
import qmcheck.internal.recognition.AxisScramble;
import qmcheck.internal.recognition.DigitPermutation;

class ScrambleMeasuresTest {
  @ParameterizedTest
  @CsvSource({"sobol-shift, 5, 8", "sobol-lms, 15, 36", "sobol-owen, 31, 255"})
  void ranksAreThoseOfTheory(String id, int onFive, int onEight) {
    AxisScramble scramble = scramble(Generators.builtIn(id), 300);

    assertThat(scramble.rank(5).rank()).isEqualTo(onFive);
    assertThat(scramble.rank(8).rank()).isEqualTo(onEight);
  }

  @Test
  void publishedHashesHaveLowRanks() {
    assertThat(scramble(new HashedSobol(Hash.LAINE_KARRAS), 100).rank(5).rank()).isBetween(14, 19);
    assertThat(scramble(new HashedSobol(Hash.VEGDAHL), 100).rank(5).rank()).isEqualTo(19);
  }

  @Test
  void onlyLaineAndKarrasHaveDependentFlipBits() {
    for (Generator sound :
        List.of(
            Generators.builtIn("sobol-owen"),
            Generators.builtIn("sobol-lms"),
            new HashedSobol(Hash.VEGDAHL))) {
      assertThat(scramble(sound, 4096).flips(6).dependent()).isZero();
    }
    FlipDependence found = scramble(new HashedSobol(Hash.LAINE_KARRAS), 4096).flips(6);

    assertThat(found.pairs()).isEqualTo(255 * 254 / 2);
    // Other seeds gave 3,697. Some pairs lie near the bound, so the count varies a little.
    assertThat(found.dependent()).isCloseTo(3697, withinPercentage(3));
  }

  private static AxisScramble scramble(Generator generator, int seeds) {
    double[] first = PointSets.column(PointSets.first(generator, 1, 256, -1), 0);
    return new AxisScramble(
        2,
        false,
        new double[0],
        IntStream.range(0, seeds)
            .mapToObj(seed -> PointSets.column(PointSets.first(generator, 1, 256, seed), 0))
            .map(scrambled -> DigitPermutation.between(first, scrambled, 2, 8).orElseThrow())
            .toList());
  }
}
