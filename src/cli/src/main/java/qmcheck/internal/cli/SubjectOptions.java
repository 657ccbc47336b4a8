package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.figures.Figures;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.measurement.Budget;
import qmcheck.internal.measurement.MeasuredPointSet;
import qmcheck.internal.measurement.Specification;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** What {@code measure} and {@code pairs} share: which points, how much work, and what output. */
final class SubjectOptions {
  private static final int MAX_THREADS = 1024;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.SOURCE)
  private String argument = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description =
          "How many, such as 1000, 2^20 or 2**20 (default: 1024, or all of a file of points or of a set"
              + " with up to 2^20).")
  private @Nullable Long size;

  @Option(
      names = "--axes",
      paramLabel = "D",
      split = ",",
      description = "Keep only these dimensions, counted from 1, such as 15,40.")
  private List<Integer> axes = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "B",
      description = "Take t-values in this prime base (default: the one that the source shows).")
  private @Nullable Integer base;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description =
          "The work to allow, in seconds on one thread (default: 30 before a search settles for"
              + " bounds, and 1800 before other work is refused).")
  private @Nullable Double budget;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many threads (default: one for each core). It changes no digit.")
  private int threads = ParallelRunner.allCores().threads();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private SourceOptions options = new SourceOptions();

  /** Prints what a computation finds out about the subject, and returns the exit code. */
  int print(Terminal terminal, Computation computation) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          Text.format("--threads must be from 1 to %d, not %d", MAX_THREADS, threads));
    }
    ParallelRunner runner = new ParallelRunner(threads, terminal.progress());
    Budget allowed =
        new Budget(budget == null ? OptionalDouble.empty() : OptionalDouble.of(budget));
    try (Sources sources = options.open(terminal)) {
      Source source = sources.one(argument);
      options.noteUnused(terminal);
      MeasuredPointSet subject =
          new MeasuredPointSet(source.guarded(), specification(source), runner.progress());
      Figures figures = computation.run(subject, allowed, runner);
      if (json) {
        figures.notes().forEach(terminal::note);
      }
      terminal.out().println(json ? figures.json(source.name()) : figures.text(source.name()));
    }
    return ExitCode.OK;
  }

  @FunctionalInterface
  interface Computation {
    Figures run(MeasuredPointSet subject, Budget budget, ParallelRunner runner);
  }

  private Specification specification(Source source) {
    if (size != null && size < 1) {
      throw new InputException("--points must be at least 1, not " + size);
    }
    int reach = axes.stream().max(Integer::compare).orElse(1);
    int dimension =
        options.requestedDimension().isEmpty() && reach > source.defaultDimension()
            ? source.checkDimension(reach)
            : options.dimension(source);
    if (axes.stream().filter(d -> d >= 1 && d <= dimension).distinct().count() < axes.size()) {
      throw new InputException(
          Text.format("--axes takes different dimensions from 1 to %d, not %s", dimension, axes));
    }
    return new Specification(
        dimension,
        axes.stream().map(d -> d - 1).toList(),
        size == null ? OptionalLong.empty() : OptionalLong.of(source.checkSize(size)),
        options.seed(),
        base == null ? OptionalInt.empty() : OptionalInt.of(base));
  }
}
