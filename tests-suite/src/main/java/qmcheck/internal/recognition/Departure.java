package qmcheck.internal.recognition;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A coordinate that is not where the recognised construction puts it.
 *
 * @param index the point's index in the source
 * @param expected the value that belongs there, or NaN where only its cell is known to be wrong
 */
public record Departure(long index, double found, double expected) {
  /**
   * Returns the values that lie further than {@code error} from a rule, modulo 1. It stops once
   * there are more than {@code allowed}.
   *
   * @param start the index of the first value
   */
  static List<Departure> from(
      IntToDoubleFunction rule, long start, double[] values, double error, int allowed) {
    return IntStream.range(0, values.length)
        .filter(i -> ModuloOne.distance(values[i], rule.applyAsDouble(i)) > error)
        .limit(allowed + 1L)
        .mapToObj(
            i -> new Departure(start + i, values[i], ModuloOne.fraction(rule.applyAsDouble(i))))
        .toList();
  }

  /** Returns how far the value is from where it belongs, modulo 1. */
  public double distance() {
    return ModuloOne.distance(found, expected);
  }
}
