package qmcheck.internal.recognition;

import qmcheck.internal.measure.PointSets;

/**
 * A coordinate that is not where the recognised construction puts it.
 *
 * @param index the point's index in the source
 * @param expected the value that belongs there, or NaN where only its cell is known to be wrong
 */
public record Departure(long index, double found, double expected) {
  /** Returns how far the value is from where it belongs, modulo 1. */
  public double distance() {
    return Math.abs(PointSets.wrappedDifference(found, expected));
  }
}
