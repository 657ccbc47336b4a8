package qmcheck.internal.stream;

import org.jspecify.annotations.Nullable;
import qmcheck.api.PointStream;

/** Operations on any generator's streams. */
public final class PointStreams {
  private PointStreams() {}

  /** Closes a stream if it is {@link AutoCloseable}. */
  public static void close(@Nullable PointStream stream) throws Exception {
    if (stream instanceof AutoCloseable closeable) {
      closeable.close();
    }
  }
}
