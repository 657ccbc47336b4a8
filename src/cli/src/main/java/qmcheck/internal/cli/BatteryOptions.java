package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import qmcheck.generators.InputException;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.BatteryRun;
import qmcheck.internal.battery.Comparison;
import qmcheck.internal.battery.Plugins;
import qmcheck.internal.battery.Request;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.input.Input;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.GuardedGenerator;

/** What {@code run} and {@code compare} share: their options, and a battery for each source. */
final class BatteryOptions {
  @Option(
      names = "--battery",
      paramLabel = "NAME",
      converter = Choices.Batteries.class,
      completionCandidates = Choices.Batteries.class,
      description = "${COMPLETION-CANDIDATES} (default: standard).")
  private BatteryDefinition battery = BatteryDefinition.STANDARD;

  @Option(
      names = "--only",
      paramLabel = "CHECK",
      split = ",",
      description = "Run only these checks, or groups such as contract (see `qmcheck list`).")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--fail-on",
      paramLabel = "VERDICT",
      converter = Choices.Thresholds.class,
      completionCandidates = Choices.Thresholds.class,
      description = "The mildest verdict that exits with 1: warn or fail (default: fail).")
  private Verdict failOn = Verdict.FAIL;

  @Mixin private UsageOptions usage = new UsageOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private SourceOptions options = new SourceOptions();

  /** Judges the sources, of which there must be at least {@code fewest}, and reports. */
  int run(String command, List<String> arguments, int fewest, Terminal terminal) {
    options.prepareFor(usage.usage());
    output.prepare();
    Result result;
    try (Sources sources = options.open(terminal)) {
      List<Source> all = arguments.stream().flatMap(a -> sources.all(a).stream()).toList();
      if (all.size() < fewest) {
        throw new InputException(command + " needs two sources, or a JAR with several generators");
      }
      options.noteUnused(terminal);
      for (Source source : all) {
        if (source.input().orElse(null) instanceof Input.Points file) {
          file.requireSeveralPoints();
        }
      }
      int dimension = dimension(all);
      Plugins plugins = sources.plugins();
      List<Result> results = new ArrayList<>();
      for (Source source : all) {
        try (GuardedGenerator guarded = source.guarded()) {
          Request request = request(source, source.nameAmong(all), dimension);
          ParallelRunner runner =
              all.size() == 1 ? terminal.runner() : named(terminal.runner(), request.name());
          results.add(BatteryRun.run(guarded, plugins, request, runner));
        }
      }
      result =
          results.size() == 1
              ? results.get(0)
              : Comparison.of(results, line(command, arguments, true, dimension, only));
    }
    output.publish(result, terminal);
    return ExitCode.of(result);
  }

  /** Returns one dimension for all, since curves in different ones cannot be compared. */
  private int dimension(List<Source> all) {
    int least = all.stream().mapToInt(s -> s.guarded().profile().minDimension()).max().orElse(1);
    int usual =
        usage
            .usage()
            .neededDimension()
            .orElseGet(() -> all.stream().mapToInt(Source::defaultDimension).min().orElseThrow());
    int dimension = options.requestedDimension().orElse(Math.max(least, usual));
    all.forEach(source -> source.checkDimension(dimension));
    usage.usage().points().ifPresent(size -> all.forEach(source -> source.checkSize(size)));
    return dimension;
  }

  private Request request(Source source, String name, int dimension) {
    String line =
        line("run", List.of(source.argument()), source.input().isPresent(), dimension, List.of());
    List<Result.Setting> settings = new ArrayList<>(Build.settings());
    settings.add(0, new Result.Setting(Result.Setting.FAIL_ON, failOn.word()));
    return new Request(
        battery,
        dimension,
        options.seed(),
        only,
        name,
        line,
        settings,
        usage.usage().withClaims(options.claims()));
  }

  /** Returns the command line that repeats a run, with the defaults spelt out. */
  private String line(
      String command,
      List<String> arguments,
      boolean readsFile,
      int dimension,
      List<String> checks) {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(arguments);
    words.addAll(List.of("--battery", battery.word(), "--dim", Integer.toString(dimension)));
    words.addAll(List.of("--seed", Long.toString(options.seed())));
    words.addAll(usage.arguments());
    words.addAll(options.arguments(readsFile));
    if (failOn != Verdict.FAIL) {
      words.addAll(List.of("--fail-on", failOn.word()));
    }
    checks.forEach(check -> words.addAll(List.of("--only", check)));
    return ShellLine.of(words);
  }

  private static ParallelRunner named(ParallelRunner runner, String name) {
    return new ParallelRunner(
        runner.threads(),
        (stage, done, total) -> runner.progress().update(name + ": " + stage, done, total));
  }
}
