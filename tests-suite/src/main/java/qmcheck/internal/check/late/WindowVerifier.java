package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.late.Breakdown.Kind;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Departure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Checks a window of late points against the structure found in the generator's early points. */
final class WindowVerifier {
  private static final int CELLS = 64;

  /**
   * Evenness is checked on an axis if its early windows are this much more even than random values.
   */
  private static final double CLEARLY_EVEN = GridCounts.BETTER_THAN_RANDOM / 5;

  /**
   * A radical inverse is often updated in place. Each step rounds some four times by up to 2^−53,
   * and the errors add up.
   */
  private static final double DRIFT = 0x1p-51;

  private final Recognition recognition;
  private final RepeatDetector repeats;
  private final int half;
  private final int[] evenAxes;
  private Resolution resolution;

  /** Learns from early points, by axis, to judge windows of about {@code 2 * half} points. */
  WindowVerifier(double[][] early, Recognition recognition, LargestBases bases, int half) {
    this.recognition = recognition;
    this.repeats = new RepeatDetector(early, recognition);
    this.half = half;
    this.resolution = Resolution.ofStart(early);
    // Over a short window an axis with a large base is even or not, depending on where it starts.
    this.evenAxes =
        IntStream.range(0, early.length)
            .filter(
                j ->
                    recognition.axes().get(j).isEmpty()
                        && bases.largest(j) <= CELLS
                        && early[j].length >= 2 * half)
            .filter(
                j ->
                    IntStream.range(0, Math.min(4, early[j].length / half))
                        .allMatch(
                            w ->
                                GridCounts.ofAxis(early[j], w * half, (w + 1) * half, CELLS)
                                        .unevenness()
                                    < CLEARLY_EVEN))
            .toArray();
  }

  /** Returns the resolution of all the points seen. */
  Resolution resolution() {
    return resolution;
  }

