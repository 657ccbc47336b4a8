package qmcheck.internal.net;

import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.DigitBased;
import qmcheck.internal.stream.Radix;

/** A generator that is defined by its generating matrices. */
public abstract class DigitalNet extends AbstractGenerator implements DigitBased {
  /** The binary digits that a base-2 coordinate carries: all of a double's fraction field. */
  public static final int BITS = 52;

  private final Order order;

  // Replicates open many streams in one dimension, so the last matrices are kept.
  private volatile @Nullable GeneratingMatrices latest;

  protected DigitalNet(String id, String description, int maxDimension, long maxSize, Order order) {
    super(id, description, maxDimension, maxSize);
    this.order = order;
  }

  /** Returns the net of the given matrices. It makes no claims. */
  public static DigitalNet of(
      String id, String description, GeneratingMatrices matrices, Order order) {
    return new DigitalNet(id, description, matrices.dimension(), size(matrices), order) {
      @Override
      protected GeneratingMatrices build(int dimension) {
        long[][] columns = new long[dimension][matrices.columns()];
        for (int axis = 0; axis < dimension; axis++) {
          for (int k = 0; k < matrices.columns(); k++) {
            columns[axis][k] = matrices.column(axis, k);
          }
        }
        return GeneratingMatrices.of(matrices.base(), matrices.rows(), columns);
      }
    };
  }

  /** Computes the matrices for a dimension that is known to be in range. */
  protected abstract GeneratingMatrices build(int dimension);

  public final GeneratingMatrices matrices(int dimension) {
    GeneratingMatrices matrices = latest;
    if (matrices == null || matrices.dimension() != dimension) {
      matrices = build(checkedDimension(dimension));
      latest = matrices;
    }
    return matrices;
  }

  /**
   * Opens a stream on other matrices of the same shape, in this net's order and with its limit.
   *
   * @param shift a digital shift for each axis: 64 digits in base 2, and the numerator of a {@link
   *     Radix} otherwise
   */
  public final SeekableStream open(GeneratingMatrices matrices, long[] shift) {
    return matrices.base() == 2
        ? new BinaryNetStream(matrices, shift, order, maxSize())
        : new PrimeNetStream(matrices, shift, order, maxSize());
  }

  @Override
  protected final PointStream stream(int dimension, long size, long seed) {
    return open(matrices(dimension), new long[dimension]);
  }

  @Override
  public final Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return Optional.of(matrices(dimension));
  }

  @Override
  public final int[] bases(int dimension) {
    return DigitBased.uniform(matrices(dimension).base(), dimension);
  }

  /** Returns b^k, or the greatest power of b that an index can reach. */
  private static long size(GeneratingMatrices matrices) {
    int reach = Radix.within(matrices.base(), Long.MAX_VALUE).digits();
    return ArithmeticUtils.pow((long) matrices.base(), Math.min(matrices.columns(), reach));
  }
}
