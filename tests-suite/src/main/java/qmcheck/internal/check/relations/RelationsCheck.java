package qmcheck.internal.check.relations;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Doublings;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.SteppedPoints;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** No four or more axes are tied together for longer, or more often, than chance allows. */
public final class RelationsCheck extends BuiltInCheck {
  private static final Size<Integer> AXES =
      new Size<>("Axes searched for sets of four", 512, 512, 1024);

  /** The relations are searched for among so many points of a sequence, and followed from there. */
  private static final int POINTS = 1 << 14;

  private static final double RARE_IN_A_NET = 1e-3;
  private static final double RARE_IN_A_LATTICE = 1e-2;
  private static final int LISTED = 5;

  /** A group of tied axes, with the status that it earns and the chance below which it does. */
  private record Judged(RelationSurvey survey, TiedAxes tied, Status status, double bound) {}

  public RelationsCheck() {
    super(
        Declaration.of(
                "relations",
                "Relations among four or more axes",
                Aspect.JOINT_STRUCTURE,
                "Four dimensions can leave half of their cube empty although every pair and triple is even. It looks for sets whose first binary digits have a constant sum, as in a net under any scramble or shuffle, or whose coordinates with signs do, as in a lattice. Each is followed through the doublings of N. Sound constructions have such sets by chance, so the count in each leading group of axes is held to Poisson's law.")
            .fails("First digits are tied for longer, or in more axes, than chance allows.")
            .warns(
                "A sum of coordinates is. That never fails, since published lattices have such sums.")
            .warns("One set is rare, and holds at 2^22 or as far as the source can be followed.")
            .statistical(
                "Poisson's law, over all leading groups, sizes of set and N. At N = 2^m, chance ties C(s, 4)/2^(m−1) sets of four in a net and 16·C(s, 4)/2^m in a lattice")
            .threshold(
                "Chance of a rare set in a net",
                RARE_IN_A_NET,
                "Ten times the chance at which it fails")
            .threshold(
                "Chance of a rare set in a lattice",
                RARE_IN_A_LATTICE,
                "At N = 2^20, one set of four among the first 12 axes")
            .sizes(AXES)
            .needs(Need.axes(4), Need.points(256))
            .reports(Relation.class)
            .cannotSee(
                "Relations of later digits, in other bases, or with coefficients other than ±1. In a net, sets of five are sought among 64 axes and larger ones among 26 to 32; in a lattice, sets of four, five and six among 64, 16 and 12. In a net that is shifted modulo 1, and shuffled or started late, only sets of four among 16 axes are sought. Without a seek the test is weak, since chance ties many sets among few points.")
            .mend("Give one of these dimensions other parameters."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    boolean sequence = context.sets().kind() == AvailableSizes.Kind.SEQUENCE;
    int size =
        sequence
            ? Math.min(POINTS, Integer.highestOneBit(context.sample().size()))
            : context.sample().size();
    List<RelationSurvey> surveys =
        arithmetics(context, size).stream()
            .map(arithmetic -> survey(context, arithmetic, TValues.digits(2, size), sequence))
            .toList();
    if (surveys.isEmpty()) {
      return Finding.notApplicable("The points are neither a net in base 2 nor a lattice.");
    }
    // The earliest axes lead, so that a run in more dimensions names the same ones.
    Optional<Judged> gravest =
        surveys.stream()
            .flatMap(
                survey ->
                    TiedAxes.in(survey, context.usage()).stream().map(tied -> judge(survey, tied)))
            .filter(judged -> judged.status != Status.PASS)
            .min(
                Comparator.comparingInt((Judged judged) -> -judged.status.gravity())
                    .thenComparingInt(judged -> judged.tied.first().last())
                    .thenComparingDouble(judged -> judged.tied.chance()));
    if (gravest.isPresent() && mostlyRepeats(context.sample(), size)) {
      return Finding.skipped("The points repeat, and so few distinct ones tie many sets of axes.");
    }
    return gravest.map(judged -> report(context, judged)).orElseGet(() -> pass(context, surveys));
  }

  /** Recognition only spares a search that the rule of every axis makes idle. */
  private static List<Arithmetic> arithmetics(CheckContext context, int size) {
    Structure structure = context.structure().underlying();
    boolean explained = context.recognition().unexplainedAxes().length == 0;
    boolean additive = structure.latticeVector().isPresent() || structure.takesEqualSteps();
    boolean otherBases = structure.radicalBases().length > 0 || structure.netBase() > 2;
    List<Arithmetic> kinds = new ArrayList<>();
    if (!additive && !otherBases) {
      kinds.add(new FirstDigits(context, size, Math.min(context.dimension(), AXES.in(context))));
    }
    if (!explained || (!otherBases && structure.linearNet().isEmpty())) {
      kinds.add(new Sums(context, size));
    }
    if (!additive && !otherBases && structure.netBase() == 0) {
      HiddenShift.ties(context.sample(), size)
          .forEach(tie -> kinds.add(new FirstDigits(context.sample(), size, tie)));
    }

    return kinds;
  }

  /** A source with no seek is drawn further only for a set that is rare already. */
  private static RelationSurvey survey(
      CheckContext context, Arithmetic arithmetic, int bits, boolean sequence) {
    List<Relation> found = arithmetic.find();
    Doublings doublings = Doublings.of(context);
    RelationSurvey survey =
        RelationSurvey.of(
            arithmetic, found, bits, k -> sequence ? doublings.point(k) : Optional.empty());
    int width =
        TiedAxes.in(survey, context.usage()).stream()
            .filter(tied -> tied.count() == 1 && tied.bits() == survey.reach())
            .filter(tied -> tied.chance() <= 10 * rare(tied.first()))
            .mapToInt(tied -> tied.last() + 1)
            .max()
            .orElse(0);
    if (width == 0 || !sequence || context.farPoints().obstacle().isEmpty()) {
      return survey;
    }
    List<Relation> leading = found.stream().filter(one -> one.last() < width).toList();
    return SteppedPoints.of(context, width)
        .map(
            stepped ->
                survey.with(
                    RelationSurvey.of(
                        arithmetic, leading, bits, Doublings.of(context, stepped)::point),
                    width))
        .orElse(survey);
  }

  private static double rare(Relation relation) {
    return relation.ofDigits() ? RARE_IN_A_NET : RARE_IN_A_LATTICE;
  }

  private static Judged judge(RelationSurvey survey, TiedAxes tied) {
    if (tied.chance() <= tied.share()) {
      return new Judged(
          survey, tied, tied.first().ofDigits() ? Status.FAIL : Status.WARN, tied.share());
    }
    boolean lasting = tied.bits() == survey.reach() || tied.bits() >= SteppedPoints.MOST_BITS;
    double bound = rare(tied.first());
    return new Judged(
        survey,
        tied,
        lasting && tied.count() == 1 && tied.chance() <= bound ? Status.WARN : Status.PASS,
        bound);
  }

  private static boolean mostlyRepeats(Sample sample, int size) {
    double[][] points = sample.points(size, 4);
    return 2 * Arrays.stream(points).map(Arrays::hashCode).distinct().count() <= size;
  }

  private static Finding.Draft report(CheckContext context, Judged judged) {
    TiedAxes tied = judged.tied;
    Relation relation = tied.first();
    boolean open = relation.bits() == judged.survey.reach();
    String summary =
        format(
            "The %s are tied together: %s up to N = 2^%d%s.",
            relation.name(),
            relation.ofDigits()
                ? "half of their cube is empty"
                : "their points lie on a few planes",
            relation.bits(),
            open ? ", as far as they were followed" : "");
    String doubt =
        judged.status == Status.WARN && open && context.farPoints().obstacle().isPresent()
            ? " With no seek, the test cannot follow them further."
            : "";
    Finding.Draft draft =
        new Finding.Draft(judged.status, summary + doubt)
            .measured(
                format(
                    "%s tied to earlier ones up to dimension %d at N = 2^%d, which has a chance of %s",
                    count(tied.count(), "dimension"), tied.last() + 1, tied.bits(), tied.chance()),
                "a chance above " + number(judged.bound))
            .witness(witness(context.sample(), judged.survey.arithmetic(), relation))
            .symptom(relation)
            .symptomInProjection(relation.axes())
            .show(table(judged.survey, context.usage(), longest(judged.survey, context.usage())));
    return judged.status == Status.FAIL ? draft.spoils(relation.last()) : draft;
  }

  /**
   * Counts the points of the sample, as far as the relation lasts, in a box that it leaves empty.
   */
  private static String witness(Sample sample, Arithmetic arithmetic, Relation relation) {
    int[][] box = arithmetic.emptyBox(relation);
    int size = 2L << relation.bits() > sample.size() ? sample.size() : 1 << relation.bits();
    IntStream inside = IntStream.range(0, size);
    double share = size;
    List<String> sides = new ArrayList<>();
    for (int k = 0; k < box.length; k++) {
      double[] x = sample.axis(relation.axes()[k]);
      double lower = (double) box[k][0] / Arithmetic.GRID;
      double upper = (double) box[k][1] / Arithmetic.GRID;
      inside = inside.filter(n -> x[n] >= lower && x[n] < upper);
      share *= upper - lower;
      sides.add(format("[%s, %s)", number(lower, 5), number(upper, 5)));
    }
    return format(
        "Of %s, the box %s in %s holds %,d and should hold %s.",
        count(size, "point"),
        String.join(" × ", sides),
        relation.name(),
        inside.count(),
        number(share, 5));
  }

  private static Finding.Draft pass(CheckContext context, List<RelationSurvey> surveys) {
    RelationSurvey survey =
        surveys.stream()
            .limit(2)
            .filter(one -> !one.relations().isEmpty())
            .findFirst()
            .orElse(surveys.get(0));
    int axes = survey.axes();
    List<Relation> longest = longest(survey, context.usage());
    String scope = axes < context.dimension() ? format(" of the first %,d", axes) : "";
    String found =
        longest.isEmpty()
            ? format(
                "No four or more%s dimensions are tied together at N = 2^%d.",
                scope, survey.firstBits())
            : format(
                "No four or more%s dimensions are tied together beyond chance. %s",
                scope, shown(survey, longest.get(0)));
    int bits = TValues.digits(2, context.sample().size());
    long sets = survey.ofFour().stream().filter(one -> one.bits() >= bits).count();
    Finding.Draft draft =
        Finding.pass(found + weakness(context, survey))
            .measured(
                format("%s of four tied at N = 2^%d", count(sets, "set"), bits),
                format("about %s by chance", TiedAxes.expected(survey.arithmetic(), 4, axes, bits)))
            .figure("sets", sets);
    if (longest.isEmpty()) {
      return draft;
    }
    if (longest.get(0).bits() >= TiedAxes.USUAL_REACH) {
      draft.note(
          shown(survey, longest.get(0))
              + " That is within chance, but an integrand that couples them converges only later.");
    }
    return draft
        .witness(witness(context.sample(), survey.arithmetic(), longest.get(0)))
        .show(table(survey, context.usage(), longest));
  }

  private static String shown(RelationSurvey survey, Relation relation) {
    return format(
        "The %s are tied up to N = 2^%d%s.",
        relation.name(), relation.bits(), relation.bits() == survey.reach() ? " at least" : "");
  }

  private static String weakness(CheckContext context, RelationSurvey survey) {
    String weak =
        " The test is weak: the source %s, and among so few points a faulty set cannot be told from one of chance.";
    boolean undecided =
        survey.reach() < TiedAxes.USUAL_REACH
            && survey.ofFour().stream().anyMatch(one -> one.bits() == survey.reach());
    return context
        .farPoints()
        .obstacle()
        .or(
            () ->
                Optional.of("was followed to N = 2^" + survey.reach() + " only")
                    .filter(why -> undecided))
        .map(why -> format(weak, why))
        .orElse("");
  }

  /** Returns the sets of four that last longest, and the larger ones that are rare. */
  private static List<Relation> longest(RelationSurvey survey, Usage usage) {
    int furthest = survey.ofFour().stream().mapToInt(Relation::bits).max().orElse(0);
    return survey.relations().stream()
        .filter(
            one ->
                one.axes().length == 4
                    ? one.bits() >= furthest - 2
                    : expected(survey, usage, one) <= RARE_IN_A_LATTICE)
        .sorted(
            Comparator.comparingInt((Relation one) -> -one.bits()).thenComparingInt(Relation::last))
        .limit(LISTED)
        .toList();
  }

  private static double expected(RelationSurvey survey, Usage usage, Relation relation) {
    return TiedAxes.expected(
        survey.arithmetic(),
        relation.axes().length,
        usage.sourceAxis(relation.last()) + 1,
        relation.bits());
  }

  private static Evidence.Table table(
      RelationSurvey survey, Usage usage, List<Relation> relations) {
    return new Evidence.Table(
        "The sets that are tied longest",
        "An integrand that couples such a set does not converge until N has passed the size given. Chance is counted among the axes up to the last of the set.",
        List.of("Set", "Tied up to N", "Such sets by chance"),
        relations.stream()
            .map(
                one -> List.of(one.name(), "2^" + one.bits(), number(expected(survey, usage, one))))
            .toList());
  }
}
