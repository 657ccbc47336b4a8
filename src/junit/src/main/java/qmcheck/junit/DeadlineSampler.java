package qmcheck.junit;

import java.time.Duration;
import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Puts a {@link Deadline} on every call of an in-process sampler. */
final class DeadlineSampler implements GuardedGenerator {
  private final GuardedGenerator direct;
  private final Deadline deadline;

  DeadlineSampler(GuardedGenerator direct, Duration timeout) {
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
    return new TimedCursor(deadline.call(() -> direct.open(dimension, size, seed)));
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

  private final class TimedCursor implements GuardedStream {
    private final GuardedStream cursor;
    private final int hangsBefore = deadline.hangs();

    TimedCursor(GuardedStream cursor) {
      this.cursor = cursor;
    }

    @Override
    public boolean seekable() {
      return cursor.seekable();
    }

    @Override
    public void seek(long index) {
      run(() -> cursor.seek(index));
    }

    @Override
    public double[][] steps(int count) {
      return deadline.call(() -> cursor.steps(count));
    }

    @Override
    public double[][] fill(int count) {
      return deadline.call(() -> cursor.fill(count));
    }

    /** After a hang the abandoned thread may still be inside the stream, holding its lock. */
    @Override
    public void close() {
      try {
        if (deadline.hangs() == hangsBefore) {
          run(cursor::close);
        }
      } catch (PluginFault ignored) {
        // The points are already drawn, so a failure to close cannot change a finding.
      }
    }
  }
}
