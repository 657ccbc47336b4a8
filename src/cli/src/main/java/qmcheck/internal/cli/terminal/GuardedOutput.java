package qmcheck.internal.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stream that remembers its first failure and never throws. */
final class GuardedOutput extends OutputStream {
  private final OutputStream stream;
  private final Runnable beforeWriting;
  private volatile @Nullable IOException failure;

  GuardedOutput(OutputStream stream, Runnable beforeWriting) {
    this.stream = stream;
    this.beforeWriting = beforeWriting;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failure == null) {
      beforeWriting.run();
      try {
        stream.write(bytes, offset, length);
        stream.flush();
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  boolean failed() {
    return failure != null;
  }

  /** Returns why output was lost, unless the reader merely wanted no more of it. */
  Optional<String> writeError() {
    return Optional.ofNullable(failure)
        .map(e -> String.valueOf(e.getMessage()))
        .filter(reason -> !reason.contains("pipe") && !reason.equals(brokenPipe()));
  }

  /** EPIPE has no exception of its own and its message is translated, so this provokes one. */
  private static String brokenPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
