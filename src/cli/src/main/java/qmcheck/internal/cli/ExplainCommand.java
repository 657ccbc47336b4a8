package qmcheck.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.battery.Reference;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Text;

/** {@code qmcheck explain}. */
@Command(name = "explain", description = "Say what a check or a cause means, or list them all.")
final class ExplainCommand implements Callable<Integer> {
  private static final int ID_WIDTH = 30;
  private static final int LABEL_WIDTH = 14;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "A check, a group of checks such as contract, or a cause.")
  private @Nullable String id;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Reference.Entry> all =
        Stream.concat(Reference.checks().stream(), Reference.causes().stream()).toList();
    if (id == null) {
      list(all);
      return ExitCode.OK;
    }
    String wanted = Reference.entryId(id.toLowerCase(Locale.ROOT));
    List<Reference.Entry> found =
        all.stream()
            .filter(entry -> entry.id().equals(wanted) || entry.id().startsWith(wanted + "."))
            .toList();
    if (found.isEmpty()) {
      throw unknown(wanted, all);
    }
    terminal.out().print(found.stream().map(this::page).collect(Collectors.joining("\n")));
    return ExitCode.OK;
  }

  private void list(List<Reference.Entry> all) {
    String group = "";
    for (Reference.Entry entry : all) {
      if (!entry.group().equals(group)) {
        group = entry.group();
        terminal.out().println(group);
      }
      terminal.out().print(row("  " + entry.id(), ID_WIDTH, entry.title()));
    }
  }

  private String page(Reference.Entry entry) {
    return entry.id()
        + ": "
        + entry.title()
        + "\n\n"
        + row("", 0, entry.meaning())
        + (entry.items().isEmpty() ? "" : "\n")
        + entry.items().stream()
            .map(item -> row(item.label(), LABEL_WIDTH, item.text()))
            .collect(Collectors.joining());
  }

  private String row(String label, int width, String text) {
    return TerminalText.wrapped(
        label + " ".repeat(Math.max(0, width - label.length())), text, terminal.width());
  }

  private static InputException unknown(String wanted, List<Reference.Entry> all) {
    List<String> near =
        all.stream()
            .map(Reference.Entry::id)
            .filter(id -> id.contains(wanted) || wanted.contains(id))
            .toList();
    return new InputException(
        "No check or cause is called '"
            + wanted
            + "'. "
            + (near.isEmpty()
                ? "`qmcheck explain` lists them."
                : "Did you mean " + Text.some(near) + "?"));
  }
}
