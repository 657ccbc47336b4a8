package qmcheck.internal.check.cause;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Finds why a few axes fill their square or cube unevenly. */
public final class ProjectionCause {
  /** A projection is slow to fill while it has fewer points than this for each product of bases. */
  private static final int POINTS_PER_CELL = 16;

  private final CheckContext context;
  private final Recognition recognition;
  private final int[] axes;
  private final double[][] values;

  /** The values are those of the given axes, in their order. */
  public ProjectionCause(CheckContext context, int[] axes, double[][] values) {
    this.context = context;
    this.recognition = context.recognition();
    this.axes = axes;
    this.values = values;
  }

  public static ProjectionCause inSample(CheckContext context, int... axes) {
    return new ProjectionCause(
        context,
        axes,
        Arrays.stream(axes).mapToObj(context.sample()::axis).toArray(double[][]::new));
  }

  /** Takes the set of this size that the source offers. */
  public static ProjectionCause atSize(CheckContext context, int size, int... axes) {
    int width = Arrays.stream(axes).max().orElseThrow() + 1;
    return new ProjectionCause(
        context,
        axes,
        PointSets.byAxis(PointSets.project(context.sets().points(size, width), axes)));
  }

  /** Gives the draft its cause or none, and marks it as a possible symptom on these axes. */
  public Finding.Draft explain(Finding.Draft draft) {
    return draft
        .cause(
            commonFactor()
                .or(this::largeBases)
                .or(() -> dependence(advice()))
                .or(this::independence),
            advice())
        .symptomInProjection(axes);
  }

  /** Returns the cause of a hole that more points do not fill, which a large base cannot be. */
  public Optional<Diagnosis> ofLastingHole() {
    return commonFactor()
        .or(() -> dependence("Give one of these dimensions another generating matrix."));
  }

  private Optional<Diagnosis> independence() {
    return recognition.recognised()
        ? Optional.empty()
        : Independence.diagnose(context.sample(), axes);
  }

  private String advice() {
    return Advice.forWeakProjection(recognition.structure());
  }

  /** Returns the base of each axis that was verified to have one, and otherwise 0. */
  private int[] bases() {
    return Arrays.stream(axes)
        .map(
            j ->
                recognition.structure() instanceof Structure.Halton halton
                        && j < halton.bases().length
                    ? halton.bases()[j]
                    : recognition.axes().get(j).isPresent() ? recognition.netBase() : 0)
        .toArray();
  }

  private Optional<Diagnosis> commonFactor() {
    int[] bases = bases();
    for (int j = 1; j < bases.length && recognition.netBase() == 0; j++) {
      for (int i = 0; i < j; i++) {
        if (bases[i] > 0 && bases[j] > 0 && ArithmeticUtils.gcd(bases[i], bases[j]) > 1) {
          return Optional.of(
              new Diagnosis(
                  Cause.COMMON_FACTOR,
                  format("The bases %d and %d have a common factor.", bases[i], bases[j]),
                  "Give every dimension a prime of its own."));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnosis> largeBases() {
    int[] bases = bases();
    double cells = Arrays.stream(bases).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (recognition.netBase() == 2 || values[0].length >= POINTS_PER_CELL * cells) {
      return Optional.empty();
    }
    List<String> distinct = Arrays.stream(bases).distinct().mapToObj(Integer::toString).toList();
    boolean lines = axes.length == 2 && climbTogether(bases);
    String cause =
        format(
            "At N = %,d the %s large: the first digits take every combination only once in %s points.%s This is inherent in the construction.",
            values[0].length,
            distinct.size() == 1
                ? "base " + distinct.get(0) + " is"
                : "bases " + Text.some(distinct) + " are",
            cells < 1e12 ? format("%,d", (long) cells) : number(cells),
            lines ? " Both axes climb in long runs, so the points lie on lines." : "");
    String more = recognition.netBase() > 0 ? "more points and a power of the base" : "more points";
    return Optional.of(
        new Diagnosis(
            Cause.LARGE_BASE,
            cause,
            (lines ? "Scramble the digits, or use " : "Use ")
                + more
                + ". A net in base 2 fills sooner."));
  }

  private boolean climbTogether(int[] bases) {
    long small =
        IntStream.range(1, values[0].length)
            .filter(
                n ->
                    IntStream.range(0, 2)
                        .allMatch(j -> Math.abs(values[j][n] - values[j][n - 1]) * bases[j] < 1.5))
            .count();
    return 2 * small > values[0].length;
  }

  private Optional<Diagnosis> dependence(String digitRemedy) {
    if (axes.length > 3) {
      return Optional.empty();
    }
    if (Arrays.stream(bases()).allMatch(base -> base == 2)
        && axes.length > 1
        && hasEmptyDyadicCells()) {
      return Optional.of(
          new Diagnosis(
              Cause.DEPENDENT_DIGITS,
              format(
                  "The leading binary digits of %s are dependent at N = %,d.",
                  dimensions(axes), values[0].length),
              digitRemedy));
    }
    return IntegerRelation.find(values)
        .map(relation -> new Diagnosis(Cause.INTEGER_RELATION, relation.describe(axes), advice()));
  }

  /** A linear relation among a net's leading digits leaves half of the cells that they index. */
  private boolean hasEmptyDyadicCells() {
    int size = values[0].length;
    int bits = Math.min(12, 28 - Integer.numberOfLeadingZeros(size));
    for (int first = 1; first < bits; first++) {
      for (int second = axes.length == 2 ? bits - first : 1; first + second <= bits; second++) {
        int[] depths = {first, second, bits - first - second};
        int[] counts = new int[1 << bits];
        for (int n = 0; n < size; n++) {
          int cell = 0;
          for (int j = 0; j < axes.length; j++) {
            cell = cell << depths[j] | GridCounts.cell(values[j][n], 1 << depths[j]);
          }
          counts[cell]++;
        }
        // Each cell's share is at least 8, so chance leaves almost none empty.
        if (4 * Arrays.stream(counts).filter(count -> count == 0).count() >= counts.length) {
          return true;
        }
      }
    }
    return false;
  }
}
