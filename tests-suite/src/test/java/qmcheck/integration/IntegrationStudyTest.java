package qmcheck.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.result.HasResult;
import qmcheck.internal.result.Result;

/** The figures of a study against closed forms, and its findings against planted faults. */
class IntegrationStudyTest {
  private static final Generator OWEN = Generators.builtIn("sobol-owen");
  private static final Generator RANDOM = Generators.builtIn("random");

  /** Another generator's points with each coordinate mapped, and none of its claims. */
  record Mapped(String id, Generator source, DoubleUnaryOperator map) implements Generator {
    @Override
    public PointStream open(int dimension, long size, long seed) {
      PointStream stream = source.open(dimension, size, seed);
      return point -> {
        stream.next(point);
        Arrays.setAll(point, axis -> map.applyAsDouble(point[axis]));
      };
    }

    @Override
    public long maxSize() {
      return source.maxSize();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "RARE_EVENT", mode = EnumSource.Mode.EXCLUDE)
  void findsTheVarianceAndTheTotalIndices(KnownIntegral known) {
    IntegrationOutcome outcome = known.study().with(OWEN).withSeed(known.ordinal()).run();
    assertThat(outcome.variance().orElseThrow()).isCloseTo(known.variance, withinPercentage(3));
    assertThat(outcome.totalIndices().stream().mapToDouble(x -> x).toArray())
        .containsExactly(known.indices, within(0.02));
    assertThat(outcome.meanDimension().orElseThrow())
        .isCloseTo(known.meanDimension(), within(0.02));
    assertThat(outcome.recommended()).containsExactly("sobol-owen");
    assertThat(outcome.advice().get(1)).startsWith("The inputs can stay");
  }

  /** In a weighted sum of normal inputs, each index is its weight's square over the variance. */
  @Test
  void findsTheFewInputsThatMatterAmongManyAndAsksForThemFirst() {
    ToDoubleFunction<double[]> sum = z -> Arrays.stream(z).sum() / 10 + 2.9 * z[39] + 1.9 * z[16];
    IntegrationOutcome outcome =
        IntegrationStudy.of(40, sum).withNormalInputs().with(OWEN).withPoints(1024).run();
    double variance = 9 + 4 + 38 * 0.01;
    assertThat(outcome.variance().orElseThrow()).isCloseTo(variance, withinPercentage(1));
    for (int j = 0; j < 40; j++) {
      double square = j == 39 ? 9 : j == 16 ? 4 : 0.01;
      assertThat(outcome.totalIndices().get(j)).isCloseTo(square / variance, withinPercentage(25));
    }
    assertThat(outcome.totalIndices().get(39)).isCloseTo(9 / variance, within(0.02));
    assertThat(outcome.advice().get(1))
        .startsWith("Reorder the inputs, with inputs 40 and 17 first");
  }

  @Test
  void inputsThatMatterEquallyAreNeverReordered() {
    for (int seed = 0; seed < 10; seed++) {
      IntegrationOutcome outcome =
          IntegrationStudy.of(24, KnownIntegral.MINIMUM.function)
              .with(OWEN)
              .withPoints(64)
              .withSeed(seed)
              .run();
      assertThat(outcome.advice().get(1)).startsWith("The inputs can stay");
    }
  }

  /** Owen's scramble puts one uniform point in each of N cells, so x has the variance 1/(12N³). */
  @Test
  void theGainTheRateAndThePointsForAToleranceFollowTheory() {
    int replicates = 400;
    double tolerance = 1e-8;
    IntegrationOutcome outcome =
        IntegrationStudy.of(1, x -> x[0])
            .with(OWEN, RANDOM)
            .withPoints(512)
            .withReplicates(replicates)
            .withTolerance(tolerance)
            .run();
    GeneratorEstimate owen = outcome.estimates().get(0);
    GeneratorEstimate random = outcome.estimates().get(1);
    // A variance from 400 replicates has a standard error of 7%.
    assertThat(owen.gain().orElseThrow()).isCloseTo(512 * 512, withinPercentage(25));
    assertThat(random.gain().orElseThrow()).isCloseTo(1, withinPercentage(25));
    assertThat(owen.rate().orElseThrow()).isCloseTo(1.5, within(0.05));
    assertThat(random.rate().orElseThrow()).isCloseTo(0.5, within(0.05));
    double oneRandomPoint = Math.pow(1.966 / tolerance, 2) / (12 * replicates);
    assertThat((double) random.pointsForTolerance().orElseThrow())
        .isCloseTo(oneRandomPoint, withinPercentage(25));
    // The cube root is 20,000.
    assertThat(owen.pointsForTolerance()).hasValue(32_768);
    assertThat(owen.extrapolated()).isTrue();
  }

