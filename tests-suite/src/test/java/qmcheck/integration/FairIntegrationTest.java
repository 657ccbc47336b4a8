package qmcheck.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.generators.Generators;
import qmcheck.integration.IntegrationStudyTest.Mapped;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.net.RankOneLattice;

/** Each generator is measured in the way that suits it, by any route, and ties are ties. */
class FairIntegrationTest {
  @TempDir Path folder;

  private static IntegrationStudy smooth(int dimension) {
    return IntegrationStudy.of(dimension, x -> Math.exp(Arrays.stream(x).sum()));
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, 1000, 1024, Owen's scramble, 1.2",
    "faure, 1000, 729, Owen's scramble, 1.1",
    "halton, 1000, 1000, Owen's scramble, 0.8",
    "kronecker, 1000, 1000, the tent transform, 0.6"
  })
  void aSequenceWithoutASeedGetsTheSameFiguresByEveryRoute(
      String id, int asked, int suited, String randomization, double leastRate) throws IOException {
    Generator builtIn = Generators.builtIn(id);
    Generator bare = new Mapped("bare", builtIn, x -> x);
    Generator file = file(PointSets.first(builtIn, 3, 2500, 1));
    IntegrationOutcome outcome = smooth(3).with(builtIn, bare, file).withPoints(asked).run();

    assertThat(outcome.notes())
        .anySatisfy(note -> assertThat(note).contains(id + ", bare and points.txt", randomization));
    GeneratorEstimate first = outcome.estimates().get(0);
    assertThat(first.points()).isEqualTo(suited);
    assertThat(first.rate().orElseThrow()).isGreaterThan(leastRate);
    assertThat(outcome.estimates())
        .hasSize(3)
        .allSatisfy(estimate -> assertThat(estimate.value()).isEqualTo(first.value()))
        .allSatisfy(estimate -> assertThat(estimate.gain()).isEqualTo(first.gain()));
    assertThat(outcome.recommended()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"987, 610, 256", "987, 610, 4096", "6765, 4181, 4096", "10946, 6765, 4096"})
  void aLatticeInItsNaturalOrderIsTakenWholeAndFolded(int size, int step, int asked)
      throws IOException {
    Generator lattice = new RankOneLattice("fibonacci", "", LatticeVector.of(size, 1, step));
    Generator file = file(PointSets.first(lattice, 2, size, 1));
    IntegrationOutcome outcome = smooth(2).with(lattice, file).withPoints(asked).run();
    assertThat(outcome.notes())
        .anySatisfy(note -> assertThat(note).contains("fibonacci and points.txt", "tent"));
    for (GeneratorEstimate estimate : outcome.estimates()) {
      assertThat(estimate.points()).isEqualTo(size);
      assertThat(estimate.rate()).isEmpty();
      // A shift alone leaves an error of order 1/N, and so a gain of about N.
      assertThat(estimate.gain().orElseThrow()).isGreaterThan(100.0 * size);
    }
  }

  @Test
  void aFileOfOnePointIsMeasuredAtThatSize() throws IOException {
    IntegrationOutcome outcome =
        smooth(2).with(file(new double[][] {{0.3, 0.4}})).withPoints(16).withTolerance(1e-3).run();
    assertThat(String.join(" ", outcome.notes())).contains("at 1 point,", "only 1 point,");
    assertThat(outcome.advice()).noneMatch(sentence -> sentence.contains("1 points"));
  }

  /** Cut short, a Latin hypercube is like random points, and would seem to gain only at the end. */
  @Test
  void aSetThatDependsOnItsSizeIsMadeAfreshForEach() {
    GeneratorEstimate latin =
        IntegrationStudy.of(2, x -> x[0] + x[1])
            .with(Generators.builtIn("latin-hypercube"))
            .withPoints(1000)
            .run()
            .estimates()
            .get(0);
    assertThat(latin.rate().orElseThrow()).isBetween(1.35, 1.65);
  }

  /** At its own 6,561 points Faure's gain is the greater, and at 4,096 it would be far less. */
  @Test
  @Tag("slow")
  void faureInBaseThreeTiesWithSobol() {
    IntegrationOutcome outcome =
        KnownIntegral.QUARTER_DISC
            .study()
            .inDimension(3)
            .with(Generators.builtIn("faure"), Generators.builtIn("sobol"))
            .run();
    assertThat(outcome.estimates()).map(GeneratorEstimate::points).containsExactly(6561L, 4096L);
    assertThat(outcome.recommended()).containsExactlyInAnyOrder("faure", "sobol");
  }

  /** The two have one variance, but a linear scramble's is mostly in draws that are seldom seen. */
  @Test
  @Tag("slow")
  void aLinearScrambleIsNotPreferredToOwens() {
    Generator[] all =
        Stream.of("sobol-lms", "sobol-owen", "random")
            .map(Generators::builtIn)
            .toArray(Generator[]::new);
    int preferred = 0;
    for (int seed = 0; seed < 20; seed++) {
      for (IntegrationStudy study : List.of(smooth(1), smooth(3), KnownIntegral.ISHIGAMI.study())) {
        List<String> advised = study.with(all).withPoints(1024).withSeed(seed).run().recommended();
        assertThat(advised).isNotEmpty().doesNotContain("random");
        preferred += advised.contains("sobol-owen") ? 0 : 1;
      }
    }
    // At the test's level, 0.5% each way, three or more of 60 have a chance of 0.3%.
    assertThat(preferred).isLessThan(3);
  }

  private Generator file(double[][] points) throws IOException {
    Stream<String> lines =
        Arrays.stream(points)
            .map(x -> Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    return Generators.read(Files.write(folder.resolve("points.txt"), lines.toList()));
  }
}
