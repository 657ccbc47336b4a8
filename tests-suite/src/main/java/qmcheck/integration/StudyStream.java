package qmcheck.integration;

import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.internal.stream.PointStreams;

/** The stream that a study is reading. It enforces the generator's limits and closes after use. */
final class StudyStream implements PointStream, AutoCloseable {
  private final Generator generator;
  private final int dimension;
  private @Nullable PointStream stream;
  private long left;

  StudyStream(Generator generator, int dimension) {
    if (dimension < generator.minDimension() || dimension > generator.maxDimension()) {
      throw new IllegalArgumentException(
          "The generator " + generator.id() + " has no dimension " + dimension);
    }
    this.generator = generator;
    this.dimension = dimension;
  }

  /** Replaces the stream with a new one. */
  void open(long size, long seed) {
    if (size > generator.maxSize()) {
      throw new IllegalArgumentException(
          "The study needs %s points, and %s has %s"
              .formatted(size, generator.id(), generator.maxSize()));
    }
    close();
    stream = generator.open(dimension, size, seed);
    left = size;
  }

  @Override
  public void next(double[] point) {
    take(1).next(point);
  }

  @Override
  public void fill(double[][] block) {
    take(block.length).fill(block);
  }

  private PointStream take(int count) {
    left -= count;
    if (stream == null || left < 0) {
      throw new IllegalStateException("The estimator drew more points than points(n) declares");
    }
    return stream;
  }

  @Override
  public void close() {
    PointStream finished = stream;
    stream = null;
    try {
      PointStreams.close(finished);
    } catch (Exception e) {
      throw new IllegalStateException("A stream of " + generator.id() + " failed to close", e);
    }
  }
}
