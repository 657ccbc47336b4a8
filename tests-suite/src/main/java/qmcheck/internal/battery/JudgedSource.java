package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.Usage;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SeedSeries;
import qmcheck.internal.source.SourceProfile;

/**
 * A source as the user means it to be judged: only the chosen axes, normal coordinates mapped back
 * to the unit cube, and the user's claims beside its own.
 */
final class JudgedSource implements GuardedGenerator {
  /** Enough to show how finely normal coordinates are given. */
  private static final int PROBED_POINTS = 64;

  /** The checks size a draw for the judged axes, and the source may have far more. */
  private static final int LARGEST_DRAW = 1 << 21;

  private final GuardedGenerator source;
  private final Usage usage;
  private final Set<String> quotations = new HashSet<>();
  private @Nullable NormalMap normal;
  private boolean infinite;

  JudgedSource(GuardedGenerator source, Usage usage) {
    this.source = source;
    this.usage = usage;
  }

  /** Returns what the source itself has said, in which dimensions have their own numbers. */
  Set<String> quotations() {
    return Set.copyOf(quotations);
  }

  @Override
  public SourceProfile profile() {
    SourceProfile own = quoting(source::profile);
    int judged = usage.axes().size();
    return judged == 0
        ? own
        : new SourceProfile(
            own.id(),
            own.description(),
            own.minDimension() < usage.dimension() ? 1 : judged,
            judged,
            own.maxSize(),
            own.capabilities());
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(source.notes());
    quotations.addAll(notes);
    if (infinite) {
      notes.add(
          "Some coordinates are −∞, which Φ⁻¹ gives at 0, as at the first point of a plain sequence. They were judged as 0, but they spoil any mean that takes them in. Randomize the points, or move them off 0, before Φ⁻¹.");
    }
    return notes;
  }

  @Override
  public Claims claims(int dimension) {
    Claims added = usage.claims();
    Claims all = quoting(() -> source.claims(opened(dimension)));
    Claims.Net net = added.net().orElse(null);
    all = net == null ? all : all.withNet(net.base(), net.t());
    all = added.extensible() ? all.withExtensible() : all;
    all = added.randomized() ? all.withRandomized() : all;
    all = added.latin() ? all.withLatin() : all;
    all = added.padded().isPresent() ? all.withPadded(added.padded().getAsInt()) : all;
    return added.precision().isPresent() ? all.withPrecision(added.precision().getAsInt()) : all;
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return quoting(() -> source.generatingMatrices(opened(dimension), seed))
        .map(all -> usage.judged(all, dimension));
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return quoting(() -> source.latticeVector(opened(dimension)))
        .map(all -> usage.judged(all, dimension));
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    probe(dimension, size, seed);
    return new JudgedStream(quoting(() -> source.open(opened(dimension), size, seed)), dimension);
  }

  @Override
  public LongFunction<GuardedStream> drawAhead(SeedSeries series) {
    LongFunction<GuardedStream> streams =
        source.drawAhead(series.withDimension(opened(series.dimension())));
    return seed -> {
      probe(series.dimension(), series.size(), seed);
      return new JudgedStream(quoting(() -> streams.apply(seed)), series.dimension());
    };
  }

  @Override
  public GuardedStream reopen(int dimension, long size, long seed) {
    probe(dimension, size, seed);
    return new JudgedStream(quoting(() -> source.reopen(opened(dimension), size, seed)), dimension);
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    probe(dimension, size, seed);
    return quoting(() -> source.openConcurrently(opened(dimension), size, seed, threads, count))
        .map(all -> all.stream().map(points -> judged(points, dimension)).toList());
  }

  /** Returns the judged axes' share of the time. */
  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    int opened = opened(dimension);
    return Arrays.stream(quoting(() -> source.time(opened, seed, blockSize, blocks)))
        .map(nanos -> nanos * dimension / opened)
        .toArray();
  }

  private int opened(int dimension) {
    return usage.axes().isEmpty()
        ? dimension
        : source.profile().nearestDimension(usage.sourceDimension(dimension));
  }

  /** Chooses the map once, so that a coordinate has one image however it is drawn. */
  private void probe(int dimension, long size, long seed) {
    if (usage.normal() && normal == null) {
      List<double[]> points = new ArrayList<>();
      try (GuardedStream stream = quoting(() -> source.open(opened(dimension), size, seed))) {
        int count = (int) Math.min(size, PROBED_POINTS);
        points.addAll(Arrays.asList(stream.steps(count)));
      } catch (PluginFault fault) {
        // The check that opened the stream meets the same fault, and reports it.
        quote(fault);
      }
      normal =
          points.isEmpty() ? NormalMap.DOUBLES : NormalMap.suiting(points.toArray(double[][]::new));
    }
  }

  private double[][] judged(double[][] points, int dimension) {
    if (normal == null && usage.axes().isEmpty()) {
      return points;
    }
    double[][] judged = new double[points.length][dimension];
    for (int n = 0; n < points.length; n++) {
      for (int j = 0; j < dimension; j++) {
        double x = points[n][usage.sourceAxis(j)];
        infinite |= normal != null && x == Double.NEGATIVE_INFINITY;
        judged[n][j] = normal == null ? x : normal.uniform(x);
      }
    }
    return judged;
  }

  private <T> T quoting(Supplier<T> call) {
    try {
      return call.get();
    } catch (PluginFault fault) {
      quote(fault);
      throw fault;
    }
  }

  private void quote(PluginFault fault) {
    quotations.add(String.valueOf(fault.getMessage()));
    quotations.add(fault.detail());
  }

  private final class JudgedStream implements GuardedStream {
    private final GuardedStream stream;
    private final int dimension;

    JudgedStream(GuardedStream stream, int dimension) {
      this.stream = stream;
      this.dimension = dimension;
    }

    @Override
    public boolean seekable() {
      return quoting(stream::seekable);
    }

    @Override
    public void seek(long index) {
      call(() -> stream.seek(index));
    }

    @Override
    public double[][] steps(int count) {
      return draw(count, stream::steps);
    }

    @Override
    public double[][] fill(int count) {
      return draw(count, stream::fill);
    }

    @Override
    public void reuseArrays() {
      stream.reuseArrays();
    }

    @Override
    public void close() {
      call(stream::close);
    }

    private double[][] draw(int count, IntFunction<double[][]> next) {
      int most = usage.axes().isEmpty() ? count : Math.max(1, LARGEST_DRAW / opened(dimension));
      if (count <= most) {
        return judged(quoting(() -> next.apply(count)), dimension);
      }
      double[][] points = new double[count][];
      for (int first = 0; first < count; first += most) {
        int part = Math.min(most, count - first);
        System.arraycopy(draw(part, next), 0, points, first, part);
      }
      return points;
    }

    private void call(Runnable action) {
      quoting(
          () -> {
            action.run();
            return true;
          });
    }
  }
}
