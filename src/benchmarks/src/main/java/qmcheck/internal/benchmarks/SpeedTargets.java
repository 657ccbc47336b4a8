package qmcheck.internal.benchmarks;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import qmcheck.internal.result.Text;

/** Runs the benchmarks, with JMH's usual arguments, and prints each result beside its target. */
public final class SpeedTargets {
  private final Collection<RunResult> results;

  private SpeedTargets(Collection<RunResult> results) {
    this.results = results;
  }

  public static void main(String[] arguments)
      throws CommandLineOptionException, RunnerException, ClassNotFoundException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(new CommandLineOptions(arguments))
        // The launcher's collector and vector width.
        .jvmArgsPrepend(
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseSerialGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-PrintWarnings",
            "-XX:UseAVX=3")
        .shouldFailOnError(true);
    SpeedTargets targets = new SpeedTargets(new Runner(options.build()).run());
    System.out.println("\n| Benchmark | Time | Baseline | Ratio | Target | Met |");
    System.out.println("|---|---|---|---|---|---|");
    for (RunResult result : targets.results) {
      target(result).flatMap(target -> targets.row(result, target)).ifPresent(System.out::println);
    }
  }

  private static Optional<SpeedTarget> target(RunResult result) throws ClassNotFoundException {
    String name = result.getParams().getBenchmark();
    Method[] methods = Class.forName(name.substring(0, name.lastIndexOf('.'))).getMethods();
    return Arrays.stream(methods)
        .filter(method -> name.endsWith("." + method.getName()))
        .flatMap(method -> Arrays.stream(method.getAnnotationsByType(SpeedTarget.class)))
        .findFirst();
  }

  private Optional<String> row(RunResult result, SpeedTarget target) {
    String label = (target.value() + " " + parameters(result)).strip();
    double seconds = seconds(result);
    if (target.baseline().isEmpty()) {
      String limit = "at most " + time(target.seconds());
      return Optional.of(cells(label, time(seconds), "", "", limit, seconds <= target.seconds()));
    }
    String name = result.getParams().getBenchmark();
    String baseline = name.substring(0, name.lastIndexOf('.') + 1) + target.baseline();
    return results.stream()
        .filter(other -> other.getParams().getBenchmark().equals(baseline))
        .filter(other -> parameters(other).equals(parameters(result)))
        .map(other -> seconds(other) * target.baselineScale())
        .map(
            slow ->
                cells(
                    label,
                    time(seconds),
                    time(slow),
                    Text.number(slow / seconds) + "x",
                    "at least " + Text.number(target.times()) + "x",
                    slow / seconds >= target.times()))
        .findFirst();
  }

  private static String cells(
      String label, String time, String baseline, String ratio, String target, boolean met) {
    return "| "
        + String.join(" | ", label, time, baseline, ratio, target, met ? "yes" : "NO")
        + " |";
  }

  private static String parameters(RunResult result) {
    BenchmarkParams params = result.getParams();
    return params.getParamsKeys().stream()
        .map(key -> key + "=" + params.getParam(key))
        .collect(Collectors.joining(" "));
  }

  /** Returns the median time of an operation, which one disturbed iteration does not move. */
  private static double seconds(RunResult result) {
    double score = result.getPrimaryResult().getStatistics().getPercentile(50);
    double unit = result.getParams().getTimeUnit().toNanos(1) * 1e-9;
    return result.getParams().getMode() == Mode.Throughput ? unit / score : unit * score;
  }

  private static String time(double seconds) {
    String[] units = {"s", "ms", "us", "ns"};
    int unit = 0;
    for (; seconds < 1 && unit < units.length - 1; unit++) {
      seconds *= 1000;
    }
    return Text.number(seconds) + " " + units[unit];
  }
}
