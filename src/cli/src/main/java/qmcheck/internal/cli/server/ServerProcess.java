package qmcheck.internal.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Child;
import qmcheck.internal.cli.process.ExitStatus;
import qmcheck.internal.cli.process.TimedInput;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Language;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.PluginFault.Kind;

/**
 * One run of a server, which answers one request at a time. Once it has died, each repeats the
 * cause.
 */
final class ServerProcess {
  /** In bytes, without the line break. docs/reference/protocol.md states it. */
  private static final int LONGEST_LINE = 1 << 13;

  /** Points go in chunks that stay in the cache, and that the JDK copies without new pages. */
  private static final int CHUNK_BYTES = 1 << 16;

  private static final int QUOTED_CHARACTERS = 60;

  /** How long a server whose output has ended may take to exit. */
  private static final Duration EXIT_TIMEOUT = Duration.ofSeconds(5);

  /** How long a server may take to exit by itself when its input ends. */
  private static final Duration GRACE = Duration.ofMillis(200);

  private static final Pattern REPLY =
      Pattern.compile("(ok|limit|error|bug|invalid|unusable)(?: (.*))?", Pattern.DOTALL);
  private static final Pattern DATA = Pattern.compile("data (\\d{1,18})");

  /** An error that opens with the type of an exception, such as "ValueError: ". */
  private static final Pattern EXCEPTION = Pattern.compile("([A-Z]\\w*|\\w+(::\\w+)+):( |$)");

  private static final Executor WRITERS =
      task -> {
        Thread writer = new Thread(task, "qmcheck-request");
        writer.setDaemon(true);
        writer.start();
      };

  private final Child child;
  private final TimedInput output;
  private final Duration timeout;
  private final Language language;
  private byte[] data = new byte[0];
  private CompletableFuture<?> written = CompletableFuture.completedFuture(null);
  private @Nullable PluginFault death;

  /**
   * A reply of {@code ok}.
   *
   * @param text what follows that word
   * @param data the points, which the next reply overwrites
   * @param latency the nanoseconds from the request to the first line of the reply
   */
  record Reply(String text, ByteBuffer data, long latency) {}

  ServerProcess(Child child, Duration timeout, Language language) {
    this.child = child;
    this.output = new TimedInput(child.output(), timeout);
    this.timeout = timeout;
    this.language = language;
  }

  boolean isAlive() {
    return death == null;
  }

  /** Sends a request that is answered by a line alone. */
  Reply ask(String request) {
    return ask(request, 0, 1);
  }

  /** Sends a request whose reply has so many bytes of points and may take so many timeouts. */
  Reply ask(String request, int bytes, long timeouts) {
    return send(request, bytes, timeouts).get();
  }

  /**
   * Sends a request that is followed by points, and returns the wait for its reply of so many
   * bytes. Another of this kind may be sent first, but the replies must be awaited in order.
   */
  Supplier<Reply> send(String request, double[][] points, int bytes) {
    // A server that stops reading would block this thread, past the deadline on its reply.
    CompletableFuture<?> sent = written.thenRunAsync(() -> write(request, points), WRITERS);
    written = sent;
    return () -> {
      if (death != null) {
        throw death;
      }
      output.resetDeadline(timeout);
      try {
        return receive(request, bytes, timeout, System.nanoTime());
      } finally {
        awaitWriter(sent, request);
      }
    };
  }

  private void write(String request, double[][] points) {
    child.send(request + "\n");
    int rowBytes = points[0].length * Double.BYTES;
    ByteBuffer chunk = ByteBuffer.allocate(Math.max(CHUNK_BYTES, rowBytes));
    DoubleBuffer coordinates = chunk.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    for (int row = 0; row < points.length; coordinates.clear()) {
      while (row < points.length && coordinates.remaining() >= points[row].length) {
        coordinates.put(points[row++]);
      }
      child.send(chunk.array(), coordinates.position() * Double.BYTES);
    }
  }

