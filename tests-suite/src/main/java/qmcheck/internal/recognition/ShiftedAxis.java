package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** An axis that follows another rule once a shift modulo 1 is taken off. */
record ShiftedAxis(AxisModel unshifted, double shift) implements AxisModel {

  /** Takes the shift off, so that a value rounded to just below it becomes 0 and not 1. */
  static double[] unshift(double[] values, double shift, double tolerance) {
    return Arrays.stream(values)
        .map(x -> Math.max(0, ModuloOne.fraction(x - shift + tolerance / 2) - tolerance / 2))
        .toArray();
  }

  @Override
  public int base() {
    return unshifted.base();
  }

  @Override
  public List<Departure> departures() {
    return shifted(unshifted.departures());
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    // At late indices a value may truly lie within the tolerance of 1, so none is moved across.
    List<Departure> found =
        unshifted.verify(start, unshift(values, shift, 2 * tolerance), 2 * tolerance);
    return shifted(found.stream().filter(d -> d.found() > 0).toList());
  }

  private List<Departure> shifted(List<Departure> departures) {
    DoubleUnaryOperator add = x -> ModuloOne.fraction(x + shift);
    return departures.stream()
        .map(
            d ->
                new Departure(
                    d.index(), add.applyAsDouble(d.found()), add.applyAsDouble(d.expected())))
        .toList();
  }
}
