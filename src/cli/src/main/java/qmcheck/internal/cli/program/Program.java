package qmcheck.internal.cli.program;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import qmcheck.internal.cli.process.Executables;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.cli.process.Words;

/**
 * A command that prints points.
 *
 * @param fixedWidth the coordinates that it prints for a point, if it is not told the dimension
 */
public record Program(
    CommandTemplate template, Supervisor supervisor, Duration timeout, OptionalInt fixedWidth) {

  private static final int PROBE_POINTS = 16;

  /** Checks that the command can be started. One without {@code {dim}} is run for its width. */
  public static Program of(String line, Supervisor supervisor, Duration timeout) {
    CommandTemplate template = CommandTemplate.parse(line);
    Program program = new Program(template, supervisor, timeout, OptionalInt.empty());
    Executables.require(template.words().get(0));
    if (template.has(CommandTemplate.DIM)) {
      return program;
    }
    try (ProgramRun probe = program.start(ProgramRun.ANY_WIDTH, PROBE_POINTS, 1, 0)) {
      return new Program(template, supervisor, timeout, OptionalInt.of(probe.next().length));
    }
  }

  /** Returns the command without its placeholders, cut to the length of a heading. */
  String name() {
    return Words.heading(
        template.words().stream()
            .filter(word -> !word.matches("\\{\\w+}"))
            .collect(Collectors.joining(" ")));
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
      throw Executables.cannotStart(command.get(0), String.valueOf(e.getMessage()));
    }
  }
}
