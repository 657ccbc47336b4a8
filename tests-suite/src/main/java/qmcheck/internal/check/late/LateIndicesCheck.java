package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.cause.FloatSteps;
import qmcheck.internal.check.late.Breakdown.Symptom;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;

/** The generator stays sound at late indices, or refuses them clearly. */
public final class LateIndicesCheck extends BuiltInCheck {
  /** Few users draw more points than this, so a breakdown from here on only warns. */
  private static final long RARELY_REACHED = 1L << 30;

  /** A generator that computes ahead, or drops a point, breaks down this little early. */
  private static final int NEAR = 4;

  /** The first windows lie within this multiple of the sample's size. */
  private static final long FIRST_WINDOWS = 4;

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
          format(
              "%s up to the declared limit of %s.",
              obstacle == null
                  ? "Windows of points at every power of two are sound,"
                  : "In " + count(survey.dimension(), "dimension") + " the points stay sound",
              index(context.limit(), 0)));
    }
    return Finding.pass(
        obstacle == null
            ? "Windows of points at every power of two are sound, up to index 2^32."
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
              "The points examined stay sound until they are refused clearly, near index %s. %s.",
              place, fault.sentence()));
    }
    if (fault != null
        && (found.symptom() == Symptom.CANNOT_START || FaultFindings.isBlameless(fault))) {
      return FaultFindings.explain(fault, "when asked for " + count(found.index(), "point"));
    }
    if (found.symptom() == Symptom.TOO_LARGE) {
      return Finding.skipped(
          format(
              "The generator ran out of memory when opened for index %s, so it was found sound only below that.",
              place));
    }
    boolean late =
        found.index() + offset + NEAR >= RARELY_REACHED || found.symptom() == Symptom.ROUNDS_TO_ONE;
    if (fault != null && fault.kind() != PluginFault.Kind.HUNG && !late) {
      return FaultFindings.explain(fault, "near index " + place);
    }
    boolean single =
        found.symptom() == Symptom.WRONG_DIGIT || found.symptom() == Symptom.ROUNDS_TO_ONE;
    Finding.Draft draft =
        new Finding.Draft(
                late ? Status.WARN : Status.FAIL,
                format(
                    "The generator %s %s index %s.",
                    found.words(), fault != null ? "near" : single ? "at" : "from", place))
            .measured("breakdown at index " + place, "fails before 2^30, warns from there");
    if (!found.witness().isBlank()) {
      draft.witness(found.witness());
    }
    // A defect of the sample shows again in the first windows. A later breakdown is one of its own.
    if (found.index() <= FIRST_WINDOWS * context.sample().size()
        || (found.symptom() == Symptom.WRONG_DIGIT && departsInSample(context, found.axes()[0]))) {
      draft.symptomIn(found.axes());
    }
    // The matrices of a net are read from points beyond the sample.
    if (found.index() < context.sample().size() / 2
        || (found.index() <= 1L << Excess.MAX_M
            && found.axes().length < context.dimension()
            && context.recognition().netBase() == 2)) {
      draft.explains(found.axes());
    }
    return found.symptom() == Symptom.WRONG_DIGIT
        ? RecognitionCheck.blameDigitCount(draft)
        : draft.cause(
            diagnose(context, found),
            "Mend it, or refuse indices from there on with an error that states the limit.");
  }

  private static boolean departsInSample(CheckContext context, int axis) {
    return axis < context.dimension()
        && context.recognition().axes().get(axis).stream()
            .anyMatch(model -> !model.departures().isEmpty());
  }

  private static Optional<Diagnosis> diagnose(CheckContext context, Breakdown found) {
    if (found.symptom() == Symptom.ROUNDS_TO_ONE) {
      return Optional.of(
          new Diagnosis(
              Cause.SINGLE_PRECISION,
              "The values are rounded to single precision, which has nothing between 1 − 2^−24 and 1.",
              "Compute in double precision, or round down."));
    }
    if (found.axes().length == 0) {
      return Optional.empty();
    }
    // Stepping in fewer dimensions may give other axes than the sample's, but of the same kind.
    return FloatSteps.diagnose(
            context.sample().axis(Math.min(found.axes()[0], context.dimension() - 1)))
        .or(found::diagnosis)
        .or(() -> indexBits(context, found));
  }

  /** Tests whether the first wrong point is the first whose index needs another bit. */
  private static Optional<Diagnosis> indexBits(CheckContext context, Breakdown found) {
    long position = found.index() + context.recognition().structure().offset();
    int bits = 64 - Long.numberOfLeadingZeros(position - 1);
    boolean exact =
        found.symptom() != Symptom.UNEVEN
            && found.symptom() != Symptom.SEEK
            && (1L << bits) - position <= 1
            && found.index() > FIRST_WINDOWS * context.sample().size();
    return exact
        ? Optional.of(
            new Diagnosis(
                Cause.INDEX_BITS,
                format(
                    "The points are right until the index outgrows %d bits%s.",
                    bits, bits == 31 ? ", the range of a signed 32-bit int" : ""),
                "Use 64-bit indices and enough digits for them, or refuse the later points with an error that states the limit."))
        : Optional.empty();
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
