package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.cause.FloatSteps;
import qmcheck.internal.check.cause.Periods;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.stream.Radix;

/** Finds why an axis gives a value twice. Each cause predicts which other values are equal. */
final class DuplicateCause {
  private final CheckContext context;
  private final int axis;
  private final double[] values;

  /** Two indices with equal values, the later as low as it can be. */
  private final int[] repeat;

  DuplicateCause(CheckContext context, int axis, int[] repeat) {
    this.context = context;
    this.axis = axis;
    this.values = context.sample().axis(axis);
    this.repeat = repeat;
  }

  Optional<Diagnosis> find() {
    // An axis that has stopped bears out any prediction of equal values.
    if (equalAtLag(values.length / 2, values.length - 1, 1, 1)) {
      return Optional.empty();
    }
    return FloatSteps.diagnose(values)
        .or(this::singularMatrix)
        .or(this::commonFactor)
        .or(this::period)
        .or(this::mergedDigits)
        .or(this::unpermutedZeros);
  }

  /**
   * A component with the factor f in common with N gives N/f values, in any order of the points.
   */
  private Optional<Diagnosis> commonFactor() {
    if (!(context.recognition().structure() instanceof Structure.Lattice lattice)) {
      return Optional.empty();
    }
    LatticeVector vector = lattice.vector();
    long z = vector.component(axis);
    long factor = ArithmeticUtils.gcd(z, vector.modulus());
    // If every component has a factor, the index may be at fault.
    boolean alone =
        IntStream.range(0, vector.dimension())
            .anyMatch(j -> ArithmeticUtils.gcd(vector.component(j), vector.modulus()) == 1);
    return alone
            && z > 0
            && factor > 1
            && factor * Arrays.stream(values).distinct().count() == vector.modulus()
        ? Optional.of(
            new Diagnosis(
                Cause.COMMON_FACTOR,
                format(
                    "The component %d shares the factor %d with the number of points.", z, factor),
                "Choose components that are coprime to N."))
        : Optional.empty();
  }

  /** A period explains nothing if the values repeat before it is over. */
  private Optional<Diagnosis> period() {
    int period = Periods.least(values).orElse(1);
    if (period == 1 || period != repeat[1]) {
      return Optional.empty();
    }

    int base = bases().filter(b -> Radix.within(b, period).scale() == period).findFirst().orElse(2);
    return Optional.of(Periods.diagnosis("Dimension " + (axis + 1), period, base));
  }

  private Optional<Diagnosis> singularMatrix() {
    if (!(context.recognition().structure() instanceof Structure.Net net)
        || context
            .recognition()
            .axes()
            .get(axis)
            .filter(model -> model.departures().isEmpty())
            .isEmpty()) {
      return Optional.empty();
    }
    String remedy =
        net.construction().family() == KnownConstruction.Family.SOBOL
            ? "Make every m_k odd and below 2^k, and keep all of its bits."
            : "Make the columns of the matrix linearly independent.";
    // If the columns within a period are sound, the index merely wraps round.
    int m = TValues.digits(net.matrices().base(), Periods.least(values).orElse(values.length));
    return TValues.of(net.matrices(), Math.min(m, net.reliableM()), axis).t() > 0
        ? Optional.of(
            new Diagnosis(
                Cause.SINGULAR_MATRIX,
                format("The generating matrix of dimension %d is singular.", axis + 1),
                remedy))
        : Optional.empty();
  }

  /** If two digits have one image, indices that differ only so in their last digit are equal. */
  private Optional<Diagnosis> mergedDigits() {
    int lag = repeat[1] - repeat[0];
    return bases()
        .filter(
            b ->
                b > 2
                    && repeat[1] < 2 * b
                    && lag < b
                    && 4 * b < values.length
                    && equalAtLag(repeat[0], values.length - lag, b, lag))
        .mapToObj(
            b ->
                new Diagnosis(
                    Cause.PERMUTATION_NOT_ONE_TO_ONE,
                    format(
                        "The digit permutation is not one-to-one: in base %d, two last digits of the index always give the same value.",
                        b),
                    "Check that each permutation holds every digit once."))
        .findFirst();
  }

  /**
   * If leading zeros are skipped, a new leading digit that maps to 0 leaves the value as it was.
   */
  private Optional<Diagnosis> unpermutedZeros() {
    return bases()
        .filter(
            b ->
                Math.pow(b, 3) <= values.length
                    && IntStream.range(1, b)
                        .anyMatch(
                            digit ->
                                IntStream.of(0, 1)
                                    .anyMatch(
                                        skip ->
                                            equalAtLag(1 - skip, b - skip, 1, digit * b)
                                                && equalAtLag(
                                                    b - skip, b * b - skip, 1, digit * b * b)
                                                && !equalAtLag(
                                                    1 - skip, b - skip, 1, digit * b * b))))
        .mapToObj(
            b ->
                new Diagnosis(
                    Cause.LEADING_ZEROS_NOT_PERMUTED,
                    format(
                        "The digit permutation in base %d moves 0, and is not applied to the leading zeros of the index.",
                        b),
                    "Permute every digit, the leading zeros too, or keep 0 fixed."))
        .findFirst();
  }

  private boolean equalAtLag(int from, int to, int step, int lag) {
    return IntStream.iterate(from, n -> n < to, n -> n + step)
        .allMatch(n -> values[n] == values[n + lag]);
  }

  /** Returns the base that was recognised, and those that Halton's and Faure's sequences have. */
  private IntStream bases() {
    LargestBases usual = LargestBases.of(context);
    return IntStream.of(
            context.recognition().axes().get(axis).map(AxisModel::base).orElse(0),
            usual.halton(axis),
            usual.halton(Math.max(0, axis - 1)),
            usual.faure())
        .filter(base -> base > 1);
  }
}
