package qmcheck.internal.builtin;

import java.math.BigInteger;
import java.util.Arrays;
import qmcheck.api.PointStream;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.Radix;

/**
 * The midpoints of a regular grid, as a control. If N is no s-th power, the sides differ by one and
 * the few cells too many are skipped at even intervals.
 */
public final class Grid extends AbstractGenerator {
  public Grid() {
    super("grid", "Midpoints of a regular grid", MAX_DIMENSION, MAX_SIZE);
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    long n = checkedSize(size);
    long[] sides = new long[dimension];
    // One below the root, in case that was rounded up.
    Arrays.fill(sides, Math.max(1, (long) Math.pow((double) n, 1.0 / dimension) - 1));
    long cells = Arrays.stream(sides).reduce(1, Math::multiplyExact);
    for (int axis = 0; cells < n; axis = (axis + 1) % dimension) {
      cells += cells / sides[axis]++;
    }
    return new Midpoints(sides, cells, n);
  }

  /** Point i lies in cell ⌊i·cells / n⌋, which is kept with its remainder. */
  private static final class Midpoints extends IndexedStream {
    private final long[] sides;
    private final long cells;
    private final long n;
    private long cell;
    private long remainder;

    Midpoints(long[] sides, long cells, long n) {
      super(n);
      this.sides = sides;
      this.cells = cells;
      this.n = n;
    }

    @Override
    protected void write(long index, double[] point) {
      long rest = cell;
      for (int axis = 0; axis < sides.length; axis++) {
        point[axis] = Radix.belowOne((rest % sides[axis] + 0.5) / sides[axis]);
        rest /= sides[axis];
      }
      cell += (remainder + cells) / n;
      remainder = (remainder + cells) % n;
    }

    @Override
    protected void moveTo(long index) {
      BigInteger[] parts =
          BigInteger.valueOf(index)
              .multiply(BigInteger.valueOf(cells))
              .divideAndRemainder(BigInteger.valueOf(n));
      cell = parts[0].longValue();
      remainder = parts[1].longValue();
    }
  }
}
