package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Periods;
import qmcheck.internal.measure.FirstPositions;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** No axis gives a value twice, beyond what the precision explains. */
public final class DuplicatesCheck extends BuiltInCheck {
  /** The first two points that have equal values on an axis. */
  public record RepeatedValue(int axis, double[] values, int earlier, int later)
      implements Symptom {
    /** Returns whether every {@code step}-th value in a range comes again {@code lag} points on. */
    public boolean equalAtLag(int from, int to, int step, int lag) {
      return IntStream.iterate(from, n -> n < to, n -> n + step)
          .allMatch(n -> values[n] == values[n + lag]);
    }

    /** Returns the base that was recognised, and those that Halton's and Faure's sequences have. */
    public IntStream likelyBases(CheckContext context) {
      LargestBases usual = LargestBases.of(context);
      return IntStream.of(
              context.recognition().axes().get(axis).map(AxisModel::base).orElse(0),
              usual.halton(axis),
              usual.halton(Math.max(0, axis - 1)),
              usual.faure())
          .filter(base -> base > 1);
    }
  }

  public DuplicatesCheck() {
    super(
        Declaration.of(
                "axes.duplicates",
                "Duplicate values",
                Aspect.AXES,
                "No dimension of a sound construction takes a value twice. Values are counted in a prefix too short for rounding to merge sound ones. A tent transform or antithetic pairs may give each value twice.")
            .fails("An axis repeats more values than rounding explains.")
            .fails("An axis has an exact period.")
            .statistical("Poisson's tail for the values that rounding merges, over all axes")
            .needs(Need.points(2))
            .reports(RepeatedValue.class)
            .cannotSee(
                "Repeats among values that are rounded so coarsely that sound ones could be equal.")
            .mend("Work those two points out by hand, and see where they become equal."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    double step = Math.max(sample.resolution().step(), sample.resolution().margin());
    // Sound values lie at least 1/N² apart, so rounding merges none of this many.
    int size =
        step == 0
            ? sample.size()
            : (int) Math.min(sample.size(), Math.max(2, 1 / Math.sqrt(step) / 4));
    // That holds for the start of a sequence, and not for any few points of a larger set.
    boolean merged =
        2 * step * sample.size() * LargestBases.of(context).largest(sample.dimension() - 1) > 1;
    if (size < sample.size() && merged && context.sets().kind() != AvailableSizes.Kind.SEQUENCE) {
      return Finding.skipped("The values are rounded so coarsely that sound ones could be equal.");
    }
    boolean mirrored = context.structure().mirrored();
    int allowed =
        byChance(size * (size * step) / 2, sample.dimension()) + (mirrored ? size / 2 : 0);
    List<Integer> repeats =
        context
            .runner()
            .map(
                "duplicates",
                sample.dimension(),
                j -> Math.max(repeats(sample.asGiven(j), size), periodic(sample.asGiven(j), step)));
    int[] axes =
        IntStream.range(0, sample.dimension()).filter(j -> repeats.get(j) > allowed).toArray();
    String threshold =
        allowed == 0 ? "none" : "at most " + allowed + (mirrored ? " by symmetry" : " by rounding");
    if (axes.length == 0) {
      return Finding.pass(
          format(
              "Among the first %s, no axis repeats a value%s.",
              count(size, "point"),
              mirrored
                  ? " more often than the symmetry of the construction explains"
                  : Collections.max(repeats) > 0 ? " more often than rounding explains" : ""));
    }
    return failure(context, axes)
        .measured(
            format(
                "%,d values in dimension %d repeat an earlier one",
                repeats.get(axes[0]), axes[0] + 1),
            threshold);
  }

  private static Finding.Draft failure(CheckContext context, int[] axes) {
    Sample sample = context.sample();
    int[] pair = firstRepeat(sample.asGiven(axes[0]));
    boolean wholePoint =
        Arrays.stream(sample.axes()).allMatch(axis -> axis[pair[0]] == axis[pair[1]]);
    Finding.Draft draft =
        Finding.fail(
                wholePoint
                    ? "The generator gives duplicate points."
                    : "The generator gives duplicate values in " + dimensions(axes) + ".")
            .witness(
                format(
                    "Points %,d and %,d %s %s in dimension %d.",
                    pair[0],
                    pair[1],
                    wholePoint ? "are equal, with" : "both have",
                    number(sample.axis(axes[0])[pair[0]], 8),
                    axes[0] + 1));
    RepeatedValue repeat = new RepeatedValue(axes[0], sample.axis(axes[0]), pair[0], pair[1]);
    // Seek no cause for an axis that has become constant: every test for equal values would pass.
    boolean constant = repeat.equalAtLag(sample.size() / 2, sample.size() - 1, 1, 1);
    return (constant ? draft : draft.symptom(repeat)).symptomIn(axes).spoils(axes);
  }

  /** Returns how many values follow a period that is too short for rounding to explain. */
  private static int periodic(double[] values, double step) {
    return Periods.least(values).stream()
        .filter(period -> 4 * step * period < 1 && Sample.valid(values[0]))
        .map(period -> values.length - period)
        .sum();
  }

  /** Returns the least k such that a Poisson count exceeds k on some axis only as a false alarm. */
  private static int byChance(double mean, int axes) {
    int allowed = 0;
    // P(X ≥ k) ≤ mean^k / k!
    for (double tail = mean; tail * axes > FalseAlarms.PER_CHECK; tail *= mean / (allowed + 1)) {
      allowed++;
    }
    return allowed;
  }

  private static int repeats(double[] values, int size) {
    FirstPositions seen = new FirstPositions(size);
    int repeats = 0;
    for (int n = 0; n < size; n++) {
      repeats +=
          Sample.valid(values[n]) && seen.add(Double.doubleToRawLongBits(values[n]), n) < n ? 1 : 0;
    }
    return repeats;
  }

  private static int[] firstRepeat(double[] values) {
    FirstPositions seen = new FirstPositions(values.length);

    for (int n = 0; n < values.length; n++) {
      int earlier = seen.add(Double.doubleToRawLongBits(values[n] + 0.0), n);
      if (earlier < n && Sample.valid(values[n])) {
        return new int[] {earlier, n};
      }
    }
    throw new IllegalStateException("No value is repeated");
  }
}