  private void awaitWriter(CompletableFuture<?> sent, String request) {
    boolean done =
        sent.thenApply(unused -> true)
            .completeOnTimeout(false, EXIT_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
            .join();
    if (!done && isAlive()) {
      throw die(Kind.BAD_OUTPUT, "answered '" + request + "' before it had read the points");
    }
  }

  /**
   * Sends a request that has no body, and returns the wait for its reply, which must precede the
   * next.
   */
  Supplier<Reply> send(String request, int bytes, long timeouts) {
    if (death != null) {
      throw death;
    }
    Duration allowed = timeout.multipliedBy(timeouts);
    output.resetDeadline(allowed);
    long start = System.nanoTime();
    child.send(request + "\n");
    return () -> receive(request, bytes, allowed, start);
  }

  private Reply receive(String request, int bytes, Duration allowed, long start) {
    try {
      String line = readLine(request).orElseThrow(() -> stopped(request, allowed));
      long latency = System.nanoTime() - start;
      Matcher header = DATA.matcher(line);
      boolean hasData = header.matches();
      if (hasData) {
        line = readData(request, Long.parseLong(header.group(1)), bytes);
      }
      String text = status(request, line, hasData);
      if (!hasData && bytes > 0) {
        throw die(Kind.BAD_OUTPUT, "answered '" + request + "' with no points");
      }
      return new Reply(
          text, ByteBuffer.wrap(data, 0, bytes).order(ByteOrder.nativeOrder()), latency);
    } catch (IOException e) {
      close();
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the server, and returns the last lines of its standard error. */
  Optional<String> close() {
    if (written.isDone()) { // A blocked writer holds the lock of the pipe.
      child.closeInput();
    }
    child.awaitExit(GRACE);
    output.close();
    if (death == null) {
      death = new PluginFault(Kind.EXITED, "was stopped", "");
    }
    return child.closeAndReadTail();
  }

  /** Returns what the user is told of the last lines that {@link #close} gave. */
  static String printedNote(String name, String tail) {
    String last = tail.substring(tail.lastIndexOf('\n') + 1);
    return name + " printed text, which was kept out of the results. It ended: " + last;
  }

  /** Reads the points, and returns the line after them. */
  private String readData(String request, long announced, int bytes) throws IOException {
    if (announced != bytes) {
      throw die(
          Kind.BAD_OUTPUT,
          Text.format(
              "answered '%s' with %,d bytes of points, not %,d", request, announced, bytes));
    }
    if (data.length < bytes) {
      data = new byte[bytes];
    }
    int read = output.readNBytes(data, 0, bytes);
    Optional<String> line = readLine(request);
    if (line.isEmpty() && output.expired()) {
      throw die(
          Kind.BAD_OUTPUT,
          Text.format(
              "answered '%s' short: %,d bytes came of %,d and a closing 'ok'",
              request, read, bytes));
    }
    return line.orElseThrow(() -> stopped(request, timeout));
  }

  /** Returns the text after {@code ok}, and throws for every other line. */
  private String status(String request, String line, boolean afterData) {
    Matcher reply = REPLY.matcher(line);
    if (!reply.matches()) {
      throw die(
          Kind.BAD_OUTPUT,
          Text.format(
              "answered '%s' with \"%s\"%s, which is no reply. A server's own messages belong on standard error",
              request, quoted(line), afterData ? " after the points" : ""));
    }
    String text = Objects.requireNonNullElse(reply.group(2), "");
    return switch (reply.group(1)) {
      case "ok" -> text;
      case "unusable" -> throw new InputException(text);
      default -> throw failure(reply.group(1), text).in(language);
    };
  }

  /** Returns the fault that a reply reports. After a tab, its text may give a place in the code. */
  private static PluginFault failure(String word, String text) {
    String[] parts = (text + "\t").split("\t", 2);
    String place = parts[1].strip();
    String verb = EXCEPTION.matcher(parts[0]).lookingAt() ? "threw " : "failed: ";
    return switch (word) {
      case "limit" -> new PluginFault(Kind.LIMIT, "refused: " + parts[0], place);
      case "invalid" -> new PluginFault(Kind.BAD_OUTPUT, verb + parts[0], place);
      default ->
          new PluginFault(Kind.THREW, verb + parts[0], place).accidentalIf(word.equals("bug"));
    };
  }

  /** Returns a line, or nothing if the output stops before its first character. */
  private Optional<String> readLine(String request) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = output.read();
    for (; next >= 0 && next != '\n' && line.size() < LONGEST_LINE; next = output.read()) {
      line.write(next);
    }
    if (next < 0 && line.size() == 0) {
      return Optional.empty();
    }
    String text = line.toString(StandardCharsets.UTF_8).stripTrailing();
    return Optional.of(next < 0 || next == '\n' ? text : finishLongLine(request, text));
  }

  /** The text of a failure loses nothing that counts by being cut, but that of an ok would. */
  private String finishLongLine(String request, String start) throws IOException {
    if (start.startsWith("ok")) {
      close();
      throw new InputException(
          Text.format(
              "The server's reply to '%s' is longer than the %,d bytes that a line may have. See"
                  + " docs/reference/protocol.md",
              request, LONGEST_LINE));
    }
    if (REPLY.matcher(start).matches()) {
      int skipped = output.read();
      while (skipped >= 0 && skipped != '\n') {
        skipped = output.read();
      }
    }
    return Text.format("%s [cut after %,d bytes]", start, LONGEST_LINE);
  }

  private PluginFault stopped(String request, Duration allowed) {
    if (output.expired()) {
      return die(child.hung(allowed, "gave no answer to '" + request + "'"));
    }
    OptionalInt status = child.awaitExit(EXIT_TIMEOUT);
    return status.isPresent()
        ? die(Kind.EXITED, ExitStatus.describe(status.getAsInt()) + " on '" + request + "'")
        : die(Kind.BAD_OUTPUT, "closed its output on '" + request + "'");
  }

  private PluginFault die(Kind kind, String message) {
    return die(child.fault(kind, message));
  }

  private PluginFault die(PluginFault cause) {
    PluginFault fault = cause.in(language);
    death = fault;
    close();
    return fault;
  }

  /** Returns the start of a line, which may be binary, in printable characters. */
  private static String quoted(String line) {
    String start =
        line.length() > QUOTED_CHARACTERS ? line.substring(0, QUOTED_CHARACTERS) + "..." : line;
    return start.replaceAll("[^ -~]", "?");
  }
}
