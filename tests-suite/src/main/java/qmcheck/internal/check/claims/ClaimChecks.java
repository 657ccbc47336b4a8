package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import qmcheck.api.Claims;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.late.LateSurvey;
import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Seeds;

/** One check for each claim of the SPI. */
public final class ClaimChecks {
  static final String WITHDRAW = "Mend the generator, or withdraw the claim.";

  private ClaimChecks() {}

  public static List<Check> all() {
    return List.of(
        check("net", "a (t, m, s)-net", NetClaim::test),
        check("extensible", "extensible", ClaimChecks::extensible),
        check("randomized", "randomized", ClaimChecks::randomized),
        check("precision", "bits of precision", ClaimChecks::precision),
        check(
            "structure",
            "matrices or lattice vector",
            (context, claims) -> ExposedStructure.test(context)));
  }

  private static Check check(
      String name, String claim, BiFunction<CheckContext, Claims, Finding.Draft> test) {
    return new BuiltInCheck("claims." + name, "Claim: " + claim, Status.FAIL) {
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
            .cause(
                Cause.SIZE_DEPENDENT, "The points are computed from the size of the set.", WITHDRAW)
        : Finding.pass("Asking for more points leaves the first ones as they were.");
  }

  private static Finding.Draft randomized(CheckContext context, Claims claims) {
    requireTestable(context, claims.randomized());
    return context.traits().dependsOnSeed()
        ? Finding.pass(
            "The seed changes the points. The randomization checks test for bias and dependence.")
        : Finding.fail("The generator claims to be randomized, and the seed is ignored.")
            .witness(format("Seed %d and three others give the same points.", context.seed()))
            .cause(
                Cause.SEED_IGNORED,
                "The seed does not reach the points, so all replicates are equal and their error bar is zero.",
                WITHDRAW);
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
          .cause(truncation(survey.resolution()));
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

  private static Diagnosis truncation(Resolution resolution) {
    if (resolution.decimals() > 0) {
      return new Diagnosis(
          Cause.FEW_DECIMALS,
          format("The values are rounded to %d decimal digits.", resolution.decimals()),
          WITHDRAW);
    }
    return resolution.single()
        ? new Diagnosis(Cause.SINGLE_PRECISION, "Every value is exactly a float.", WITHDRAW)
        : new Diagnosis(
            Cause.FEW_BITS,
            format("Every value is a multiple of 2^−%d.", resolution.bits()),
            WITHDRAW);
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
