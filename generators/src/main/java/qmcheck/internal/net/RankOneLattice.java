package qmcheck.internal.net;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.Claims;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;

/**
 * The n points {i·z / n}. For n = 2^k they come in radical-inverse order, so that the first 2^j are
 * a lattice too, and otherwise in the order of i.
 */
public final class RankOneLattice extends AbstractGenerator {
  private final LatticeVector vector;
  private final boolean embedded;

  public RankOneLattice(String id, String description, LatticeVector vector) {
    super(id, description, vector.dimension(), vector.modulus());
    if (vector.modulus() > MAX_SIZE) {
      throw new InputException(id + " has " + vector.modulus() + " points; the limit is 2^52.");
    }
    this.vector = vector;
    this.embedded = Long.bitCount(vector.modulus()) == 1;
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    long[] z = components(dimension);
    return embedded ? radicalInverseOrder(z) : new InOrder(z, maxSize());
  }

  @Override
  public Claims claims(int dimension) {
    return embedded ? Claims.none().withExtensible() : Claims.none();
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return Optional.of(LatticeVector.of(vector.modulus(), components(checkedDimension(dimension))));
  }

  private long[] components(int dimension) {
    return IntStream.range(0, dimension).mapToLong(vector::component).toArray();
  }

  /** Takes the radical inverse of i as a 64-bit fraction, so that overflow is the modulo 1. */
  private PointStream radicalInverseOrder(long[] z) {
    return new IndexedStream(maxSize()) {
      @Override
      protected void write(long index, double[] point) {
        long fraction = Long.reverse(index);
        for (int axis = 0; axis < z.length; axis++) {
          point[axis] = Hash.unit(fraction * z[axis]);
        }
      }
    };
  }

  private static final class InOrder extends IndexedStream {
    private final long[] z;
    private final long n;
    private final long[] residues;

    InOrder(long[] z, long n) {
      super(n);
      this.z = z;
      this.n = n;
      this.residues = new long[z.length];
    }

    @Override
    protected void write(long index, double[] point) {
      for (int axis = 0; axis < z.length; axis++) {
        point[axis] = (double) residues[axis] / n;
        long excess = residues[axis] + z[axis] - n;
        residues[axis] = excess + (n & excess >> 63);
      }
    }

    @Override
    protected void moveTo(long index) {
      BigInteger i = BigInteger.valueOf(index);
      BigInteger modulus = BigInteger.valueOf(n);
      Arrays.setAll(
          residues, axis -> i.multiply(BigInteger.valueOf(z[axis])).mod(modulus).longValue());
    }
  }
}
