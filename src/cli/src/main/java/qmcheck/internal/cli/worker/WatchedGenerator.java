package qmcheck.internal.cli.worker;

import java.util.Objects;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.cli.plugin.LoadFailure;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.stream.PointStreams;

/** A generator whose streams report their progress to the {@link Heartbeat}. */
record WatchedGenerator(Generator generator, Heartbeat heartbeat) implements Generator {

  @Override
  public PointStream open(int dimension, long size, long seed) {
    PointStream stream;
    try {
      stream =
          Objects.requireNonNull(generator.open(dimension, size, seed), "open() returned null");
    } catch (NoClassDefFoundError | UnsupportedClassVersionError e) {
      // Classes load on first use, so this is where a forgotten library usually shows.
      PluginFault fault = PluginFault.of(e);
      throw new PluginFault(fault.kind(), fault.getMessage(), LoadFailure.explain("It", e));
    }
    return stream instanceof SeekableStream seekable
        ? new Seekable(seekable, heartbeat)
        : new Watched(stream, heartbeat);
  }

  @Override
  public String id() {
    return generator.id();
  }

  @Override
  public String description() {
    return generator.description();
  }

  @Override
  public int minDimension() {
    return generator.minDimension();
  }

  @Override
  public int maxDimension() {
    return generator.maxDimension();
  }

  @Override
  public long maxSize() {
    return generator.maxSize();
  }

  @Override
  public Claims claims(int dimension) {
    return generator.claims(dimension);
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return generator.generatingMatrices(dimension, seed);
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return generator.latticeVector(dimension);
  }

  private static class Watched implements PointStream, AutoCloseable {
    private final PointStream stream;
    private final Heartbeat heartbeat;

    Watched(PointStream stream, Heartbeat heartbeat) {
      this.stream = stream;
      this.heartbeat = heartbeat;
    }

    @Override
    public void next(double[] point) {
      stream.next(point);
      heartbeat.returned();
    }

    @Override
    public void fill(double[][] block) {
      heartbeat.filling(block);
      try {
        stream.fill(block);
      } finally {
        heartbeat.filling(null);
        heartbeat.returned();
      }
    }

    @Override
    public void close() throws Exception {
      PointStreams.close(stream);
    }
  }

  private static final class Seekable extends Watched implements SeekableStream {
    private final SeekableStream seekable;

    Seekable(SeekableStream seekable, Heartbeat heartbeat) {
      super(seekable, heartbeat);
      this.seekable = seekable;
    }

    @Override
    public void seek(long index) {
      seekable.seek(index);
    }
  }
}
