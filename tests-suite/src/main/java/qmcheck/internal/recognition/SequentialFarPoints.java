package qmcheck.internal.recognition;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SampledSource;

/** Reaches far points of a source that cannot jump, by drawing all those before them. */
final class SequentialFarPoints implements Recognizer.FarPoints, AutoCloseable {
  /** Seconds of drawing: up to point 2^22 in 32 dimensions, and 2^24 in 8. */
  private static final long MOST_COORDINATES = 1L << 27;

  /** Half a megabyte of points is drawn at a time. */
  private static final int STEP_COORDINATES = 1 << 16;

  private final SampledSource source;
  private final ParallelRunner runner;
  private final long farthest;
  private @Nullable GuardedStream cursor;
  private long position;

  SequentialFarPoints(SampledSource source, ParallelRunner runner) {
    this.source = source;
    this.runner = runner;
    this.farthest = Long.highestOneBit(MOST_COORDINATES / source.dimension());
  }

  @Override
  public Optional<double[][]> at(long index, int count) {
    long size = Math.min(source.limit(), 2 * farthest);
    if (index < position || index > farthest || index + count > size) {
      return Optional.empty();
    }
    try {
      if (cursor == null) {
        cursor = source.guarded().open(source.dimension(), size, source.seed());
      }
      int step = Math.max(1, STEP_COORDINATES / source.dimension());
      while (position < index) {
        position += cursor.steps((int) Math.min(step, index - position)).length;
        runner.progress().update("points up to " + index, position, index);
      }
      position += count;
      return Optional.of(PointSets.byAxis(cursor.steps(count)));
    } catch (PluginFault fault) {
      // The gate says how far it got. Late indices are the battery's to judge.
      position = Long.MAX_VALUE;
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    if (cursor != null) {
      cursor.close();
    }
  }
}
