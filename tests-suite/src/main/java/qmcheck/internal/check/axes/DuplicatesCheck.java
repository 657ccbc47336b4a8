package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** No axis gives a value twice, beyond what the precision explains. */
public final class DuplicatesCheck extends BuiltInCheck {
  public DuplicatesCheck() {
    super("axes.duplicates", "Duplicate values", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(2);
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
    int allowed = byChance(size * (size * step) / 2, sample.dimension());
    List<Integer> repeats =
        context.runner().map("duplicates", sample.dimension(), j -> repeats(sample.axis(j), size));
    int[] axes =
        IntStream.range(0, sample.dimension()).filter(j -> repeats.get(j) > allowed).toArray();
    String threshold = allowed == 0 ? "none" : "at most " + allowed + " by rounding";
    if (axes.length == 0) {
      return Finding.pass("No axis repeats a value among the first " + count(size, "point") + ".");
    }
    int[] pair = firstRepeat(sample.axis(axes[0]));
    boolean wholePoint =
        Arrays.stream(sample.axes()).allMatch(axis -> axis[pair[0]] == axis[pair[1]]);
    Finding.Draft draft =
        Finding.fail(
                wholePoint
                    ? "The generator gives duplicate points."
                    : "The generator gives duplicate values in " + dimensions(axes) + ".")
            .measured(
                format(
                    "%,d of %s in dimension %d repeat an earlier one",
                    repeats.get(axes[0]), count(size, "value"), axes[0] + 1),
                threshold)
            .witness(
                format(
                    "Points %,d and %,d %s %s in dimension %d.",
                    pair[0],
                    pair[1],
                    wholePoint ? "are equal, with" : "both have",
                    number(sample.axis(axes[0])[pair[0]], 8),
                    axes[0] + 1));
    return withCause(draft, context.recognition().structure());
  }

  private static Finding.Draft withCause(Finding.Draft draft, Structure structure) {
    if (structure instanceof Structure.Net net && net.matrices().base() == 2) {
      return draft.cause(
          "A generating matrix is singular: a direction number is even, zero or cut short, or a digit permutation is not one-to-one.",
          "Make every m_k odd and below 2^k, and keep all of its bits.");
    }
    if (structure instanceof Structure.Lattice || structure instanceof Structure.Kronecker) {
      return draft.cause(
          "A component shares a factor with the number of points, or a step is rational.",
          "Choose components coprime to N, or irrational steps.");
    }
    return draft.cause(
        "A digit permutation is not one-to-one or skips the leading zeros of the index, or the points lie on a coarse grid or in a short cycle.",
        "Check that each permutation holds every digit once, and apply it to all digits, zeros included.");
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
    double[] sorted = Arrays.copyOf(values, size);
    Arrays.sort(sorted);
    return (int) IntStream.range(1, size).filter(n -> sorted[n] == sorted[n - 1]).count();
  }

  private static int[] firstRepeat(double[] values) {
    Map<Double, Integer> seen = new HashMap<>();
    for (int n = 0; ; n++) {
      Integer earlier = seen.putIfAbsent(values[n], n);
      if (earlier != null) {
        return new int[] {earlier, n};
      }
    }
  }
}
