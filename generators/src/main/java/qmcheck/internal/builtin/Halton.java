package qmcheck.internal.builtin;

import java.util.stream.IntStream;
import qmcheck.api.Claims;
import qmcheck.api.PointStream;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.DigitBased;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.PrimeTable;
import qmcheck.internal.stream.Radix;

/** The sequence of Halton (1960), whose axis j is the radical inverse in the j-th prime. */
public class Halton extends AbstractGenerator implements DigitBased {
  public Halton() {
    this("halton", "Halton sequence in the first prime bases");
  }

  private Halton(String id, String description) {
    super(id, description, MAX_DIMENSION, MAX_SIZE);
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    return HaltonStream.plain(dimension);
  }

  @Override
  public Claims claims(int dimension) {
    return Claims.none().withExtensible().withPrecision(52);
  }

  @Override
  public final int[] bases(int dimension) {
    return IntStream.range(0, checkedDimension(dimension)).map(PrimeTable::get).toArray();
  }

  /**
   * Halton points with permuted digits, after Braaten and Weller (1979). As in Owen (2017), each
   * axis and digit position has its own random permutation, which makes the points unbiased.
   */
  public static final class Permuted extends Halton {
    public Permuted() {
      super("halton-permuted", "Halton sequence with random digit permutations");
    }

    @Override
    protected PointStream stream(int dimension, long size, long seed) {
      return HaltonStream.permuted(dimension, seed);
    }

    @Override
    public Claims claims(int dimension) {
      return super.claims(dimension).withRandomized();
    }
  }

  /**
   * The first N Halton values of each axis, in an independent random order (Morokoff and Caflisch
   * 1994, section 7). Each axis keeps its discrepancy, and the pairing between axes is random.
   */
  public static final class Shuffled extends Halton {
    public Shuffled() {
      super("halton-shuffled", "The first N Halton values of each axis, each in a random order");
    }

    @Override
    protected PointStream stream(int dimension, long size, long seed) {
      long n = checkedSize(size);
      long[] keys = Hash.keys(seed, dimension);
      int[] bases = bases(dimension);
      return new IndexedStream(n) {
        @Override
        protected void write(long index, double[] point) {
          for (int axis = 0; axis < dimension; axis++) {
            point[axis] = radicalInverse(Permutation.apply(keys[axis], n, index), bases[axis]);
          }
        }
      };
    }

    @Override
    public Claims claims(int dimension) {
      return Claims.none();
    }

    private static double radicalInverse(long index, int base) {
      double numerator = 0;
      double scale = 1;
      for (long rest = index; rest > 0; rest /= base) {
        numerator = numerator * base + rest % base;
        scale *= base;
      }
      return Radix.belowOne(numerator / scale);
    }
  }
}
