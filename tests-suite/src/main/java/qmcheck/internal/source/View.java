package qmcheck.internal.source;

import java.util.List;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/** A source read in another way, by which a suspected mistake in using its points is undone. */
abstract class View implements GuardedGenerator {
  final GuardedGenerator source;
  private final long maxSize;

  View(GuardedGenerator source, long maxSize) {
    this.source = source;
    this.maxSize = maxSize;
  }

  @Override
  public SourceProfile profile() {
    SourceProfile own = source.profile();
    return new SourceProfile(
        own.id(),
        own.description(),
        own.minDimension(),
        own.maxDimension(),
        maxSize,
        own.capabilities());
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public Claims claims(int dimension) {
    return source.claims(dimension);
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return source.generatingMatrices(dimension, seed);
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return source.latticeVector(dimension);
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return source.time(dimension, seed, blockSize, blocks);
  }

  /** A stream of a view, which knows its position and reads on from there. */
  abstract static class Reader implements GuardedStream {
    final GuardedStream stream;
    private long position;

    Reader(GuardedStream stream) {
      this.stream = stream;
    }

    abstract double[][] read(long start, int count);

    @Override
    public boolean seekable() {
      return stream.seekable();
    }

    @Override
    public void seek(long index) {
      position = index;
    }

    @Override
    public double[][] steps(int count) {
      position += count;
      return read(position - count, count);
    }

    @Override
    public double[][] fill(int count) {
      return steps(count);
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
