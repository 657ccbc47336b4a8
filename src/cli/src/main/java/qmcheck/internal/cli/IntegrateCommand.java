package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.source.NamedIntegrand;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.estimation.Contender;
import qmcheck.internal.estimation.StudyOptions;
import qmcheck.internal.estimation.StudyRun;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/** {@code qmcheck integrate}. */
@Command(
    name = "integrate",
    sortOptions = false,
    description =
        "Estimate an integral with several generators, and say whether QMC pays, which generator"
            + " to take, and which inputs matter.")
final class IntegrateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "INTEGRAND",
      description =
          "An integrand's id, my.jar or my.jar#ID, python:model.py:FUNCTION or serve:COMMAND. The"
              + " function takes an array of shape (n, S) and returns n values.")
  private String argument = "";

  @Option(
      names = "--with",
      paramLabel = "SOURCE",
      description =
          "A generator to try. It may be repeated, and one without a seed is randomized (default:"
              + " sobol-owen, halton-permuted and random).")
  private List<String> with = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description =
          "The size of one replicate (default: 4096). Each generator takes the nearest that suits"
              + " it.")
  private long points = StudyOptions.DEFAULT_POINTS;

  @Option(
      names = "--replicates",
      paramLabel = "R",
      description = "How many independent replicates (default: 32).")
  private int replicates = StudyOptions.DEFAULT_REPLICATES;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Give the size of a replicate at which the 95%% interval is within ±E.")
  private @Nullable Double tolerance;

  @Option(
      names = "--integral",
      paramLabel = "V",
      description = "The integral, if it is known, to hold the estimates against.")
  private @Nullable Double integral;

  @Option(names = "--normal", description = "Give the integrand standard normal inputs.")
  private boolean normal;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private SourceOptions options = new SourceOptions();

  IntegrateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    output.prepare();
    Result result;
    try (Sources sources = options.open(terminal)) {
      NamedIntegrand integrand = sources.integrand(argument);
      if (normal && integrand.builtIn()) {
        throw new InputException(
            integrand.name() + " is defined on the unit cube, so it takes no --normal");
      }
      List<Source> all =
          (with.isEmpty() ? StudyOptions.DEFAULT_GENERATORS : with)
              .stream().flatMap(source -> sources.all(source).stream()).toList();
      options.noteUnused(terminal);
      StudyOptions study =
          new StudyOptions(
              dimension(integrand),
              points,
              replicates,
              optional(tolerance),
              optional(integral),
              normal,
              options.seed(),
              integrand.timeout());
      result =
          StudyRun.run(
              integrand.guarded(),
              new Result.Subject(integrand.name(), integrand.description(), null),
              all.stream().map(one -> new Contender(one.nameAmong(all), one.guarded())).toList(),
              study,
              new Result.Setup(line(study, all), Build.settings()),
              terminal::note,
              terminal.progress());
    }
    output.publish(result, terminal);
    return ExitCode.of(result);
  }

  private int dimension(NamedIntegrand integrand) {
    if (options.requestedDimension().isPresent()) {
      return options.requestedDimension().getAsInt();
    }
    int usual = StudyOptions.usualDimension(integrand.guarded());
    terminal.note(
        "The integrand gets " + Text.count(usual, "input") + ". --dim sets their number.");
    return usual;
  }

  /** Returns the command line that repeats the study, with the defaults spelt out. */
  private String line(StudyOptions study, List<Source> all) {
    List<String> words = new ArrayList<>(List.of("integrate", argument));
    with.forEach(source -> words.addAll(List.of("--with", source)));
    words.addAll(List.of("--dim", Integer.toString(study.dimension())));
    words.addAll(List.of("--points", Long.toString(points)));
    words.addAll(List.of("--replicates", Integer.toString(replicates)));
    study.tolerance().ifPresent(e -> words.addAll(List.of("--tolerance", Double.toString(e))));
    study.integral().ifPresent(v -> words.addAll(List.of("--integral", Double.toString(v))));
    words.addAll(normal ? List.of("--normal") : List.of());
    words.addAll(List.of("--seed", Long.toString(study.seed())));
    words.addAll(options.arguments(all.stream().anyMatch(one -> one.input().isPresent())));
    return ShellLine.of(words);
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
