package qmcheck.internal.cli.program;

import org.jspecify.annotations.Nullable;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;

/** A program's points: first the cached ones, then those of a run that starts on demand. */
class ProgramStream implements PointStream, AutoCloseable {
  private final Program program;
  private final PointCache cache;
  private final int dimension;
  private final long size;
  private final long seed;
  private long skip;
  private long position;
  private PointCache.@Nullable Prefix prefix;
  private @Nullable ProgramRun run;

  ProgramStream(Program program, PointCache cache, int dimension, long size, long seed) {
    this.program = program;
    this.cache = cache;
    this.dimension = dimension;
    this.size = size;
    this.seed = seed;
  }

  @Override
  public void next(double[] point) {
    int width = program.width(dimension);
    if (prefix == null) {
      prefix = cache.of(program.template().fill(width, size - skip, seed, skip), width);
    }
    if (run != null || !prefix.read(position, point)) {
      if (run == null) {
        run = program.start(width, size - skip, seed, skip);
      }
      // Read past the cached points. {skip} would be quicker, but it is itself under test.
      double[] printed;
      do {
        printed = run.next();
        prefix.offer(run.count() - 1, printed);
      } while (run.count() <= position);
      System.arraycopy(printed, 0, point, 0, dimension);
    }
    position++;
  }

  @Override
  public void close() {
    if (run != null) {
      run.close();
      run = null;
    }
  }

  void restartAt(long index) {
    close();
    skip = index;
    position = 0;
    prefix = null;
  }

  /** The stream of a command that has {@code {skip}}. */
  static final class Seekable extends ProgramStream implements SeekableStream {
    Seekable(Program program, PointCache cache, int dimension, long size, long seed) {
      super(program, cache, dimension, size, seed);
    }

    @Override
    public void seek(long index) {
      restartAt(index);
    }
  }
}
