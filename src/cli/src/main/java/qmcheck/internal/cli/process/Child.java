package qmcheck.internal.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault;

/** A process that runs code under test. It is killed if it floods its output. */
public final class Child implements AutoCloseable {
  private static final Duration KILL_TIMEOUT = Duration.ofSeconds(5);

  private final Process process;
  private final Supervisor supervisor;
  private final OutputTail tail;
  private boolean killed;

  Child(Process process, InputStream printed, Supervisor supervisor) {
    this.process = process;
    this.supervisor = supervisor;
    this.tail = new OutputTail(printed, this::kill);
  }

  /** Returns the standard output of a program. */
  public InputStream output() {
    return process.getInputStream();
  }

  /** Writes to standard input. A process that has closed it shows that in its output or exit. */
  public void send(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    send(bytes, bytes.length);
  }

  /** Does the same with the first bytes of an array. It blocks while the pipe is full. */
  public void send(byte[] bytes, int length) {
    try {
      process.getOutputStream().write(bytes, 0, length);
      process.getOutputStream().flush();
    } catch (IOException brokenPipe) {
      // The caller reads the reply next, and finds the cause there.
    }
  }

  public void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException brokenPipe) {
      // The process has closed it already.
    }
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the exit status, or nothing if the process still runs after the timeout. */
  public OptionalInt awaitExit(Duration timeout) {
    try {
      return process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.empty();
    }
  }

  /** Ends the process and returns the last lines that it printed, if it printed anything. */
  public Optional<String> closeAndReadTail() {
    close();
    return Optional.of(tail.text()).filter(text -> !text.isEmpty());
  }

  /** Ends the process and returns its fault, with the end of its output. A flood comes first. */
  public PluginFault fault(PluginFault.Kind kind, String message) {
    String detail = closeAndReadTail().map(text -> "Its output ended with:\n" + text).orElse("");
    if (tail.flooded()) {
      String flood =
          Text.format("printed more than %d MiB of text and was stopped", OutputTail.LIMIT >> 20);
      return new PluginFault(PluginFault.Kind.FLOODED, flood, detail);
    }
    return new PluginFault(kind, message, detail);
  }

  /** Ends the process and returns the fault for a timeout. {@code lack} completes "it …". */
  public PluginFault hung(Duration timeout, String lack) {
    double seconds = timeout.toMillis() / 1000.0;
    return fault(
        PluginFault.Kind.HUNG,
        Text.format("hung: it %s for %s s (--timeout) and was stopped", lack, seconds));
  }

  /** Kills the process with all that it has started, and waits for it. */
  @Override
  public void close() {
    kill();
    awaitExit(KILL_TIMEOUT);
  }

  long pid() {
    return process.pid();
  }

  /** Starts to read the output, and arranges to kill the descendants when the process exits. */
  void watch() {
    tail.start();
    var unused = process.onExit().thenRunAsync(this::kill);
  }

  private void kill() {
    synchronized (this) {
      if (killed) {
        return;
      }
      killed = true;
      ProcessTree.kill(process.toHandle());
    }
    supervisor.release(this);
  }
}
