package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import qmcheck.internal.cli.terminal.Screen;
import qmcheck.internal.cli.terminal.Terminal;

/** What a command returned and printed. */
public record Outcome(int code, String out, String err) {

  /** Runs a command in this JVM. Each argument is turned into text, so paths may be given. */
  public static Outcome of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Runs the first check of the quick battery, which is enough to draw points and to report. */
  public static Outcome ofQuickRun(Object source, Path report, Object... options) {
    Stream<Object> run =
        Stream.of("run", source, "--battery", "quick", "--only", "contract.range", "--out", report);
    return of(Stream.concat(run, Arrays.stream(options)).toArray());
  }

  public static Outcome withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int code = CommandRunner.run(new Terminal(in, out, err, Screen.NONE), words);
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Terminal silentTerminal() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Screen.NONE);
  }

  /** Asserts exit code 2 and no result, with a message that holds these parts. */
  public void assertRefused(String... parts) {
    assertThat(err).contains(parts).doesNotContain("\tat ", "a fault of qmcheck");
    assertThat(out).isEmpty();
    assertThat(code).isEqualTo(2);
  }

  /** Returns standard output as rows of numbers. */
  public double[][] points() {
    return out.lines()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
