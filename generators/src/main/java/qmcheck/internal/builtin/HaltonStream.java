package qmcheck.internal.builtin;

import java.util.Arrays;
import java.util.function.IntFunction;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.PrimeTable;

/**
 * Halton points with no integer division and no test for each coordinate.
 *
 * <p>A coordinate is (first digit's term + later digits' terms) / b^r, one correctly rounded
 * division in a loop that the compiler vectorizes. The later digits change once in b steps, so each
 * axis is queued under the index of its next carry, and a point has only Σ 1/b ≈ 2 of them to
 * handle.
 */
final class HaltonStream extends IndexedStream {
  private static final int NONE = -1;

  private final RadicalInverse[] axes;
  private final boolean permuted;
  private final double[] scales;
  private final double[] units;
  private final double[] firstTerms;
  private final double[] laterTerms;
  private final long[] lastCarry;

  // For each index, modulo a length above every base, a linked list of the axes that carry there.
  private final int[] carryQueue;
  private final int[] nextInQueue;

  private HaltonStream(int dimension, boolean permuted, IntFunction<RadicalInverse> axis) {
    super(AbstractGenerator.MAX_SIZE);
    this.permuted = permuted;
    axes = new RadicalInverse[dimension];
    Arrays.setAll(axes, axis);
    scales = Arrays.stream(axes).mapToDouble(digits -> digits.scale).toArray();
    units = Arrays.stream(axes).mapToDouble(digits -> digits.scale / digits.base).toArray();
    firstTerms = new double[dimension];
    laterTerms = new double[dimension];
    lastCarry = new long[dimension];
    carryQueue = new int[2 * Integer.highestOneBit(PrimeTable.get(dimension))];
    nextInQueue = new int[dimension];
    moveTo(0);
  }

  static HaltonStream plain(int dimension) {
    return new HaltonStream(dimension, false, axis -> new RadicalInverse(PrimeTable.get(axis)));
  }

  static HaltonStream permuted(int dimension, long seed) {
    return new HaltonStream(
        dimension,
        true,
        axis -> new RadicalInverse.Permuted(PrimeTable.get(axis), Hash.key(seed, axis)));
  }

  @Override
  protected void write(long index, double[] point) {
    for (int axis = 0; permuted && axis < axes.length; axis++) {
      firstTerms[axis] = axes[axis].term(0, (int) (index - lastCarry[axis]));
    }
    divide(point, firstTerms, laterTerms, scales, units);
    int slot = slot(index + 1);
    int axis = carryQueue[slot];
    carryQueue[slot] = NONE;
    while (axis != NONE) {
      int next = nextInQueue[axis];
      firstTerms[axis] = 0;
      laterTerms[axis] = axes[axis].carry();
      schedule(axis, index + 1);
      axis = next;
    }
  }

  private static void divide(
      double[] point, double[] firstTerms, double[] laterTerms, double[] scales, double[] units) {
    for (int axis = 0; axis < firstTerms.length; axis++) {
      double term = firstTerms[axis];
      point[axis] = (term + laterTerms[axis]) / scales[axis];
      firstTerms[axis] = term + units[axis];
    }
  }

  @Override
  protected void moveTo(long index) {
    Arrays.fill(carryQueue, NONE);
    for (int axis = 0; axis < axes.length; axis++) {
      long digit = index % axes[axis].base;
      firstTerms[axis] = digit * units[axis];
      laterTerms[axis] = axes[axis].moveTo(index);
      schedule(axis, index - digit);
    }
  }

  private void schedule(int axis, long carried) {
    lastCarry[axis] = carried;
    int slot = slot(carried + axes[axis].base);
    nextInQueue[axis] = carryQueue[slot];
    carryQueue[slot] = axis;
  }

  private int slot(long index) {
    return (int) index & (carryQueue.length - 1);
  }
}
