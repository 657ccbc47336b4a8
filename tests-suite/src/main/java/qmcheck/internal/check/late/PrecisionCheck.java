package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  static final int FLOAT_BITS = 24;

  /**
   * The shortest word in use above a float's. A plain net that starts below 2^29 needs fewer bits.
   */
  private static final int SHORTEST_WORD = 30;

  /** The bits that survive a tiny offset or a rounding in doubles. */
  private static final int SURE_BITS = 40;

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

  /** Point 0 is the float nearest to where the later points, which have more bits, put it. */
  public record RoundedFirstPoint() implements Symptom {}

  public PrecisionCheck() {
    super(
        Declaration.of(
                "precision",
                "Precision",
                Aspect.PRECISION,
                "The coordinates should carry more than single precision, or no error can fall below about 1e-7. A randomized net shows its word length from the first point. A claim of precision says that so many bits are enough, and values that carry them pass.")
            .warns("Every value is a float, once an index has been reached that needs more bits.")
            .warns("Every value has few decimals.")
            .warns(
                "The first point of a base-2 digital net is rounded to a float, and the others are not.")
            .threshold("Bits", FLOAT_BITS, "The mantissa of a float")
            .threshold("Decimals", FLOAT_DIGITS, "What a float prints")
            .needs(Need.generator("precision but that in which it was saved"), Need.points(16))
            .reports(ShortValues.class, RoundedFirstPoint.class)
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

    // A plain net that starts late, or is shuffled, has the bits of its greatest index throughout.
    boolean ofTheIndex =
        resolution.bits() <= FLOAT_BITS
            && context.recognition().netBase() == 2
            && !context.traits().dependsOnSeed();
    boolean full = (resolution.bits() > needed + 1 || scrambled) && early >= bits && !ofTheIndex;

    return full || bits < needed ? OptionalInt.of(bits) : OptionalInt.empty();
  }

  /** Returns whether the source claims that so many bits, or fewer, are enough. */
  static boolean isEnough(CheckContext context, int bits) {
    return context.guarded().claims(context.dimension()).precision().stream()
        .anyMatch(claimed -> claimed <= bits);
  }

  /** Draws late points only if they may show more bits than the sample does. */
  private static LateSurvey survey(CheckContext context) {
    LateSurvey sampled = LateSurvey.ofSample(context);
    Resolution resolution = sampled.resolution();
    boolean shown =
        resolution.decimals() == 0
            && (resolution.single()
                ? resolution.floating() && fillsMantissa(context.sample())
                : resolution.bits() >= SHORTEST_WORD)
            && limit(context, sampled).isPresent();
    return shown ? sampled : LateSurvey.of(context);
  }

  /** Tiny values with few significant bits are floats whatever computed them. */
  private static boolean fillsMantissa(Sample sample) {
    return Arrays.stream(sample.axes())
        .flatMapToDouble(Arrays::stream)
        .anyMatch(x -> (Float.floatToRawIntBits((float) x) & 1) != 0);
  }

  /** Warns of values with so many bits, unless those are claimed to be enough. */
  private static Finding.Draft tooFew(
      CheckContext context, int bits, String summary, UnaryOperator<Finding.Draft> details) {
    return isEnough(context, bits)
        ? Finding.pass(summary + " By the claim of precision, that is enough.")
        : details.apply(
            Finding.warn(
                format("%s If that is enough, say so with --claim precision=%d.", summary, bits)));
  }

  /**
   * In a base-2 digital net, in natural or Gray-code order, four aligned points sum to 0 digit by
   * digit.
   */
  private static double fourthPoint(double[] axis, int block) {
    long sum = 0;
    for (int n = 1; n < 4; n++) {
      sum ^= (long) Math.scalb(axis[4 * block + n], SURE_BITS);
    }
    return Math.scalb((double) sum, -SURE_BITS);
  }

  /** Returns an axis on which point 0 lost digits, if it is the nearest float on all of them. */
  private static OptionalInt roundedFirstPoint(Sample sample) {
    Predicate<double[]> nearestFloat =
        x ->
            x[0] == (float) fourthPoint(x, 0)
                && IntStream.range(1, 4)
                    .allMatch(
                        block ->
                            Math.abs(x[4 * block] - fourthPoint(x, block))
                                < Math.scalb(1.0, -SURE_BITS));
    return Arrays.stream(sample.axes()).allMatch(nearestFloat)
        ? IntStream.range(0, sample.dimension())
            .filter(j -> sample.axis(j)[0] != fourthPoint(sample.axis(j), 0))
            .findFirst()
        : OptionalInt.empty();
  }

  private static Finding.Draft firstPointOnly(CheckContext context, int axis) {
    double[] values = context.sample().axis(axis);
    return tooFew(
        context,
        FLOAT_BITS,
        "The first point has single precision only, though the others carry more.",
        draft ->
            draft
                .measured(FLOAT_BITS + " bits in point 0", "more than " + FLOAT_BITS)
                .witness(
                    format(
                        "Dimension %d of point 0 is %s, the nearest float to the %s that points 1 to 3 imply.",
                        axis + 1,
                        Double.toString(values[0]),
                        Double.toString(fourthPoint(values, 0))))
                .symptom(new RoundedFirstPoint()));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    LateSurvey survey = survey(context);

    Resolution resolution = survey.resolution();
    OptionalInt limit = limit(context, survey);
    if (context.recognition().netBase() == 5
        && resolution.decimals() >= TValues.digits(5, survey.reach() - 1) + 1) {
      return Finding.skipped(
          "In base 5, the points that could be drawn are short decimals whatever computed them.");
    }
    if (resolution.decimals() > 0 && resolution.decimals() <= FLOAT_DIGITS) {
      int bits = limit.orElseThrow();
      return tooFew(
          context,
          bits,
          format(
              "The coordinates have only %d decimal digits, which is single precision at best.",
              resolution.decimals()),
          draft -> draft.symptom(new ShortValues(survey, bits)).symptomIn(context.allAxes()));
    }
    if (!resolution.single()) {
      OptionalInt rounded = roundedFirstPoint(context.sample());
      if (rounded.isPresent() && !context.sample().resolution().single()) {
        return firstPointOnly(context, rounded.getAsInt());
      }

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

    int bits = limit.getAsInt();
    UnaryOperator<Finding.Draft> measured =
        draft ->
            draft
                .measured(bits + " bits", "more than " + FLOAT_BITS)
                .symptom(new ShortValues(survey, bits));
    if (bits < MANTISSA_BITS) {
      return tooFew(
          context,
          bits,
          format("The coordinates carry only %s.", count(bits, "bit")),
          draft -> measured.apply(draft).symptomIn(context.allAxes()));
    }
    return tooFew(
        context,
        bits,
        "The coordinates have single precision only.",
        draft ->
            measured
                .apply(draft)
                .witness(
                    format(
                        "Every coordinate seen up to index %,d is exactly a float.",
                        survey.reach() - 1)));
  }
}
