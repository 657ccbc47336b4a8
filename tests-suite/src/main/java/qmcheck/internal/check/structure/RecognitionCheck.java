package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Departure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Every point follows the construction that most of the points follow. */
public final class RecognitionCheck extends BuiltInCheck {
  /** A wrong point, with its index in the construction. */
  private record Wrong(int axis, int base, long position, Departure departure) {
    boolean atPower() {
      return isPowerOf(base, position);
    }
  }

  public RecognitionCheck() {
    super("structure.recognition", "Points against their construction", Status.FAIL);
  }

  /** Returns whether an index is b, b², b³ and so on. */
  public static boolean isPowerOf(int base, long index) {
    long rest = index;
    while (base > 1 && rest > 1 && rest % base == 0) {
      rest /= base;
    }
    return rest == 1 && index > 1;
  }

  /** Adds the cause of a wrong digit at an exact power of the base. */
  public static Finding.Draft blameDigitCount(Finding.Draft draft) {
    return draft.cause(
        Cause.DIGIT_AT_POWER,
        "The index's digits are miscounted at exact powers of the base, as when a floating-point logarithm is rounded down or < stands for ≤.",
        "Take the digits by integer division, until the quotient is 0.");
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(Recognizer.FEWEST_POINTS);
    Recognition recognition = context.recognition();
    if (!recognition.recognised()) {
      return Finding.notApplicable(
          "The points follow no construction that qmcheck knows, so the other checks rest on statistics alone.");
    }
    if (recognition.structure() instanceof Structure.ReversedBits reversed) {
      return reversal(reversed, sample);
    }
    List<Wrong> wrong = wrongPoints(recognition, sample.resolution());
    List<Wrong> later = wrong.stream().filter(point -> point.position() > 0).toList();
    if (!later.isEmpty()) {
      String found = count(later.size(), "wrong coordinate");
      return explain(later)
          .measured(found + " among " + count(sample.size(), "point"), "none")
          .explains(axes(later));
    }
    int[] unexplained = recognition.unexplainedAxes();
    if (unexplained.length > 0) {
      return Finding.warn(
              "The construction of the other axes does not hold in "
                  + dimensions(unexplained)
                  + ".")
          .unknownCause(
              "If that is not intended, compare their code and parameters with those of the others.")
          .symptomIn(unexplained);
    }
    return wrong.isEmpty() ? pass(recognition, sample.size()) : wrongFirstPoint(wrong);
  }

  private static Finding.Draft pass(Recognition recognition, int size) {
    double farthest = recognition.departures().mapToDouble(Departure::distance).max().orElse(0);
    String within = farthest == 0 ? "" : format(", some only to within %s", farthest);
    return Finding.pass(
        format(
            "All %s follow one construction%s: %s.",
            count(size, "point"), within, recognition.describe()));
  }

  private static Finding.Draft reversal(Structure.ReversedBits reversed, Sample sample) {
    int count = (int) Math.sqrt(sample.size());
    List<DoubleSummaryStatistics> ranges =
        Arrays.stream(sample.axes())
            .map(values -> Arrays.stream(values, 0, count).summaryStatistics())
            .toList();
    DoubleSummaryStatistics narrowest =
        Collections.min(
            ranges, Comparator.comparingDouble(range -> range.getMax() - range.getMin()));
    return Finding.fail(
            format("The %d bits of each coordinate are reversed.", reversed.reversedBits()))
        .witness(
            format(
                "In dimension %d the first %,d points all lie between %s and %s. With their bits reversed again, all %,d points form a balanced digital net.",
                ranges.indexOf(narrowest) + 1,
                count,
                number(narrowest.getMin(), 8),
                number(narrowest.getMax(), 8),
                sample.size()))
        .cause(
            Cause.REVERSED_BITS,
            "The binary digit that belongs first comes last. Generating matrices are published in both orders, with their first row in the highest bit of a column or in the lowest.",
            format(
                "Reverse the %d bits of each column, or of each coordinate before it is scaled.",
                reversed.reversedBits()))
        .explains(TValues.firstAxes(sample.dimension()));
  }