  /** The margin is 2.04/√(12·32·N³): 7.2e-5 at N = 128, and 2.5e-5 at 256. */
  @Test
  void aToleranceThatWasMetIsNotExtrapolated() {
    GeneratorEstimate owen =
        IntegrationStudy.of(1, x -> x[0]).with(OWEN).withTolerance(4.2e-5).run().estimates().get(0);
    assertThat(owen.pointsForTolerance()).hasValue(256);
    assertThat(owen.extrapolated()).isFalse();
  }

  @Test
  @Tag("slow")
  void theBridgeSuitsQmcBetterThanTheStandardPathAndTheAdviceSaysWhy() {
    IntegrationOutcome standard =
        IntegrationStudy.of(Integrands.builtIn("asian-option")).with(OWEN).withPoints(1024).run();
    IntegrationOutcome bridge =
        IntegrationStudy.of(Integrands.builtIn("asian-option-bridge"))
            .with(OWEN)
            .withPoints(1024)
            .run();
    assertThat(bridge.estimates().get(0).gain().orElseThrow())
        .isGreaterThan(5 * standard.estimates().get(0).gain().orElseThrow());
    assertThat(standard.advice().get(1))
        .containsPattern("1\\d of the 32")
        .contains("Brownian bridge");
    assertThat(bridge.advice().get(1)).containsPattern("can stay.* [23] of the 32");
  }

  @Test
  void saysThatQmcDoesNotPayOnNoise() {
    IntegrationOutcome outcome =
        IntegrationStudy.of(
                6, x -> Math.sin(1e9 * Arrays.stream(x).reduce(1, (a, b) -> a * (1 + b))))
            .withPoints(256)
            .run();
    assertThat(outcome.recommended()).isEmpty();
    assertThat(outcome.advice().get(0)).contains("does not pay", "random points will do");
  }

  /** Each term has the variance 1/12, so the noise is half of the whole, give or take 2%. */
  @Test
  void anIntegrandWithRandomNumbersOfItsOwnGetsAWarningAndNoIndices() {
    SplittableRandom own = new SplittableRandom(1);
    IntegrationOutcome outcome =
        IntegrationStudy.of(3, x -> x[0] + own.nextDouble()).with(OWEN).withPoints(512).run();
    assertThat(outcome.warnings().get(0)).containsPattern("same points.* about (4[4-9]|5[0-6])%");
    assertThat(outcome.totalIndices()).isEmpty();
    assertThat(outcome.meanDimension()).isEmpty();
    assertThat(outcome.advice()).singleElement().asString().doesNotContain("inputs");
  }

  @Test
  void noiseAsSmallAsRoundingIsIgnored() {
    SplittableRandom own = new SplittableRandom(1);
    IntegrationOutcome outcome =
        IntegrationStudy.of(3, x -> x[0] + 1e-7 * own.nextDouble())
            .with(RANDOM)
            .withPoints(512)
            .run();
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.totalIndices()).hasSize(3);
  }

  @Test
  void failsABiasedGeneratorAloneOrBesideOthersAndNeverAdvisesIt() {
    Generator biased = new Mapped("biased", OWEN, x -> 0.97 * x);
    assertThat(KnownIntegral.MINIMUM.study().with(biased).run().estimates().get(0).failed())
        .isTrue();

    Generator twin = new Mapped("twin", OWEN, x -> 0.97 * x);
    IntegrationOutcome outvoted = KnownIntegral.MINIMUM.study().with(biased, twin, RANDOM).run();
    assertThat(outvoted.estimates())
        .map(GeneratorEstimate::failed)
        .containsExactly(true, true, false);
    assertThat(outvoted.failures())
        .hasSize(2)
        .allMatch(text -> text.contains("again on fresh seeds"));
    assertThat(outvoted.estimates().get(0).gain()).isEmpty();
    assertThat(outvoted.recommended()).isEmpty();
  }

