package qmcheck.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.integration.Integrands;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.cli.source.Catalog;
import qmcheck.internal.cli.source.Reading;
import qmcheck.internal.cli.source.Registration;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.cli.worker.Target;
import qmcheck.internal.report.TerminalText;

/** {@code qmcheck list}. */
@Command(
    name = "list",
    sortOptions = false,
    description = "List the generators, the integrands and the checks.")
final class ListCommand implements Callable<Integer> {
  private static final int ID_WIDTH = 28;

  private final Terminal terminal;

  @Mixin private PluginOptions plugins = new PluginOptions();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Registration> checks;
    try (Sources sources = plugins.open(Reading.PLAIN, terminal)) {
      Catalog catalog = sources.catalog();
      List<Registration> generators = catalog.generators();
      List<Registration> integrands = catalog.providers(Integrand.class);
      checks = catalog.providers(PointSetCheck.class);
      catalog.idleJars().forEach(terminal::note);
      catalog.clashes().forEach(terminal::note);
      terminal.out().println("Generators");
      generators.forEach(this::row);
      terminal.out().println();
      terminal.out().println("Integrands");
      Integrands.builtIns().forEach(integrand -> row(integrand.id(), integrand.description()));
      integrands.forEach(this::row);
    }
    terminal.out().println();
    terminal.out().println("Checks");
    for (Check check : BatteryDefinition.THOROUGH.checks()) {
      List<String> batteries =
          Stream.of(BatteryDefinition.values())
              .filter(battery -> battery.checkIds().contains(check.id()))
              .map(BatteryDefinition::word)
              .toList();
      boolean inAll = batteries.size() == BatteryDefinition.values().length;
      row(check.id(), check.title() + (inAll ? "" : " [" + String.join(", ", batteries) + "]"));
    }
    for (Registration check : checks) {
      row(PluginCheck.GROUP + "." + check.id(), check.description() + " [" + check.origin() + "]");
    }
    return ExitCode.OK;
  }

  private void row(Registration registered) {
    boolean builtIn = registered.target().kind() == Target.Kind.BUILT_IN;
    String origin = builtIn ? "" : " [" + registered.origin() + "]";
    row(registered.id(), (registered.description() + origin).strip());
  }

  private void row(String id, String description) {
    String gap = " ".repeat(Math.max(2, ID_WIDTH - id.length()));
    terminal.out().println(TerminalText.line("  " + id + gap + description).stripTrailing());
  }
}
