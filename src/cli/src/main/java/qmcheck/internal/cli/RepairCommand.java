package qmcheck.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.TableFile;
import qmcheck.internal.gate.repair.Repair;
import qmcheck.internal.gate.repair.RepairResult;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.report.OutputFile;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Result;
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
      description = "Where to write the repaired table. It cannot be TABLE or the baseline.")
  private Path target = Path.of("");

  @Mixin private GateOptions options = new GateOptions();

  RepairCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    OutputFile output = OutputFile.prepare(target);
    protect(argument, output);
    options.baseline().ifPresent(baseline -> protect(baseline, output));
    options.sourceOptions().ignoreRandomization(terminal);
    TableFile file = read();
    file.input().editor().checkEditable(file.input().name());
    GateInput.Table table = judged(file);
    GateRun gate;
    try (Sources sources = options.sourceOptions().open(terminal)) {
      gate = options.gate(sources, table.dimension(), terminal.runner());
      options.sourceOptions().noteUnused(terminal);
    }
    RepairResult outcome =
        Repair.search(table, gate, options.sourceOptions().seed(), terminal.runner());
    if (outcome instanceof RepairResult.NotFound failure) {
      terminal.error("Found no repair, and wrote nothing. " + failure.reason());
      return ExitCode.FAILED;
    }
    RepairResult.Found found = (RepairResult.Found) outcome;
    TableFile repaired = file.with(found.rows(), target.toString());
    Result result = gate.judge(judged(repaired), options.setup(target.toString()));
    if (result.verdict() == Verdict.FAIL) {
      throw new IllegalStateException("The repaired table fails the gate. " + result.headline());
    }
    output.write(repaired.bytes());
    print(found, table.table(), result);
    if (table.dimension() < file.table().dimension()) {
      terminal.note(
          Text.format(
              "Rows past dimension %,d were copied without being judged.", table.dimension()));
    }
    return ExitCode.OK;
  }

  private void protect(String input, OutputFile output) {
    try {
      if (output.isSameFile(Path.of(input.equals("-") ? "/dev/stdin" : input))) {
        throw new InputException(
            "repair never overwrites its input, and "
                + target
                + " is the same file as "
                + input
                + ". Choose another --output.");
      }
    } catch (InvalidPathException noFile) {
      // Such as exec:COMMAND on Windows.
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

  private void print(RepairResult.Found found, DirectionTable before, Result result) {
    PrintWriter out = terminal.out();
    for (DirectionTable.Row row : found.rows()) {
      out.println(Text.format("line %d, dimension %d", row.line(), row.dimension()));
      out.println("  - " + before.row(row.dimension()));
      out.println("  + " + row);
    }
    out.println(found.summary());
    result.notes().forEach(note -> out.println("Note: " + TerminalText.line(note)));
    out.println(
        "The gate's verdict is "
            + result.verdict().word()
            + ". "
            + TerminalText.line(result.headline()));
    out.println(
        "Wrote "
            + TerminalText.line(target.toString())
            + ". To see its scorecard: "
            + TerminalText.line(result.setup().command()));
  }
}
