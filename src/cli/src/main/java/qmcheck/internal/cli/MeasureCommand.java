package qmcheck.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.figures.MeasurementFigures;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.measurement.Measurer;
import qmcheck.internal.measurement.Metric;
import qmcheck.measures.Weights;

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

  @Option(
      names = "--weights",
      paramLabel = "G",
      description =
          "Product weights for an L2 metric or p2: a number (0.7), one for each dimension (1,0.5,0.25), or a power (j^-2).")
  private @Nullable String weights;

  @Mixin private SubjectOptions options = new SubjectOptions();

  MeasureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Weights> parsed = Optional.ofNullable(weights).map(Weights::parse);
    return options.print(
        terminal,
        (subject, budget, runner) ->
            MeasurementFigures.of(
                subject, Measurer.measure(metric, parsed, subject, budget, runner)));
  }

  static final class Metrics extends Choices<Metric> {
    Metrics() {
      super(List.of(Metric.values()), Metric::word);
    }
  }
}
