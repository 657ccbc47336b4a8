package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** Padded samplers, Latin hypercubes and random tails, with and without their claims. */
@Tag("slow")
class PaddingTest {
  private static final List<String> CHECKS =
      List.of(
          "axes",
          "structure",
          "pairs",
          "triples",
          "convergence",
          "discrepancy.random",
          "randomization.variance",
          "claims");
  private static final Generator HYPERCUBE = Variants.bare(Generators.builtIn("latin-hypercube"));

  @ParameterizedTest
  @CsvSource({
    "OWEN, true, 2, 12", "OWEN, false, 4, 5", "SHIFTED_NET, true, 3, 4", "SHIFTED_NET, false, 2, 7",
    "LATTICE, true, 4, 8", "LATTICE, false, 3, 4", "LATTICE, true, 5, 11", "HALTON, false, 3, 7",
    "HALTON, true, 2, 4", "JITTERED, false, 2, 6", "MULTI_JITTERED, false, 2, 5"
  })
  void paddingWarnsOnceAndPassesUnderItsClaim(
      PaddedSamplers.Group kind, boolean nested, int width, int dimension) {
    Generator padded =
        PaddedSamplers.of(kind, nested ? PaddedSamplers.NESTED : PaddedSamplers.PERMUTED, width);
    Result plain = Runs.quick(padded, dimension, CHECKS);

    assertThat(Finding.gravestFirst(plain.checks())).as(Runs.suspects(plain)).hasSize(1);
    assertThat(plain.verdict()).as(Runs.suspects(plain)).isEqualTo(Verdict.WARN);
    assertThat(Runs.gravest(plain).remedy()).contains("--claim padded=" + width);
    assertPasses(Variants.claiming(padded, Claims.none().withPadded(width)), dimension);
  }

  @Test
  void groupsOfMixedSizesArePaddingToo() {
    Generator mixed =
        PaddedSamplers.of(PaddedSamplers.Group.JITTERED, PaddedSamplers.PERMUTED, 1, 2, 1, 1, 2);
    Finding finding = Runs.gravest(Runs.quick(mixed, 7, CHECKS));

    assertThat(finding.summary()).contains("groups of 1, 2, 1, 1, 2");
    assertThat(finding.remedy()).contains("--claim padded=1");
    assertPasses(Variants.claiming(mixed, Claims.none().withPadded(1)), 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 512, 961, 1000, 2048, 10_000})
  void anySizeTellsSoundOrdersFromABitLeftOut(int size) {
    for (PaddedSamplers.Group kind : PaddedSamplers.Group.values()) {
      Result sound = atSize(PaddedSamplers.of(kind, PaddedSamplers.PERMUTED, 2), size);
      assertThat(sound.verdict()).as(kind + ": " + Runs.suspects(sound)).isNotEqualTo(Verdict.FAIL);
    }
    PaddedSamplers.Group kind =
        Integer.bitCount(size) == 1 ? PaddedSamplers.Group.OWEN : PaddedSamplers.Group.HALTON;
    Result broken = atSize(PaddedSamplers.of(kind, PaddedSamplers.LAST_BIT_KEPT, 2), size);
    assertThat(Runs.finding(broken, "pairs.coupling").status())
        .as(Runs.text(Runs.finding(broken, "pairs.coupling")))
        .isEqualTo(Status.FAIL);
  }

  @Test
  void nestedOrdersNeverFailByChance() {
    for (int seed = 0; seed < 60; seed++) {
      PaddedSamplers.Group kind = PaddedSamplers.Group.values()[seed % 4];
      Generator padded = PaddedSamplers.of(kind, PaddedSamplers.NESTED, 2 + seed % 3);
      Result result =
          Runs.standard(
              Variants.of(padded::open, 256 << seed % 5, 64, Claims.none()),
              13,
              seed,
              List.of("pairs.coupling"));
      assertThat(result.verdict())
          .as(seed + ": " + Runs.suspects(result))
          .isNotEqualTo(Verdict.FAIL);
    }
  }

