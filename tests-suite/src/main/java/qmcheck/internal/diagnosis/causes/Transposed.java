package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.axes.AxisCopy;
import qmcheck.internal.check.axes.DegenerateAxesCheck;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.check.contract.SizeCheck;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.structure.StreamsCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.Transposition;
import qmcheck.internal.source.Views;

final class Transposed extends UsageCause {
  /** They put 16 in each cell of a 16 × 16 grid. */
  private static final int POINTS = 4096;

  /** Fewer fill even a 4 × 4 grid too thinly. */
  private static final int FEWEST_POINTS = 64;

  /** Halton's first axes, the slowest in use, fill every pair of their squares early. */
  private static final int AXES = 4;

  Transposed() {
    super(
        "transposed",
        "rows and columns mixed up",
        "once rows and columns are put right",
        "An array with a row for each dimension is reshaped where it should be transposed, or column-major data is read as row-major. Named if, read the other way round, the first pairs are far more even than before, the points beat random ones or follow a construction, and nothing else begins to fail. The whole sample is tried, and batches of a power of 2 or 10.",
        "Transpose the array, and do not reshape it. Between languages, check which of its indices runs fastest.");
    Test<Symptom> test = (symptom, context) -> test(context);
    Stream.<Class<? extends Symptom>>of(
            DegenerateAxesCheck.NarrowStream.class,
            AxisCopy.class,
            DuplicatesCheck.RepeatedValue.class,
            StratificationCheck.NotUniform.class,
            StratificationCheck.RandomAxes.class,
            Coupling.class,
            CoverageCheck.LastingHole.class,
            UnevenProjection.class,
            StreamsCheck.Interleaved.class,
            SizeCheck.ChangedBySize.class)
        .forEach(kind -> explains(kind, test::run));
  }

  private static Optional<Explanation> test(CheckContext context) {
    Sample sample = context.sample(FEWEST_POINTS);
    context.requireDimension(2);
    int size = sample.size();

    // Only the whole of a finite set is even.
    int judged = context.sets().kind() == AvailableSizes.Kind.SEQUENCE ? POINTS : size;
    // With a block of one point, nothing moves.
    double bound = unevenness(sample, judged, new Transposition(1, true)) / 4;
    return Stream.of(
            IntStream.of(size),
            IntStream.iterate(2, n -> n < size, n -> 2 * n),
            IntStream.iterate(10, n -> n < size, n -> 10 * n))
        .flatMap(IntStream::boxed)
        .flatMap(
            block -> Stream.of(new Transposition(block, true), new Transposition(block, false)))
        .map(order -> Map.entry(order, unevenness(sample, judged, order)))
        .filter(scored -> scored.getValue() < bound)
        .min(Map.Entry.comparingByValue())
        .filter(best -> restores(context, best.getKey(), best.getValue()))
        .map(best -> describe(best.getKey(), context));
  }

  /** Read the other way round, an axis beside its mirror image gives antithetic pairs. */
  private static boolean restores(CheckContext context, Transposition order, double unevenness) {
    CheckContext undone = context.on(Views.transposed(context, order));
    return !undone.structure().mirrored()
        && (isExact(undone) || (unevenness < GridCounts.BETTER_THAN_RANDOM && !isExact(context)));
  }

  /** Mixing the axes of a construction may hide a poor pair, but it loses the construction. */
  private static boolean isExact(CheckContext context) {
    return context.recognition().recognised() && context.recognition().flawless();
  }

  private static Explanation describe(Transposition order, CheckContext context) {
    return because(
            "%s %s stored %s and read %s, as when an array is reshaped where a transpose was meant. Read the other way round, the points are even.",
            order.block() == context.sample().size() ? "The" : "Each batch of",
            count(order.block(), "point")
                + (order.block() == context.sample().size() ? " are" : " is"),
            order.storedByAxis() ? "axis by axis" : "point by point",
            order.storedByAxis() ? "point by point" : "axis by axis")
        .withSummary(
            "Rows and columns are mixed up: the array of points is reshaped, and not transposed.")
        .undoneIn(Views.transposed(context, order));
  }

  /** Returns the mean χ², over that of random points, of the pairs among the first axes. */
  private static double unevenness(Sample sample, int judged, Transposition order) {
    int count = Math.min(judged, sample.size() / order.block() * order.block());
    int side = Math.max(4, Integer.highestOneBit((int) Math.sqrt(Math.min(POINTS, count) / 16.0)));
    double[][] axes = new double[Math.min(AXES, sample.dimension())][count];
    double sum = 0;
    for (int j = 0; j < axes.length; j++) {
      int axis = j;
      Arrays.setAll(axes[j], n -> order.value(sample.axes(), n, axis));
      for (int i = 0; i < j; i++) {
        sum += GridCounts.ofPair(axes[i], axes[j], side, side).unevenness();
      }
    }
    return sum / Triangle.pairs(axes.length);
  }
}
