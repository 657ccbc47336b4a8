package qmcheck.internal.keyfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qmcheck.internal.keyfigure.FigureRuns.compare;
import static qmcheck.internal.keyfigure.FigureRuns.figure;
import static qmcheck.internal.keyfigure.FigureRuns.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.battery.Battery;
import qmcheck.battery.FigureOutcome;
import qmcheck.battery.Outcome;
import qmcheck.generators.Generators;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.BatteryRun;
import qmcheck.internal.battery.Plugins;
import qmcheck.internal.battery.Request;
import qmcheck.internal.check.Usage;
import qmcheck.internal.check.discrepancy.StarCheck;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.InProcessGenerator;

@Tag("slow")
class KeyFiguresTest {
  private static final Map<String, Result> RUNS = new HashMap<>();

  @Test
  void sobolsFiguresAreThePublishedOnesAndEqualItsReference() {
    Result run = battery("sobol");

    assertThat(run.keyFigures())
        .extracting(KeyFigure::id)
        .containsExactlyElementsOf(Stream.of(Figure.values()).map(f -> f.id).toList());
    assertThat(figure(run, Figure.STAR).value()).isCloseTo(0.0042991638, within(1e-10));
    assertThat(figure(run, Figure.L2_STAR).value()).isCloseTo(8.679282639e-4, within(1e-13));
    assertThat(figure(run, Figure.L2_UNANCHORED).value()).isCloseTo(5.532791590e-4, within(1e-13));
    assertThat(figure(run, Figure.WORST_PAIR).value()).isCloseTo(0.1227, within(1e-4));
    assertThat(run.keyFigures())
        .filteredOn(f -> !f.id().equals("time"))
        .allSatisfy(f -> assertThat(f.value()).isCloseTo(f.sobol(), withinPercentage(1e-3)));
  }

  /** The noise is read from the interval, and doubled so that chance cannot fail one of nine. */
  @Test
  void randomPointsScoreAsTheirReferenceSaysAndEveryFigureHasAnInterval() {
    assertThat(run("random", 4).keyFigures())
        .filteredOn(f -> f.random() != null)
        .hasSize(9)
        .allSatisfy(
            f ->
                assertThat(Math.log(f.value() / f.random()))
                    .isCloseTo(0, within(Math.log(f.interval().high() / f.interval().low()))));
  }

  /** 200 sets give each root mean square to under 2%. */
  @Test
  void theFittedReferencesAreThoseOfRandomSets() {
    double[] squares = new double[3];
    for (int seed = 0; seed < 200; seed++) {
      double[][] points = Sets.random(6, 256, seed);
      squares[0] +=
          256
              * Math.pow(
                  StarDiscrepancy.of(PointSets.project(points, 0), ParallelRunner.SERIAL).value(),
                  2)
              / 200;
      squares[1] +=
          256
              * Math.pow(
                  StarDiscrepancy.of(PointSets.project(points, 0, 1), ParallelRunner.SERIAL)
                      .value(),
                  2)
              / 200;
      squares[2] += Math.pow(WorstPairFigure.worst(points, ParallelRunner.SERIAL).score(), 2) / 200;
    }

    assertThat(Math.sqrt(squares[0])).isCloseTo(16 * StarCheck.random(1, 256), withinPercentage(8));
    assertThat(Math.sqrt(squares[1])).isCloseTo(16 * StarCheck.random(2, 256), withinPercentage(8));
    assertThat(Math.sqrt(squares[2])).isCloseTo(WorstPairFigure.random(6), withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource({"2, 16", "7, 64", "16, 2048", "32, 4096", "60, 1024", "128, 4096", "500, 1024"})
  void sobolsWorstPairIsAmongThoseWithHighTValues(int s, int size) {
    assertThat(WorstPairFigure.sobol(s, size, Usage.UNSTATED, ParallelRunner.SERIAL))
        .isCloseTo(
            WorstPairFigure.worst(Sets.builtIn("sobol", s, size), ParallelRunner.SERIAL).score(),
            withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 32})
  void aComparisonRanksAsThePapersLeadOneToExpect(int s) {
    Result comparison =
        compare(
            Stream.of("sobol", "sobol-owen", "halton", "faure", "random")
                .map(id -> run(id, s))
                .toList());
    List<Integer> weighted = figure(comparison, Figure.WEIGHTED).ranks();
    List<Integer> integrals = figure(comparison, Figure.EQUIVALENT_POINTS).ranks();
    List<Integer> pairs = figure(comparison, Figure.WORST_PAIR).ranks();

    assertThat(weighted.subList(0, 2)).containsExactly(2, 1);
    assertThat(weighted.subList(2, 4)).allMatch(place -> place >= 2 && place < weighted.get(4));
    assertThat(integrals.get(1)).isEqualTo(1);
    assertThat(integrals.get(0)).isLessThanOrEqualTo(integrals.get(2)).isLessThan(integrals.get(4));
    // In high dimension Halton's worst pair is worse than that of random points.
    assertThat(pairs.get(2) > pairs.get(4)).isEqualTo(s == 32);
    assertThat(comparison.advice().get(0)).startsWith("Prefer sobol-owen for accurate integrals");
    assertThat(
            compare(List.of(battery("random"), battery("sobol"), battery("sobol-owen")))
                .advice()
                .get(0))
        .endsWith("; avoid random, which fails.");
  }

  @Test
  void equalGeneratorsTieAndUnlikeScopesAreNotRanked() {
    Result same = compare(List.of(run("sobol", 4), run("sobol", 4)));
    Result unlike = compare(List.of(run("sobol", 4), run("sobol", 2), run("halton", 4)));

    assertThat(same.keyFigures()).allSatisfy(f -> assertThat(f.ranks()).containsExactly(1, 1));
    assertThat(same.advice())
        .containsExactly("Take any of sobol and sobol (2): no figure sets one apart.");
    assertThat(figure(unlike, Figure.WEIGHTED).ranks()).containsExactly(1, 0, 2);
    assertThat(compare(List.of(battery("random"), battery("random"))).advice().get(0))
        .startsWith("Use none");
  }

  @Test
  void javaCallersGetTheFiguresAndTheAdvice() {
    Outcome outcome = Battery.quick().inDimension(2).run(Generators.builtIn("sobol-lms"));
    FigureOutcome star = outcome.keyFigure("star").orElseThrow();

    assertThat(star.sobol().orElseThrow()).isCloseTo(0.0042991638, within(1e-10));
    assertThat(star.value())
        .isStrictlyBetween(star.low().orElseThrow(), star.high().orElseThrow())
        .isLessThan(star.random().orElseThrow());
    assertThat(star.higherIsBetter()).isFalse();
    assertThat(outcome.advice()).isNotEmpty();
  }

  @Test
  void theAdviceFitsTheVerdictAndTheConstruction() {
    assertThat(battery("random").advice()).singleElement().asString().startsWith("Do not use it");
    assertThat(String.join(" ", battery("sobol").advice()))
        .contains("2 dimensions", "power of 2", "Randomize it");
    assertThat(String.join(" ", battery("sobol-owen").advice()))
        .contains("For error bars")
        .doesNotContain("Randomize");
    assertThat(run("random", 4).advice().get(0)).contains("gains little or nothing");
  }

  private static Result battery(String id) {
    Request request = new Request(BatteryDefinition.QUICK, 2, 1, List.of(), id, "", List.of());
    return RUNS.computeIfAbsent(
        id,
        key ->
            BatteryRun.run(
                new InProcessGenerator(Generators.builtIn(id)),
                Plugins.NONE,
                request,
                ParallelRunner.allCores()));
  }
}
