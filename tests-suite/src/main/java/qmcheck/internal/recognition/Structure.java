package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/**
 * The construction that points were found to follow. Other packages ask it the questions below and
 * never test its type, so a new construction overrides only those that it can answer.
 */
public interface Structure {
  /** Adds the phrases that name it. */
  void describe(Description description);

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
  default Optional<Net> linearNet() {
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
   * @param shiftChangesEvery the length of the runs of points that each have a digital shift of
   *     their own, or 0 if one shift serves all
   */
  record Net(
      GeneratingMatrices matrices,
      int digits,
      long offset,
      long offsetModulus,
      Shift shift,
      long shiftChangesEvery,
      KnownConstruction construction)
      implements Structure {
    /** Returns the same net as one of no known construction. */
    Net unnamed() {
      return new Net(
          matrices,
          digits,
          offset,
          offsetModulus,
          shift,
          shiftChangesEvery,
          KnownConstruction.UNKNOWN);
    }

    /** Returns the greatest m for which the matrices give true t-values, which takes m digits. */
    public int reliableM() {
      return Math.min(matrices.columns(), digits);
    }

    @Override
    public void describe(Description description) {
      description.addNet(this, true);
    }

    /** A single axis in natural order is van der Corput's, which is Halton's in one dimension. */
    @Override
    public boolean needsAlignedStart() {
      return matrices.dimension() > 1
          || construction.family() == KnownConstruction.Family.UNKNOWN
          || construction.grayCode();
    }

    @Override
    public int netBase() {
      return matrices.base();
    }

    @Override
    public Optional<Net> linearNet() {
      return Optional.of(this);
    }

    @Override
    public boolean hasRandomShift() {
      return shift != Shift.NONE;
    }
  }

  /**
   * Axes that are stratified in one base and are not linear in the index.
   *
   * @param joint whether every two neighbouring axes were found to form a net
   * @param sorted the digital net that the points form when sorted, if only their order is changed
   */
  record ScrambledNet(
      int base,
      long offset,
      long offsetModulus,
      boolean joint,
      Scramble scramble,
      Shuffle shuffle,
      @Nullable Net sorted)
      implements Structure {
    @Override
    public void describe(Description description) {
      description.addScrambled(this);
    }

    @Override
    public boolean ordered() {
      return shuffle != Shuffle.WHOLE;
    }

    /** Lattices and shifted nets have stratified axes too, so in base 2 the pairs must show it. */
    @Override
    public int netBase() {
      return joint || base > 2 ? sizeBase() : 0;
    }

    @Override
    public int sizeBase() {
      return ordered() ? base : 0;
    }

    @Override
    public KnownConstruction construction() {
      return sorted == null ? KnownConstruction.UNKNOWN : sorted.construction();
    }

    @Override
    public boolean nested() {
      return true;
    }

    @Override
    public boolean hasRandomShift() {
      return true;
    }
  }

  /**
   * What was done to the digits of an axis, from the narrowest kind. One draw shows only whether it
   * is positional or nested; draws under several seeds tell all the kinds apart.
   */
  enum Scramble {
    NONE,
    /** A constant is added to each digit, modulo the base. */
    DIGITAL_SHIFT,
    /** Each digit is permuted, whatever the other digits are. */
    POSITIONAL,
    /** The digits x become L·x + e modulo the base, with a lower triangular L. */
    LINEAR,
    /** A constant is added to the index whose radical inverse the value is. */
    RANDOM_START,
    /** The leading digits are permuted in a way that no matrix gives. */
    NESTED,
    /** Something else, or something that the points cannot show. */
    OTHER
  }

  /** What was done to the order of a net's points. */
  enum Shuffle {
    NONE,
    /** Aligned blocks of b^k points stay together, so prefixes are still balanced. */
    IN_BLOCKS,
    /** Only the whole set is balanced. */
    WHOLE
  }

  /**
   * Groups of successive axes, each a net, which form no net with one another.
   *
   * @param groups the number of axes in each group
   */
  record Padded(int base, long offset, long offsetModulus, int[] groups, Shuffle shuffle)
      implements Structure {
    /** Returns the size of the largest group. */
    public int width() {
      return Arrays.stream(groups).max().orElseThrow();
    }

    /** Returns whether two axes, from 0, belong to one group. */
    public boolean sameGroup(int first, int second) {
      int end = 0;
      for (int group = 0; end <= Math.min(first, second); group++) {
        end += groups[group];
      }
      return Math.max(first, second) < end;
    }

    @Override
    public void describe(Description description) {
      description.addPadded(this);
    }

    @Override
    public boolean ordered() {
      return shuffle != Shuffle.WHOLE;
    }
  }

  /**
   * Radical inverses with a base for each axis; 0 stands for an axis on which none was found.
   *
   * @param judged how many leading axes have bases small enough for the sample to show them
   * @param ramp whether one axis is n/N, which makes it a Hammersley set
   * @param starts the index of each axis's first point, if they differ and the digits are plain
   * @param leap the step of the index from one point to the next
   */
  record Halton(
      int[] bases,
      int judged,
      DigitMap digits,
      boolean ramp,
      Start start,
      long offset,
      long[] starts,
      long leap)
      implements Structure {
    @Override
    public void describe(Description description) {
      description.addHalton(this);
    }

    @Override
    public boolean needsAlignedStart() {
      return false;
    }

    @Override
    public boolean ignoresSize(int size) {
      return !ramp;
    }

    @Override
    public int judgedAxes(int dimension) {
      return judged;
    }

    @Override
    public int[] radicalBases() {
      return bases;
    }

    @Override
    public long delay(int first, int second) {
      return starts.length == 0 ? 0 : starts[second] - starts[first];
    }

    @Override
    public boolean nested() {
      return digits == DigitMap.NESTED;
    }

    @Override
    public boolean permutesDigits() {
      return digits != DigitMap.PLAIN && digits != DigitMap.SHIFTED;
    }
  }

  /** What a Halton sequence does to its digits. */
  enum DigitMap {
    PLAIN,
    /** The digits are plain, and each axis is shifted modulo 1. */
    SHIFTED,
    /** Each digit is permuted, whatever the other digits are. */
    PERMUTED,
    PERMUTED_AND_SHIFTED,
    /** A digit's image depends on the digits before it. */
    NESTED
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

  /** A rank-1 lattice. An extensible one shows its vector only modulo the sample's size. */
  record Lattice(LatticeVector vector, double[] shift, Order order, long offset, long offsetModulus)
      implements Structure {
    @Override
    public void describe(Description description) {
      description.addLattice(this);
    }

    @Override
    public boolean ordered() {
      return order == Order.RADICAL_INVERSE;
    }

    @Override
    public int sizeBase() {
      return ordered() ? 2 : 0;
    }

    @Override
    public Optional<LatticeVector> latticeVector() {
      return Optional.of(vector);
    }

    @Override
    public boolean takesEqualSteps() {

      return order == Order.NATURAL;
    }

    @Override
    public boolean lacksOrigin() {
      return !ordered() && offset == 1;
    }
  }

  /** The order in which a lattice's points come. */
  enum Order {
    NATURAL,
    RADICAL_INVERSE,
    OTHER
  }

  /** The points start + n·alpha modulo 1. */
  record Kronecker(double[] alpha) implements Structure {
    @Override
    public void describe(Description description) {
      description.addKronecker(this);
    }

    @Override
    public Start start() {
      return Start.ANY;
    }

    /** A step of 2/N or less may be that of an axis n/N. */
    @Override
    public boolean ignoresSize(int size) {
      return Arrays.stream(alpha).allMatch(step -> step > 2.0 / size);
    }

    @Override
    public boolean takesEqualSteps() {
      return true;
    }

    @Override
    public boolean hasFreeSteps() {
      return true;
    }
  }

  /** A lattice or a Kronecker sequence under x → 1 − |2x − 1|, which hides each step's sign. */
  record Tent(Structure inner) implements Structure {
    @Override
    public void describe(Description description) {
      description.add(inner).add("tent-transformed");
    }

    @Override
    public Structure underlying() {
      return inner;
    }

    @Override
    public boolean mirrored() {
      return true;
    }
  }

  /**
   * Each point x of another construction, together with 1 − x.
   *
   * @param adjacent whether 1 − x follows x at once, or else in the second half of the set
   */
  record Antithetic(Structure inner, boolean adjacent) implements Structure {
    @Override
    public void describe(Description description) {
      description
          .add(inner)
          .add(adjacent ? "in antithetic pairs" : "followed by its antithetic points");
    }

    @Override
    public Structure underlying() {
      return inner.underlying();
    }

    @Override
    public boolean mirrored() {
      return true;
    }
  }

  /** Points that form a balanced net only once the first bits of each coordinate are reversed. */
  record ReversedBits(Net net, int reversedBits) implements Structure {
    @Override
    public void describe(Description description) {
      description.addReversed(this);
    }

    @Override
    public Structure underlying() {
      return net;
    }
  }

  /** No construction that qmcheck knows. */
  record None() implements Structure {
    @Override
    public void describe(Description description) {
      description.add("no known structure");
    }
  }
}
