package qmcheck.internal.experiment;

import java.util.function.IntToLongFunction;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;

/**
 * A sequence without its first points, which lie near the origin.
 *
 * @param dropped how many points to drop, by dimension
 */
public record SkippedSequence(Generator sequence, IntToLongFunction dropped) implements Generator {

  @Override
  public String id() {
    return sequence.id();
  }

  @Override
  public int minDimension() {
    return sequence.minDimension();
  }

  @Override
  public int maxDimension() {
    return sequence.maxDimension();
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    long start = dropped.applyAsLong(dimension);
    PointStream stream = sequence.open(dimension, start + size, seed);
    if (stream instanceof SeekableStream seekable) {
      seekable.seek(start);
    } else {
      double[] unused = new double[dimension];
      for (long i = 0; i < start; i++) {
        stream.next(unused);
      }
    }
    return stream;
  }
}
