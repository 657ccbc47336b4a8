package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.LimitException;
import qmcheck.generators.Generators;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Usage;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.InProcessGenerator;

class SizesTest {
  private static final String SMALL = "sizes.small-sets";
  private static final String OTHERS = "sizes.others";
  private static final String CHOSEN = "sizes.chosen";
  private static final int UNLIMITED = 1 << 20;

  @ParameterizedTest
  @ValueSource(ints = {16, 25, 64, 256, 961})
  void smallJitteredSetsPass(int size) {
    for (SizeDefects.Builder sound :
        List.<SizeDefects.Builder>of(SizeDefects::jittered, SizeDefects::multiJittered)) {
      Result result = Runs.quick(SizeDefects.sets(size, sound), 2, List.of("axes", "sizes"));
      assertThat(Runs.suspects(result)).isEmpty();
      assertThat(Runs.finding(result, SMALL).summary())
          .contains("over 64 seeds", "joint structure");
      assertThat(result.headline() + result.notes()).doesNotContain("Little was tested");
    }
  }

  @ParameterizedTest
  @CsvSource({"16, 1", "16, 2", "16, 80", "100, 5", "128, 32", "961, 3"})
  void smallRandomSetsFail(int size, int dimension) {
    Finding finding = only(SizeDefects.sets(size, SizeDefects::random), dimension, SMALL);
    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.causeId()).isEqualTo("independent-values");
  }

  @ParameterizedTest
  @CsvSource({"16, 2", "50, 8", "128, 32", "1000, 4"})
  void aLatinHypercubeFailsUnlessItIsClaimed(int size, int dimension) {
    assertThat(only(SizeDefects.sets(size, SizeDefects::latin), dimension, SMALL).causeId())
        .isEqualTo("latin-hypercube");
    Claims latin = Claims.none().withLatin();
    assertThat(only(SizeDefects.sets(size, latin, SizeDefects::latin), dimension, SMALL).status())
        .isEqualTo(Status.PASS);
    assertThat(only(SizeDefects.sets(size, latin, SizeDefects::random), dimension, SMALL).status())
        .isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @CsvSource({"64, 2, 5", "256, 3, 6", "900, 2, 8"})
  void paddingWarnsUnlessItIsClaimed(int size, int width, int dimension) {
    SizeDefects.Builder padded = SizeDefects.padded(width, SizeDefects::sobol);
    Claims claim = Claims.none().withPadded(width);
    assertThat(only(SizeDefects.sets(size, padded), dimension, SMALL).status())
        .isEqualTo(Status.WARN);
    assertThat(only(SizeDefects.sets(size, claim, padded), dimension, SMALL).status())
        .isEqualTo(Status.PASS);
    assertThat(only(SizeDefects.sets(size, claim, SizeDefects::latin), dimension, SMALL).status())
        .isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 400})
  void groupsThatShareTheirOrderFail(int size) {
    Finding finding = only(SizeDefects.sets(size, SizesTest::sharingHalves), 4, SMALL);
    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.summary()).contains("depend on one another", "dimensions 1 and 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17, 20, 24, 32, 40})
  void aTinyNetThatIsShiftedModuloOnePassesUnderEverySeed(int size) {
    for (Generator net : List.of(Variants.SOBOL, Variants.OWEN)) {
      Generator shifted =
          SizeDefects.sets(
              size,
              (dimension, n, random) -> {
                double[][] points = SizeDefects.of(net).build(dimension, n, random);
                double[] shift = random.doubles(dimension).toArray();
                Arrays.stream(points)
                    .forEach(point -> Arrays.setAll(point, j -> (point[j] + shift[j]) % 1));
                return points;
              });
      for (long seed = 1; seed <= 10; seed++) {
        assertThat(Runs.suspects(Runs.standard(shifted, 2, seed, List.of(SMALL)))).isEmpty();
      }
    }
  }

  @Test
  void aDefectFailsAtAPowerOfTwoAndWarnsAtARoundNumber() {
    Finding odd =
        only(
            randomAt(
                size ->
                    Integer.bitCount(size) == 1 && Integer.numberOfTrailingZeros(size) % 2 == 1),
            3,
            OTHERS);
    assertThat(odd.status()).isEqualTo(Status.FAIL);
    assertThat(odd.summary())
        .contains("At N = 8,192", "128, 512, 2,048 and 8,192 points have defects");
    assertThat(odd.causeId()).isEqualTo("independent-values");

    Generator round = randomAt(size -> Integer.bitCount(size) > 1);
    assertThat(only(round, 3, OTHERS).status()).isEqualTo(Status.WARN);
    assertThat(Runs.finding(chosen(round, 3, 300, List.of(CHOSEN)), CHOSEN).status())
        .isEqualTo(Status.FAIL);
    assertThat(Runs.finding(chosen(round, 3, 256, List.of(CHOSEN)), CHOSEN).status())
        .isEqualTo(Status.PASS);
  }

  @Test
  void groupsThatDependOnOneAnotherAtOneLargeSizeFail() {
    Generator generator =
        SizeDefects.sets(
            UNLIMITED,
            (dimension, size, random) ->
                size == 2048
                    ? sharingHalves(dimension, size, random)
                    : SizeDefects.padded(2, SizeDefects::sobol).build(dimension, size, random));
    Finding finding = only(generator, 4, OTHERS);
    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.summary()).contains("At N = 2,048", "depend on one another");
  }

  @Test
  void pointsLeftOverAfterAPowerOfTwoAreSeenThoughTheFirstOnesNeverChange() {
    Generator zeros =
        SizeDefects.sets(
            UNLIMITED,
            (dimension, size, random) -> {
              double[][] points = SizeDefects.sobol(dimension, size, random);
              Arrays.fill(points, Integer.highestOneBit(size), size, new double[dimension]);
              return points;
            });
    assertThat(only(zeros, 2, OTHERS).summary()).contains("At N = 1,000", "duplicate");
  }

  @Test
  void setsThatAreRefusedOrOnlyLessBalancedHaveNoDefect() {
    for (SizeDefects.Builder sound :
        List.<SizeDefects.Builder>of(
            SizeDefects::jittered, SizeDefects::multiJittered, SizeDefects::shuffledPrefix)) {
      Finding finding = only(SizeDefects.sets(UNLIMITED, sound), 2, OTHERS);
      assertThat(finding.status()).as(Runs.text(finding)).isEqualTo(Status.PASS);
    }
  }

  @Test
  void aLatticeWithoutItsOriginFailsAtASizeThatSharesAFactorWithItsMultiplier() {
    Result result = chosen(SizeDefects.korobov(7 * 1571), 3, 1000, List.of("sizes", "structure"));
    assertThat(result.subject().recognisedAs()).contains("modulo 16385", "without its origin");
    assertThat(Runs.gravest(result).status()).isEqualTo(Status.FAIL);
    assertThat(Runs.gravest(result).causeId()).isEqualTo("common-factor");
  }

  @Test
  void theUsersSizeIsTheSampleWhereTheUsualOneIsRefused() {
    Generator oddSquares =
        SizeDefects.sets(
            UNLIMITED,
            (dimension, size, random) ->
                SizeDefects.multiJittered(dimension, size % 2 == 0 ? 2 : size, random));
    Result result = chosen(oddSquares, 2, 961, List.of());
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThat(result.headline()).contains("961 points");
  }

  @Test
  void theUsersSizeIsTheSampleWhereOnlySmallerSetsAreGiven() {
    Generator limited =
        SizeDefects.sets(
            UNLIMITED,
            (dimension, size, random) -> {
              if (size > 961) {
                throw new LimitException("At most 961 points are supported.");
              }
              double[][] whole = SizeDefects.multiJittered(dimension, 961, random);
              Collections.shuffle(Arrays.asList(whole), random);
              return Arrays.copyOf(whole, size);
            });
    Result result = chosen(limited, 2, 961, List.of());
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThat(result.keyFigures().get(0).random()).isEqualTo(961);
    assertThat(result.notes().toString()).doesNotContain("lattice");
  }

  @Test
  void theFiguresAndTheAdviceSpeakOfTheUsersSize() {
    Result result = chosen(Variants.OWEN, 2, 1000, List.of());
    assertThat(result.headline()).contains("the set of 1,000");
    assertThat(result.keyFigures().get(0).random()).isEqualTo(1000);
    assertThat(result.advice().toString()).contains("with 1,000 points", "512 or 1,024");
  }

  @Test
  void theStartOfALimitedSequenceIsJudgedIfItIsMeasuredToBeEven() {
    Generator cut =
        SizeDefects.sets(
            4096,
            (dimension, size, random) ->
                Arrays.stream(SizeDefects.sobol(dimension, 4096, random))
                    .map(
                        point ->
                            Arrays.stream(point).map(x -> x + Math.sin(2000 * x) / 4000).toArray())
                    .toArray(double[][]::new));
    Generator whole =
        SizeDefects.sets(
            4096, (dimension, size, random) -> SizeDefects.shuffledPrefix(dimension, 4096, random));
    assertThat(kind(cut)).isEqualTo(AvailableSizes.Kind.SEQUENCE);
    assertThat(kind(whole)).isEqualTo(AvailableSizes.Kind.FIXED);
    assertThat(Runs.finding(chosen(whole, 3, 128, List.of(CHOSEN)), CHOSEN).status())
        .isEqualTo(Status.FAIL);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("qmcheck.internal.battery.Sound#withoutData")
  @Tag("slow")
  void noSoundGeneratorFailsAtTheUsersSize(Sound sound) {
    for (int[] use : new int[][] {{2, 16}, {8, 24}, {32, 128}, {8, 961}, {5, 3000}}) {
      Result result = chosen(sound.generator().get(), use[0], use[1], List.of("sizes"));
      assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
    }
  }

  /** With no larger sample, little or nothing is recognised, and the statistics stand alone. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("randomized")
  @Tag("slow")
  void noSoundGeneratorFailsWhenItHasOnlyASmallSet(Sound sound) {
    Generator generator = sound.generator().get();
    for (int[] use :
        new int[][] {{2, 16}, {5, 20}, {32, 16}, {8, 50}, {12, 128}, {32, 300}, {4, 961}}) {
      Generator small = Variants.of(generator::open, use[1], 1000, Claims.none());

      assertThat(Runs.suspects(Runs.quick(small, use[0], List.of(SMALL)))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 14})
  @Tag("slow")
  void soundSetsThatDependOnTheirSizeGetNoWarning(int dimension) {
    List<SizeDefects.Builder> builders =
        List.of(
            SizeDefects::shuffledPrefix,
            SizeDefects.padded(2, SizeDefects::jittered),
            SizeDefects.padded(2, SizeDefects::multiJittered),
            SizeDefects.padded(2, SizeDefects::shuffledPrefix),
            SizeDefects.padded(4, SizeDefects::sobol),
            SizeDefects.padded(dimension, SizeDefects.of(Generators.builtIn("halton-permuted"))),
            SizeDefects.padded(dimension, SizeDefects.of(Generators.builtIn("faure-generalized"))),
            SizeDefects.padded(dimension, SizeDefects.of(Generators.builtIn("kronecker"))),
            SizeDefects.padded(dimension, SizeDefects.of(Generators.builtIn("hammersley"))));

    for (SizeDefects.Builder builder : builders) {
      assertThat(
              Runs.suspects(
                  Runs.quick(SizeDefects.sets(UNLIMITED, builder), dimension, List.of(OTHERS))))
          .isEmpty();
    }
  }

  static List<Sound> randomized() {
    return Sound.withoutData().stream().filter(Sound::randomized).toList();
  }

  /** Two padded pairs, shuffled only within the halves of their first axes. */
  private static double[][] sharingHalves(int dimension, int size, Random random) {
    double[][] points = SizeDefects.padded(2, SizeDefects::sobol).build(dimension, size, random);
    Comparator<double[]> byHalf = Comparator.comparing(point -> point[0] < 0.5);
    double[][] second =
        Arrays.stream(points)
            .map(point -> Arrays.copyOfRange(point, 2, 4))
            .sorted(byHalf)
            .toArray(double[][]::new);
    Arrays.sort(points, byHalf);
    IntStream.range(0, size).forEach(n -> System.arraycopy(second[n], 0, points[n], 2, 2));
    return points;
  }

  private static Generator randomAt(IntPredicate sizes) {
    return SizeDefects.sets(
        UNLIMITED,
        (dimension, size, random) ->
            sizes.test(size)
                ? SizeDefects.random(dimension, size, random)
                : SizeDefects.sobol(dimension, size, random));
  }

  private static AvailableSizes.Kind kind(Generator generator) {
    return new CheckContext(
            new InProcessGenerator(generator),
            3,
            1,
            BatterySizes.QUICK,
            List.of(),
            ParallelRunner.allCores())
        .sets()
        .kind();
  }

  private static Finding only(Generator generator, int dimension, String check) {
    return Runs.finding(Runs.quick(generator, dimension, List.of(check)), check);
  }

  private static Result chosen(Generator generator, int dimension, int size, List<String> only) {
    return BatteryRun.run(
        new InProcessGenerator(generator),
        Plugins.NONE,
        new Request(
            BatteryDefinition.QUICK,
            dimension,
            1,
            only,
            "subject",
            "",
            List.of(),
            Usage.UNSTATED.withPoints(size)),
        ParallelRunner.allCores());
  }
}
