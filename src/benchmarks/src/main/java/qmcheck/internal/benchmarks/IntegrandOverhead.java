package qmcheck.internal.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import qmcheck.internal.result.Text;

/**
 * Times {@code integrate}, from its start to its exit, beside the time that a NumPy integrand of 50
 * ms a batch has clocked inside itself. QMCHECK_PYTHON names the interpreter.
 */
final class IntegrandOverhead {
  private static final String MODEL = "timed_option.py";

  static final String COMMAND = "integrate python:" + MODEL + ":price --dim 64 --normal";

  /** A time as the shell's {@code times} prints it. The last two are the user and system times. */
  private static final Pattern SHELL_TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  private IntegrandOverhead() {}

  static void print(String launcher, Path folder) throws IOException, InterruptedException {
    try (InputStream model = IntegrandOverhead.class.getResourceAsStream("/" + MODEL)) {
      Files.copy(
          Objects.requireNonNull(model),
          folder.resolve(MODEL),
          StandardCopyOption.REPLACE_EXISTING);
    }
    String python = Objects.requireNonNullElse(System.getenv("QMCHECK_PYTHON"), "python3");
    List<String> command = new ArrayList<>(List.of("sh", "-ec", "\"$@\"; times", "sh", launcher));
    command.addAll(List.of(COMMAND.split(" ", -1)));
    command.addAll(List.of("--python", python));
    TimedCommand whole = TimedCommand.run(command, folder);
    double[] shell =
        SHELL_TIME
            .matcher(whole.output())
            .results()
            .mapToDouble(t -> 60 * Double.parseDouble(t.group(1)) + Double.parseDouble(t.group(2)))
            .toArray();
    double[] own =
        Arrays.stream(Files.readString(folder.resolve("own-time.txt")).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    System.out.println(
        Text.format("\n`%s`, at %s ms of processor time a batch", COMMAND, 1000 * own[1] / own[2]));
    System.out.println("\n| Clock | Integrand | Whole command | Added |\n|---|---|---|---|");
    printRow("Wall", own[0], whole.seconds());
    printRow("Processor", own[1], shell[shell.length - 2] + shell[shell.length - 1]);
  }

  private static void printRow(String clock, double own, double whole) {
    System.out.println(
        Text.format(
            "| %s | %s s | %s s | %d%% |", clock, own, whole, Math.round(100 * (whole / own - 1))));
  }
}
