package qmcheck.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qmcheck.internal.experiment.Diffusion.Order.SORTED;
import static qmcheck.internal.experiment.Diffusion.Order.UNSORTED;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Estimator;
import qmcheck.integration.Integrands;
import qmcheck.internal.integrand.Arcsine;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;

class ExperimentsTest {
  private static final Generator HALTON = Generators.builtIn("halton");
  private static final Generator RANDOM = Generators.builtIn("random");

  static Stream<Diffusion> sorted() {
    return Stream.of(
        new PeriodicWalk(SORTED),
        new Rod(Rod.Step.INVERSE_ERF, SORTED),
        new Rod(Rod.Step.BOX_MULLER, SORTED),
        new Square(SORTED));
  }

  @ParameterizedTest
  @MethodSource("sorted")
  void sortedParticlesFindTheExactSolutionBetterThanRandomOnesWould(Diffusion problem) {
    int n = 20_000;
    assertThat(error(HALTON, problem, problem.exact(), n, 2))
        .isLessThan(Math.sqrt(problem.variance() / n));
  }

  @Test
  void unsortedParticlesNeedRandomPoints() {
    Rod rod = new Rod(Rod.Step.INVERSE_ERF, UNSORTED);
    double random = Math.sqrt(rod.variance() / 4096);
    assertThat(error(RANDOM, rod, rod.exact(), 4096, 50)).isBetween(random / 2, 1.3 * random);
    assertThat(error(HALTON, rod, rod.exact(), 4096, 1)).isGreaterThan(10 * random);
  }

  @Test
  void theBridgeSolvesThePathIntegralFarBetterThanTheStandardPath() {
    Generator started = new SkippedSequence(HALTON, s -> 200);
    double bridge = error(started, PathIntegral.bridge(32), 0, 4096, 8);
    assertThat(bridge).isLessThan(1.0 / 4096);
    assertThat(error(started, PathIntegral.standard(32), 0, 4096, 8)).isGreaterThan(5 * bridge);
  }

  @Test
  void theImportanceDensityHasItsKnownConstant() {
    assertThat(Arcsine.eta()).isCloseTo(0.7295328783, within(1e-10));
    assertThat(Arcsine.densityBound()).isCloseTo(Math.E / 0.7295328783, within(1e-9));
  }

  @Test
  void reachAndKeepCountsFromTheLastLapse() {
    // The running means of x are 0.5, 0.5, 0.6, 0.5, 0.5, against the integral 0.5.
    double[] values = {0.5, 0.5, 0.8, 0.2, 0.5};
    int[] next = {0};
    PointStream points = point -> point[0] = values[next[0]++];
    ReachAndKeep run = ReachAndKeep.run(points, Integrands.builtIn("product-rising"), 1, 5);
    assertThat(run.points(0.1)).hasValue(4);
    assertThat(run.points(0.3)).hasValue(1);
    assertThat(run.constant()).isCloseTo(0.6, within(1e-12));
    assertThat(
            ReachAndKeep.run(point -> point[0] = 0, Integrands.builtIn("product-rising"), 1, 5)
                .points(0.5))
        .isEmpty();
  }

  @Test
  void aSheetsMeanSquareErrorIsWarnocksSumForOnePoint() {
    // T*² = Π(1 − x) − Π(1 − x²)/2 + 1/9; 40,000 sheets give it to √(2/40,000) = 0.7%.
    BrownianSheet sheet = new BrownianSheet(new double[][] {{0.25, 0.6}});
    SplittableRandom random = new SplittableRandom(1);
    double meanSquare =
        Stream.generate(() -> sheet.error(random))
            .limit(40_000)
            .mapToDouble(e -> e * e)
            .average()
            .orElseThrow();
    assertThat(meanSquare)
        .isCloseTo(0.75 * 0.4 - 0.9375 * 0.64 / 2 + 1.0 / 9, withinPercentage(2.5));
  }

  @Test
  void theKoksmaHlawkaBoundHoldsEvenAtTheOrigin() {
    KoksmaHlawka origin = KoksmaHlawka.of(new double[][] {{0, 0}}, ParallelRunner.SERIAL);
    assertThat(origin.star().upper()).isEqualTo(1);
    assertThat(origin.examples().get(4).error()).isEqualTo(0.75);
    assertThat(origin.examples().get(4).bound()).isEqualTo(1);
    for (int s = 1; s <= 4; s++) {
      assertThat(
              KoksmaHlawka.of(PointSets.first(RANDOM, s, 30, s), ParallelRunner.SERIAL)
                  .greatestShare())
          .isBetween(0.0, 1.0);
    }
  }

  @Test
  void theBoundsHaveTheirClosedForms() {
    assertThat(Math.exp(DiscrepancyBound.HALTON.logConstant(2)))
        .isCloseTo(1 / (2 * Math.log(2) * Math.log(3)), within(1e-12));
    assertThat(Math.exp(DiscrepancyBound.FAURE.logConstant(3)))
        .isCloseTo(1 / (6 * Math.pow(Math.log(3), 3)), within(1e-12));
    // The first polynomials have the degrees 1, 2, 3, 3, 4, 4 and 5.
    assertThat(Stream.of(1, 2, 3, 4, 5, 6, 7, 8).map(DiscrepancyBound::sobolQuality))
        .containsExactly(0, 0, 1, 3, 5, 8, 11, 15);
  }

  @Test
  void rankingSortsSpreadAndCrowdedKeys() {
    SplittableRandom random = new SplittableRandom(3);
    double[] keys =
        random
            .doubles(1000)
            .map(u -> u < 0.5 ? Math.rint(u * 2048) / 1024 : Math.rint(u * 4) / 4)
            .toArray();
    BucketSort ranking = new BucketSort(keys.length);
    ranking.sort(j -> keys[j]);
    assertThat(ranking.arrange(keys)).containsExactly(Arrays.stream(keys).sorted().toArray());
  }

  @Test
  void wallsReflectAnyNumberOfTimes() {
    assertThat(Stream.of(0.25, -0.25, 1.25, 2.25, -3.25).map(Diffusion::reflect))
        .containsExactly(0.25, 0.25, 0.75, 0.25, 0.75);
  }

  private static double error(
      Generator generator, Estimator estimator, double exact, int n, int runs) {
    return ConvergenceStudy.of(n)
        .withRuns(runs)
        .run(generator, estimator, exact)
        .levels()
        .get(0)
        .error();
  }
}
