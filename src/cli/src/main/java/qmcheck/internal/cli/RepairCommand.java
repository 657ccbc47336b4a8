package qmcheck.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.gate.GateCheck;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.TableFile;
import qmcheck.internal.gate.repair.Repair;
import qmcheck.internal.gate.repair.RepairResult;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.report.OutputFile;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.sobol.DirectionTable;

/** {@code qmcheck repair}. */
@Command(
    name = "repair",
    sortOptions = false,
    description =
        "Find new initial values for the rows that fail the gate, and change nothing else.")
final class RepairCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "TABLE",
      description = "A file of Sobol' direction numbers (- for standard input).")
  private String argument = "";

  @Option(
      names = {"--output", "-o"},
      required = true,
      paramLabel = "FILE",
      description =
          "Where to write the repaired table. It cannot be TABLE or the baseline. An existing FILE is kept as FILE.bak.")
  private Path target = Path.of("");

  @Mixin private GateOptions options = new GateOptions();

  RepairCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    OutputFile output = OutputFile.prepare(target);
    List<Path> inputs = inputs();
    inputs.forEach(input -> protect(input, output));
    options.sourceOptions().ignoreRandomization(terminal);
    TableFile file = read();
    GateInput.Table table = judged(file);
    GateRun gate;
    try (Sources sources = options.sourceOptions().open(terminal)) {
      gate = options.gate(sources, table, terminal.runner());
      options.sourceOptions().noteUnused(terminal);
    }
    RepairResult outcome =
        Repair.search(table, gate, options.sourceOptions().seed(), terminal.runner());
    if (outcome instanceof RepairResult.NotFound failure) {
      terminal.error("Found no repair, and wrote nothing. " + failure.reason());
      return ExitCode.FAILED;
    }
    RepairResult.Found found = (RepairResult.Found) outcome;
    GateInput.Table mended =
        new GateInput.Table(target.toString(), table.table().with(found.rows()));
    Result result = gate.judge(mended, options.setup(target.toString()));
    Finding changes = GateCheck.CHANGED_ROWS.in(result.checks());
    if (changes.status() == Status.FAIL) {
      terminal.error(
          Text.format(
              "Found no repair, and wrote nothing. %s Restore the missing rows, or say with --dim %d that fewer are meant.",
              result.headline(), table.dimension()));
      return ExitCode.FAILED;
    }
    if (result.verdict() == Verdict.FAIL) {
      throw new IllegalStateException("The repaired table fails the gate. " + result.headline());
    }
    TableFile repaired;
    try {
      repaired = file.with(found.rows(), target.toString());
    } catch (InputException refusal) {
      printRows(found, table.table());
      throw new InputException(
          refusal.getMessage()
              + " Nothing was written. The new rows are listed as d s a m_1 ... m_s, to put in by hand.",
          refusal);
    }
    List<String> backups = output.backUp(inputs);
    output.write(repaired.bytes());
    printRows(found, table.table());
    printVerdict(result, backups);
    if (table.dimension() < file.table().dimension()) {
      terminal.note(
          Text.format(
              "Rows past dimension %,d were copied without being judged.", table.dimension()));
    }
    return ExitCode.OK;
  }

  /** Returns the table and the baseline, as far as they can be files. */
  private List<Path> inputs() {
    List<Path> files = new ArrayList<>();
    for (String input : Stream.concat(Stream.of(argument), options.baseline().stream()).toList()) {
      try {
        files.add(Path.of(input.equals("-") ? "/dev/stdin" : input));
      } catch (InvalidPathException noFile) {
        // Such as exec:COMMAND on Windows.
      }
    }
    return files;
  }

  private void protect(Path input, OutputFile output) {
    if (output.isSameFile(input)) {
      throw new InputException(
          "repair never overwrites its input, and "
              + target
              + " is the same file as "
              + input
              + ". Choose another --output.");
    }
  }

  private TableFile read() {
    ReadOptions how = options.sourceOptions().readOptions();
    TableFile file =
        argument.equals("-")
            ? TableFile.read(terminal.in(), "standard input", how)
            : TableFile.read(Path.of(argument), how);
    terminal.note(file.input().howRead());
    return file;
  }

  private GateInput.Table judged(TableFile file) {
    GateInput.Table whole = file.table();
    return whole.first(options.sourceOptions().requestedDimension().orElse(whole.dimension()));
  }

  private void printRows(RepairResult.Found found, DirectionTable before) {
    PrintWriter out = terminal.out();
    for (DirectionTable.Row row : found.rows()) {
      out.println(Text.format("line %d, dimension %d", before.lineOfChange(row), row.dimension()));
      out.println("  - " + before.row(row.dimension()));
      out.println("  + " + row);
    }
    out.println(found.summary());
  }

  private void printVerdict(Result result, List<String> backups) {
    PrintWriter out = terminal.out();
    result.notes().forEach(note -> out.println("Note: " + TerminalText.line(note)));
    out.println(
        "The gate's verdict is "
            + result.verdict().word()
            + ". "
            + TerminalText.line(result.headline()));
    backups.forEach(backup -> out.println(TerminalText.line(backup)));
    out.println(
        "Wrote "
            + TerminalText.line(target.toString())
            + ". To see its scorecard: "
            + TerminalText.line(result.setup().command()));
  }
}
