package qmcheck.internal.source;

import java.time.Duration;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/** Puts a {@link Deadline} on every call of an in-process generator. */
public final class DeadlineGenerator implements GuardedGenerator {
  private final GuardedGenerator direct;
  private final Deadline deadline;

  public DeadlineGenerator(GuardedGenerator direct, Duration timeout) {
    this.direct = direct;
    this.deadline = new Deadline(timeout);
  }

  @Override
  public SourceProfile profile() {
    return deadline.call(direct::profile);
  }

  @Override
  public Claims claims(int dimension) {
    return deadline.call(() -> direct.claims(dimension));
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return deadline.call(() -> direct.generatingMatrices(dimension, seed));
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return deadline.call(() -> direct.latticeVector(dimension));
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return new TimedStream(deadline.call(() -> direct.open(dimension, size, seed)));
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return deadline.call(() -> direct.time(dimension, seed, blockSize, blocks));
  }

  @Override
  public void close() {
    deadline.close();
  }

  private void run(Runnable code) {
    deadline.call(
        () -> {
          code.run();
          return true;
        });
  }

  private final class TimedStream implements GuardedStream {
    private final GuardedStream stream;
    private final int hangsBefore = deadline.hangs();

    TimedStream(GuardedStream stream) {
      this.stream = stream;
    }

    @Override
    public boolean seekable() {
      return stream.seekable();
    }

    @Override
    public void seek(long index) {
      run(() -> stream.seek(index));
    }

    @Override
    public double[][] steps(int count) {
      return deadline.call(() -> stream.steps(count));
    }

    @Override
    public double[][] fill(int count) {
      return deadline.call(() -> stream.fill(count));
    }

    @Override
    public void reuseArrays() {
      stream.reuseArrays();
    }

    /** After a hang the abandoned thread may still be inside the stream, holding its lock. */
    @Override
    public void close() {
      if (deadline.hangs() == hangsBefore) {
        run(stream::close);
      }
    }
  }
}
