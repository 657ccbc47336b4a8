package qmcheck.internal.cli.server;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.internal.cli.worker.Workers;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.SeedSeries;
import qmcheck.internal.source.SourceProfile;

/** A {@code serve:} or {@code python:} source. Closing it ends the server until it is next used. */
public final class GuardedServer implements GuardedGenerator {
  private final Supplier<ServerGenerator> starter;
  private final ServerGenerator server;
  private final GuardedGenerator guarded;
  private final Consumer<String> notes;
  private final boolean threads;
  private boolean notesShown;
  private @Nullable SecondRun second;

  /**
   * Starts the server and has it describe itself, in the dimension that the run is likely to use.
   */
  public GuardedServer(
      ServerCommand command,
      Workers workers,
      UnaryOperator<Generator> randomization,
      int dimension) {
    this.starter =
        () ->
            new ServerGenerator(
                command, () -> command.start(workers.supervisor(), workers.timeout()), dimension);
    this.server = starter.get();
    this.notes = workers.notes();
    Generator randomized = randomization.apply(server);
    Set<Capability> capabilities = EnumSet.complementOf(EnumSet.of(Capability.THREADS));
    if (server.described().eager()) {
      capabilities.removeAll(Set.of(Capability.BLOCK_FILL, Capability.TIMING));
    }
    // The threads are the server's, so their points would bypass a randomization.
    this.threads = server.described().threads() && randomized.equals(server);
    this.guarded = new InProcessGenerator(randomized, capabilities);
  }

  @Override
  public SourceProfile profile() {
    return guarded.profile();
  }

  @Override
  public List<String> notes() {
    notesShown = true;
    return server.described().notes();
  }

  @Override
  public Claims claims(int dimension) {
    return guarded.claims(dimension);
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return new BlockStream(guarded.open(dimension, size, seed));
  }

  /** Only a server that offers {@code threads} is known to allow a second run beside the first. */
  @Override
  public LongFunction<GuardedStream> drawAhead(SeedSeries series) {
    LongFunction<GuardedStream> inTurn = GuardedGenerator.super.drawAhead(series);
    if (!threads || series.coordinates() > SecondRun.MOST_COORDINATES) {
      return inTurn;
    }
    if (second == null) {
      second = new SecondRun(starter);
    }
    LongFunction<Optional<GuardedStream>> ahead = second.draw(series);
    return seed -> ahead.apply(seed).orElseGet(() -> inTurn.apply(seed));
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threadCount, int count) {
    return threads
        ? Optional.of(server.openConcurrently(dimension, size, seed, threadCount, count))
        : Optional.empty();
  }

  /** Times the server alone, without a randomization that qmcheck applies to its points. */
  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return server.time(dimension, seed, blockSize, blocks);
  }

  /** The server's notes go to standard error unless a report has taken them. */
  @Override
  public void close() {
    if (!notesShown) {
      notes().forEach(notes);
    }
    Optional<String> printedBySecond = second == null ? Optional.empty() : second.stop();
    second = null;
    server
        .stop()
        .or(() -> printedBySecond)
        .map(tail -> ServerProcess.printedNote(server.id(), tail))
        .ifPresent(notes);
  }

  /** Draws steps in blocks too, since a request for each point would be a hundred times slower. */
  private record BlockStream(GuardedStream stream) implements GuardedStream {
    @Override
    public boolean seekable() {
      return stream.seekable();
    }

    @Override
    public void seek(long index) {
      stream.seek(index);
    }

    @Override
    public double[][] steps(int count) {
      return stream.fill(count);
    }

    @Override
    public double[][] fill(int count) {
      return stream.fill(count);
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