  @Test
  void aWeakDependenceIsConfirmedAtALargerSize() {
    // One partner in 32 kept gives χ² an excess of 7N/32²/49: 2.3 at N = 16,384, and 9.1 at 65,536.
    Generator related = PaddedSamplers.of(PaddedSamplers.Group.OWEN, PaddedSamplers.keeping(32), 2);
    Finding finding = Runs.gravest(Runs.quick(related, 4, List.of("pairs.coupling")));

    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.measured()).contains("N = 65,536");
  }

  @Test
  void paddedLatticesAreNamedAndHaveNoTValue() {
    Result result =
        Runs.quick(
            PaddedSamplers.of(PaddedSamplers.Group.LATTICE, PaddedSamplers.NESTED, 3), 8, CHECKS);

    assertThat(Runs.finding(result, "structure.recognition").summary())
        .contains("Lattices, padded in groups of 3");
    assertThat(Runs.finding(result, "pairs.t-values").notApplicable()).isTrue();
  }

  @Test
  void paddingDoesNotExplainAPoorPairWithinAGroup() {
    Generator padded = PaddedSamplers.of(PaddedSamplers.Group.OWEN, PaddedSamplers.NESTED, 4);
    Generator poor =
        Variants.of(
            (dimension, size, seed) -> {
              PointStream stream = padded.open(dimension, size, seed);
              return x -> {
                stream.next(x);
                x[7] = x[7] % 0.5 + (x[6] < 0.5 ? 0 : 0.5);
              };
            },
            1 << 18,
            8,
            Claims.none());
    Result result = Runs.quick(poor, 8, List.of("pairs.coupling", "pairs.discrepancy"));

    assertThat(Finding.gravestFirst(result.checks())).as(Runs.suspects(result)).hasSize(2);
  }

  @Test
  void aHypercubeFailsUntilItIsClaimed() {
    for (Generator latin : List.of(HYPERCUBE, PaddedSamplers.latin(2), PaddedSamplers.latin(8))) {
      Finding finding = Runs.gravest(Runs.quick(latin, 3, CHECKS));
      assertThat(finding.status()).isEqualTo(Status.FAIL);
      assertThat(finding.causeId()).isEqualTo("latin-hypercube");
      assertThat(finding.remedy()).contains("--claim latin");
      assertPasses(Variants.claiming(latin, Claims.none().withLatin()), 3);
    }
  }

  @Test
  void falseClaimsAreRefuted() {
    Generator random = Generators.builtIn("random");
    Generator pairs = PaddedSamplers.of(PaddedSamplers.Group.OWEN, PaddedSamplers.PERMUTED, 2);
    Generator related = PaddedSamplers.of(PaddedSamplers.Group.OWEN, PaddedSamplers.keeping(8), 2);
    for (Generator notLatin : List.of(random, Variants.HALTON, related)) {
      assertRefuted(notLatin, Claims.none().withLatin(), "claims.latin");
    }
    for (Generator notPairs : List.of(random, HYPERCUBE, related)) {
      assertRefuted(notPairs, Claims.none().withPadded(2), "claims.padded");
    }
    assertRefuted(random, Claims.none().withPadded(1), "claims.padded");
    assertRefuted(pairs, Claims.none().withPadded(3), "claims.padded");
    assertRefuted(pairs, Claims.none().withPadded(4), "claims.padded");
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "3, 20", "8, 12", "36, 40"})
  void randomAxesAfterEvenOnesOnlyWarn(int even, int dimension) {
    Generator tailed =
        Variants.edited(
            Variants.OWEN,
            (n, x, seed) ->
                Arrays.setAll(x, j -> j < even ? x[j] : Variants.uniform(seed * 64 + j, n)));
    Result result = Runs.quick(tailed, dimension, CHECKS);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.WARN);
    assertThat(Finding.gravestFirst(result.checks())).as(Runs.suspects(result)).hasSize(1);
    assertThat(Runs.gravest(result).causeId()).isEqualTo("independent-values");
  }

  private static Result atSize(Generator generator, int size) {
    return Runs.quick(
        Variants.of(generator::open, size, 64, Claims.none()),
        6,
        List.of("axes.stratification", "pairs.coupling"));
  }

  private static void assertPasses(Generator generator, int dimension) {
    Result result = Runs.quick(generator, dimension, CHECKS);
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
  }

  private static void assertRefuted(Generator generator, Claims claims, String check) {
    Result result = Runs.quick(Variants.claiming(generator, claims), 6, List.of(check));
    assertThat(result.verdict()).as(claims.toString()).isEqualTo(Verdict.FAIL);
  }
}
