package qmcheck.internal.cli.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Executables;
import qmcheck.internal.cli.process.Supervisor;

/**
 * A command that prints points.
 *
 * @param fixedWidth the coordinates that it prints for a point, if it is not told the dimension
 */
public record Program(
    CommandTemplate template, Supervisor supervisor, Duration timeout, OptionalInt fixedWidth) {

  private static final int PROBE_POINTS = 16;
  private static final int LONGEST_NAME = 60;
  private static final Pattern INTERPRETER = Pattern.compile("#![ \\t]*(/[^ \\t\\n]+)");

  /** Checks that the command can be started. One without {@code {dim}} is run for its width. */
  public static Program of(String line, Supervisor supervisor, Duration timeout) {
    CommandTemplate template = CommandTemplate.parse(line);
    Program program = new Program(template, supervisor, timeout, OptionalInt.empty());
    if (!Executables.WINDOWS) {
      checkExecutable(template.words().get(0));
    }
    if (template.has(CommandTemplate.DIM)) {
      return program;
    }
    try (ProgramRun probe = program.start(ProgramRun.ANY_WIDTH, PROBE_POINTS, 1, 0)) {
      return new Program(template, supervisor, timeout, OptionalInt.of(probe.next().length));
    }
  }

  /** Returns the command without its placeholders, cut to the length of a heading. */
  String name() {
    String name =
        template.words().stream()
            .filter(word -> !word.matches("\\{\\w+}"))
            .collect(Collectors.joining(" "));
    return name.length() <= LONGEST_NAME
        ? name
        : "..." + name.substring(name.length() - LONGEST_NAME);
  }

  /** Returns how many coordinates it prints when this dimension is wanted. */
  int width(int dimension) {
    return fixedWidth.orElse(dimension);
  }

  ProgramRun start(int width, long points, long seed, long skip) {
    List<String> command = template.fill(width, points, seed, skip);
    try {
      boolean knowsCount = template.has(CommandTemplate.POINTS);
      return new ProgramRun(supervisor.startProgram(command), timeout, width, points, knowsCount);
    } catch (IOException e) {
      throw cannotStart(command.get(0), String.valueOf(e.getMessage()));
    }
  }

  /** Refuses a program that cannot start, which would otherwise get a failing verdict. */
  private static void checkExecutable(String name) {
    Path file = Executables.find(name).orElseThrow(() -> cannotStart(name, whyNotFound(name)));
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(256), StandardCharsets.UTF_8);
      Matcher script = INTERPRETER.matcher(head);
      if (script.lookingAt() && Executables.find(script.group(1)).isEmpty()) {
        throw cannotStart(name, "its #! line names " + script.group(1) + ", which is not there");
      }
    } catch (IOException ignored) {
      // A program may be executable without being readable.
    }
  }

  private static String whyNotFound(String name) {
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      return Files.isExecutable(file)
          ? "it is not on the PATH. Write ./" + name + " for the file here"
          : "it is not executable. Put its interpreter before it, or use chmod +x";
    }
    return name.contains("/") ? "there is no such file" : "it is not on the PATH";
  }

  private static InputException cannotStart(String name, String reason) {
    return new InputException("The program " + name + " cannot be started: " + reason);
  }
}
