package qmcheck.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/**
 * How evenly each axis fills the square with its best partner. Quasi-random axes are coupled: with
 * some partner they are far more even than independent values. A poor pair proves nothing, but an
 * axis that is no better than random with every partner has lost its coupling.
 *
 * @param unevenness for each axis, the least {@link GridCounts#jointUnevenness()} that was found
 * @param uncoupled the axes that no partner suits, among those for which that is a defect
 */
public record Coupling(double[] unevenness, int[] partner, int[] uncoupled, int judged)
    implements Symptom {
  /** So many points put 16 in each cell of an 8 × 8 grid. */
  public static final int FEWEST_POINTS = 1024;

  /** Independent axes give a joint χ² of 1 ± 0.2, so above this they depend on each other. */
  private static final double DEPENDENT = 2;

  /** A permuted Halton axis shows its coupling once it has been through its base this often. */
  private static final int SWEEPS = 8;

  private record Best(int partner, double unevenness) {}

  public static Coupling of(CheckContext context) {
    return context.once(Coupling.class, () -> survey(context));
  }

  /** Returns whether the first axes have no more joint structure than random points. */
  public static boolean leadingAxesAreRandom(CheckContext context) {
    return context.dimension() > 1
        && context.sample().size() >= FEWEST_POINTS
        && Padding.declared(context).isEmpty()
        && Padding.measured(context).isEmpty()
        && Arrays.stream(of(context).uncoupled).anyMatch(axis -> axis < 2);
  }

  public boolean isUncoupled(int axis) {
    return Arrays.binarySearch(uncoupled, axis) >= 0;
  }

  /** Returns an axis's least joint χ² over that of random points, with any of these partners. */
  public static double leastUnevenness(Sample sample, int axis, int[] partners) {
    return best(sample, axis, partners).unevenness();
  }

  /** Returns whether each uncoupled axis is even by itself, and unrelated to its partners. */
  public boolean pairedAtRandom(CheckContext context) {
    Sample sample = context.sample();
    return Arrays.stream(uncoupled)
        .allMatch(
            j ->
                unevenness[j] < DEPENDENT
                    && (context.recognition().axes().get(j).isPresent()
                        || GridCounts.ofAxis(sample.axis(j), 0, sample.size(), 64).unevenness()
                            < GridCounts.BETTER_THAN_RANDOM));
  }

  private static Coupling survey(CheckContext context) {
    Sample sample = context.sample(FEWEST_POINTS);
    List<Best> best =
        context.runner().map("coupling", sample.dimension(), axis -> best(sample, axis));
    int[] judged =
        IntStream.range(0, sample.dimension()).filter(axis -> judged(context, axis)).toArray();
    return new Coupling(
        best.stream().mapToDouble(Best::unevenness).toArray(),
        best.stream().mapToInt(Best::partner).toArray(),
        Arrays.stream(judged)
            .filter(
                axis ->
                    best.get(axis).unevenness() >= GridCounts.BETTER_THAN_RANDOM
                        && !coupledByRule(context.recognition(), axis))
            .toArray(),
        judged.length);
  }

  private static boolean judged(CheckContext context, int axis) {
    int size = context.sample().size();
    int base = context.recognition().netBase();
    // Below b² points, a scrambled net in base b is a Latin hypercube in all but name.
    return base > 0
        ? (long) base * base <= size
        : (long) SWEEPS * LargestBases.of(context).halton(axis) <= size;
  }

  /** An axis that was verified to be linear in the index is coupled, well or poorly. */
  private static boolean coupledByRule(Recognition recognition, int axis) {
    return !recognition.structure().nested() && recognition.axes().get(axis).isPresent();
  }

  private static Best best(Sample sample, int axis) {
    int s = sample.dimension();

    int[] partners =
        IntStream.concat(
                IntStream.of(0, 1, 2, 3, axis - 1, axis + 1),
                IntStream.range(1, 11).map(k -> (axis + k * s / 11) % s))
            .filter(other -> other >= 0 && other < s && other != axis)
            .distinct()
            .toArray();
    return best(sample, axis, partners);
  }

  private static Best best(Sample sample, int axis, int[] partners) {
    int fine = sample.size() >= 8192 ? 16 : 8;
    Best best = new Best(-1, Double.MAX_VALUE);
    for (int partner : partners) {
      // Halves against thin strips show the coupling of an axis with a large base soonest.
      for (int columns : new int[] {fine, 2}) {
        GridCounts grid =
            GridCounts.ofPair(
                sample.axis(partner), sample.axis(axis), columns, fine * fine / columns);
        if (grid.jointUnevenness() < best.unevenness()) {
          best = new Best(partner, grid.jointUnevenness());
        }
      }
      if (best.unevenness() < GridCounts.BETTER_THAN_RANDOM / 4) {
        break;
      }
    }
    return best;
  }
}
