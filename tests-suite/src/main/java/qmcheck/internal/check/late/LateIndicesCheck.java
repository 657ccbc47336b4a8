package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.late.Breakdown.Kind;
import qmcheck.internal.projection.Excess;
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

  public LateIndicesCheck() {
    super(
        Declaration.of(
                "late-indices",
                "Late indices",
                Aspect.LATE_INDICES,
                "A generator must stay right far into its sequence, where counters overflow and tables end, or refuse to go on. Windows of 4,096 points are examined across each power of two up to 2^32, and shorter ones around the powers of the bases. A long run of steps is taken as well. If the values are floats, the greatest is sought, to see whether it rounds to 1.0.")
            .fails(
                "Points leave the range, turn to zeros, repeat, break the recognised rule or turn uneven, or the generator hangs. A crash is an error.")
            .warns("Any of these happens only at an index that is rarely reached.")
            .warns("A float rounds up to 1.0 beyond the sample.")
            .threshold(
                "Index from which a breakdown only warns",
                (double) RARELY_REACHED,
                "Few users draw a billion points")
            .sizes(LateSurvey.STEPS_BESIDE_SEEK, LateSurvey.STEPS_WITHOUT_SEEK)
            .needs(Need.generator("points beyond its last"))
            .reports(Breakdown.class)
            .cannotSee(
                "Faults between the windows, or past the run of steps if seek is absent, faulty or slow. A seek is slow if it takes over 0.1 s to reach 2^28, three times running. Halton values may drift by 2^−51 a step, as they do when updated in place.")
            .mend("Mend it, or refuse indices from there on with an error that states the limit.")
            .forProgram("fewer indices"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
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
        .map(found -> describe(context, found))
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

  private static Finding.Draft describe(CheckContext context, Breakdown found) {
    long offset = context.recognition().structure().offset();
    PluginFault fault = found.fault().orElse(null);
    String place = index(found.index(), offset);
    if (fault != null && Refusal.isClear(fault)) {
      return Finding.pass(
          format(
              "The points examined stay sound until they are refused clearly, near index %s. %s.",
              place, fault.sentence()));
    }
    if (fault != null && (found.kind() == Kind.CANNOT_START || FaultFindings.isBlameless(fault))) {
      return FaultFindings.explain(fault, "when asked for " + count(found.index(), "point"));
    }
    if (found.kind() == Kind.TOO_LARGE) {
      return Finding.skipped(
          format(
              "The generator ran out of memory when opened for index %s, so it was found sound only below that.",
              place));
    }
    boolean late =
        found.index() + offset + NEAR >= RARELY_REACHED || found.kind() == Kind.ROUNDS_TO_ONE;
    if (fault != null && fault.kind() != PluginFault.Kind.HUNG && !late) {
      return FaultFindings.explain(fault, "near index " + place);
    }
    boolean single = found.kind() == Kind.WRONG_DIGIT || found.kind() == Kind.ROUNDS_TO_ONE;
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
    if (found.inFirstWindows(context)
        || (found.kind() == Kind.WRONG_DIGIT && departsInSample(context, found.axes()[0]))) {
      draft.symptomIn(found.axes());
    }
    // The matrices of a net are read from points beyond the sample.
    if (found.index() < context.sample().size() / 2
        || (found.index() <= 1L << Excess.MAX_M
            && found.axes().length < context.dimension()
            && context.recognition().netBase() == 2)) {
      draft.spoils(found.axes());
    }
    return draft.symptom(found);
  }

  private static boolean departsInSample(CheckContext context, int axis) {
    return axis < context.dimension()
        && context.recognition().axes().get(axis).stream()
            .anyMatch(model -> !model.departures().isEmpty());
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
