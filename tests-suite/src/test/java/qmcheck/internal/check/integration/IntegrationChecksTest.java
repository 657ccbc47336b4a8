package qmcheck.internal.check.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.InProcessGenerator;

class IntegrationChecksTest {
  private static final Generator SOBOL = Generators.builtIn("sobol");
  private static final List<Check> ON_HELD_POINTS =
      List.of(
          new KoksmaHlawkaCheck(),
          new PaperIntegrandsCheck(),
          new PathsCheck(),
          new SamplersCheck());

  @ParameterizedTest
  @CsvSource({
    "sobol, 8",
    "sobol, 1000",
    "sobol-shift, 9",
    "sobol-lms, 12",
    "sobol-owen, 32",
    "hammersley, 8",
    "random, 8"
  })
  @Tag("slow")
  void soundAndRandomPointsDrawNoWarning(String id, int dimension) {
    CheckContext context = context(Generators.builtIn(id), dimension, BatterySizes.QUICK);
    for (Check check : ON_HELD_POINTS) {
      Finding finding = run(check, context);
      assertThat(finding.status()).as(finding.summary()).isEqualTo(Status.PASS);
    }
  }

  @Test
  @Tag("slow")
  void aBiasedAxisWarnsInEveryCheck() {
    CheckContext context = context(altered(1 << 18, x -> x[0] *= x[0]), 8, BatterySizes.STANDARD);
    for (Check check : ON_HELD_POINTS) {
      assertThat(run(check, context).status()).as(check.id()).isEqualTo(Status.WARN);
    }
    Finding heat = run(new HeatCheck(), context);
    assertThat(heat.status()).isEqualTo(Status.WARN);
    assertThat(heat.witness()).contains("Random points give about", "built-in Sobol' gives");
  }

  @Test
  void aCopiedAxisWarnsThoughEachAxisIsUniform() {
    Finding finding =
        run(
            new PaperIntegrandsCheck(),
            context(altered(1 << 20, x -> x[7] = x[3]), 8, BatterySizes.STANDARD));
    assertThat(finding.status()).isEqualTo(Status.WARN);
  }

  @Test
  void theThoroughBatteryRunsEveryIntegrandThatFits() {
    Finding finding =
        run(
            new PaperIntegrandsCheck(),
            context(altered(1 << 12, x -> {}), 7, BatterySizes.THOROUGH));
    assertThat(((Evidence.Table) finding.evidence().get(0)).rows()).hasSize(25);
    assertThat(finding.evidence()).filteredOn(Evidence.Curves.class::isInstance).hasSize(25);
  }

  @Test
  void oneDimensionLeavesOutWhatNeedsMore() {
    CheckContext context = context(SOBOL, 1, BatterySizes.STANDARD);
    assertThat(run(new KoksmaHlawkaCheck(), context).status()).isEqualTo(Status.PASS);
    assertThat(run(new PaperIntegrandsCheck(), context).summary())
        .contains("too few dimensions for 5 more");
    assertThat(Observation.of(new PathsCheck(), context).draft().notApplicable()).isTrue();
  }

  @Test
  void aFileOfFiftyPointsIsIntegratedAndTooShortToSimulate() {
    InProcessGenerator file = new InProcessGenerator(altered(50, x -> {}), Set.of());
    CheckContext context =
        new CheckContext(file, 8, 1, BatterySizes.THOROUGH, List.of(), ParallelRunner.SERIAL);
    assertThat(run(new PaperIntegrandsCheck(), context).status()).isEqualTo(Status.PASS);
    assertThatExceptionOfType(CheckSkippedException.class)
        .isThrownBy(() -> new SamplersCheck().run(context))
        .withMessageContaining("256 points");
  }

  @Test
  void theHeatEquationMakesDoWhenALimitIsStatedLate() {
    int[] drawn = {0};
    Generator refusing =
        altered(
            Long.MAX_VALUE,
            x -> {
              if (++drawn[0] == 200_000) {
                throw new IllegalStateException("at most 200,000 points");
              }
            });
    assertThat(run(new HeatCheck(), context(refusing, 2, BatterySizes.STANDARD)).status())
        .isEqualTo(Status.PASS);
    assertThat(drawn[0]).isEqualTo(200_000);
  }

  @Test
  void theHeatEquationSkipsASetThatDependsOnItsSize() {
    CheckContext context = context(Generators.builtIn("hammersley"), 2, BatterySizes.QUICK);
    assertThat(run(new HeatCheck(), context).status()).isEqualTo(Status.SKIPPED);
  }

  static Finding run(Check check, CheckContext context) {
    return check.run(context).finish(check.id(), check.title(), null);
  }

  /** Returns so many Sobol' points, each changed in place. */
  static Generator altered(long limit, Consumer<double[]> change) {
    return new Generator() {
      @Override
      public String id() {
        return "altered";
      }

      @Override
      public long maxSize() {
        return limit;
      }

      @Override
      public PointStream open(int dimension, long size, long seed) {
        PointStream sobol = SOBOL.open(dimension, size, seed);
        return point -> {
          sobol.next(point);
          change.accept(point);
        };
      }
    };
  }

  private static CheckContext context(Generator generator, int dimension, BatterySizes sizes) {
    return new CheckContext(
        new InProcessGenerator(generator),
        dimension,
        1,
        sizes,
        List.of(),
        ParallelRunner.allCores());
  }
}
