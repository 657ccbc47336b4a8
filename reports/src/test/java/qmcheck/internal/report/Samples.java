package qmcheck.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** Made-up results, for tests that must control every field. */
final class Samples {
  private Samples() {}

  /** Returns a run with three passes, two skips, a warning, a failure and an error. */
  static Result mixed(Result.Setting... settings) {
    return result(
        Result.Kind.RUN,
        "mixed",
        List.of(
            Finding.pass("All inside.").show(table()).finish("range", "Range", null),
            Finding.warn("The origin is missing.").show(bars()).finish("origin", "Origin", null),
            Finding.skipped("It cannot seek.").finish("seek", "Seek", null),
            Finding.fail("Dimensions 15 and 40 leave gaps.")
                .measured("t = 9", "at most 6")
                .witness("The box holds 0 points and should hold 64.")
                .figure("excess", 3)
                .cause("Poor initial values.", "Use a newer table.")
                .show(List.of(heatMap(32, 1), scatter(256, 1), scatter(256, 2)))
                .finish("pairs", "All pairs", "qmcheck run mixed --only pairs"),
            Finding.skipped("It cannot seek.").finish("late", "Late indices", null),
            new Finding.Draft(Status.ERROR, "It threw.").finish("fill", "Block fill", null),
            Finding.pass("Below random.").show(curves("T*", -0.9)).finish("l2", "L2", null),
            Finding.pass("Repeats.").finish("repeat", "Repeatability", null)),
        settings);
  }

  static Result passing() {
    return result(
        Result.Kind.RUN,
        "sound",
        List.of(
            Finding.pass("All inside.").finish("range", "Range", null),
            Finding.pass("Below random.").show(curves("T*", -1)).finish("l2", "L2", null)));
  }

  static Result comparison(Result... members) {
    List<Finding> checks =
        List.of(members).stream()
            .map(
                member ->
                    new Finding.Draft(Status.valueOf(member.verdict().name()), member.headline())
                        .finish(member.subject().name(), member.subject().name(), null))
            .toList();
    return new Result(
        Result.Kind.COMPARE,
        Verdict.of(checks),
        "They differ.",
        new Result.Subject("side by side", "", null),
        new Result.Setup("qmcheck compare", List.of()),
        List.of(),
        checks,
        List.of(members));
  }

  static Result result(
      Result.Kind kind, String name, List<Finding> checks, Result.Setting... settings) {
    return new Result(
        kind,
        Verdict.of(checks),
        "The headline of " + name + ".",
        new Result.Subject(name, "A made-up generator", "a digital net"),
        new Result.Setup("qmcheck run " + name, List.of(settings)),
        List.of("Only a sample."),
        checks,
        List.of());
  }

  static Result showing(Evidence... evidence) {
    Finding finding = Finding.warn("Look.").show(List.of(evidence)).finish("look", "Look", null);
    return result(Result.Kind.RUN, "shown", List.of(finding));
  }

  /** Returns a run with the given string wherever a result can hold one. */
  static Result saying(String text) {
    double[] values = {0.25, 0.5};
    Axis axis = new Axis(text, Scale.LINEAR);
    List<Evidence> evidence =
        List.of(
            new Evidence.Curves(
                text, text, axis, axis, List.of(new Series(text, Role.SUBJECT, values, values))),
            new Evidence.Scatter(
                text, text, text, text, values, values, new Evidence.Box(0, 0.5, 0, 0.5, text)),
            new Evidence.HeatMap(text, text, text, 2, 1, new double[][] {{-1}, {3, -1}}),
            new Evidence.Spectrum(text, text, text, text, new double[][] {{1}}),
            new Evidence.Bars(
                text,
                text,
                text,
                axis,
                List.of(text, text),
                List.of(new Evidence.BarSeries(text, values))),
            new Evidence.Table(text, text, List.of(text), List.of(List.of(text))));
    List<Finding> checks =
        List.of(Status.values()).stream()
            .map(
                s ->
                    new Finding(
                        text + s, text, s, null, null, text, text, text, text, text, text, text,
                        null, text, Map.of(), evidence))
            .toList();
    return new Result(
        Result.Kind.RUN,
        Verdict.FAIL,
        text,
        new Result.Subject(text, text, text),
        new Result.Setup(text, List.of(new Result.Setting(text, text))),
        List.of(text),
        List.of(text),
        List.of(
            new KeyFigure(
                text,
                text,
                text,
                text,
                text,
                KeyFigure.Better.LOWER,
                1,
                new KeyFigure.Interval(0.5, 2, text),
                2.0,
                1.0,
                text,
                text,
                List.of(),
                new KeyFigure.Size(64, 2),
                new KeyFigure.Range(0.25, 4),
                new KeyFigure.Interval(0.5, 2, text))),
        checks,
        List.of());
  }

  static Evidence.Curves curves(String title, double slope) {
    return new Evidence.Curves(
        title,
        "Lower is better.",
        new Axis("N", Scale.LOG),
        new Axis("discrepancy", Scale.LOG),
        List.of(
            series("this generator", Role.SUBJECT, n -> Math.pow(n, slope) * Math.log(n) / 9),
            series("built-in Sobol'", Role.REFERENCE, n -> 0.2 * Math.pow(n, -0.85)),
            series("random", Role.THEORY, n -> 0.1 / Math.sqrt(n))));
  }

  /** Random points and cells are the most costly to draw. */
  static Evidence.Scatter scatter(int points, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Evidence.Scatter(
        "Dimensions 15 and 40",
        "The box should hold its share.",
        "dimension 15",
        "dimension 40",
        random.doubles(points).toArray(),
        random.doubles(points).toArray(),
        new Evidence.Box(0.25, 0.5, 0.5, 0.75, "holds 0 points, and should hold 64"));
  }

  static Evidence.HeatMap heatMap(int rows, int dimensionsPerCell) {
    SplittableRandom random = new SplittableRandom(rows);
    double[][] cells = new double[rows][];
    for (int row = 0; row < rows; row++) {
      cells[row] = random.ints(row + 1, 0, 9).asDoubleStream().toArray();
      cells[row][row] = dimensionsPerCell == 1 ? -1 : cells[row][row];
    }
    return new Evidence.HeatMap(
        "All pairs", "Darker is worse.", "t", rows * dimensionsPerCell, dimensionsPerCell, cells);
  }

  static Evidence.Bars bars() {
    return new Evidence.Bars(
        "Pairs by t",
        "Further left is better.",
        "t",
        new Axis("pairs", Scale.LOG),
        List.of("0", "1", "2", "3", "4"),
        List.of(
            new Evidence.BarSeries("candidate", new double[] {1, 40, 3000, 200, 7}),
            new Evidence.BarSeries("baseline", new double[] {2, 90, 3100, 56, 0})));
  }

  static Evidence.Table table() {
    return new Evidence.Table(
        "Time for a point",
        "Timing decides nothing.",
        List.of("Dimension", "Median", "99th percentile"),
        List.of(List.of("5", "12 ns", "19 ns"), List.of("40", "61 ns", "104 ns")));
  }

  private static Series series(String name, Role role, DoubleUnaryOperator f) {
    double[] n = IntStream.rangeClosed(4, 16).mapToDouble(k -> 1 << k).toArray();
    return new Series(name, role, n, Arrays.stream(n).map(f).toArray());
  }
}
