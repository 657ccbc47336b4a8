package qmcheck.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.figures.MeasurementFigures;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.measurement.Measurer;
import qmcheck.internal.measurement.Metric;

/** {@code qmcheck measure}. */
@Command(
    name = "measure",
    sortOptions = false,
    description = "Compute one discrepancy or t-value, with no verdict.")
final class MeasureCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      required = true,
      converter = Metrics.class,
      completionCandidates = Metrics.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Metric metric = Metric.L2_STAR;

  @Mixin private SubjectOptions options = new SubjectOptions();

  MeasureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return options.print(
        terminal,
        (subject, budget, runner) ->
            MeasurementFigures.of(subject, Measurer.measure(metric, subject, budget, runner)));
  }

  static final class Metrics extends Choices<Metric> {
    Metrics() {
      super(List.of(Metric.values()), Metric::word);
    }
  }
}
