package qmcheck.internal.recognition;

import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/** The construction that points were found to follow. */
public sealed interface Structure {

  /** Returns how many points the source skips at its start, as far as the sample can tell. */
  default long offset() {
    return 0;
  }

  /** What was added to every point. */
  enum Shift {
    NONE,
    DIGITAL,
    MODULO_ONE
  }

  /**
   * A digital net. The matrices give the points in the order in which they come, so those of a
   * Gray-code generator include the Gray code; t-values are the same either way.
   *
   * @param digits how many rows of the matrices the points' precision reveals
   */
  record Net(
      GeneratingMatrices matrices,
      int digits,
      long offset,
      Shift shift,
      KnownConstruction construction)
      implements Structure {
    /** Returns the greatest m for which the matrices give true t-values, which takes m digits. */
    public int reliableM() {
      return Math.min(matrices.columns(), digits);
    }
  }

  /**
   * Every axis is stratified in one base but not linear, as after a nested scramble.
   *
   * @param joint whether the leading axes are also stratified together, as a net's are
   */
  record ScrambledNet(int base, long offset, boolean joint) implements Structure {}

  /**
   * Radical inverses with a base for each axis; 0 stands for an axis that has none.
   *
   * @param ramp whether one axis is n/N, which makes it a Hammersley set
   */
  record Halton(int[] bases, DigitMap digits, boolean ramp, long offset) implements Structure {}

  /** What a Halton sequence does to its digits. */
  enum DigitMap {
    PLAIN,
    /** Each digit is permuted or the value is shifted, whatever the other digits are. */
    PERMUTED,
    /** A digit's image depends on the digits before it. */
    NESTED
  }

  /** A rank-1 lattice. An extensible one shows its vector only modulo the sample's size. */
  record Lattice(LatticeVector vector, double[] shift, Order order, long offset)
      implements Structure {}

  /** The order in which a lattice's points come. */
  enum Order {
    NATURAL,
    RADICAL_INVERSE,
    OTHER
  }

  /** The points start + n·alpha modulo 1. */
  record Kronecker(double[] alpha) implements Structure {}

  /** No construction that qmcheck knows. */
  record None() implements Structure {}
}
