package qmcheck.internal.net;

import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.simd.Simd;
import qmcheck.internal.stream.IndexedStream;

/**
 * A base-2 net at one exclusive or for each coordinate (Antonov and Saleev 1979).
 *
 * <p>From n to n + 1, with c trailing ones in n, the Gray code flips digit c and the index itself
 * flips digits 0 to c. So either order adds one precomputed vector. A coordinate is kept as the bit
 * pattern of the double 1 + x, which turns the conversion into a subtraction.
 */
final class BinaryNetStream extends IndexedStream {
  private static final int UNUSED_BITS = Long.SIZE - DigitalNet.BITS;
  private static final long ONE = Double.doubleToRawLongBits(1.0);

  private static final Simd SIMD = new Simd(() -> VectorSteps.warmUp());
  private static final double SCALAR_SECONDS_PER_COORDINATE = 5e-10;

  private final long[][] steps; // [c][axis], with a zero row for the step past the last point
  private final long[] origin;
  private final long[] state;

  BinaryNetStream(GeneratingMatrices matrices, long[] shift, Order order, long limit) {
    super(limit);
    int dimension = matrices.dimension();
    steps = new long[matrices.columns() + 1][dimension];
    origin = new long[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      long step = 0;
      for (int c = 0; c < matrices.columns(); c++) {
        long column = matrices.column(axis, c) >>> UNUSED_BITS;
        step = order == Order.NATURAL ? step ^ column : column;
        steps[c][axis] = step;
      }
      origin[axis] = ONE | shift[axis] >>> UNUSED_BITS;
    }
    state = origin.clone();
  }

  @Override
  protected void write(long index, double[] point) {
    writeOne(index, point, 0);
  }

  @Override
  protected void write(long first, double[][] block) {
    if (!SIMD.ready()) {
      SIMD.expect(SCALAR_SECONDS_PER_COORDINATE * block.length * state.length);
    }
    write(first, block, SIMD.ready());
  }

  /** Writes a block, with SIMD for the axes that fill whole vectors if asked to. */
  void write(long first, double[][] block, boolean vectors) {
    int done = vectors ? VectorSteps.write(state, steps, first, block) : 0;
    for (int row = 0; done < state.length && row < block.length; ) {
      if (((first + row) & 7) == 0 && block.length - row >= 8) {
        writeEight(first + row, block, row, done);
        row += 8;
      } else {
        writeOne(first + row, block[row], done);
        row++;
      }
    }
  }

  private void writeOne(long index, double[] point, int firstAxis) {
    long[] step = steps[Long.numberOfTrailingZeros(~index)];
    for (int axis = firstAxis; axis < state.length; axis++) {
      long bits = state[axis];
      point[axis] = coordinate(bits);
      state[axis] = bits ^ step[axis];
    }
  }

  /**
   * From a multiple of 8 the steps are always 0, 1, 0, 2, 0, 1, 0. Taking them in one pass keeps
   * the state in a register, which leaves one store for each coordinate.
   */
  private void writeEight(long index, double[][] block, int row, int firstAxis) {
    long[] step0 = steps[0];
    long[] step1 = steps[1];
    long[] step2 = steps[2];
    long[] last = steps[Long.numberOfTrailingZeros(~(index + 7))];
    for (int axis = firstAxis; axis < state.length; axis++) {
      long a = step0[axis];
      long b = step1[axis];
      long x = state[axis];
      long y = x ^ b ^ step2[axis];
      state[axis] = y ^ b ^ last[axis];
      block[row][axis] = coordinate(x);
      block[row + 1][axis] = coordinate(x ^ a);
      block[row + 2][axis] = coordinate(x ^ a ^ b);
      block[row + 3][axis] = coordinate(x ^ b);
      block[row + 4][axis] = coordinate(y);
      block[row + 5][axis] = coordinate(y ^ a);
      block[row + 6][axis] = coordinate(y ^ a ^ b);
      block[row + 7][axis] = coordinate(y ^ b);
    }
  }

  private static double coordinate(long bits) {
    return Double.longBitsToDouble(bits) - 1;
  }

  /** On the way to n, step c has been taken an odd number of times if n's Gray code has bit c. */
  @Override
  protected void moveTo(long index) {
    System.arraycopy(origin, 0, state, 0, state.length);
    for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      long[] step = steps[Long.numberOfTrailingZeros(gray)];
      for (int axis = 0; axis < state.length; axis++) {
        state[axis] ^= step[axis];
      }
    }
  }
}
