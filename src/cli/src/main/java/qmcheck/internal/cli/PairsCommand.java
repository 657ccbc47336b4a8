package qmcheck.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.figures.ProjectionFigures;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.measurement.ProjectionMeasurer;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Text;

/** {@code qmcheck pairs}. */
@Command(
    name = "pairs",
    sortOptions = false,
    description =
        "Scan all pairs of dimensions: t-values for a net, and otherwise discrepancy against"
            + " random.")
final class PairsCommand implements Callable<Integer> {
  private static final int MAX_TOP = 1_000_000;

  private final Terminal terminal;

  @Option(names = "--top", paramLabel = "K", description = "List the K worst (default: 10).")
  private int top = 10;

  @Option(names = "--triples", description = "Scan the t-values of all triples instead.")
  private boolean triples;

  @Mixin private ProjectionsOption projections = new ProjectionsOption();
  @Mixin private SubjectOptions options = new SubjectOptions();

  PairsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (top < 1 || top > MAX_TOP) {
      throw new InputException(Text.format("--top must be from 1 to %,d, not %d", MAX_TOP, top));
    }
    ProjectionSet set = projections.get();
    if (triples && !set.allPairs()) {
      throw new InputException(
          "--triples scans all triples, so it does not go with --projections " + set);
    }
    return options.print(
        terminal,
        (subject, budget, runner) -> {
          ProjectionMeasurer scan = new ProjectionMeasurer(subject, top, budget, runner);
          if (!set.allPairs()) {
            return ProjectionFigures.of(subject, "window", scan.windows(set));
          }
          return triples
              ? ProjectionFigures.of(subject, "triple", scan.triples())
              : ProjectionFigures.of(subject, "pair", scan.pairs());
        });
  }
}
