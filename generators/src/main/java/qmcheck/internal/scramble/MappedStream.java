package qmcheck.internal.scramble;

import java.util.function.DoubleUnaryOperator;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.stream.PointStreams;

/** Applies a map to each axis of a stream. It seeks if the stream does, and closes it. */
class MappedStream implements PointStream, AutoCloseable {
  private final PointStream source;
  private final DoubleUnaryOperator[] maps;

  private MappedStream(PointStream source, DoubleUnaryOperator[] maps) {
    this.source = source;
    this.maps = maps;
  }

  static PointStream of(PointStream source, DoubleUnaryOperator[] maps) {
    return source instanceof SeekableStream seekable
        ? new Seekable(seekable, maps)
        : new MappedStream(source, maps);
  }

  @Override
  public void next(double[] point) {
    source.next(point);
    map(point);
  }

  @Override
  public void fill(double[][] block) {
    source.fill(block);
    for (double[] point : block) {
      map(point);
    }
  }

  @Override
  public void close() throws Exception {
    PointStreams.close(source);
  }

  private void map(double[] point) {
    for (int axis = 0; axis < maps.length; axis++) {
      point[axis] = maps[axis].applyAsDouble(point[axis]);
    }
  }

  private static final class Seekable extends MappedStream implements SeekableStream {
    private final SeekableStream seekable;

    Seekable(SeekableStream source, DoubleUnaryOperator[] maps) {
      super(source, maps);
      this.seekable = source;
    }

    @Override
    public void seek(long index) {
      seekable.seek(index);
    }
  }
}
