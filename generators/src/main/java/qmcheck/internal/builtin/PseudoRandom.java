package qmcheck.internal.builtin;

import qmcheck.api.Claims;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;

/** Independent uniform points: the baseline that a quasi-random generator must beat. */
public class PseudoRandom extends AbstractGenerator {
  public PseudoRandom() {
    this("random", "Pseudo-random points (SplitMix64)");
  }

  private PseudoRandom(String id, String description) {
    super(id, description, MAX_DIMENSION, Long.MAX_VALUE);
  }

  /** Gives each axis a sequence of its own, so that it does not depend on the dimension. */
  static SeekableStream points(int dimension, long seed) {
    long[] keys = Hash.keys(seed, dimension);
    return new IndexedStream(Long.MAX_VALUE) {
      @Override
      protected void write(long index, double[] point) {
        for (int axis = 0; axis < keys.length; axis++) {
          point[axis] = Hash.unit(Hash.at(keys[axis], index));
        }
      }
    };
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    return points(dimension, seed);
  }

  @Override
  public final Claims claims(int dimension) {
    return Claims.none().withExtensible().withRandomized().withPrecision(53);
  }

  /** Point n is (ρ_n, …, ρ_(n+s−1)) of one sequence ρ (Morokoff and Caflisch 1994, section 4). */
  public static final class Overlapping extends PseudoRandom {
    public Overlapping() {
      super("random-overlapping", "Overlapping windows of one pseudo-random sequence");
    }

    @Override
    protected PointStream stream(int dimension, long size, long seed) {
      long key = Hash.key(seed, 0);
      return new IndexedStream(Long.MAX_VALUE) {
        @Override
        protected void write(long index, double[] point) {
          for (int axis = 0; axis < dimension; axis++) {
            point[axis] = Hash.unit(Hash.at(key, index + axis));
          }
        }
      };
    }
  }
}
