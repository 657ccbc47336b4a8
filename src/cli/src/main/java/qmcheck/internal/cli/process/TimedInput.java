package qmcheck.internal.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A process's output with a deadline, which a pipe does not have. The deadline is for the next
 * point or reply and not for the next byte, so endless blank lines count as a hang.
 */
public final class TimedInput extends InputStream {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int CHUNKS_AHEAD = 16;
  private static final byte[] END = {};

  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(CHUNKS_AHEAD);

  private final Thread pump;
  private long timeoutNanos;
  private byte[] chunk = new byte[0];
  private int used;
  private boolean ended;
  private boolean expired;
  private boolean waiting;
  private long waitingSince;

  public TimedInput(InputStream pipe, Duration timeout) {
    timeoutNanos = timeout.toNanos();
    pump = new Thread(() -> pump(pipe), "qmcheck-program");
    pump.setDaemon(true);
    pump.start();
  }

  /** Sets a new timeout, which starts at the next wait. */
  public void resetDeadline(Duration timeout) {
    timeoutNanos = timeout.toNanos();
    waiting = false;
  }

  /** Returns whether the deadline has passed. The stream then seems to end. */
  public boolean expired() {
    return expired;
  }

  /** Returns whether the program has closed its output, and all of it has been read. */
  public boolean ended() {
    return ended;
  }

  @Override
  public int read() throws IOException {
    return awaitBytes() ? chunk[used++] & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !awaitBytes()) {
      return -1;
    }
    int count = Math.min(length, chunk.length - used);
    System.arraycopy(chunk, used, bytes, offset, count);
    used += count;
    return count;
  }

  @Override
  public void close() {
    pump.interrupt();
  }

  private boolean awaitBytes() throws InterruptedIOException {
    if (used == chunk.length && !ended && !expired) {
      if (!waiting) {
        waiting = true;
        waitingSince = System.nanoTime();
      }
      try {
        long left = timeoutNanos - (System.nanoTime() - waitingSince);
        byte[] next = left > 0 ? chunks.poll(left, TimeUnit.NANOSECONDS) : null;
        expired = next == null;
        ended = next != null && next.length == 0;
        chunk = next == null ? END : next;
        used = 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    return used < chunk.length;
  }

  private void pump(InputStream pipe) {
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      try (pipe) {
        for (int count = pipe.read(buffer); count > 0; count = pipe.read(buffer)) {
          chunks.put(Arrays.copyOf(buffer, count));
        }
      } catch (IOException ignored) {
        // The program was killed in the middle of a read, which ends its output too.
      }
      chunks.put(END);
    } catch (InterruptedException ignored) {
      // The reader has closed this stream.
    }
  }
}
