package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.Usage;
import qmcheck.internal.check.WallClock;
import qmcheck.internal.check.pairs.TValuesCheck;
import qmcheck.internal.check.pairs.TriplesCheck;
import qmcheck.internal.check.relations.RelationsCheck;
import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.InProcessGenerator;

class RelationsTest {
  private static Finding found(Generator generator, int dimension, String check) {
    return Runs.finding(Runs.quick(generator, dimension, List.of(check)), check);
  }

  private static void assertFinds(
      Generator generator, int dimension, String check, Status status, String... words) {
    Finding finding = found(generator, dimension, check);
    assertThat(finding.status()).as(Runs.text(finding)).isEqualTo(status);
    assertThat(Runs.text(finding)).contains(words);
  }

  @ParameterizedTest
  @EnumSource(
      value = Randomization.class,
      names = {"OWEN", "SHIFT", "DIGITAL_SHIFT"})
  void fourTiedAxesFailUnderAnyRandomizationAndInAnyWiderRun(Randomization randomization) {
    Generator tied = Generators.randomize(RelationDefects.tied(19, 2, 6, 11), randomization);
    for (int dimension : new int[] {20, 90}) {
      assertFinds(
          tied, dimension, "relations", Status.FAIL, "dimensions 3, 7, 12 and 20 holds 0 and");
    }
  }

  @Test
  void aShuffleOfTheIndexHidesNothing() {
    Generator shuffled =
        Variants.reindexed(
            RelationDefects.tied(9, 1, 4, 5), n -> (n & ~1023L) | ((n * 421 + 7) & 1023));
    assertFinds(shuffled, 10, "relations", Status.FAIL, "dimensions 2, 5, 6 and 10");
  }

  @ParameterizedTest
  @ValueSource(longs = {1 << 15, 75 << 15})
  void aShiftModuloOneHidesNothingInALaterBlock(long start) {
    LongUnaryOperator later = n -> n + start;
    Generator tied = Generators.randomize(RelationDefects.tied(9, 1, 4, 5), Randomization.SHIFT);
    Generator sound = Generators.randomize(Variants.SOBOL, Randomization.SHIFT);

    assertFinds(
        Variants.reindexed(tied, later),
        10,
        "relations",
        Status.FAIL,
        "dimensions 2, 5, 6 and 10 holds 0 and");
    assertFinds(Variants.reindexed(sound, later), 16, "relations", Status.PASS, "No four");
  }

  @Test
  void eightTiedAxesAreFoundAmongTheFirst() {
    assertFinds(
        RelationDefects.tied(9, 0, 1, 2, 4, 5, 6, 8),
        10,
        "relations",
        Status.FAIL,
        "dimensions 1, 2, 3, 5, 6, 7, 9 and 10");
  }

  @Test
  void withoutASeekEarlyAxesAreFollowedAndThePassSaysThatItIsWeak() {
    assertFinds(
        Variants.withoutSeek(RelationDefects.tied(3, 0, 1, 2)),
        6,
        "relations",
        Status.FAIL,
        "2^22");
    assertFinds(
        Variants.withoutSeek(RelationDefects.tied(31, 1, 8, 12)),
        32,
        "relations",
        Status.PASS,
        "weak",
        "no seek");
  }

  @Test
  void aSetWithinChanceIsShownAndPasses() {
    assertFinds(
        Variants.SOBOL,
        350,
        "relations",
        Status.PASS,
        "dimensions 21, 102, 302 and 346 are tied up to N = 2^3");
  }

