package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import qmcheck.api.Claims;
import qmcheck.internal.check.AcrossGroups;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.late.LateSurvey;
import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Seeds;

/** One check for each claim of the SPI. */
public final class ClaimChecks {
  public static final String WITHDRAW = "Mend the generator, or withdraw the claim.";

  /** Another size gave other first points. */
  public record NotExtensible() implements Symptom {}

  /** Three other seeds gave the same points. */
  public record SameUnderEverySeed() implements Symptom {}

  private ClaimChecks() {}

  public static List<Check> all() {
    return List.of(
        check(
            claim("net", "a (t, m, s)-net", "that the points fill boxes as a net of quality t does")
                .fails("An elementary box of the first b^m points does not hold its share.")
                .sizes(NetClaim.SECONDS)
                .reports(NetClaim.Refuted.class)
                .cannotSee("A t that says nothing within the sample, or a base that is not prime."),
            NetClaim::test),
        check(
            claim("extensible", "extensible", "that more points can be added to those drawn")
                .fails("The first points change with the size asked for.")
                .reports(NotExtensible.class)
                .cannotSee("A change after the first 64 points."),
            ClaimChecks::extensible),
        check(
            claim("randomized", "randomized", "that each seed gives a replicate of its own")
                .fails("Three other seeds give the same points.")
                .reports(SameUnderEverySeed.class)
                .cannotSee("Bias and dependence, which the randomization checks test."),
            ClaimChecks::randomized),
        check(
            claim("precision", "bits of precision", "that the coordinates carry so many bits")
                .fails("The values stop at fewer bits.")
                .reports(PrecisionCheck.ShortValues.class)
                .cannotSee("Bits that no index within reach calls for."),
            ClaimChecks::precision),
        check(
            claim(
                    "latin",
                    "a Latin hypercube",
                    "that each axis has one point in each of N strata, and that no pair of axes is less even than chance allows")
                .fails("A stratum of an axis does not hold one point.")
                .fails("A pair's joint χ² is above what independent orders give.")
                .statistical(AcrossGroups.BOUND)
                .cannotSee(
                    "Dependence that is finer than an 8 × 8 grid, and other sizes than the sample's or that of --points."),
            LatinClaim::test),
        check(
            claim(
                    "padded",
                    "padded in groups",
                    "that each group of K axes is evenly spread, and that no pair across groups is less even than chance allows")
                .fails(
                    "An axis has the χ² of random values, by itself or with every partner in its group.")
                .fails("A group falls into smaller groups.")
                .fails(
                    "The joint χ² of a pair across groups is above what independent orders give.")
                .statistical(AcrossGroups.BOUND)
                .cannotSee(
                    "The axis in place j of a group below p² points, for the jth prime p, and an axis with no partner below 1,024 points."),
            PaddedClaim::test),
        check(
            claim(
                    "structure",
                    "matrices or lattice vector",
                    "that the points follow the matrices or the vector that the generator exposes")
                .fails("They are not those of the points.")
                .cannotSee("Matrices of points from which none can be recovered."),
            (context, claims) -> ExposedStructure.test(context)));
  }

  private static Declaration.Builder claim(String name, String title, String meaning) {
    return Declaration.of(
            "claims." + name,
            "Claim: " + title,
            Aspect.CLAIMS,
            "Tries to refute the claim " + meaning + ". Without that claim it does not apply.")
        .mend(WITHDRAW);
  }

  private static Check check(
      Declaration.Builder declaration, BiFunction<CheckContext, Claims, Finding.Draft> test) {
    return new BuiltInCheck(declaration) {
      @Override
      public Finding.Draft run(CheckContext context) {
        return test.apply(context, context.guarded().claims(context.dimension()));
      }
    };
  }

  /** Returns what a check throws when the source does not make its claim. */
  static CheckSkippedException unclaimed() {
    return CheckSkippedException.notApplicable("The source makes no such claim.");
  }

  private static Finding.Draft extensible(CheckContext context, Claims claims) {
    requireTestable(context, claims.extensible());
    return context.traits().dependsOnSize()
        ? Finding.fail(
                "The generator claims to be extensible, and its first points change with the size asked for.")
            .witness(
                format(
                    "A stream opened for %,d points starts differently from a shorter one.",
                    context.firstDraw().size()))
            .symptom(new NotExtensible())
        : Finding.pass("Asking for more points leaves the first ones as they were.");
  }

  private static Finding.Draft randomized(CheckContext context, Claims claims) {
    requireTestable(context, claims.randomized());
    return context.traits().dependsOnSeed()
        ? Finding.pass(
            "The seed changes the points. The randomization checks test for bias and dependence.")
        : Finding.fail("The generator claims to be randomized, and the seed is ignored.")
            .witness(format("Seed %d and three others give the same points.", context.seed()))
            .symptom(new SameUnderEverySeed());
  }

  private static Finding.Draft precision(CheckContext context, Claims claims) {
    int claimed = claims.precision().orElseThrow(ClaimChecks::unclaimed);
    context.sample(64);
    LateSurvey survey = LateSurvey.of(context);
    OptionalInt limit = PrecisionCheck.limit(context, survey);
    int bits = Math.max(survey.resolution().bits(), bitsUnderOtherSeeds(context));
    if (limit.isPresent()
        && !shortByConstruction(context, survey)
        && limit.getAsInt() < claimed
        && (bits < claimed || survey.resolution().single() || survey.resolution().decimals() > 0)) {
      return Finding.fail(
              format(
                  "The generator claims %d bits of precision, and its coordinates carry %d.",
                  claimed, limit.getAsInt()))
          .measured(limit.getAsInt() + " bits", claimed + " bits")
          .witness(format("No coordinate seen up to index %,d uses more.", survey.reach() - 1))
          .symptom(new PrecisionCheck.ShortValues(survey, limit.getAsInt()));
    }
    String seen =
        bits >= claimed
            ? format("the %d bits", claimed)
            : format(
                "all %d bits that the indices reached call for, of the %d",
                survey.resolution().bits(), claimed);
    return Finding.pass("The coordinates carry " + seen + " claimed.");
  }

  /** In base 5, index n gives an exact decimal with as many places as n has digits. */
  private static boolean shortByConstruction(CheckContext context, LateSurvey survey) {
    int decimals = survey.resolution().decimals();
    return decimals > 0
        && decimals <= TValues.digits(5, survey.reach()) + 1
        && context.recognition().netBase() == 5
        && Resolution.of(context.sample().points(25, 1)).decimals() <= 2;
  }

  /** One shift ends in zero bits by chance; sixteen all end in one with probability 2^−16. */
  private static int bitsUnderOtherSeeds(CheckContext context) {
    int bits = 0;
    for (long seed : Seeds.scattered(context.seed(), context.traits().dependsOnSeed() ? 16 : 0)) {
      try (GuardedStream cursor = context.open(2, seed)) {
        bits = Math.max(bits, Resolution.of(cursor.steps(2)).bits());
      }
    }
    return bits;
  }

  private static void requireTestable(CheckContext context, boolean claimed) {
    if (!claimed) {
      throw unclaimed();
    }
    context.sample(2);
    context.requireRepeatable();
  }
}
