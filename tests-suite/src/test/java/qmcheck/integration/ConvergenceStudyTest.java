package qmcheck.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.integration.Convergence.Level;

class ConvergenceStudyTest {
  private static final Integrand PRODUCT = Integrands.builtIn("product-rising");
  private static final Generator RANDOM = Generators.builtIn("random");

  @Test
  void randomPointsFollowSigmaOverRootN() {
    PowerLaw law =
        ConvergenceStudy.logSpaced(16, 1024, 20)
            .withRuns(100)
            .run(RANDOM, PRODUCT, 2)
            .fit()
            .orElseThrow();
    assertThat(law.rate()).isCloseTo(0.5, within(law.rateMargin(0.999)));
    double expected = Convergence.randomError(1.0 / 9 - 1.0 / 16, 128);
    assertThat(Math.log(law.at(128) / expected))
        .isCloseTo(0, within(Math.log(law.factorMargin(128, 0.999))));
  }

  @Test
  void scrambledNetsReachOwensRateOverSeeds() {
    PowerLaw law =
        ConvergenceStudy.of(16, 32, 64, 128, 256, 512)
            .withRuns(100)
            .overSeeds()
            .run(Generators.builtIn("sobol-owen"), PRODUCT, 1)
            .fit()
            .orElseThrow();
    assertThat(law.rate()).isCloseTo(1.5, within(law.rateMargin(0.999)));
  }

  @Test
  void aSetThatDependsOnItsSizeIsOpenedAtEachSize() {
    // The points i/N have the mean ½ − 1/(2N).
    PowerLaw law =
        ConvergenceStudy.of(10, 100, 1000)
            .withRuns(1)
            .overSeeds()
            .run(Generators.builtIn("hammersley"), PRODUCT, 1)
            .fit()
            .orElseThrow();
    assertThat(law.rate()).isCloseTo(1, within(1e-9));
    assertThat(law.constant()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void blocksOfPowersOfTwoAreAligned() {
    // An aligned block of 2^m van der Corput points has one in each cell of width 2^−m.
    Estimator firstQuarter = Samplers.crude(1, x -> x[0] < 0.25 ? 1 : 0);
    Convergence convergence =
        ConvergenceStudy.of(1, 4, 8)
            .withRuns(3)
            .run(Generators.builtIn("halton"), firstQuarter, 0.25);
    assertThat(convergence.levels()).contains(new Level(4, 0), new Level(8, 0));
    assertThat(convergence.fit()).isEmpty();
  }

  @Test
  void theIntervalForTheRateCoversOneHalfAsOftenAsItSays() {
    ConvergenceStudy study = ConvergenceStudy.logSpaced(8, 128, 8);
    long covered =
        IntStream.range(0, 400)
            .mapToObj(seed -> study.withSeed(seed).run(RANDOM, PRODUCT, 1).fit().orElseThrow())
            .filter(law -> Math.abs(law.rate() - 0.5) <= law.rateMargin(0.9))
            .count();
    // 360 are expected, with a standard deviation of 6.
    assertThat(covered).isBetween(340L, 380L);
  }

  @Test
  void severalIntegrandsGiveWhatEachGivesAlone() {
    ConvergenceStudy study = ConvergenceStudy.of(10, 100);
    Integrand cone = Integrands.builtIn("cone");
    assertThat(study.run(RANDOM, List.of(PRODUCT, cone), 3))
        .containsExactly(study.run(RANDOM, PRODUCT, 3), study.run(RANDOM, cone, 3));
  }

  @Test
  void refusesADimensionThatTheIntegrandLacks() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConvergenceStudy.of(10).run(RANDOM, Integrands.builtIn("boltzmann"), 3))
        .withMessage("The integrand boltzmann has no dimension 3");
  }

  @Test
  void stopsAnEstimatorThatDrawsMoreThanItDeclares() {
    Estimator greedy =
        new Estimator() {
          @Override
          public int dimension() {
            return 1;
          }

          @Override
          public double estimate(PointStream points, int n) {
            return Samplers.crude(1, x -> x[0]).estimate(points, n + 1);
          }
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> ConvergenceStudy.of(10).run(RANDOM, greedy, 0.5));
  }
}