  /** The bias, 5e-5, is a sixteenth of the standard error of random points. */
  @Test
  void aBiasThatOnlyItsOwnIntervalShowsIsAWarning() {
    IntegrationOutcome outcome =
        IntegrationStudy.of(1, x -> x[0]).with(new Mapped("short", OWEN, x -> 0.9999 * x)).run();
    assertThat(outcome.failures()).isEmpty();
    assertThat(outcome.warnings()).singleElement().asString().contains("interval is too narrow");
    assertThat(outcome.recommended()).isEmpty();
  }

  @Test
  void aGeneratorThatIsOffOnlyOnItsFirstSeedsDoesNotFail() {
    AtomicLong drawn = new AtomicLong();
    // Its first 32 replicates, and the points that are probed before them.
    Generator unlucky =
        new Mapped("unlucky", RANDOM, x -> drawn.incrementAndGet() < 32 * 4096 ? 0.9 * x : x);
    GeneratorEstimate estimate =
        IntegrationStudy.of(1, x -> x[0]).with(unlucky).run().estimates().get(0);
    assertThat(estimate.value()).isLessThan(0.46);
    assertThat(estimate.failed()).isFalse();
  }

  @Test
  void anUnbiasedGeneratorThatIsWorseThanRandomDoesNotFail() {
    Generator onePoint =
        new Generator() {
          @Override
          public String id() {
            return "one-point";
          }

          @Override
          public PointStream open(int dimension, long size, long seed) {
            double[] first = new double[dimension];
            RANDOM.open(dimension, 1, seed).next(first);
            return point -> System.arraycopy(first, 0, point, 0, dimension);
          }
        };
    GeneratorEstimate estimate =
        IntegrationStudy.of(1, x -> x[0]).with(onePoint).withPoints(1024).run().estimates().get(0);
    assertThat(estimate.failed()).isFalse();
    assertThat(estimate.gain().orElseThrow()).isCloseTo(1.0 / 1024, withinPercentage(60));
  }

  @Test
  void aWrongIntegralIsBlamedAndTheGeneratorsAreNot() {
    IntegrationOutcome outcome = KnownIntegral.ISHIGAMI.study().withIntegral(3.6).run();
    assertThat(outcome.failures()).singleElement().asString().contains("stated integral, 3.6");
    assertThat(outcome.estimates()).hasSize(3).noneMatch(GeneratorEstimate::failed);
  }

  @Test
  void equalReplicatesGetAWarningNoGainAndTheIntervalOfRandomPoints() {
    IntegrationOutcome outcome =
        IntegrationStudy.of(1, x -> x[0] < 0.5 ? 1 : 0).with(OWEN).withTolerance(1e-3).run();
    GeneratorEstimate estimate = outcome.estimates().get(0);
    assertThat(outcome.warnings()).singleElement().asString().contains("are equal");
    assertThat(estimate.gain()).isEmpty();
    assertThat(estimate.pointsForTolerance()).isEmpty();
    assertThat(estimate.high() - 0.5)
        .isCloseTo(2.0395 * 0.5 / Math.sqrt(32 * 4096), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.9999})
  void aLinearScrambleOnAStepWarnsAndNeverFails(double edge) {
    for (int seed = 0; seed < 20; seed++) {
      IntegrationOutcome outcome =
          IntegrationStudy.of(1, x -> x[0] > edge ? 1 : 0)
              .with(Generators.builtIn("sobol-lms"))
              .withIntegral(1 - edge)
              .withPoints(1024)
              .withReplicates(8 + seed)
              .withSeed(seed)
              .run();
      assertThat(outcome.failures()).isEmpty();
      assertThat(outcome.warnings()).anyMatch(text -> text.contains("equal"));
    }
  }