  private static Finding.Draft wrongFirstPoint(List<Wrong> wrong) {
    Finding.Draft draft =
        Finding.warn("The first point is not the one that the construction gives.")
            .witness(witness(wrong.get(0)))
            .symptomIn(axes(wrong));
    return wrong.stream().allMatch(point -> point.departure().expected() == 0)
        ? draft.cause(
            Cause.REPLACED_ORIGIN,
            "The origin was replaced by another point.",
            "Keep the point and randomize the sequence, which moves it off the origin.")
        : draft.unknownCause(
            "Compare the code that gives the first point with that for the others.");
  }

  private static int[] axes(List<Wrong> wrong) {
    return wrong.stream().mapToInt(Wrong::axis).distinct().sorted().toArray();
  }

  private static List<Wrong> wrongPoints(Recognition recognition, Resolution resolution) {
    List<Wrong> wrong = new ArrayList<>();
    for (int axis = 0; axis < recognition.axes().size(); axis++) {
      AxisModel model = recognition.axes().get(axis).orElse(AxisModel.NO_RULE);
      double negligible = negligible(recognition.structure(), model.base(), resolution);
      for (Departure departure : model.departures()) {
        long position = departure.index() + recognition.structure().offset();
        Wrong point = new Wrong(axis, model.base(), position, departure);
        if ((point.atPower() && model.departures().size() <= 64)
            || !(departure.distance() <= negligible)) {
          wrong.add(point);
        }
      }
    }
    wrong.sort(Comparator.comparingLong(Wrong::position));
    return wrong;
  }

  /**
   * Returns the greatest departure that may be the fault of the recognition and not of the point.
   */
  private static double negligible(Structure structure, int base, Resolution resolution) {
    // Rounding can carry through many digits.
    boolean rounded = resolution.decimals() > 0 || resolution.roundedToFloat();
    double rounding = Math.max(rounded ? 0x1p-11 : 0, 128 * resolution.tolerance());
    // Permuted digits can hide a skip, which then moves runs of points by up to a cell.
    boolean hidden =
        structure.underlying() instanceof Structure.Halton halton
            && halton.digits() != Structure.DigitMap.PLAIN
            && halton.digits() != Structure.DigitMap.SHIFTED;
    return hidden && base > 2 ? rounding + 1.0 / base : rounding;
  }

  private static Finding.Draft explain(List<Wrong> wrong) {
    Wrong first = wrong.get(0);
    // Index 1 is b^0, but by itself it says nothing of powers. One wrong point at a power is
    // chance,
    // unless it has lost its only digit.
    List<Wrong> atPowers = wrong.stream().filter(Wrong::atPower).toList();
    boolean systematic =
        atPowers.stream().map(Wrong::position).distinct().count() > 1
            || atPowers.stream().anyMatch(point -> point.departure().found() == 0);
    if (systematic && wrong.stream().allMatch(point -> point.atPower() || point.position() == 1)) {
      List<String> indices =
          wrong.stream().map(point -> Long.toString(point.position())).distinct().toList();
      String summary = "A digit is wrong at exact powers of the base (index %s).";
      return blameDigitCount(
          Finding.fail(format(summary, Text.some(indices))).witness(witness(first)));
    }
    long[] indices =
        wrong.stream().mapToLong(point -> point.departure().index()).distinct().toArray();
    long spacing =
        Arrays.stream(indices).map(index -> index - indices[0]).reduce(0, ArithmeticUtils::gcd);
    String recurring =
        indices.length > 4 && spacing > 1
            ? format(" The others follow at multiples of %,d points.", spacing)
            : "";
    return Finding.fail(
            format(
                "Some points break the construction in %s, the first at index %,d.",
                dimensions(axes(wrong)), indices[0]))
        .witness(witness(first) + recurring)
        .unknownCause("Compute that point by hand, and look at what is special in its index.")
        .symptomIn(axes(wrong));
  }

  private static String witness(Wrong point) {
    Departure departure = point.departure();
    String place =
        format(
            "Dimension %d of point %,d is %s",
            point.axis() + 1, departure.index(), number(departure.found(), 8));
    return place
        + (Double.isNaN(departure.expected())
            ? " and shares its cell with a point near that index."
            : " and should be " + number(departure.expected(), 8) + ".");
  }
}
