package qmcheck.internal.scramble;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import qmcheck.generators.Randomization;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.Radix;

/** Randomizations as maps of [0, 1), for a source that gives only its coordinates. */
final class AxisMaps {
  // With a scale up to 2^50, rounding x · scale recovers the digits despite the error in x.
  private static final long SAFE_SCALE = 1L << 50;

  private AxisMaps() {}

  /** Returns one axis's map, which only one thread may use at a time. */
  static DoubleUnaryOperator of(Randomization kind, int base, long key) {
    if (kind == Randomization.SHIFT) {
      double shift = Hash.unit(Hash.at(key, 0));
      return x -> x + shift - Math.floor(x + shift);
    }
    if (kind == Randomization.TENT) {
      return of(Randomization.SHIFT, base, key)
          .andThen(x -> Radix.belowOne(2 * Math.min(x, 1 - x)));
    }
    return base == 2 ? binary(kind, key) : inBase(kind, Radix.within(base, SAFE_SCALE), key);
  }

  private static DoubleUnaryOperator binary(Randomization kind, long key) {
    if (kind == Randomization.OWEN) {
      return onBits(new OwenScramble(key)::binary);
    }
    long shift = LinearScramble.shift(2, key);
    if (kind == Randomization.DIGITAL_SHIFT) {
      return onBits(bits -> bits ^ shift);
    }
    LongUnaryOperator matrix = LinearScramble.binary(key);
    return onBits(bits -> matrix.applyAsLong(bits) ^ shift);
  }

  private static DoubleUnaryOperator onBits(LongUnaryOperator map) {
    return x -> (map.applyAsLong((long) (x * 0x1p52) << 12) >>> 12) * 0x1p-52;
  }

  private static DoubleUnaryOperator inBase(Randomization kind, Radix radix, long key) {
    Consumer<int[]> scramble =
        switch (kind) {
          case OWEN -> digits -> OwenScramble.apply(key, radix.base(), digits);
          case DIGITAL_SHIFT -> digitalShift(radix, key);
          default -> LinearScramble.inBase(radix, key).andThen(digitalShift(radix, key));
        };
    int[] digits = new int[radix.digits()];
    // A large base leaves a gap below its last digit, which is filled as further digits would.
    long tailKey = Hash.key(key, -1);
    return x -> {
      long numerator = Math.min(Math.round(x * radix.scale()), radix.scale() - 1);
      radix.split(numerator, digits);
      scramble.accept(digits);
      double tail =
          Hash.unit(Hash.at(tailKey, kind == Randomization.DIGITAL_SHIFT ? 0 : numerator));
      return Radix.belowOne((radix.join(digits) + tail) / radix.scale());
    };
  }

  private static Consumer<int[]> digitalShift(Radix radix, long key) {
    int[] shift = LinearScramble.shiftDigits(radix, key);
    return digits -> {
      for (int k = 0; k < digits.length; k++) {
        int sum = digits[k] + shift[k];
        digits[k] = sum < radix.base() ? sum : sum - radix.base();
      }
    };
  }
}
