package qmcheck.internal.check.axes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Doublings;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.SoundDegrees;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Structure;

/** Tells whether two axes agree for longer than those of a sound construction can. */
final class CopyChance {
  static final double IN_A_LATTICE = 0.01;

  private final CheckContext context;
  private final int size;
  private @Nullable List<double[]> later;

  CopyChance(CheckContext context) {
    this.context = context;
    size = context.sample().size();
  }

  /** Judges by the pair's own place too, so that more axes in the run do not excuse it. */
  boolean rulesOut(AxisCopy pair) {
    Structure structure = context.structure().underlying();
    int axes = context.usage().sourceAxis(context.dimension() - 1) + 1;
    long among = Triangle.pairs(context.usage().sourceAxis(pair.second()) + 1);
    if (structure.latticeVector().isPresent()) {
      // There are only N/4 odd components up to sign, and extensible vectors start at N = 1,024.
      return (axes <= size / 16 && (size >= 1024 || structure.takesEqualSteps()))
          || Math.scalb(4.0 * among, -heldBits(pair)) <= IN_A_LATTICE;
    }
    // Faure's axes agree up to N = b. Sobol's and Niederreiter's have parted at the sum of their
    // degrees.
    return size > 2 * LargestBases.of(context).faure()
        && (differ(TValues.digits(2, size), Triangle.pairs(axes))
            || (heldBits(pair)
                    >= SoundDegrees.of(context, pair.first())
                        + SoundDegrees.of(context, pair.second())
                && pair.relation() != AxisCopy.Relation.SCRAMBLE
                && differ(heldBits(pair), among)));
  }

  /** Sobol' matrices with m columns have m(m − 1)/2 free bits. */
  private static boolean differ(int m, long pairs) {
    return Math.scalb(FalseAlarms.PER_CHECK, m * (m - 1) / 2) > pairs;
  }

  /** Returns the bits of N up to which the pair was seen to agree. */
  int heldBits(AxisCopy pair) {
    int bits = TValues.digits(2, size);
    if (later == null) {
      Doublings doublings = Doublings.of(context);
      later =
          IntStream.range(bits, 30)
              .mapToObj(doublings::point)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
    }
    return bits
        + (int) later.stream().takeWhile(point -> pair.holdsAt(point, context.sample())).count();
  }
}
