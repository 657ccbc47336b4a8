package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.Optional;
import qmcheck.api.LatticeVector;

/**
 * The construction that points were found to follow. Other packages ask it the questions below and
 * never test its type, so a new construction overrides only those that it can answer.
 */
public interface Structure {
  /** Returns the phrases that name it, such as "Halton in bases 2, 3" and "digits permuted". */
  List<String> phrases();

  /** Returns its name, with the points that it skips. */
  default String describe() {
    String name = String.join(", ", phrases());
    if (offset() == 1) {
      return name + (lacksOrigin() ? ", without its origin" : ", first point dropped");
    }
    if (offset() > 1) {
      String modulo = offsetModulus() > 0 ? format(" (modulo %,d)", offsetModulus()) : "";
      return format("%s, first %s skipped%s", name, count(offset(), "point"), modulo);
    }
    return name;
  }

  /** Returns the construction before a tent transform, antithetic pairing or bit reversal. */
  default Structure underlying() {
    return this;
  }

  /** Returns how many points the source skips at its start, as far as the sample can tell. */
  default long offset() {
    return 0;
  }

  /** Returns the number modulo which the offset is known, or 0 if it is known in full. */
  default long offsetModulus() {
    return 0;
  }

  /** Returns where the axes start. */
  default Start start() {
    return Start.COMMON;
  }

  /**
   * Returns whether its points are balanced only in blocks that start at a multiple of their size.
   */
  default boolean needsAlignedStart() {
    return true;
  }

  /**
   * Returns whether the structure is that of the first points too, and not of the whole set alone.
   */
  default boolean ordered() {
    return true;
  }

  /**
   * Returns whether a point depends on its index alone, so that no axis is n/N in a set of this
   * size.
   */
  default boolean ignoresSize(int size) {
    return false;
  }

  /** Returns how many leading axes the sample is long enough to hold to a rule. */
  default int judgedAxes(int dimension) {
    return dimension;
  }

  /** Returns the base in which the first points are a net, linear or scrambled, or 0. */
  default int netBase() {
    return 0;
  }

  /** Returns the base whose powers are the sizes that suit it, or 0 if it has none. */
  default int sizeBase() {
    return netBase();
  }

  /** Returns the digital net whose matrices give the points in their order. */
  default Optional<LinearNet> linearNet() {
    return Optional.empty();
  }

  /** Returns which known matrices give the points, in any order. */
  default KnownConstruction construction() {
    return KnownConstruction.UNKNOWN;
  }

  /** Returns the generating vector, if the points are a rank-1 lattice. */
  default Optional<LatticeVector> latticeVector() {
    return Optional.empty();
  }

  /** Returns whether the points are a finite lattice that is whole but for its origin. */
  default boolean lacksOrigin() {
    return false;
  }

  /** Returns whether every axis takes equal steps modulo 1 from one point to the next. */
  default boolean takesEqualSteps() {
    return false;
  }

  /** Returns whether an axis may fill as slowly as any, as under a nearly rational step. */
  default boolean hasFreeSteps() {
    return false;
  }

  /**
   * Returns the base of each axis, if they are radical inverses, with 0 for an axis that has none.
   */
  default int[] radicalBases() {
    return new int[0];
  }

  /** Returns whether one axis is n/N. */
  default boolean ramp() {
    return false;
  }

  /** Returns the step of the index from one point to the next. */
  default long leap() {
    return 1;
  }

  /** Returns by how many points the second axis starts after the first, or 0 if that is unknown. */
  default long delay(int first, int second) {
    return 0;
  }

  /** Returns the number of axes in each group, if the points are padded. */
  default int[] groups() {
    return new int[0];
  }

  /** Returns whether a digit's image depends on the digits before it, as under Owen's scramble. */
  default boolean nested() {
    return false;
  }

  /** Returns whether digits are permuted, which can hide a skip. */
  default boolean permutesDigits() {
    return false;
  }

  /** Returns whether the points show a random shift or a scramble that holds one. */
  default boolean hasRandomShift() {
    return false;
  }

  /** Returns whether the construction gives each value of an axis twice, by symmetry. */
  default boolean mirrored() {
    return false;
  }

  /** Returns how many leading bits of each coordinate are in reverse order. */
  default int reversedBits() {
    return 0;
  }

  /** Where the axes start. */
  enum Start {
    /** All start at the offset. */
    COMMON,
    /** Each starts at an index of its own: the random start of Wang and Hickernell (2000). */
    PER_AXIS,
    /** The points cannot show it. */
    UNKNOWN,
    /** The construction is as good from any index. */
    ANY
  }
}
