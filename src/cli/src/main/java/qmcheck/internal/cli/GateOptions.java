package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateReader;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;

/** What {@code gate} and {@code repair} share: the baseline, the margin, and how each is read. */
final class GateOptions {
  @Option(
      names = "--baseline",
      paramLabel = "SOURCE",
      description =
          "What the table replaces (default, and for dimensions that it lacks: the built-in"
              + " Joe-Kuo table).")
  private @Nullable String baseline;

  @Option(
      names = "--margin",
      paramLabel = "T",
      description = "The least excess over the baseline's worst t that fails (default: 3).")
  private int margin = GateRun.DEFAULT_MARGIN;

  @Mixin private ProjectionsOption projections = new ProjectionsOption();
  @Mixin private SourceOptions options = new SourceOptions();

  SourceOptions sourceOptions() {
    return options;
  }

  Optional<String> baseline() {
    return Optional.ofNullable(baseline);
  }

  /** Returns the net that an argument names. */
  GateInput candidate(Sources sources, String argument, ParallelRunner runner) {
    return reader(runner).candidate(origin(sources, argument));
  }

  /** Returns the gate for a candidate, which judges the dimensions that {@code --dim} asks for. */
  GateRun gate(Sources sources, GateInput candidate, ParallelRunner runner) {
    GateInput reference =
        baseline()
            .map(argument -> reader(runner).baseline(() -> origin(sources, argument), candidate))
            .orElse(GateInput.Table.BUILT_IN);
    return new GateRun(reference, options.requestedDimension(), margin, projections.get(), runner);
  }

  /** Returns what a result records, with the command that gates this argument. */
  Result.Setup setup(String argument) {
    List<String> words = new ArrayList<>(List.of("gate", argument));
    baseline().ifPresent(source -> words.addAll(List.of("--baseline", source)));
    options
        .requestedDimension()
        .ifPresent(s -> words.addAll(List.of("--dim", Integer.toString(s))));
    if (margin != GateRun.DEFAULT_MARGIN) {
      words.addAll(List.of("--margin", Integer.toString(margin)));
    }
    if (!projections.get().allPairs()) {
      words.addAll(List.of("--projections", projections.get().toString()));
    }
    if (options.seed() != SourceOptions.DEFAULT_SEED) {
      words.addAll(List.of("--seed", Long.toString(options.seed())));
    }
    words.addAll(options.arguments(true));
    return new Result.Setup(ShellLine.of(words), Build.settings());
  }

  private GateReader reader(ParallelRunner runner) {
    return new GateReader(options.requestedDimension(), options.seed(), runner);
  }

  /** The sources are closed together, when the command ends. */
  private static GateReader.Origin origin(Sources sources, String argument) {
    return new GateReader.Origin(
        sources.file(argument),
        () -> {
          Source source = sources.one(argument);
          return new GateReader.OpenSource(source.name(), source.guarded(), () -> {});
        });
  }
}