  @Test
  void skewedReplicatesAndAHeavyTailAreWarnedOf() {
    IntegrationOutcome outcome =
        IntegrationStudy.of(1, z -> Math.exp(6 * z[0])).withNormalInputs().withPoints(64).run();
    assertThat(outcome.failures()).isEmpty();
    assertThat(String.join("\n", outcome.warnings())).contains("very skewed", "outweigh");
    assertThat(outcome.headline()).contains("may be too narrow").doesNotContain("95%");
  }

  @Test
  void aConstantHasNoMeanDimensionAndALargeOffsetCostsNoDigits() {
    IntegrationOutcome constant = IntegrationStudy.of(2, x -> 0.1).withPoints(100).run();
    assertThat(constant.failures()).isEmpty();
    assertThat(constant.meanDimension()).isEmpty();
    assertThat(constant.estimates()).allMatch(e -> e.gain().isEmpty());

    IntegrationOutcome offset = IntegrationStudy.of(1, x -> 1e9 + x[0]).withPoints(256).run();
    assertThat(offset.warnings()).isEmpty();
    assertThat(offset.variance().orElseThrow()).isCloseTo(1.0 / 12, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "nan, returned NaN",
    "throw, threw IllegalStateException: no rate",
    "hang, no answer"
  })
  void aFailureOfTheIntegrandComesWithThePointThatCausedIt(String how, String words) {
    ToDoubleFunction<double[]> fragile =
        x -> {
          if (x[1] > 0.999 && how.equals("throw")) {
            throw new IllegalStateException("no rate");
          }
          while (x[1] > 0.999 && how.equals("hang") && !Thread.interrupted()) {
            LockSupport.park();
          }
          return x[1] > 0.999 ? Double.NaN : x[0];
        };
    Duration timeout = Duration.ofSeconds(how.equals("hang") ? 2 : 30);
    IntegrationOutcome outcome = IntegrationStudy.of(2, fragile).withTimeout(timeout).run();
    assertThat(outcome.estimates()).isEmpty();
    assertThat(outcome.headline()).contains(words);
    Matcher point = Pattern.compile("At \\(\\S+, (\\S+)\\)").matcher(outcome.headline());
    assertThat(point.find()).isTrue();
    assertThat(Double.parseDouble(point.group(1))).isGreaterThan(0.999);
  }

  @Test
  void aGeneratorThatLeavesTheCubeIsBlamedAndTheOthersGoOn() {
    Generator broken = new Mapped("broken", RANDOM, x -> x > 0.99995 ? Double.NaN : x);
    IntegrationOutcome outcome = IntegrationStudy.of(1, x -> x[0]).with(broken, OWEN).run();
    assertThat(outcome.failures()).singleElement().asString().contains("broken", "gave NaN");
    assertThat(outcome.estimates()).map(GeneratorEstimate::source).containsExactly("sobol-owen");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 21})
  void saysBeforehandHowManyEvaluationsItMakes(int dimension) {
    AtomicLong calls = new AtomicLong();
    List<Long> first = new ArrayList<>();
    IntegrationStudy.of(dimension, x -> x[0] * x[2] + 0 * (double) calls.incrementAndGet())
        .with(OWEN, Generators.builtIn("latin-hypercube"))
        .withPoints(300)
        .withListener(
            (done, total) ->
                first.addAll(first.isEmpty() ? List.of(calls.get(), total) : List.of()))
        .run();
    assertThat(first).containsExactly(0L, calls.get());
  }

  @Test
  void theResultNamesTheBuild() {
    HasResult outcome = (HasResult) IntegrationStudy.of(1, x -> x[0]).withPoints(16).run();
    assertThat(outcome.result().setup().settings())
        .map(Result.Setting::name)
        .contains("qmcheck", "commit");
  }

  @Test
  void refusesSizesAndDimensionsThatCannotBe() {
    assertThatThrownBy(() -> KnownIntegral.G.study().withReplicates(1).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("replicates must be from 2");
    assertThatThrownBy(
            () -> IntegrationStudy.of(Integrands.builtIn("boltzmann")).inDimension(6).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 5 inputs");
    assertThatThrownBy(() -> IntegrationStudy.of(1, x -> 1e200 * x[0]).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Scale it down");
    assertThatThrownBy(() -> IntegrationStudy.of(1, x -> 1e-160 * x[0]).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Scale it up");
  }
}
