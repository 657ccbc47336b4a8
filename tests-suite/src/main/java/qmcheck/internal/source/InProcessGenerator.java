package qmcheck.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.internal.scramble.Randomized;
import qmcheck.internal.stream.PointStreams;
import qmcheck.internal.stream.RoundedCoordinates;

/** Calls a generator on the caller's thread. It reports what is thrown, and has no deadline. */
public record InProcessGenerator(Generator generator, Set<Capability> capabilities)
    implements GuardedGenerator {

  public InProcessGenerator(Generator generator) {
    this(generator, stored(generator) ? Set.of() : Capability.ALL);
  }

  @Override
  public SourceProfile profile() {
    return call(
        "id",
        () ->
            new SourceProfile(
                Objects.requireNonNull(generator.id(), "id() returned null"),
                Objects.requireNonNullElse(generator.description(), ""),
                generator.minDimension(),
                generator.maxDimension(),
                generator.maxSize(),
                capabilities));
  }

  @Override
  public Claims claims(int dimension) {
    return call("claims", () -> generator.claims(dimension));
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return call("generatingMatrices", () -> generator.generatingMatrices(dimension, seed));
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return call("latticeVector", () -> generator.latticeVector(dimension));
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return new InProcessStream(
        call("open", () -> generator.open(dimension, size, seed)), dimension);
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    return capabilities.contains(Capability.THREADS)
        ? Optional.of(
            StaggeredThreads.run(threads, () -> firstPoints(dimension, size, seed, count)))
        : Optional.empty();
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    double[][] block = new double[blockSize][dimension];
    long[] nanoseconds = new long[blocks];
    // A short source is opened again, off the clock, each time that it runs out.
    int perStream = (int) Math.max(1, Math.min(blocks, profile().maxSize() / blockSize));
    for (int first = 0; first < blocks; first += perStream) {
      PointStream stream =
          call("open", () -> generator.open(dimension, (long) perStream * blockSize, seed));
      try (GuardedStream unused = new InProcessStream(stream, dimension)) {
        for (int i = first; i < Math.min(blocks, first + perStream); i++) {
          long start = System.nanoTime();
          run(() -> stream.fill(block));
          nanoseconds[i] = System.nanoTime() - start;
        }
      }
    }
    return nanoseconds;
  }

  /** Returns whether the points come from a file of points, randomized or not. */
  private static boolean stored(Generator generator) {
    return generator instanceof Randomized randomized
        ? stored(randomized.source())
        : generator instanceof RoundedCoordinates;
  }

  private static <T> T call(String method, Supplier<T> code) {
    return PluginFault.guard(() -> Objects.requireNonNull(code.get(), method + "() returned null"));
  }

  private static void run(Runnable code) {
    try {
      code.run();
    } catch (Throwable thrown) {
      throw PluginFault.of(thrown);
    }
  }

  private static void release(PointStream stream) {
    try {
      PointStreams.close(stream);
    } catch (Throwable thrown) {
      throw PluginFault.of(thrown);
    }
  }

  private static final class InProcessStream implements GuardedStream {
    private final PointStream stream;
    private final int dimension;
    private double[][] written = {};

    InProcessStream(PointStream stream, int dimension) {
      this.stream = stream;
      this.dimension = dimension;
    }

    @Override
    public void reuseArrays() {
      for (double[] point : written) {
        // Any other values in [0, 1) would do.
        Arrays.setAll(point, j -> (point[j] + 1.0 / 3) % 1);
      }
    }

    @Override
    public boolean seekable() {
      return stream instanceof SeekableStream;
    }

    @Override
    public void seek(long index) {
      SeekableStream seekable = (SeekableStream) stream;
      run(() -> seekable.seek(index));
    }

    @Override
    public double[][] steps(int count) {
      double[][] points = blank(count);
      run(
          () -> {
            for (double[] point : points) {
              stream.next(point);
            }
          });
      return points;
    }

    @Override
    public double[][] fill(int count) {
      double[][] points = blank(count);
      // The generator gets its own outer array, so that it cannot swap the rows for others.
      run(() -> stream.fill(points.clone()));
      return points;
    }

    @Override
    public void close() {
      release(stream);
    }

    private double[][] blank(int count) {
      double[] unwritten = new double[dimension];
      Arrays.fill(unwritten, Double.longBitsToDouble(UNWRITTEN_BITS));
      double[][] points = new double[count][];
      Arrays.setAll(points, i -> unwritten.clone());
      written = points;
      return points;
    }
  }
}
