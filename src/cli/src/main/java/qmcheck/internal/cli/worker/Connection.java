package qmcheck.internal.cli.worker;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Child;
import qmcheck.internal.cli.process.ExitStatus;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.PluginFault.Kind;

/** The connection to one worker JVM. Once it has died, every request repeats the cause. */
final class Connection {
  /** The status with which -XX:+ExitOnOutOfMemoryError ends a JVM. */
  private static final int OUT_OF_MEMORY_STATUS = 3;

  /** What HotSpot prints before it exits with 1 because malloc or mmap failed. */
  private static final String NO_NATIVE_MEMORY = "insufficient memory for the Java Runtime";

  private static final Duration EXIT_TIMEOUT = Duration.ofSeconds(5);

  private final Child child;
  private final Wire wire;
  private final Duration timeout;
  private final Runnable onSlowness;
  private volatile @Nullable PluginFault fatalFault;

  Connection(Child child, Wire wire, Duration timeout, Runnable onSlowness) {
    this.child = child;
    this.wire = wire;
    this.timeout = timeout;
    this.onSlowness = onSlowness;
  }

  boolean isAlive() {
    return fatalFault == null;
  }

  synchronized <T> T ask(Operation operation, Message arguments, Message.Reader<T> answer) {
    if (fatalFault != null) {
      throw fatalFault;
    }
    try {
      arguments.write(wire.putEnum(operation));
      wire.flush();
    } catch (IOException e) {
      throw die(diagnose(e));
    }
    return receive(answer);
  }

  /** Reads an answer, or the next part of one that comes in parts. */
  synchronized <T> T receive(Message.Reader<T> answer) {
    try {
      long start = System.nanoTime();
      ReplyKind kind = wire.getEnum(ReplyKind.class);
      for (; kind == ReplyKind.WORKING; kind = wire.getEnum(ReplyKind.class)) {
        if (System.nanoTime() - start > timeout.toNanos()) {
          onSlowness.run();
        }
      }
      if (kind == ReplyKind.REFUSAL) {
        throw new InputException(wire.getText());
      }
      if (kind == ReplyKind.FAULT) {
        PluginFault fault = Codecs.fault(wire);
        throw fault.kind() == Kind.OUT_OF_MEMORY ? die(fault) : fault;
      }
      return answer.read(wire);
    } catch (IOException e) {
      throw die(diagnose(e));
    }
  }

  /** Ends the JVM and returns the last lines that it printed. */
  Optional<String> close() {
    try {
      wire.close();
    } catch (IOException ignored) {
      // The JVM is killed next.
    }
    return child.closeAndReadTail();
  }

  private PluginFault die(PluginFault cause) {
    fatalFault = cause;
    close();
    return cause;
  }

  private PluginFault diagnose(IOException failure) {
    OptionalInt status =
        child.awaitExit(failure instanceof SocketTimeoutException ? Duration.ZERO : EXIT_TIMEOUT);
    if (status.isEmpty()) {
      return child.hung(timeout, "gave no answer");
    }
    if (status.getAsInt() == OUT_OF_MEMORY_STATUS
        && child.closeAndReadTail().orElse("").contains("java.lang.OutOfMemoryError")) {
      return child.fault(
          Kind.OUT_OF_MEMORY, "ran out of memory (--worker-option=-Xmx4g would give it more)");
    }
    if (child.closeAndReadTail().orElse("").contains(NO_NATIVE_MEMORY)) {
      throw new InputException(
          "The system refused the worker JVM memory outside its heap. See ulimit -a, and raise the limit");
    }
    return child.fault(Kind.EXITED, ExitStatus.describe(status.getAsInt()));
  }
}
