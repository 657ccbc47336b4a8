package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.late.Breakdown.Symptom;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;

/** The generator stays sound at late indices, or refuses them clearly. */
public final class LateIndicesCheck extends BuiltInCheck {
  /** Few users draw more points than this, so a breakdown from here on only warns. */
  private static final long RARELY_REACHED = 1L << 30;

  /** A generator that computes ahead, or drops a point, breaks down this little early. */
  private static final int NEAR = 4;

  public LateIndicesCheck() {
    super("late-indices", "Late indices", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("points beyond its last");
    int sampled = context.sample().size();
    if (context.traits().dependsOnSize()) {
      return Finding.notApplicable("A set that is built anew for each size has no late indices.");
    }
    if (context.limit() <= sampled) {
      return Finding.notApplicable(
          "The other checks saw all " + count(sampled, "point") + " that the source gives.");
    }
    LateSurvey survey = LateSurvey.of(context);
    return survey
        .breakdown()
        .map(found -> explain(context, found))
        .orElseGet(() -> sound(context, survey))
        .figure("reach", survey.reach());
  }

  private static Finding.Draft sound(CheckContext context, LateSurvey survey) {
    String obstacle = context.farPoints().obstacle().orElse(null);
    if (survey.reach() <= context.sample().size()) {
      return Finding.skipped("No points beyond the sample could be drawn.");
    }
    if (survey.reach() >= context.limit()) {
      return Finding.pass(
          "The points stay sound up to the declared limit of " + index(context.limit(), 0) + ".");
    }
    return Finding.pass(
        obstacle == null
            ? "The points stay sound across every power of two up to index 2^32."
            : format(
                "The points stay sound through index %,d, drawn one by one in %s. The source %s, so the probes of later indices were skipped.",
                survey.reach() - 1, count(survey.dimension(), "dimension"), obstacle));
  }

  private static Finding.Draft explain(CheckContext context, Breakdown found) {
    long offset = context.recognition().structure().offset();
    PluginFault fault = found.fault().orElse(null);
    String place = index(found.index(), offset);
    if (fault != null && Refusal.isClear(fault)) {
      return Finding.pass(
          format(
              "The points stay sound until they are refused clearly, near index %s: the generator %s",
              place, fault.getMessage()));
    }
    if (found.symptom() == Symptom.TOO_LARGE) {
      return Finding.skipped(
          format(
              "The generator ran out of memory when opened for index %s, so it was found sound only below that.",
              place));
    }
    // Exiting or flooding is an error wherever it is met, and says nothing of the index.
    if (fault != null
        && fault.kind() != PluginFault.Kind.THREW
        && fault.kind() != PluginFault.Kind.HUNG
        && found.index() < RARELY_REACHED / 2) {
      throw fault;
    }
    boolean late =
        found.index() + offset + NEAR >= RARELY_REACHED || found.symptom() == Symptom.ROUNDS_TO_ONE;
    String when =
        fault != null
            ? "near"
            : found.symptom() == Symptom.WRONG_DIGIT || found.symptom() == Symptom.ROUNDS_TO_ONE
                ? "at"
                : "from";
    Finding.Draft draft =
        new Finding.Draft(
                late ? Status.WARN : Status.FAIL,
                format("The generator %s %s index %s.", found.words(), when, place))
            .measured("breakdown at index " + place, "fails before 2^30, warns from there");
    if (!found.witness().isBlank()) {
      draft.witness(found.witness());
    }
    return found.symptom() == Symptom.WRONG_DIGIT
        ? RecognitionCheck.blameDigitCount(draft)
        : draft.cause(
            cause(found, offset),
            "Use long indices and 52 or more bits. Or declare maxSize, and throw an exception that states the limit.");
  }

  private static String cause(Breakdown found, long offset) {
    int bits = nearestPower(found.index(), offset);
    if (found.symptom() == Symptom.ROUNDS_TO_ONE) {
      return "The values are rounded to single precision, which has nothing between 1 − 2^−24 and 1.";
    }
    return switch (bits) {
      case -1 -> "A counter, table or buffer runs out there.";
      case 24 ->
          "The index or the state passes through a float, which holds 24 bits, or there are only 24 direction numbers.";
      case 31 -> "The index is a signed 32-bit int, which overflows there.";
      case 32 -> "The index or the direction numbers have 32 bits.";
      default ->
          format(
              "The index is cut to %d bits, or there are only %d direction numbers or digits.",
              bits, bits);
    };
  }

  /** Returns k if the index is as good as 2^k, and otherwise −1. */
  private static int nearestPower(long index, long offset) {
    int bits = (int) Math.round(Math.log((double) Math.max(1, index)) / Math.log(2));
    long below = (1L << bits) - index;
    // A stratified axis places its first wrong point only within a block of 512.
    return below >= -Math.min(512, index >> 10) && below <= NEAR + offset ? bits : -1;
  }

  private static String index(long index, long offset) {
    int bits = nearestPower(index, Math.min(offset, NEAR));
    return bits < 0 ? format("%,d", index) : "2^" + bits;
  }
}
