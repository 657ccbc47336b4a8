package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.experiment.SkippedSequence;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.scramble.HashedSobol;
import qmcheck.internal.measure.scramble.HashedSobol.Hash;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.InProcessGenerator;

/**
 * The checks that describe a generator: its scramble, its error bars, its paths and its spectrum.
 */
class InformingChecksTest {
  private static final String SCRAMBLE = "randomization.scramble";
  private static final String COVERAGE = "randomization.coverage";

  /** The origin dominates T*, so moving the last point there shows in the widest curve. */
  @Test
  void curvesAreThoseOfThePointsEvenWhereAllButOneAreSobols() {
    Generator sobol = Generators.builtIn("sobol");
    Generator moved = Variants.reindexed(sobol, n -> n == 1023 ? 0 : n);

    for (Generator generator : List.of(sobol, moved)) {
      Result result = Runs.quick(generator, 8, List.of("discrepancy.curves"));
      Evidence.Curves star = (Evidence.Curves) result.checks().get(0).evidence().get(3);
      double[] drawn = star.series().get(0).y();
      L2Value direct =
          L2Discrepancy.of(
              L2Metric.STAR, PointSets.first(generator, 8, 1024, 1), ParallelRunner.SERIAL);

      assertThat(drawn[drawn.length - 1]).isCloseTo(direct.log10(), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sobol-shift       |               | 8  | a digital shift.
      sobol-lms         |               | 1  | a linear matrix scramble.
      sobol-owen        |               | 8  | Owen's nested scramble.
      sobol             | shift         | 2  | a shift modulo 1.
      kronecker         | shift         | 5  | a shift modulo 1.
      halton-permuted   |               | 8  | a permutation of each digit
      halton            | digital-shift | 8  | a digital shift.
      halton            | lms           | 3  | a linear matrix scramble.
      halton            | owen          | 8  | Owen's nested scramble.
      faure-generalized |               | 20 | a linear matrix scramble.
      faure             | owen          | 20 | Owen's nested scramble.
      hammersley        | owen          | 4  | Owen's nested scramble.
      niederreiter      | lms           | 4  | a linear matrix scramble.
      """)
  @Tag("slow")
  void namesTheBuiltInRandomizations(String id, String how, int s, String name) {
    Generator plain = Generators.builtIn(id);
    Finding finding =
        run(how == null ? plain : Generators.randomize(plain, Randomization.of(how)), s, SCRAMBLE);

    assertThat(finding.status()).isEqualTo(Status.PASS);
    assertThat(finding.summary()).startsWith("The randomization is " + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      LAINE_KARRAS | false | false | WARN | a hashed nested scramble, and
      MULTIPLY_ADD | false | true  | PASS | a hashed nested scramble.
      QUADRATIC    | false | false | PASS | a hashed nested scramble.
      FIXED_BETWEEN_SHIFTS | false | true | WARN | a digital shift of one table, with
      VEGDAHL      | false | true  | PASS | a hashed nested scramble.
      VEGDAHL      | true  | true  | PASS | a hashed nested scramble, with a shuffled index.
      EACH_DIGIT   | false | true  | PASS | Owen's nested scramble.
      EACH_DIGIT   | true  | false | PASS | Owen's nested scramble, with a shuffled index.
      """)
  @Tag("slow")
  void namesHashesAndWarnsOnlyOfDependentFlips(
      Hash hash, boolean shuffled, boolean single, Status status, String name) {
    Finding finding = run(new HashedSobol(hash, shuffled, single), 2, SCRAMBLE);

    assertThat(finding.summary()).startsWith("The randomization is " + name);
    assertThat(finding.status()).isEqualTo(status);
  }

  @Test
  void namesARandomStartAndSeesPastADroppedPoint() {
    assertThat(run(skipping("halton", true), 3, SCRAMBLE).summary()).contains("is a random start.");
    assertThat(run(skipping("sobol-lms", false), 3, SCRAMBLE).summary())
        .contains("is a linear matrix scramble.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sobol", "random", "latin-hypercube", "halton-shuffled", "hammersley-random"})
  void namesNothingWhereThereIsNoScramble(String id) {
    assertThat(run(Generators.builtIn(id), 3, SCRAMBLE).notApplicable()).isTrue();
  }

  /** The mean of 128 random values is nearly normal, so its intervals hold 95% of the time. */
  @Test
  void intervalsCoverForIndependentReplicatesAndNotForRepeatedOnes() {
    Generator random = Generators.builtIn("random");
    Finding sound = run(random, 3, COVERAGE);
    Finding repeated = run(wrap((s, size, seed) -> random.open(s, size, seed / 16)), 3, COVERAGE);

    // Of 64 intervals, fewer than 54 hold with probability 3e-4.
    assertThat(((Evidence.Table) sound.evidence().get(0)).rows())
        .filteredOn(row -> row.get(1).equals("8"))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(Integer.parseInt(row.get(2).replace(" of 64", "")))
                    .isGreaterThanOrEqualTo(54));
    List<String> held =
        ((Evidence.Table) sound.evidence().get(0))
            .rows().stream().map(row -> row.get(2).replaceAll(" of .*", "")).toList();
    assertThat(sound.summary())
        .contains(held.get(0) + ", " + held.get(2) + " and " + held.get(4) + " of 64 trials")
        .doesNotContain("too narrow");
    assertThat(repeated.summary()).contains("too narrow");
    assertThat(repeated.status()).isEqualTo(Status.PASS);
  }

  @Test
  void spuriousVarianceInformsAndGivesARemedyOnlyWhereItMatters() {
    NormalDistribution normal = new NormalDistribution();
    Finding plain = run(Generators.builtIn("sobol"), 1000, "spurious-variance");
    Finding scrambled = run(Generators.builtIn("sobol-lms"), 100, "spurious-variance");

    assertThat(plain.status()).isEqualTo(Status.PASS);
    double[][] points = PointSets.first(Generators.builtIn("sobol"), 1000, 1024, 0);
    double ends =
        Arrays.stream(points, 1, 1024)
            .mapToDouble(
                x ->
                    Math.pow(Arrays.stream(x).map(normal::inverseCumulativeProbability).sum(), 2)
                        / 1000)
            .average()
            .orElseThrow();
    assertThat(plain.summary()).contains("variance " + Text.number(ends, 4) + " ", "adds -0.58 ");
    assertThat(plain.remedy()).contains("Brownian bridge");
    assertThat(scrambled.summary()).contains("over 8 seeds");
    assertThat(scrambled.remedy()).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 13})
  void aRunIsTimedInItsOwnDimension(int s) {
    assertThat(run(Generators.builtIn("sobol"), s, "timing").summary())
        .contains(" ns in " + s + " dimensions.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"discrepancy.curves", "discrepancy.star", "convergence"})
  void aNetAndItsReferenceAreEachDrawnAtThePowersOfTheirBase(String id) {
    List<Evidence.Series> lines =
        ((Evidence.Curves) run(Generators.builtIn("faure"), 3, id).evidence().get(0)).series();

    assertThat(lines.get(0).x()).contains(27, 81, 243, 729, 2187).doesNotContain(1024);
    assertThat(lines.get(1).x()).contains(32, 64, 1024, 2048).doesNotContain(729);
  }

  @Test
  void theSpectrumOfRandomPointsIsWhiteAndThatOfAScrambledNetIsDarkAtTheCentre() {
    Evidence.Series white = radialPower("random");
    Evidence.Series dark = radialPower("sobol-owen");

    // The outer rings hold over 400 independent exponential values, so their means vary by 5%.
    assertThat(Arrays.stream(white.y(), 16, 32))
        .allSatisfy(power -> assertThat(power).isBetween(0.8, 1.2));
    assertThat(dark.high()[0]).isLessThan(0.02);
    assertThat(dark.low()[31]).isLessThan(dark.y()[31]);
  }

  private static Evidence.Series radialPower(String id) {
    return ((Evidence.Curves) run(Generators.builtIn(id), 2, "fourier-spectrum").evidence().get(1))
        .series()
        .get(0);
  }

  private static Finding run(Generator generator, int dimension, String id) {
    return Runs.finding(
        Runs.run(
            new InProcessGenerator(generator), BatteryDefinition.QUICK, dimension, 1, List.of(id)),
        id);
  }

  private static Generator skipping(String id, boolean bySeed) {
    return wrap(
        (s, size, seed) ->
            new SkippedSequence(Generators.builtIn(id), d -> bySeed ? seed % 1_000_003 : 1)
                .open(s, size, seed));
  }

  private interface Opener {
    PointStream open(int dimension, long size, long seed);
  }

  private static Generator wrap(Opener opener) {
    return new Generator() {
      @Override
      public String id() {
        return "wrapped";
      }

      @Override
      public PointStream open(int dimension, long size, long seed) {
        return opener.open(dimension, size, seed);
      }
    };
  }
}
