package qmcheck.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.gate.GateCheck;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.TableFile;
import qmcheck.internal.gate.search.SearchOutput;
import qmcheck.internal.gate.search.TableSearch;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.sobol.Violation;
import qmcheck.internal.stream.AbstractGenerator;

/** {@code qmcheck search}. */
@Command(
    name = "search",
    sortOptions = false,
    description = "Find Sobol' direction numbers by Joe and Kuo's criterion, or extend a table.")
final class SearchCommand implements Callable<Integer> {

  private static final int MAX_DIMENSION = AbstractGenerator.MAX_DIMENSION;
  private static final int MAX_THREADS = 1024;
  private static final double DEFAULT_BUDGET = 200;
  private static final long SAVE_NANOS = 10_000_000_000L;

  /** The name of the built-in table, as of the generator that uses it. */
  private static final String BUILT_IN = "sobol";

  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final Terminal terminal;

  @Option(
      names = "--dim",
      required = true,
      paramLabel = "S",
      description = "How many dimensions the table is to have.")
  private int dimension;

  @Option(
      names = "--keep",
      paramLabel = "TABLE",
      description =
          "Leave these rows as they are and add to them: a file, or sobol for the built-in table. Give FILE to go on with a search that was stopped.")
  private @Nullable String keep;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      description = "Which table to keep of a source file that holds several.")
  private @Nullable String array;

  @Option(
      names = "--seed",
      paramLabel = "K",
      description = "Decides which values are tried (default: fixed).")
  private long seed = SourceOptions.DEFAULT_SEED;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description =
          "The work to allow, in nominal seconds on one thread, shared equally among all S dimensions (default: 200). The clock has no say, so a seed and a budget give the same table anywhere.")
  private double budget = DEFAULT_BUDGET;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many threads (default: one for each core). It changes no digit.")
  private int threads = ParallelRunner.allCores().threads();

  @Option(
      names = {"--output", "-o"},
      required = true,
      paramLabel = "FILE",
      description =
          "Where to write the table. The rows so far are saved every ten seconds, in FILE.partial if FILE holds something else. That is then kept as FILE.bak.")
  private Path target = Path.of("");

  private long lastSave = System.nanoTime();

  /** The rows to start from, and how to write them with the new ones. */
  private record Start(DirectionTable table, SearchOutput layout) {}

  SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    checkOptions();
    SearchFiles files = new SearchFiles(target, keptFile(), terminal);
    Start start = start(files);
    if (start.table.dimension() > dimension) {
      throw new InputException(
          Text.format(
              "The table to keep has %,d dimensions, which is more than --dim %d.",
              start.table.dimension(), dimension));
    }
    ParallelRunner runner = new ParallelRunner(threads, terminal.progress());
    files.begin(start.layout.bytes(start.table));
    DirectionTable table =
        new TableSearch(start.table, dimension, seed, budget, runner)
            .run(rows -> saveNowAndThen(rows, start.layout, files));
    files
        .finish(start.layout.bytes(table))
        .forEach(backup -> terminal.out().println(TerminalText.line(backup)));
    String name = TerminalText.line(target.toString());
    terminal
        .out()
        .println(
            Text.format(
                "Wrote %s with %s, %,d of them new.",
                name, Text.count(dimension, "dimension"), dimension - start.table.dimension()));
    return judge(new GateInput.Table(name, table), runner);
  }

  private void checkOptions() {
    if (dimension < 2 || dimension > MAX_DIMENSION) {
      throw new InputException(
          Text.format("--dim must be from 2 to %,d, not %d", MAX_DIMENSION, dimension));
    }
    if (!(budget >= 0 && Double.isFinite(budget))) {
      throw new InputException("--budget must be a number of seconds, 0 or more, not " + budget);
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          Text.format("--threads must be from 1 to %d, not %d", MAX_THREADS, threads));
    }
  }

  private Optional<Path> keptFile() {
    return Optional.ofNullable(keep)
        .filter(argument -> !argument.equals(BUILT_IN) || Files.exists(Path.of(argument)))
        .map(argument -> argument.equals("-") ? STANDARD_INPUT : Path.of(argument));
  }

  private Start start(SearchFiles files) {
    Path kept = files.kept().orElse(null);
    if (kept == null) {
      return new Start(
          keep == null ? TableSearch.start(dimension) : JoeKuo.table(), SearchOutput.fresh());
    }
    ReadOptions how = new ReadOptions(array == null ? Map.of() : Map.of("array", array));
    TableFile file =
        kept.equals(STANDARD_INPUT)
            ? TableFile.read(terminal.in(), "standard input", how)
            : TableFile.read(kept, how);
    terminal.note(file.input().howRead());
    List<Violation> faults = file.input().table().faults();
    if (!faults.isEmpty()) {
      throw new InputException(
          Text.format(
              "Only valid rows can be kept, and %s has a fault at %s. `qmcheck gate` lists them all.",
              file.input().name(), faults.get(0)));
    }
    Optional<SearchOutput> appending = SearchOutput.appendingTo(file);
    if (appending.isEmpty() && files.overwritesKept()) {
      throw new InputException(
          "Rows cannot be added to "
              + file.input().name()
              + " in its own layout, so it would be lost. Choose another --output.");
    }
    return new Start(file.table().table(), appending.orElseGet(SearchOutput::fresh));
  }

  private void saveNowAndThen(
      Supplier<DirectionTable> rows, SearchOutput layout, SearchFiles files) {
    if (System.nanoTime() - lastSave >= SAVE_NANOS) {
      DirectionTable table = rows.get();
      files.save(layout.bytes(table));
      lastSave = System.nanoTime();
      terminal.note(
          Text.format(
              "Saved %,d of %,d dimensions in %s. If stopped, go on with --keep %s",
              table.dimension(), dimension, files.progressPath(), target));
    }
  }

  private int judge(GateInput.Table table, ParallelRunner runner) {
    GateRun gate = new GateRun(GateInput.Table.BUILT_IN, GateRun.DEFAULT_MARGIN, runner);
    Result result = gate.judge(table, new Result.Setup("", List.of()));
    terminal.out().println(GateCheck.JOE_KUO_CRITERION.in(result.checks()).summary());
    terminal
        .out()
        .println(
            Text.format(
                "Property A holds up to dimension %,d.",
                GateCheck.PROPERTY_A.in(result.checks()).figures().getOrDefault("propertyA", 0L)));
    terminal
        .out()
        .println("The gate's verdict is " + result.verdict().word() + ". " + result.headline());
    return ExitCode.of(result);
  }
}
