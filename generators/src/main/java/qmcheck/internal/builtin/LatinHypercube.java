package qmcheck.internal.builtin;

import qmcheck.api.Claims;
import qmcheck.api.PointStream;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.Radix;

/**
 * One random point in each of the N strata of every axis, with the strata paired at random (McKay,
 * Beckman and Conover 1979). The axes are perfect and nothing else is, which makes it a control.
 */
public final class LatinHypercube extends AbstractGenerator {
  public LatinHypercube() {
    super("latin-hypercube", "Latin hypercube sample", MAX_DIMENSION, MAX_SIZE);
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    long n = checkedSize(size);
    long[] orders = Hash.keys(Hash.key(seed, 0), dimension);
    long[] offsets = Hash.keys(Hash.key(seed, 1), dimension);
    return new IndexedStream(n) {
      @Override
      protected void write(long index, double[] point) {
        for (int axis = 0; axis < dimension; axis++) {
          long stratum = Permutation.apply(orders[axis], n, index);
          point[axis] = Radix.belowOne((stratum + Hash.unit(Hash.at(offsets[axis], index))) / n);
        }
      }
    };
  }

  @Override
  public Claims claims(int dimension) {
    return Claims.none().withRandomized().withPrecision(52);
  }
}