  /** Returns the first value outside [0, 1), which is quick to look for. */
  Optional<Breakdown> range(long start, double[][] points) {
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < points[i].length; j++) {
        double x = points[i][j];
        if (!Sample.valid(x)) {
          String value = GuardedStream.unwritten(x) ? "left unwritten" : Double.toString(x);
          return Optional.of(
              new Breakdown(
                  start + i,
                  x == 1 && roundedUp(start, points, j) ? Kind.ROUNDS_TO_ONE : outOfRange(points),
                  format("Dimension %d of point %,d is %s.", j + 1, start + i, value),
                  j));
        }
      }
    }
    return Optional.empty();
  }

  private static Kind outOfRange(double[][] points) {
    long invalid =
        Arrays.stream(points).flatMapToDouble(Arrays::stream).filter(x -> !Sample.valid(x)).count();
    return invalid == 1 ? Kind.ONE_OUT_OF_RANGE : Kind.OUT_OF_RANGE;
  }

  /**
   * Returns whether a 1.0 on this axis stands for a value just below it. The points of a plain net
   * are floats whatever computed them, so the axis's rule must put a value there, if it has one.
   */
  private boolean roundedUp(long start, double[][] points, int axis) {
    Resolution here = Resolution.of(points);
    double[] lowered =
        Arrays.stream(points)
            .mapToDouble(point -> Math.min(point[axis], Math.nextDown(1f)))
            .toArray();
    return here.roundedToFloat()
        && recognition
            .axes()
            .get(axis)
            .map(
                model ->
                    model.verify(start, lowered, here.tolerance()).stream()
                        .noneMatch(
                            d ->
                                points[(int) (d.index() - start)][axis] == 1
                                    || Double.isNaN(d.expected())))
            .orElse(here.floating());
  }

  /**
   * Returns the earliest thing wrong with successive points; at equal indices, the most specific.
   *
   * @param steps how many steps the stream has taken since it was opened or sought
   */
  Optional<Breakdown> verify(long start, double[][] points, long steps) {
    Optional<Breakdown> range = range(start, points);
    if (range.isPresent()) {
      resolution = range.get().kind() == Kind.ROUNDS_TO_ONE ? resolution.and(points) : resolution;

      return range;
    }
    double[][] axes = PointSets.byAxis(points);
    Resolution here = resolution.and(axes);

    // A block is anchored at a value that may have been squeezed the other way.
    double tolerance = here.tolerance() + 2 * here.margin();
    Optional<Breakdown> found =
        zeros(start, axes)
            .or(() -> repeats.find(start, axes, here))
            .or(() -> departure(start, axes, tolerance, steps))
            .or(() -> uneven(start, axes));
    if (found.isEmpty()) {
      resolution = here;
    }
    return found;
  }

  private static Optional<Breakdown> zeros(long start, double[][] axes) {
    int size = axes[0].length;
    int[] runs =
        Arrays.stream(axes)
            .mapToInt(
                axis ->
                    (int) IntStream.range(0, size).takeWhile(i -> axis[size - 1 - i] == 0).count())
            .toArray();
    int longest = Arrays.stream(runs).max().orElse(0);
    if (longest < Math.min(8, size)) {
      return Optional.empty();
    }
    int[] zeroed = IntStream.range(0, runs.length).filter(j -> runs[j] >= longest - 1).toArray();
    String where = zeroed.length == axes.length ? "every dimension" : dimensions(zeroed);
    long first = start + size - longest;
    return Optional.of(
        new Breakdown(
            first,
            Kind.ZEROS,
            format("Points %,d to %,d are 0 in %s.", first, start + size - 1, where),
            zeroed));
  }

  private Optional<Breakdown> departure(long start, double[][] axes, double tolerance, long steps) {
    List<Breakdown> found = new ArrayList<>();
    for (int j = 0; j < axes.length; j++) {
      AxisModel model = recognition.axes().get(j).orElse(null);
      if (model == null) {
        continue;
      }
      List<Departure> departures = againstFormula(start, j, axes[j], steps);
      if (departures.isEmpty()) {
        departures = model.verify(start, axes[j], tolerance);
      }
      if (!departures.isEmpty()) {
        found.add(describe(j, model.base(), departures));
      }
    }
    int[] wrong = found.stream().mapToInt(one -> one.axes()[0]).toArray();
    return found.stream()
        .min(Comparator.comparingLong(Breakdown::index))
        .map(first -> first.in(wrong));
  }

  /**
   * An axis model only relates points within a block. A formula also gives the block's position.
   */
  private List<Departure> againstFormula(long start, int axis, double[] values, long steps) {
    Recognition.Formula formula = recognition.formula();
    if (formula == null) {
      return List.of();
    }
    IntFunction<Departure> compared =
        i -> new Departure(start + i, values[i], formula.value(start + i, axis));
    double drift = recognition.structure().radicalBases().length > 0 ? steps * DRIFT : 0;
    double tolerance = formula.tolerance() + 2 * resolution.step() + resolution.margin() + drift;
    Predicate<Departure> wrong = d -> Math.abs(d.found() - d.expected()) > tolerance;
    int middle = values.length / 2;
    return IntStream.of(0, middle, values.length - 1).mapToObj(compared).anyMatch(wrong)
        ? IntStream.range(0, values.length).mapToObj(compared).filter(wrong).toList()
        : List.of();
  }

  private Breakdown describe(int axis, int base, List<Departure> departures) {
    Departure first = departures.get(0);
    boolean digit =
        departures.stream()
            .allMatch(
                d ->
                    RecognitionCheck.isPowerOf(base, d.index() + recognition.structure().offset()));
    int digits = Math.abs(first.found() - first.expected()) < 1e-9 ? 17 : 10;
    String should =
        Double.isNaN(first.expected())
            ? "shares its cell with a point near that index"
            : "should be " + number(first.expected(), digits);
    return new Breakdown(
        first.index(),
        digit ? Kind.WRONG_DIGIT : Kind.GARBAGE,
        format(
            "Dimension %d of point %,d is %s and %s.",
            axis + 1, first.index(), number(first.found(), digits), should),
        axis);
  }

  private Optional<Breakdown> uneven(long start, double[][] axes) {
    for (int from = 0; from + half <= axes[0].length; from += half) {
      for (int axis : evenAxes) {
        double unevenness = GridCounts.ofAxis(axes[axis], from, from + half, CELLS).unevenness();
        if (unevenness >= GridCounts.BETTER_THAN_RANDOM) {
          return Optional.of(
              new Breakdown(
                  start + from,
                  Kind.UNEVEN,
                  format(
                      "In dimension %d, χ² of the %,d points from index %,d is %s times that of random values; at the start it was below %s.",
                      axis + 1, half, start + from, unevenness, CLEARLY_EVEN),
                  axis));
        }
      }
    }
    return Optional.empty();
  }
}
