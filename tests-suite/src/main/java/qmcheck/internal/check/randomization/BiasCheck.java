package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Seeds;

/** Over seeds, each point is uniform on the cube, which is what makes an estimate unbiased. */
public final class BiasCheck extends BuiltInCheck {
  private static final int[] INDICES = {0, 1, 7};
  private static final String REMEDY =
      "Draw the randomization of every axis independently, and uniformly over all its digits.";

  public BiasCheck() {
    super("randomization.bias", "Bias across seeds", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Replicates.requireRandomized(context);
    Replicates replicates =
        Replicates.draw(context, Seeds.scattered(context.seed(), Replicates.count(context)))
            .withinStrata(context);
    UniformityTests tests = tests(replicates, context.sample().resolution().step() <= 0x1p-20);
    UniformityTests.Test deciding = tests.deciding();
    boolean unshifted = unshifted(context, replicates);
    boolean claimed = context.guarded().claims(context.dimension()).randomized();
    Finding.Draft draft;
    if (!tests.rejects(deciding)) {
      draft =
          Finding.pass(
              format(
                  "Over %s, points 0, 1 and 7 are uniform on the cube.",
                  count(replicates.size(), "seed")));
    } else if (fixedFirstPoint(context, replicates).length > 0) {
      draft =
          Finding.fail("The first point is not randomized, so estimates are biased across seeds.")
              .witness(deciding.witness())
              .cause(
                  Cause.UNRANDOMIZED_POINT,
                  "Point 0 is the same under every seed, and is not where the randomization of the other points puts it.",
                  "Randomize the first point as the others are.")
              .symptomIn(fixedFirstPoint(context, replicates))
              .explains(fixedFirstPoint(context, replicates));
    } else if (unshifted && !someAxisStartsAnywhere(context, replicates)) {
      draft =
          new Finding.Draft(
                  claimed ? Status.FAIL : Status.WARN,
                  claimed
                      ? "The generator claims to be unbiased, and its scramble has no random shift."
                      : "The scramble has no random shift, so estimates are slightly biased across seeds.")
              .witness(deciding.witness())
              .cause(
                  Cause.NO_RANDOM_SHIFT,
                  "The seed varies the construction, and no random shift follows, so some points or digits stay where they were.",
                  "Add a random digital shift before taking error bars from replicates.")
              .symptomInProjection(deciding.axes());
    } else {
      draft =
          new Finding.Draft(
                  unshifted && !claimed ? Status.WARN : Status.FAIL,
                  "The randomization is biased across seeds.")
              .witness(deciding.witness())
              .cause(
                  fewRandomizations(replicates).or(() -> diagnose(replicates, deciding.axes())),
                  REMEDY)
              .symptomInProjection(deciding.axes());
    }
    return draft.measured(
        format("distance from uniform %s", deciding.gap().distance()),
        format("at most %s", tests.bound(deciding)));
  }

  /** With no shift and one permutation for all digits, a Halton axis starts at one of b places. */
  private static boolean someAxisStartsAnywhere(CheckContext context, Replicates replicates) {
    return context.recognition().structure() instanceof Structure.Halton halton
        && !halton.ramp()
        && halton.offset() == 0
        && IntStream.range(0, halton.bases().length)
            .filter(j -> halton.bases()[j] > 0)
            .anyMatch(j -> replicates.distinct(0, j) > halton.bases()[j]);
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

  /** A coarse shift of each axis still gives many more combinations than any one axis has. */
  private static Optional<Diagnosis> fewRandomizations(Replicates replicates) {
    long distinct = Arrays.stream(replicates.points()).map(Arrays::deepHashCode).distinct().count();
    long fullAxes =
        IntStream.range(0, replicates.dimension())
            .filter(j -> 2 * replicates.distinct(0, j) > distinct)
            .count();
    boolean shared =
        fullAxes > 1 && Arrays.equals(replicates.across(0, 0), replicates.across(0, 1));
    return fullAxes > 1 && !shared && 4 * distinct <= replicates.size()
        ? Optional.of(
            new Diagnosis(
                Cause.FEW_RANDOMIZATIONS,
                format(
                    "Over %s there are only %d different randomizations.",
                    count(replicates.size(), "seed"), distinct),
                "Let every bit of the seed reach the randomization."))
        : Optional.empty();
  }

  /** Tests the first point across seeds, which for a shifted sequence is the shift itself. */
  private static Optional<Diagnosis> diagnose(Replicates replicates, int[] axes) {
    if (axes.length == 0) {
      return Optional.empty();
    }
    double[] x = replicates.across(0, axes[0]);
    if (axes.length == 2) {
      return because(
          Arrays.equals(x, replicates.across(0, axes[1])),
          Cause.SHARED_SHIFT,
          format(
              "Under every seed, %s start at the same value: they share their random shift.",
              dimensions(axes)));
    }
    String axis = "dimension " + (axes[0] + 1);
    long distinct = Arrays.stream(x).distinct().count();
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    boolean fixed =
        Arrays.stream(INDICES).allMatch(index -> replicates.distinct(index, axes[0]) == 1);
    // Uniform values span less than w with probability below n·w^(n − 1).
    boolean narrow = x.length * Math.pow(range.getMax() - range.getMin(), x.length - 1) < 1e-6;
    return because(fixed, Cause.UNRANDOMIZED_AXIS, "The seed does not reach " + axis + ".")
        .or(
            () ->
                because(
                    distinct > 1 && 4 * distinct <= x.length,
                    Cause.COARSE_SHIFT,
                    format(
                        "Over %s, %s starts at only %d different values.",
                        count(x.length, "seed"), axis, distinct)))
        .or(
            () ->
                because(
                    distinct > 1 && narrow,
                    Cause.NARROW_SHIFT,
                    format(
                        "Under every seed, %s starts within [%s, %s].",
                        axis, range.getMin(), range.getMax())));
  }

  private static Optional<Diagnosis> because(boolean holds, Cause id, String cause) {
    return holds ? Optional.of(new Diagnosis(id, cause, REMEDY)) : Optional.empty();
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
    if (structure instanceof Structure.Halton halton) {
      // A Hammersley set's ramp has no base, and may be the one axis that the seed leaves alone.
      return firstPointFixed
          || IntStream.range(0, halton.ramp() ? halton.bases().length : 1)
              .anyMatch(j -> replicates.distinct(0, j) <= Math.max(1, halton.bases()[j]));
    }
    if (structure instanceof Structure.Net net && net.construction().scrambled()) {
      return net.shift() == Structure.Shift.NONE || net.offset() > 0 || net.matrices().base() > 2;
    }
    int base = context.recognition().netBase();
    boolean origin = Arrays.stream(replicates.points()[0][0]).allMatch(x -> x == 0);
    return (firstPointFixed && (origin || structure.offset() > 0))
        || (base > 2 && places <= base)
        || (structure instanceof Structure.Net net
            && net.shift() == Structure.Shift.NONE
            && net.offset() > 0);
  }
}
