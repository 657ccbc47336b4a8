package qmcheck.internal.recognition;

import java.util.List;

/** The rule that one axis was found to follow. */
public interface AxisModel {

  /** Accepts any value. It stands for an axis that was verified as a set, in no order. */
  AxisModel NO_RULE = (start, values, tolerance) -> List.of();

  /** Returns the base in which the axis fills its cells, or 0 if it has none. */
  default int base() {
    return 0;
  }

  /** Returns the points of the sample that break the rule, in order. */
  default List<Departure> departures() {
    return List.of();
  }

  /** Returns whether two values of one digit of the index were seen to have the same image. */
  default boolean mergesDigits() {
    return false;
  }

  /** Returns the power of the base after which the sample's values repeat, or 0. */
  default long period() {
    return 0;
  }

  /** Returns the values that break the rule among those of successive points from {@code start}. */
  List<Departure> verify(long start, double[] values, double tolerance);
}
