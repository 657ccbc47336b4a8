package qmcheck.internal.gate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;

/** Reaches far points of a source that cannot jump, by drawing all those before them. */
final class Walk implements Recognizer.FarPoints, AutoCloseable {
  /** Seconds of drawing: up to point 2^22 in 32 dimensions, and 2^24 in 8. */
  private static final long MOST_COORDINATES = 1L << 27;

  private static final int STEP_COORDINATES = 1 << 16;

  private final CheckContext context;
  private final long farthest;
  private @Nullable GuardedStream cursor;
  private long position;

  Walk(CheckContext context) {
    this.context = context;
    this.farthest = Long.highestOneBit(MOST_COORDINATES / context.dimension());
  }

  @Override
  public Optional<double[][]> at(long index, int count) {
    long size = Math.min(context.limit(), 2 * farthest);
    if (index < position || index > farthest || index + count > size) {
      return Optional.empty();
    }
    try {
      if (cursor == null) {
        cursor = context.guarded().open(context.dimension(), size, context.seed());
      }
      int step = Math.max(1, STEP_COORDINATES / context.dimension());
      while (position < index) {
        position += cursor.steps((int) Math.min(step, index - position)).length;
        context.runner().progress().update("points up to " + index, position, index);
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
