package qmcheck.internal.estimation;

import java.util.Arrays;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;
import qmcheck.internal.stream.DigitBased;
import qmcheck.internal.stream.RoundedCoordinates;

/**
 * A guarded source as a generator that can be randomized. A coordinate outside the cube is the
 * source's fault, and never reaches the integrand. One that was rounded up to 1 is moved below it.
 */
final class CheckedSource implements Generator, DigitBased, RoundedCoordinates {
  private final GuardedGenerator source;
  private final int[] digitBases;
  private final double rounding;
  private long ones;

  CheckedSource(GuardedGenerator source, int[] digitBases, double rounding) {
    this.source = source;
    this.digitBases = digitBases;
    this.rounding = rounding;
  }

  /** Returns how many coordinates of 1 it has met. */
  long ones() {
    return ones;
  }

  @Override
  public String id() {
    return source.profile().id();
  }

  @Override
  public long maxSize() {
    return source.profile().maxSize();
  }

  @Override
  public int[] bases(int dimension) {
    int[] bases = new int[dimension];
    Arrays.setAll(bases, axis -> digitBases[Math.min(axis, digitBases.length - 1)]);
    return bases;
  }

  @Override
  public double rounding() {
    return rounding;
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    return new CheckedStream(source.open(dimension, size, seed), seed);
  }

  private final class CheckedStream implements PointStream, AutoCloseable {
    private final GuardedStream stream;
    private final long seed;
    private long index;

    CheckedStream(GuardedStream stream, long seed) {
      this.stream = stream;
      this.seed = seed;
    }

    @Override
    public void next(double[] point) {
      fill(new double[][] {point});
    }

    @Override
    public void fill(double[][] block) {
      double[][] points = stream.fill(block.length);
      for (int row = 0; row < block.length; row++, index++) {
        for (int axis = 0; axis < block[row].length; axis++) {
          double x = points[row][axis];
          block[row][axis] = Sample.valid(x) ? x : moved(x, axis);
        }
      }
    }

    private double moved(double x, int axis) {
      if (x != 1) {
        throw new PluginFault(
            PluginFault.Kind.BAD_OUTPUT,
            "gave " + x + " as a coordinate, which lies outside [0, 1)",
            Text.format("It is dimension %d of point %d, with seed %d.", axis + 1, index, seed));
      }
      ones++;
      return Sample.clean(x);
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
