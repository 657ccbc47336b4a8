package qmcheck.internal.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import qmcheck.internal.cli.CommandRunner;
import qmcheck.internal.parallel.Progress;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aClosedPipeEndsAnEndlessListingQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(CommandRunner.run(terminal(out), "points", "sobol", "--points", "2^40")).isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void aFullDiskIsAnError() {
    Terminal terminal = terminal(failing(new IOException("No space left on device")));
    assertThat(CommandRunner.run(terminal, "points", "sobol")).isEqualTo(2);
    assertThat(errors()).contains("No space left on device");
  }

  @Test
  void ourOwnFaultsAreOwnedUpToWithoutAStackTrace() {
    Terminal faulty = terminal(failing(new ArithmeticException("/ by zero")));
    assertThat(CommandRunner.run(faulty, "points", "sobol")).isEqualTo(2);
    Terminal cramped = terminal(failing(new OutOfMemoryError()));
    assertThat(CommandRunner.run(cramped, "points", "sobol")).isEqualTo(2);
    assertThat(errors())
        .contains("a fault of qmcheck", "/ by zero", "Out of memory", "-Xmx")
        .doesNotContain("\tat ");
  }

  @Test
  void aNoteCannotSteerTheTerminal() {
    terminal(OutputStream.nullOutputStream()).note("\033[2Jgone\rforged");
    assertThat(errors()).doesNotContain("\033").doesNotContain("\rforged");
  }

  @Test
  void progressIsNotShownInAFile() {
    assertThat(terminal(OutputStream.nullOutputStream()).progress()).isSameAs(Progress.NONE);
  }

  @Test
  void theProgressLineWaitsFitsTheScreenAndIsErased() {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressLine line = new ProgressLine(new PrintWriter(screen), 40, clock::get);
    line.update("pairs", 1, 4);
    assertThat(screen.toString()).isEmpty();
    clock.set(65_000_000_000L);
    line.update("pairs of dimensions", 1, 4);
    line.update("pairs of dimensions", 2, 4);
    line.erase();
    assertThat(screen.toString())
        .isEqualTo("\r[#####...............]  25%  1:05  pair\r\r" + " ".repeat(39) + "\r");
  }

  private Terminal terminal(OutputStream out) {
    return new Terminal(InputStream.nullInputStream(), out, err, Screen.NONE);
  }

  private String errors() {
    return err.toString(StandardCharsets.UTF_8);
  }

  private static OutputStream failing(Throwable failure) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        if (failure instanceof IOException e) {
          throw e;
        }
        if (failure instanceof Error e) {
          throw e;
        }
        throw (RuntimeException) failure;
      }
    };
  }
}
