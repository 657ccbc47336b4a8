package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.late.Breakdown.Kind;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;

/** The generator stays sound at late indices, or refuses them clearly. */
public final class LateIndicesCheck extends BuiltInCheck {

  /** The figure for how many of the first points were found sound in every dimension. */
  public static final String REACH = "reach";

  /** The figure for how many of those were all drawn. The rest were probed in windows. */
  public static final String STEPPED = "stepped";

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
                "A generator must stay right far into its sequence, where counters overflow and tables end, or refuse to go on. Windows of 4,096 points are examined across each power of two up to 2^32, and shorter ones around the powers of the bases. A long run of steps is taken as well, in 4 dimensions; without a seek, a shorter one in up to 32 follows, except in the quick battery on values that are no floats. Distant blocks of a net or lattice must fit together. If the values are floats, the greatest of each base-2 axis is sought, to see whether it rounds to 1.0. The index that is called verified holds in every dimension of the run.")
            .fails(
                "Points leave the range, turn to zeros, repeat, break the recognised rule or turn uneven, or the generator hangs. A crash is an error.")
            .warns("Any of these happens only at an index that is rarely reached.")
            .fails("A float rounds up to 1.0, where single precision is claimed.")
            .warns("A float rounds up to 1.0 beyond the sample, with no such claim.")
            .warns("The points keep their structure within blocks, and not across them.")
            .threshold(
                "Index from which a breakdown only warns",
                (double) RARELY_REACHED,
                "Few users draw a billion points")
            .sizes(LateSurvey.STEPS_BESIDE_SEEK, LateSurvey.STEPS_WITHOUT_SEEK)
            .needs(Need.generator("points beyond its last"))
            .reports(Breakdown.class, Blocks.class)
            .cannotSee(
                "Faults between the windows, or past the run of steps if seek is absent, faulty or slow. Of the steps, 16 windows in each doubling are held to the rule, and the rest to the range alone. Blocks longer than a quarter of the indices reached, or than about 2^22 points under a nested scramble. A seek is slow if it takes over 0.1 s to reach 2^28, three times running. Halton values may drift by 2^−51 a step, as they do when updated in place.")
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

    Finding.Draft draft =
        survey
            .breakdown()
            .map(found -> describe(context, found))
            .orElseGet(() -> sound(context, survey));
    if (survey.blocks().isPresent() && !draft.status().fails()) {
      draft = inBlocks(context, survey.blocks().get());
    }
    return draft
        .figure(REACH, survey.verified(context.dimension()))
        .figure(STEPPED, survey.stepped(context.dimension()));
  }

  private static Finding.Draft sound(CheckContext context, LateSurvey survey) {
    if (survey.reach() <= context.sample().size()) {
      return Finding.skipped("No points beyond the sample could be drawn.");
    }
    int s = context.dimension();
    long stepped = survey.stepped(s);
    long verified = survey.verified(s);
    String everywhere = s == 1 ? "in its one dimension" : format("in all %,d dimensions", s);
    String limit =
        verified >= context.limit() ? "the declared limit of " + index(context.limit(), 0) : "";
    List<String> sentences = new ArrayList<>();
    if (verified > stepped) {
      sentences.add(
          format(
              "Windows of points probed at every power of two are sound %s, up to %s.",
              everywhere,
              limit.isEmpty() ? "index " + index(Long.highestOneBit(verified), 0) : limit));
      sentences.add(
          format(
              "It was stepped to index %,d, and later points between the windows are not verified.",
              stepped - 1));
    } else {
      sentences.add(
          format(
              "The points stay sound %s, stepped to index %,d%s.",
              everywhere,
              stepped - 1,
              limit.isEmpty() ? "" : ", which is the last within " + limit));
    }
    survey.examined().stream()
        .filter(stretch -> !stretch.probed() && stretch.end() > stepped)
        .sorted(Comparator.comparingLong(LateSurvey.Stretch::end))
        .map(
            stretch ->
                format(
                    "With only %s, the steps went on to index %,d.",
                    count(stretch.dimension(), "dimension"), stretch.end() - 1))
        .forEach(sentences::add);
    context
        .farPoints()
        .obstacle()
        .filter(obstacle -> limit.isEmpty())
        .ifPresent(
            obstacle ->
                sentences.add(
                    format("The source %s, so later indices were not examined.", obstacle)));
    return Finding.pass(String.join(" ", sentences));
  }

  private static Finding.Draft inBlocks(CheckContext context, Blocks blocks) {
    Structure structure = context.structure();
    String kind =
        structure.netBase() > 0
            ? "a net"
            : structure.latticeVector().isPresent() ? "a lattice" : "one sequence";
    Finding.Draft draft =
        Finding.warn(
                format(
                    "The points are %s in blocks of %s only, so a longer run gains no more than independent replicates of one block would.",
                    kind, blocks.words()))
            .measured("blocks of " + blocks.words(), "one construction at every index")
            .witness(blocks.witness())
            .advice(
                "Take at most one block for an estimate, or keep one construction for the whole stream.")
            .symptom(blocks);
    return blocks.length() < context.sample().size()
        ? draft.symptomIn(context.allAxes()).spoils(context.allAxes())
        : draft;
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

    // A rounded 1.0 comes with single precision, which only warns. Where that is meant, it is a
    // defect of its own.
    boolean rounded = found.kind() == Kind.ROUNDS_TO_ONE;
    boolean late =
        found.index() + offset + NEAR >= RARELY_REACHED
            || (rounded && !PrecisionCheck.isEnough(context, PrecisionCheck.FLOAT_BITS));

    if (fault != null && fault.kind() != PluginFault.Kind.HUNG && !late) {
      return FaultFindings.explain(fault, "near index " + place);
    }

    boolean single = found.kind().isolated();

    Finding.Draft draft =
        new Finding.Draft(
                late ? Status.WARN : Status.FAIL,
                format(
                    "The generator %s %s index %s.",
                    found.words(), fault != null ? "near" : single ? "at" : "from", place))
            .measured(
                (rounded ? "1.0" : "breakdown") + " at index " + place,
                rounded ? "every coordinate below 1" : "fails before 2^30, warns from there");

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
