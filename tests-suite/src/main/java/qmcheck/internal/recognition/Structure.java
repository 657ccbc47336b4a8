package qmcheck.internal.recognition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/** The construction that points were found to follow. */
public sealed interface Structure {
  /** Returns how many points the source skips at its start, as far as the sample can tell. */
  default long offset() {
    return 0;
  }

  /** Returns the number modulo which the offset is known, or 0 if it is known in full. */
  default long offsetModulus() {
    return 0;
  }

  /** Returns the construction before a tent transform, antithetic pairing or bit reversal. */
  default Structure underlying() {
    return this;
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
    /** Returns the greatest m for which the matrices give true t-values, which takes m digits. */
    public int reliableM() {
      return Math.min(matrices.columns(), digits);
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
      implements Structure {}

  /** What was done to the digits of a net's points. */
  enum Scramble {
    NONE,
    /** The leading digits of every axis are permuted in a way that no matrix gives. */
    NESTED,
    /** Each digit is permuted, whatever the other digits are. */
    POSITIONAL,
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
      implements Structure {}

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

  /** Where the axes of a Halton sequence start. */
  enum Start {
    /** All start at the offset. */
    COMMON,
    /** Each starts at an index of its own: the random start of Wang and Hickernell (2000). */
    PER_AXIS,
    /** The points cannot show it. */
    UNKNOWN
  }

  /** A rank-1 lattice. An extensible one shows its vector only modulo the sample's size. */
  record Lattice(LatticeVector vector, double[] shift, Order order, long offset, long offsetModulus)
      implements Structure {}

  /** The order in which a lattice's points come. */
  enum Order {
    NATURAL,
    RADICAL_INVERSE,
    OTHER
  }

  /** The points start + n·alpha modulo 1. */
  record Kronecker(double[] alpha) implements Structure {}

  /** A lattice or a Kronecker sequence under x → 1 − |2x − 1|, which hides each step's sign. */
  record Tent(Structure inner) implements Structure {
    @Override
    public Structure underlying() {
      return inner;
    }
  }

  /**
   * Each point x of another construction, together with 1 − x.
   *
   * @param adjacent whether 1 − x follows x at once, or else in the second half of the set
   */
  record Antithetic(Structure inner, boolean adjacent) implements Structure {
    @Override
    public Structure underlying() {
      return inner.underlying();
    }
  }

  /** Points that form a balanced net only once the first bits of each coordinate are reversed. */
  record ReversedBits(Net net, int bits) implements Structure {
    @Override
    public Structure underlying() {
      return net;
    }
  }

  /** No construction that qmcheck knows. */
  record None() implements Structure {}
}
