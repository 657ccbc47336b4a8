package qmcheck.internal.measure.scramble;

import java.util.SplittableRandom;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;

/** Sobol' points in 32 bits, scrambled by a hash on their reversed bits as renderers do it. */
public record HashedSobol(Hash hash, boolean shuffled, boolean single) implements Generator {
  /** Each changes a bit only by the bits below it, which makes it a nested scramble. */
  public enum Hash {
    /** Laine and Karras (2011). */
    LAINE_KARRAS,
    /** Vegdahl (2021), the final version. */
    VEGDAHL,
    /** An affine map modulo 2^32. It is a universal hash, so its flips are independent in pairs. */
    MULTIPLY_ADD,
    /** Two rounds of a quadratic permutation with seeded constants. */
    QUADRATIC,
    /**
     * A fixed permutation between two digital shifts, so that the first digits share their flips.
     */
    FIXED_BETWEEN_SHIFTS,
    /** A full hash for each digit, which is Owen's scramble. */
    EACH_DIGIT;

    int apply(int x, int seed) {
      return switch (this) {
        case LAINE_KARRAS -> spread(x + seed, 0x6c50b47c, 0xb82f1e52, 0xc7afe638, 0x8d22f6e6);
        case VEGDAHL ->
            spread((spread(x, 0x3d20adea) + seed) * (seed >>> 16 | 1), 0x05526c56, 0x53a22864);
        case MULTIPLY_ADD -> x * (mix(seed, 1) | 1) + seed;
        case QUADRATIC -> quadratic(quadratic(x ^ seed, mix(seed, 1)) ^ mix(seed, 2), mix(seed, 3));
        case FIXED_BETWEEN_SHIFTS -> spread(x ^ seed, 0x9e3779b4) ^ mix(seed, 1);
        case EACH_DIGIT -> flipEachDigit(x, seed);
      };
    }

    private static int flipEachDigit(int x, int seed) {
      int flips = 0;
      for (int k = 0; k < 32; k++) {
        flips |= (mix(seed, 1 << k | (x & ((1 << k) - 1))) & 1) << k;
      }
      return x ^ flips;
    }

    private static int spread(int x, int... evenConstants) {
      for (int constant : evenConstants) {
        x ^= x * constant;
      }
      return x;
    }

    private static int quadratic(int x, int key) {
      return x * (2 * x + (key | 1));
    }
  }

  public HashedSobol(Hash hash) {
    this(hash, false, false);
  }

  @Override
  public String id() {
    return "hashed";
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    GeneratingMatrices matrices =
        Generators.builtIn("sobol").generatingMatrices(dimension, 0).orElseThrow();
    int[] next = {0};
    return point -> {
      int index = shuffled ? scramble(next[0]++, mix(seed, -1)) : next[0]++;
      for (int axis = 0; axis < dimension; axis++) {
        int bits = 0;
        for (int rest = index; rest != 0; rest &= rest - 1) {
          bits ^= (int) (matrices.column(axis, Integer.numberOfTrailingZeros(rest)) >>> 32);
        }
        double x = Integer.toUnsignedLong(scramble(bits, mix(seed, axis))) * 0x1p-32;
        point[axis] = single ? Math.min((float) x, Math.nextDown(1f)) : x;
      }
    };
  }

  private int scramble(int bits, int seed) {
    return Integer.reverse(hash.apply(Integer.reverse(bits), seed));
  }

  private static int mix(long seed, int stream) {
    return new SplittableRandom(seed << 32 | Integer.toUnsignedLong(stream)).nextInt();
  }
}
