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
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Padding;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Departure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Every point follows the construction that most of the points follow. */
public final class RecognitionCheck extends BuiltInCheck {
  /** A wrong point, with its index in the construction. */
  public record Wrong(int axis, int base, long position, Departure departure) {
    public boolean atPower() {
      return isPowerOf(base, position);
    }
  }

  /** Coordinates after the first point that break the rule, in the order of their indices. */
  public record WrongPoints(List<Wrong> all) implements Symptom {}

  /** The coordinates of the first point that break the rule, which all later points keep. */
  public record WrongFirstPoint(List<Wrong> all) implements Symptom {}

  /** The points form a net once so many bits are reversed. */
  public record Reversed(int bits) implements Symptom {}

  public RecognitionCheck() {
    super(
        Declaration.of(
                "structure.recognition",
                "Points against their construction",
                Aspect.AXES,
                "Once most of the points are found to follow a known construction, every point of the sample is held to it.")
            .fails("Points are off the rule by more than rounding.")
            .fails("The bits of each coordinate are reversed.")
            .warns("An axis follows no rule.")
            .warns("The first point alone is wrong.")
            .needs(Need.RECOGNITION)
            .reports(WrongPoints.class, WrongFirstPoint.class, Reversed.class)
            .cannotSee(
                "Constructions that qmcheck does not know, and errors below 2^−11 in rounded values.")
            .mend("Compute that point by hand, and look at what is special in its index."));
  }

  /** Returns whether an index is b, b², b³ and so on. */
  public static boolean isPowerOf(int base, long index) {
    long rest = index;
    while (base > 1 && rest > 1 && rest % base == 0) {
      rest /= base;
    }
    return rest == 1 && index > 1;
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    Recognition recognition = context.recognition();
    if (!recognition.recognised()) {
      return Finding.notApplicable(
          "The points follow no construction that qmcheck knows, so the other checks rest on statistics alone.");
    }
    if (recognition.structure().reversedBits() > 0) {
      return reversal(recognition.structure().reversedBits(), sample);
    }
    List<Wrong> wrong = wrongPoints(recognition, sample);
    List<Wrong> later = wrong.stream().filter(point -> point.position() > 0).toList();
    if (!later.isEmpty()) {
      String found = count(later.size(), "wrong coordinate");
      return describe(later)
          .measured(found + " among " + count(sample.size(), "point"), "none")
          .spoils(axes(later));
    }
    int[] unexplained = recognition.unexplainedAxes();
    if (unexplained.length > 0 && Padding.declared(context).isPresent()) {
      return Finding.notApplicable("The source declares that its axes are not all built together.");
    }
    if (unexplained.length > 0) {
      return Finding.warn(
              "The construction of the other axes does not hold in "
                  + dimensions(unexplained)
                  + ".")
          .advice(
              "If that is not intended, compare their code and parameters with those of the others.")
          .symptomIn(unexplained);
    }
    return wrong.isEmpty() ? pass(recognition, sample) : wrongFirstPoint(wrong);
  }

  private static Finding.Draft pass(Recognition recognition, Sample sample) {
    int size = sample.size();
    if (sample.invalid() > 0) {
      return Finding.pass(
          format(
              "The coordinates that lie in [0, 1) follow one construction: %s.",
              recognition.describe()));
    }
    double farthest = recognition.departures().mapToDouble(Departure::distance).max().orElse(0);
    String within = farthest == 0 ? "" : format(", some only to within %s", farthest);
    return Finding.pass(
        format(
            "All %s follow one construction%s: %s.",
            count(size, "point"), within, recognition.describe()));
  }

  private static Finding.Draft reversal(int bits, Sample sample) {
    int count = (int) Math.sqrt(sample.size());
    List<DoubleSummaryStatistics> ranges =
        Arrays.stream(sample.axes())
            .map(values -> Arrays.stream(values, 0, count).summaryStatistics())
            .toList();
    DoubleSummaryStatistics narrowest =
        Collections.min(
            ranges, Comparator.comparingDouble(range -> range.getMax() - range.getMin()));
    return Finding.fail(format("The %d bits of each coordinate are reversed.", bits))
        .witness(
            format(
                "In dimension %d the first %,d points all lie between %s and %s. With their bits reversed again, all %,d points form a balanced digital net.",
                ranges.indexOf(narrowest) + 1,
                count,
                number(narrowest.getMin(), 8),
                number(narrowest.getMax(), 8),
                sample.size()))
        .symptom(new Reversed(bits))
        .spoils(TValues.firstAxes(sample.dimension()));
  }

  private static Finding.Draft wrongFirstPoint(List<Wrong> wrong) {
    return Finding.warn("The first point is not the one that the construction gives.")
        .witness(witness(wrong.get(0)))
        .symptomIn(axes(wrong))
        .symptom(new WrongFirstPoint(wrong))
        .advice("Compare the code that gives the first point with that for the others.");
  }

  /**
   * Leaves out the values that stand in for invalid ones. Where only a cell is known to be shared,
   * a stand-in may be the other value in it.
   */
  private static List<Departure> validDepartures(AxisModel model, int axis, Sample sample) {
    boolean hasStandIn = Arrays.binarySearch(sample.invalidAxes(), axis) >= 0;
    return model.departures().stream()
        .filter(
            d -> !sample.isInvalid(d.index(), axis) && !(hasStandIn && Double.isNaN(d.expected())))
        .toList();
  }

  private static int[] axes(List<Wrong> wrong) {
    return wrong.stream().mapToInt(Wrong::axis).distinct().sorted().toArray();
  }

  private static List<Wrong> wrongPoints(Recognition recognition, Sample sample) {
    List<Wrong> wrong = new ArrayList<>();
    for (int axis = 0; axis < recognition.axes().size(); axis++) {
      AxisModel model = recognition.axes().get(axis).orElse(AxisModel.NO_RULE);
      double negligible = negligible(recognition.structure(), model.base(), sample.resolution());
      for (Departure departure : validDepartures(model, axis, sample)) {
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
    return structure.underlying().permutesDigits() && base > 2 ? rounding + 1.0 / base : rounding;
  }

  private static Finding.Draft describe(List<Wrong> wrong) {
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
        .witness(witness(wrong.get(0)) + recurring)
        .symptom(new WrongPoints(wrong))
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
