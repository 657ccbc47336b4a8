package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.ErrorBars;
import qmcheck.internal.check.Need;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Seeds;

/** Over seeds, each point is uniform on the cube, which is what makes an estimate unbiased. */
public final class BiasCheck extends BuiltInCheck {
  public static final String REMEDY =
      "Draw the randomization of every axis independently, and uniformly over all its digits.";

  /** The points that are tested: the first, which is often special, the next, and a later one. */
  private static final int[] INDICES = {0, 1, 7};

  /**
   * The share of seeds with a start of their own. A shift of 16 bits gives 0.94 over 8,192 seeds.
   */
  private static final double NEARLY_ALL = 0.9;

  /**
   * A quantity that is not uniform over seeds.
   *
   * @param axes those that the seed leaves out, or else the one or two that it is taken from; none
   *     if it pools all
   * @param fixedFirstPoint the axes on which point 0 ignores the seed, and alone breaks the rule
   * @param unshifted whether the seed picks among sound constructions, with no shift
   */
  public record Biased(Replicates replicates, int[] axes, int[] fixedFirstPoint, boolean unshifted)
      implements Symptom {
    public Optional<Integer> loneAxis() {
      return axes.length == 1 ? Optional.of(axes[0]) : Optional.empty();
    }

    /** Returns whether no point that was tested moves on an axis. */
    public boolean ignoresSeed(int axis) {
      return isFixed(replicates, axis);
    }
  }

  public BiasCheck() {
    super(
        Declaration.of(
                "randomization.bias",
                "Bias across seeds",
                Aspect.SEEDS,
                "Over unrelated seeds each point must be uniform on the cube, or the mean of many replicates tends to a wrong value. Points 0, 1 and 7 are tested on each axis, on its lower digits, on all axes pooled, and on neighbours together. On an axis (n + u)/N of a finite set, u is tested.")
            .fails("One of these is further from uniform than random values get.")
            .warns(
                "That is because a scramble has no random shift, and the generator does not claim to be randomized.")
            .statistical("The DKW bound, over all the quantities tested")
            .sizes(Replicates.SEEDS)
            .needs(Need.RANDOMIZED)
            .reports(Biased.class)
            .cannotSee("In the standard battery, a bias below about 0.09 on one axis.")
            .mend(REMEDY)
            .forProgram("fewer seeds"));
  }

  @Override
  public void expectSeeds(CheckContext context) {
    Replicates.expect(context, seeds(context));
  }

  private static long[] seeds(CheckContext context) {
    return Seeds.scattered(context.seed(), Replicates.count(context));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Replicates replicates = Replicates.draw(context, seeds(context)).withinStrata(context);
    UniformityTests tests = tests(replicates, context.sample().resolution().step() <= 0x1p-20);
    UniformityTests.Test deciding = tests.deciding();
    Finding.Draft draft =
        tests.rejects(deciding)
            ? biased(context, replicates, deciding.axes()).witness(deciding.witness())
            : Finding.pass(
                format(
                    "Over %s, points 0, 1 and 7 are uniform on the cube.",
                    count(replicates.size(), "seed")));
    return draft
        .figure(ErrorBars.FIGURE, tests.rejects(deciding) ? ErrorBars.UNSOUND : ErrorBars.UNBIASED)
        .measured(
            format("distance from uniform %s", deciding.gap().distance()),
            format("at most %s", tests.bound(deciding)));
  }

  private static boolean isFixed(Replicates replicates, int axis) {
    return Arrays.stream(INDICES).allMatch(index -> replicates.distinct(index, axis) == 1);
  }

  /**
   * Returns the axes that ignore the seed, if all the others start anywhere, as under a shift. With
   * no shift, a permutation that keeps 0 leaves base 2 alone too, and the next axis has few starts.
   */
  private static int[] leftOut(CheckContext context, Replicates replicates) {
    int[] fixed =
        IntStream.range(0, replicates.dimension()).filter(j -> isFixed(replicates, j)).toArray();
    long shifted =
        IntStream.range(0, replicates.dimension())
            .filter(j -> replicates.distinct(0, j) >= NEARLY_ALL * replicates.size())
            .count();
    // A Hammersley set's ramp is often left alone by design.
    boolean ramp =
        context.structure().ramp()
            && fixed.length == 1
            && context.recognition().base(fixed[0]) == 0;
    return shifted > 0 && shifted + fixed.length == replicates.dimension() && !ramp
        ? fixed
        : new int[0];
  }

