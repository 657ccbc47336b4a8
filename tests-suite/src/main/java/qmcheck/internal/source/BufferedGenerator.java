package qmcheck.internal.source;

import qmcheck.api.Generator;
import qmcheck.api.PointStream;

/** Lets code written for a {@link Generator} draw from the source under test, a block at a time. */
record BufferedGenerator(SampledSource source) implements Generator {
  private static final int BUFFERED_COORDINATES = 1 << 16;

  @Override
  public String id() {
    return source.profile().id();
  }

  @Override
  public int maxDimension() {
    return source.dimension();
  }

  @Override
  public long maxSize() {
    return source.limit();
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    int drawn = source.nearestDimension(dimension);
    long asked =
        source.traits().dependsOnSize() ? size : Math.max(size, source.traits().leastSize());
    return new Buffered(
        source.guarded().open(drawn, asked, seed), size, Math.max(1, BUFFERED_COORDINATES / drawn));
  }

  private static final class Buffered implements PointStream, AutoCloseable {
    private final GuardedStream stream;
    private final int blockSize;
    private long left;
    private double[][] block = {};
    private int used;

    Buffered(GuardedStream stream, long size, int blockSize) {
      this.stream = stream;
      this.left = size;
      this.blockSize = blockSize;
    }

    @Override
    public void next(double[] point) {
      if (used == block.length) {
        if (left == 0) {
          throw new IllegalStateException("More points were drawn than the stream was opened for");
        }
        block = stream.steps((int) Math.min(left, blockSize));
        left -= block.length;
        used = 0;
      }
      double[] drawn = block[used++];
      for (int j = 0; j < point.length; j++) {
        point[j] = Sample.clean(drawn[j]);
      }
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
