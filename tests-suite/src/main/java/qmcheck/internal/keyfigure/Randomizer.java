package qmcheck.internal.keyfigure;

import java.util.BitSet;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.stream.DigitBased;

/**
 * Makes unbiased replicates of a point set that are as good as the set and no better. A scrambled
 * net gets Owen's scramble, any other net a digital shift, and all else a shift modulo 1.
 */
record Randomizer(Randomization kind, int base) {
  /** That of built-in Sobol'. */
  static final Randomizer BINARY_NET = new Randomizer(Randomization.DIGITAL_SHIFT, 2);

  /** Lifts a value that was rounded to six decimals back onto the grid, before digits are read. */
  private static final double ROUNDING = 0x1p-20;

  /** Rounding, or a dropped first point, may leave this share of an axis's strata empty. */
  private static final double EMPTY_STRATA = 0.01;

  /** Places within a stratum are told apart to this many parts. */
  private static final int PLACES = 16;

  /** A plain net has one place, or two if it starts late, and rounding may double them. */
  private static final int MOST_PLAIN_PLACES = 4;

  /** So many leading axes show whether a net is scrambled. */
  private static final int AXES = 32;

  /** Returns the one that suits points that are a net in this base, or no net if it is 0. */
  static Randomizer suiting(double[][] points, int netBase) {
    if (!Primes.isPrime(netBase)) {
      return new Randomizer(Randomization.SHIFT, 2);
    }
    return new Randomizer(
        scrambled(points, netBase) ? Randomization.OWEN : Randomization.DIGITAL_SHIFT, netBase);
  }

  boolean scrambles() {
    return kind == Randomization.OWEN;
  }

  /** Returns the noun for one replicate. */
  String noun() {
    return switch (kind) {
      case OWEN -> "scramble";
      case DIGITAL_SHIFT -> "digital shift";
      default -> "shift";
    };
  }

  /** Returns the leading axes of a numbered replicate. It does not depend on the run's seed. */
  double[][] replicate(double[][] points, int width, int number) {
    double lift = kind == Randomization.DIGITAL_SHIFT ? ROUNDING : 0;
    double[][] replicate = new double[points.length][width];
    Generators.randomize(new Stored(points, base, lift), kind)
        .open(width, points.length, number)
        .fill(replicate);
    return replicate;
  }

  /**
   * A scramble, linear or nested, leaves one point in each stratum of an axis and varies its place
   * there. Before it, and after a shift, all the points have the same place.
   */
  private static boolean scrambled(double[][] points, int base) {
    int strata = (int) TValues.size(base, TValues.digits(base, points.length));
    int axes = Math.min(AXES, points[0].length);
    int varied = 0;
    for (int axis = 0; axis < axes; axis++) {
      BitSet filled = new BitSet();
      BitSet places = new BitSet();
      for (int n = 0; n < strata; n++) {
        double x = points[n][axis] * strata;
        filled.set((int) x);
        places.set((int) (x % 1 * PLACES));
      }
      if (strata - filled.cardinality() > Math.ceil(EMPTY_STRATA * strata)) {
        return false;
      }
      varied += places.cardinality() > MOST_PLAIN_PLACES ? 1 : 0;
    }
    return 2 * varied > axes;
  }

  private record Stored(double[][] points, int base, double lift) implements Generator, DigitBased {
    @Override
    public String id() {
      return "stored";
    }

    @Override
    public int[] bases(int dimension) {
      return DigitBased.uniform(base, dimension);
    }

    @Override
    public PointStream open(int dimension, long size, long seed) {
      int[] next = {0};
      return point -> {
        double[] stored = points[next[0]++];
        for (int axis = 0; axis < dimension; axis++) {
          point[axis] = Math.min(stored[axis] + lift, Math.nextDown(1.0));
        }
      };
    }
  }
}