  private static Finding.Draft biased(CheckContext context, Replicates replicates, int[] tested) {
    int[] fixed = fixedFirstPoint(context, replicates);
    int[] leftOut = leftOut(context, replicates);
    int[] axes = leftOut.length > 0 ? leftOut : tested;
    Biased symptom =
        new Biased(
            replicates,
            axes,
            fixed,
            leftOut.length == 0
                && replicates.fewRandomizations().isEmpty()
                && unshifted(context, replicates));

    boolean byDesign =
        fixed.length == 0
            && symptom.unshifted()
            && !context.guarded().claims(context.dimension()).randomized();
    Finding.Draft draft =
        new Finding.Draft(
                byDesign ? Status.WARN : Status.FAIL, "The randomization is biased across seeds.")
            .symptom(symptom);
    return fixed.length > 0
        ? draft.symptomIn(fixed).spoils(fixed)
        : draft.symptomInProjection(axes);
  }

  /** Returns the axes on which point 0 ignores the seed, and alone breaks the recognised rule. */
  private static int[] fixedFirstPoint(CheckContext context, Replicates replicates) {
    return IntStream.range(0, Math.min(replicates.dimension(), context.dimension()))
        .filter(j -> replicates.distinct(0, j) == 1)
        .filter(
            j ->
                context.recognition().axes().get(j).stream()
                    .map(AxisModel::departures)
                    .anyMatch(wrong -> wrong.size() == 1 && wrong.get(0).index() == 0))
        .toArray();
  }

  private static UniformityTests tests(Replicates replicates, boolean fineDigits) {
    UniformityTests tests = new UniformityTests();
    int s = replicates.dimension();
    for (int scale : fineDigits ? new int[] {1, 16, 256} : new int[] {1}) {
      String digits = scale == 1 ? "" : format(", times %d modulo 1,", scale);
      for (int index : INDICES) {
        double[][] axes =
            IntStream.range(0, s)
                .mapToObj(
                    j -> Arrays.stream(replicates.across(index, j)).map(x -> scale * x).toArray())
                .toArray(double[][]::new);
        for (int j = 0; j < s; j++) {
          tests.add(
              format("Across seeds, dimension %d of point %d%s", j + 1, index, digits), axes[j], j);
        }
        // The coordinates of a uniform point are independent, so pooling them adds power.
        tests.add(
            format("Across seeds and dimensions, point %d%s", index, digits),
            Arrays.stream(axes).flatMapToDouble(Arrays::stream).toArray());
      }
    }
    for (int j = 1; j < s; j++) {
      double[] x = replicates.across(0, j - 1);
      double[] y = replicates.across(0, j);
      tests.add(
          format("Across seeds, dimension %d less dimension %d of point 0, modulo 1,", j + 1, j),
          IntStream.range(0, x.length).mapToDouble(r -> y[r] - x[r]).toArray(),
          j - 1,
          j);
    }
    return tests;
  }

  /**
   * Returns whether the seed picks among sound constructions and no shift was meant: a linear
   * scramble alone, or one digit permutation for each base. Such generators are in wide use.
   */
  private static boolean unshifted(CheckContext context, Replicates replicates) {
    boolean firstPointFixed =
        Arrays.stream(replicates.points())
            .allMatch(points -> Arrays.equals(points[0], replicates.points()[0][0]));
    Structure structure = context.recognition().structure();
    // One permutation for all digits sends the origin to one of b places.
    long places = replicates.distinct(0, 0);
    int[] bases = structure.radicalBases();
    if (bases.length > 0) {
      // A Hammersley set's ramp has no base, and may be the one axis that the seed leaves alone.
      return firstPointFixed
          || IntStream.range(0, structure.ramp() ? bases.length : 1)

              // Any axis has no more places than there are seeds.
              .filter(j -> bases[j] < replicates.size())
              .anyMatch(j -> replicates.distinct(0, j) <= Math.max(1, bases[j]));
    }
    boolean linear = structure.linearNet().isPresent();
    if (linear && structure.construction().scrambled()) {
      return !structure.hasRandomShift() || structure.offset() > 0 || structure.netBase() > 2;
    }
    int base = context.recognition().netBase();
    boolean origin = Arrays.stream(replicates.points()[0][0]).allMatch(x -> x == 0);
    return (firstPointFixed && (origin || structure.offset() > 0))
        || (base > 2 && places <= base)
        || (linear && !structure.hasRandomShift() && structure.offset() > 0);
  }
}