  /** The counts were taken from the table's first rows by other code. */
  @ParameterizedTest
  @CsvSource({"32, 1", "256, 5446"})
  void itCountsTheSetsOfJoeAndKuosTableAt65536Points(int dimension, long sets) {
    assertThat(
            Runs.finding(
                    Runs.standard(Variants.SOBOL, dimension, 1, List.of("relations")), "relations")
                .figures())
        .containsEntry("sets", sets);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 24, 64})
  @Tag("slow")
  void slowAxesAreNotTakenForTiedOnes(int dimension) {
    Generator niederreiter = Generators.builtIn("niederreiter");
    Generator reversed =
        Variants.edited(
            niederreiter,
            (n, x, seed) -> {
              double[] was = x.clone();
              Arrays.setAll(x, j -> was[x.length - 1 - j]);
            });
    for (Generator sound : List.of(niederreiter, reversed, Sound.interlaced(3))) {
      Result result =
          Runs.quick(
              sound,
              dimension,
              List.of("relations", "axes.degenerate", "pairs.coverage", "triples"));
      assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
      assertThat(Runs.finding(result, "relations").status())
          .as(Runs.suspects(result))
          .isEqualTo(Status.PASS);
    }
  }

  @Test
  void anIndexThatWrapsTiesNothingAndVerifiesNoMoreColumns() {
    Generator wraps = Variants.reindexed(Variants.SOBOL, n -> n % (1 << 20));
    assertFinds(wraps, 100, "relations", Status.PASS, "2^20 only");
    assertFinds(wraps, 8, "pairs.t-values", Status.PASS, "up to 2^20");
  }

  @Test
  void aMirrorFailsWithAndWithoutASeek() {
    Generator mirrored = RelationDefects.lattice(11, z -> -z[4]);
    assertFinds(mirrored, 12, "axes.degenerate", Status.FAIL, "mirrors dimension 5");
    assertFinds(
        Variants.withoutSeek(mirrored), 12, "axes.degenerate", Status.FAIL, "mirrors dimension 5");
  }

  @Test
  void aPoorTripleIsKeptInAWiderRun() {
    Generator planes = RelationDefects.lattice(5, z -> z[1] + 2 * z[3] + (1 << 16));
    for (int dimension : new int[] {6, 32}) {
      assertFinds(planes, dimension, "triples", Status.WARN, "dimensions 2, 4 and 6");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDependenceThatGoesOnGrowingFails(boolean seeks) {
    Generator pair =
        Variants.edited(
            Variants.OWEN,
            (n, x, seed) ->
                x[x.length - 1] = Variants.uniform(5, n) < 0.15 ? x[0] : x[x.length - 1]);
    Generator triple = Variants.onAxis(Variants.OWEN, 4, x -> Variants.xor(x[1], x[2]));
    assertFinds(
        seeks ? pair : Variants.withoutSeek(pair),
        5,
        "pairs.coverage",
        Status.FAIL,
        "dimensions 1 and 5");
    assertFinds(
        seeks ? triple : Variants.withoutSeek(triple),
        7,
        "triples",
        Status.FAIL,
        "dimensions 2, 3 and 5");
  }

  @ParameterizedTest
  @ValueSource(ints = {2048, 4096, 10_000})
  void aShuffledSetShowsNoGrowth(int size) {
    Generator shuffled =
        Variants.reindexed(Generators.builtIn("kronecker"), n -> Permutation.apply(3, size, n));

    Finding finding =
        found(Variants.of(shuffled::open, size, 7, Claims.none()), 7, "pairs.coverage");

    assertThat(finding.status()).as(Runs.text(finding)).isNotEqualTo(Status.FAIL);
  }

  @Test
  void aWeakDependenceFailsOnTheSampleAlone() {
    Generator pair =
        Variants.edited(
            Variants.OWEN, (n, x, seed) -> x[4] = Variants.uniform(5, n) < 0.15 ? x[0] : x[4]);
    Generator sample = Variants.of(pair::open, 1 << 14, 5, Claims.none());

    assertFinds(sample, 5, "pairs.coverage", Status.FAIL, "dimensions 1 and 5", "Each quarter");
  }

  @Test
  void chosenAxesAreComparedWithTheRowsOfTheirOwnNumbers() {
    for (List<Integer> axes :
        List.of(List.of(2, 3, 4, 5), List.of(14, 39), List.of(20, 101, 301, 345))) {
      Generator chosen =
          Variants.of(
              (dimension, size, seed) ->
                  new Variants.View(Variants.SOBOL, 346, seed) {
                    @Override
                    void at(long wanted, double[] point) {
                      double[] all = new double[346];
                      super.at(wanted, all);
                      Arrays.setAll(point, j -> all[axes.get(j)]);
                    }
                  });
      CheckContext context =
          new CheckContext(
              new InProcessGenerator(chosen),
              axes.size(),
              1,
              BatterySizes.QUICK,
              List.of(),
              ParallelRunner.SERIAL,
              new WallClock(InstantSource.system()),
              new Usage(OptionalInt.empty(), axes));
      assertThat(context.structure().construction().isStandardSobol()).as("%s", axes).isTrue();
      for (Check check :
          List.of(new TableCheck(), new TValuesCheck(), new TriplesCheck(), new RelationsCheck())) {
        assertThat(Observation.of(check, context).status().gravity())
            .as("%s %s", check.id(), axes)
            .isZero();
      }
    }
  }
}
