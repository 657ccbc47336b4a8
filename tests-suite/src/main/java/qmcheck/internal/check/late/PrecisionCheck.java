package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.OptionalInt;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** The coordinates carry more than single precision. */
public final class PrecisionCheck extends BuiltInCheck {
  private static final int FLOAT_BITS = 24;

  /** A float in [1, 2), less 1, has this many. */
  private static final int MANTISSA_BITS = 23;

  private static final int DOUBLE_BITS = 53;

  /** Nine digits are what a float prints. */
  private static final int FLOAT_DIGITS = 9;

  /** No value that was seen carries more than so many bits. */
  public record ShortValues(LateSurvey survey, int bits) implements Symptom {
    /** Returns whether the values are floats that use their whole mantissa. */
    public boolean floats() {
      return survey.resolution().single() && bits >= MANTISSA_BITS;
    }
  }

  public PrecisionCheck() {
    super(
        Declaration.of(
                "precision",
                "Precision",
                Aspect.PRECISION,
                "The coordinates should carry more than single precision, or no error can fall below about 1e-7. A randomized net shows its word length from the first point.")
            .warns("Every value is a float, once an index has been reached that needs more bits.")
            .warns("Every value has few decimals.")
            .threshold("Bits", FLOAT_BITS, "The mantissa of a float")
            .threshold("Decimals", FLOAT_DIGITS, "What a float prints")
            .needs(Need.generator("precision but that in which it was saved"), Need.points(16))
            .reports(ShortValues.class)
            .cannotSee(
                "The precision of a plain net that cannot be followed to index 2^24, below which its points are exact in floats.")
            .mend("Compute and return doubles."));
  }

  /** Returns the bits that the values are limited to, if more would have shown by now. */
  public static OptionalInt limit(CheckContext context, LateSurvey survey) {
    Sample sample = context.sample();
    Resolution resolution = survey.resolution();
    if (resolution.decimals() > 0) {
      return OptionalInt.of((int) Math.ceil(resolution.decimals() * Math.log(10) / Math.log(2)));
    }
    // The first 2^m points of a plain net or lattice need m bits, or m + 1 at the cells' centres.
    int needed = 64 - Long.numberOfLeadingZeros(survey.reach() - 1);
    int word = resolution.single() ? FLOAT_BITS : DOUBLE_BITS;
    int bits = Math.min(word, resolution.bits());
    // Other nets use a few more bits as N grows. A fixed word length shows from the first points.
    int early =
        Resolution.of(sample.points(Math.min(64, sample.size() / 4), sample.dimension())).bits();
    // A scramble fills the word from the first point on, even if the last index needs all of it.
    boolean scrambled =
        bits >= MANTISSA_BITS
            && context.traits().dependsOnSeed()
            && context.recognition().netBase() == 2;
    boolean full = (resolution.bits() > needed + 1 || scrambled) && early >= bits;
    return full || bits < needed ? OptionalInt.of(bits) : OptionalInt.empty();
  }

  @Override
  public Finding.Draft run(CheckContext context) {

    LateSurvey survey = LateSurvey.of(context);
    Resolution resolution = survey.resolution();
    OptionalInt limit = limit(context, survey);
    if (context.recognition().netBase() == 5
        && resolution.decimals() >= TValues.digits(5, survey.reach() - 1) + 1) {
      return Finding.skipped(
          "In base 5, the points that could be drawn are short decimals whatever computed them.");
    }
    if (resolution.decimals() > 0 && resolution.decimals() <= FLOAT_DIGITS) {
      return Finding.warn(
              format(
                  "The coordinates have only %d decimal digits, which is single precision at best.",
                  resolution.decimals()))
          .symptom(new ShortValues(survey, limit.orElseThrow()))
          .symptomIn(context.allAxes());
    }
    if (!resolution.single()) {
      return Finding.pass(
          format(
              "The coordinates carry %s%d bits.",
              limit.isPresent() ? "" : "at least ",
              limit.orElse(Math.min(DOUBLE_BITS, resolution.bits()))));
    }
    // The points of a lattice are k/N, however they were computed.
    if (limit.isEmpty()
        || (limit.getAsInt() < MANTISSA_BITS
            && context.structure().underlying().latticeVector().isPresent())) {
      return Finding.skipped(
          format(
              "The %,d points that could be drawn are exact in single precision whatever computed them.",
              survey.reach()));
    }
    if (limit.getAsInt() < MANTISSA_BITS) {
      return Finding.warn(format("The coordinates carry only %s.", count(limit.getAsInt(), "bit")))
          .measured(limit.getAsInt() + " bits", "more than " + FLOAT_BITS)
          .symptom(new ShortValues(survey, limit.getAsInt()))
          .symptomIn(context.allAxes());
    }
    return Finding.warn("The coordinates have single precision only.")
        .measured(limit.getAsInt() + " bits", "more than " + FLOAT_BITS)
        .witness(
            format("Every coordinate seen up to index %,d is exactly a float.", survey.reach() - 1))
        .symptom(new ShortValues(survey, limit.getAsInt()));
  }
}
