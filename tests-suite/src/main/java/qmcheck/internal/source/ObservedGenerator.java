package qmcheck.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.result.Text;

/**
 * Passes every call on, and keeps the faults that no check reports: undeclared refusals, which a
 * check works around, and a failure to close a stream, which comes after the points were drawn.
 */
final class ObservedGenerator implements GuardedGenerator {
  private final GuardedGenerator source;
  private final Map<String, Refused> refusals = new LinkedHashMap<>();
  private @Nullable PluginFault closeFailure;

  /** An undeclared refusal. The request completes "When asked for …". */
  record Refused(String request, PluginFault fault) {
    /** Returns whether another fault has the same words, whatever its numbers. */
    boolean resembles(PluginFault other) {
      return wordsOf(fault).equals(wordsOf(other));
    }
  }

  ObservedGenerator(GuardedGenerator source) {
    this.source = source;
  }

  /** Returns the first refusal of each wording, in the order in which they came. */
  Collection<Refused> refusals() {
    return new ArrayList<>(refusals.values());
  }

  /** Returns the first failure to close a stream that had worked until then. */
  Optional<PluginFault> closeFailure() {
    return Optional.ofNullable(closeFailure);
  }

  @Override
  public SourceProfile profile() {
    return source.profile();
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public Claims claims(int dimension) {
    return observe(() -> "its claims", () -> source.claims(dimension));
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return observe(() -> "its matrices", () -> source.generatingMatrices(dimension, seed));
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return observe(() -> "its generating vector", () -> source.latticeVector(dimension));
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return opened(dimension, size, () -> source.open(dimension, size, seed));
  }

  @Override
  public LongFunction<GuardedStream> drawAhead(SeedSeries series) {
    LongFunction<GuardedStream> streams = source.drawAhead(series);
    return seed -> opened(series.dimension(), series.size(), () -> streams.apply(seed));
  }

  @Override
  public GuardedStream reopen(int dimension, long size, long seed) {
    return opened(dimension, size, () -> source.reopen(dimension, size, seed));
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    return observe(
        () -> "streams on " + Text.count(threads, "thread"),
        () -> source.openConcurrently(dimension, size, seed, threads, count));
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return observe(
        () -> set(dimension, (long) blockSize * blocks),
        () -> source.time(dimension, seed, blockSize, blocks));
  }

  @Override
  public void close() {
    source.close();
  }

  private GuardedStream opened(int dimension, long size, Supplier<GuardedStream> opening) {
    return new ObservedStream(observe(() -> set(dimension, size), opening), dimension);
  }

  private <T> T observe(Supplier<String> request, Supplier<T> call) {
    try {
      return call.get();
    } catch (PluginFault fault) {
      if (Refusal.isUndeclared(fault)) {
        refusals.putIfAbsent(wordsOf(fault), new Refused(request.get(), fault));
      }
      throw fault;
    }
  }

  private static String wordsOf(PluginFault fault) {
    return fault.getMessage().replaceAll("\\d[\\d,]*", "0");
  }

  private static String set(int dimension, long size) {
    return Text.count(size, "point") + " in " + Text.count(dimension, "dimension");
  }

  private final class ObservedStream implements GuardedStream {
    private final GuardedStream stream;
    private final int dimension;
    private long position;
    private boolean failed;

    ObservedStream(GuardedStream stream, int dimension) {
      this.stream = stream;
      this.dimension = dimension;
    }

    @Override
    public boolean seekable() {
      return stream.seekable();
    }

    @Override
    public void seek(long index) {
      moveTo(
          index,
          () -> {
            stream.seek(index);
            return index;
          });
    }

    @Override
    public double[][] steps(int count) {
      return moveTo(position + count, () -> stream.steps(count));
    }

    @Override
    public double[][] fill(int count) {
      return moveTo(position + count, () -> stream.fill(count));
    }

    @Override
    public void reuseArrays() {
      stream.reuseArrays();
    }

    @Override
    public void close() {
      try {
        stream.close();
      } catch (PluginFault fault) {
        if (closeFailure == null && !failed && !FaultFindings.isBlameless(fault)) {
          closeFailure = fault;
        }
      }
    }

    private <T> T moveTo(long index, Supplier<T> call) {
      position = index;
      try {
        return observe(
            () -> Text.format("index %,d in %s", index, Text.count(dimension, "dimension")), call);
      } catch (PluginFault fault) {
        failed = true;
        throw fault;
      }
    }
  }
}
