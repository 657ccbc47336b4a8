package qmcheck.internal.keyfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qmcheck.internal.keyfigure.FigureRuns.compare;
import static qmcheck.internal.keyfigure.FigureRuns.figure;
import static qmcheck.internal.keyfigure.FigureRuns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/** The rules that make figures comparable, on real points. */
@Tag("slow")
class FairFiguresTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "sobol, 6, 1024",
    "sobol, 3, 4096",
    "halton, 5, 1024",
    "faure, 3, 1024",
    "kronecker, 4, 1024"
  })
  void theSamePointsGetTheSameFiguresAsABuiltInAndAsAFile(String id, int s, int size)
      throws IOException {
    assertThat(ofThePoints(file(id, s, size, 1, "%s"))).isEqualTo(ofThePoints(run(id, s)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol-owen", "halton-permuted"})
  void theSameSeedsGiveTheSameFiguresWithoutClaimsSeekOrName(String id) {
    Generator bare =
        new Generator() {
          @Override
          public String id() {
            return "bare";
          }

          @Override
          public PointStream open(int dimension, long size, long seed) {
            return Generators.builtIn(id).open(dimension, size, seed)::next;
          }
        };

    assertThat(ofThePoints(run("bare", bare, 4, 1, BatterySizes.QUICK)))
        .isEqualTo(ofThePoints(run(id, 4)));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 64, %s",
    "5, 100, %s",
    "3, 1000, %s",
    "8, 1024, %.6f",
    "20, 1500, %s",
    "2, 256, %.8f"
  })
  void sobolBesideItselfIsLikeSobol(int s, int size, String format) throws IOException {
    assertThat(ofThePoints(file("sobol", s, size, 1, format)))
        .hasSize(9)
        .allSatisfy(f -> assertThat(f.standing()).as(f.id()).endsWith("like Sobol'"));
  }

  @Test
  void sobolIsLikeSobolInHighDimensionToo() {
    assertThat(ofThePoints(run("sobol", 300)))
        .hasSize(9)
        .allSatisfy(f -> assertThat(f.standing()).as(f.id()).endsWith("like Sobol'"));
  }

  @Test
  void theReferenceIsOneNumberBesideEverySourceOfOneSize() throws IOException {
    List<Result> runs =
        List.of(
            run("sobol", 4),
            run("sobol-owen", 4),
            run("random", 4),
            file("halton", 4, 1024, 1, "%s"));

    assertThat(
            runs.stream()
                .map(run -> ofThePoints(run).stream().map(KeyFigure::sobol).toList())
                .distinct())
        .hasSize(1);
    assertThat(runs)
        .map(run -> figure(run, Figure.EQUIVALENT_POINTS))
        .allSatisfy(f -> assertThat(f.interval().over()).startsWith("16 "))
        .allSatisfy(f -> assertThat(f.sobolInterval().over()).isEqualTo("16 digital shifts"));
  }

  /** The gains are those of 128 linear scrambles. Sixteen give each to about a third. */
  @ParameterizedTest
  @CsvSource({"faure-generalized, 2187, 1277", "sobol-lms, 4096, 1954"})
  void aNetIsMeasuredAtAPowerOfItsBase(String id, int size, double gain) {
    KeyFigure worth =
        figure(
            run(id, Generators.builtIn(id), 3, 1, BatterySizes.STANDARD), Figure.EQUIVALENT_POINTS);

    assertThat(worth.random()).isEqualTo(size);
    assertThat(Math.log(worth.value() / size / gain)).isCloseTo(0, within(Math.log(1.6)));
  }

  @Test
  void faureInBaseThreeTiesWithSobol() {
    Result plain = compare(List.of(run("faure", 3), run("sobol", 3)));
    Result scrambled = compare(List.of(run("faure-generalized", 3), run("sobol-lms", 3)));

    assertThat(figure(plain, Figure.EQUIVALENT_POINTS).ranks()).containsExactly(1, 1);
    assertThat(figure(scrambled, Figure.EQUIVALENT_POINTS).ranks()).containsExactly(1, 1);
  }

  @ParameterizedTest
  @CsvSource({"sobol-owen, 8", "sobol-lms, 8", "sobol-lms, 3", "sobol-shift, 5"})
  void drawsOfOneGeneratorHaveIntervalsAndTie(String id, int s) throws IOException {
    List<Result> draws = new ArrayList<>();
    for (int seed = 1; seed <= 5; seed++) {
      draws.add(file(id, s, 1024, seed, "%s"));
    }
    Result comparison = compare(draws);

    assertThat(ofThePoints(draws.get(0))).allSatisfy(f -> assertThat(f.interval()).isNotNull());
    assertThat(ofThePoints(comparison))
        .allSatisfy(f -> assertThat(f.ranks()).as(f.id()).containsOnly(1));
    assertThat(comparison.advice().get(0)).startsWith("Take any of");
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "4, 2", "10, 3"})
  void linearAndNestedScramblesAreRecommendedTogether(int s, long seed) {
    Result comparison =
        compare(
            Stream.of("sobol-lms", "sobol-owen", "sobol", "halton")
                .map(id -> run(id, Generators.builtIn(id), s, seed, BatterySizes.QUICK))
                .toList());

    assertThat(comparison.advice().get(0))
        .startsWith("Prefer sobol-lms or sobol-owen for accurate");
  }

  @Test
  void aFibonacciLatticeIsRankedAtItsOwnSize() throws IOException {
    double[][] lattice =
        IntStream.range(0, 987)
            .mapToObj(n -> new double[] {n / 987.0, n * 610 % 987 / 987.0})
            .toArray(double[][]::new);
    Result comparison =
        compare(List.of(file("fibonacci", lattice, "%s"), run("halton", 2), run("random", 2)));

    assertThat(figure(comparison, Figure.L2_UNANCHORED).ranks()).containsExactly(1, 2, 3);
    assertThat(ofThePoints(comparison)).allSatisfy(f -> assertThat(f.ranks()).doesNotContain(0));
  }

  @Test
  void theMeanGainComesWithItsRangeAndItsClasses() {
    Result run = run("sobol-owen", 4);
    KeyFigure worth = figure(run, Figure.EQUIVALENT_POINTS);
    KeyFigure smooth = figure(run, Figure.GAIN_SMOOTH);
    KeyFigure jumps = figure(run, Figure.GAIN_DISCONTINUOUS);

    assertThat(worth.value()).isStrictlyBetween(worth.range().low(), worth.range().high());
    assertThat(worth.range().low()).isCloseTo(1024 * jumps.range().low(), withinPercentage(1e-9));
    assertThat(worth.range().high())
        .isCloseTo(1024 * smooth.range().high(), withinPercentage(1e-9));
    assertThat(figure(run, Figure.GAIN_KINKED).value())
        .isStrictlyBetween(jumps.value(), smooth.value());
  }

  private static List<KeyFigure> ofThePoints(Result run) {
    return run.keyFigures().stream().filter(f -> !f.id().matches("time|verified-index")).toList();
  }

  private Result file(String id, int s, int size, long seed, String format) throws IOException {
    return file(id + seed, PointSets.first(Generators.builtIn(id), s, size, seed), format);
  }

  private Result file(String name, double[][] points, String format) throws IOException {
    List<String> lines =
        Stream.of(points)
            .map(
                point ->
                    Arrays.stream(point)
                        .mapToObj(x -> String.format(Locale.ROOT, format, x))
                        .collect(Collectors.joining(" ")))
            .toList();
    Generator file = Generators.read(Files.write(folder.resolve(name + ".txt"), lines));
    return run(name, file, points[0].length, 1, BatterySizes.QUICK);
  }
}
