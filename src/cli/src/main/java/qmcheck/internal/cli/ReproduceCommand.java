package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.papers.Reproduction;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;

/** {@code qmcheck reproduce}. */
@Command(
    name = "reproduce",
    sortOptions = false,
    description = "Rerun the experiments of five papers, and say which results agree.")
final class ReproduceCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      completionCandidates = Ids.class,
      description =
          "Run one experiment, or one paper by the word before the dot. May be repeated. The ids"
              + " are ${COMPLETION-CANDIDATES}.")
  private List<String> only = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  ReproduceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Reproduction reproduction = Reproduction.of(only);
    output.prepare();
    if (only.isEmpty()) {
      terminal.note("Running every experiment, which takes a few minutes. --only selects some.");
    }
    Result result =
        reproduction.run(ShellLine.of(List.of("reproduce")), Build.settings(), terminal.runner());
    output.publish(result, terminal);
    return ExitCode.of(result);
  }

  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Reproduction.ids().iterator();
    }
  }
}
