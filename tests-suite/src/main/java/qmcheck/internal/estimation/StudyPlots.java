package qmcheck.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Text;

/** The two plots of a study: the error against N, and the total index of each input. */
final class StudyPlots {
  private StudyPlots() {}

  static List<Evidence> of(List<Entry> entries, List<Double> indices, StudyOptions options) {
    List<Evidence> plots = new ArrayList<>();
    List<Entry> drawn = entries.stream().filter(Entry::hasGain).toList();
    if (!drawn.isEmpty()) {
      plots.add(errors(drawn, options));
    }
    if (indices.stream().anyMatch(index -> index > 0)) {
      plots.add(indices(indices));
    }
    return plots;
  }

  private static Evidence errors(List<Entry> entries, StudyOptions options) {
    List<Series> lines = new ArrayList<>(entries.stream().map(StudyPlots::curve).toList());
    double[] sizes = lines.stream().flatMapToDouble(s -> Arrays.stream(s.x())).sorted().toArray();
    double[] ends = {sizes[0], sizes[sizes.length - 1]};
    Entry any = entries.get(0);
    double[] random =
        Arrays.stream(ends)
            .map(size -> any.trial().full().margin(any.variance() / size, Trial.MISS))
            .toArray();
    lines.add(new Series("Random points, in theory", Role.THEORY, ends, random));
    options
        .tolerance()
        .ifPresent(t -> lines.add(new Series("Tolerance", Role.THEORY, ends, new double[] {t, t})));
    return new Evidence.Curves(
        "Error against the number of points",
        Text.format(
            "The half-width of the 95%% interval from %,d replicates of N points. Lower is better,"
                + " and a steeper line gains more as N grows.",
            options.replicates()),
        new Axis("N, the points in a replicate", Scale.LOG),
        new Axis("Error", Scale.LOG),
        lines);
  }

  private static Series curve(Entry entry) {
    List<ReplicateMeans> sizes = entry.trial().measured();
    return new Series(
        entry.name(),
        Role.SUBJECT,
        each(sizes, means -> (double) means.size()),
        each(sizes, means -> means.margin(Trial.MISS)),
        each(sizes, means -> edge(means, 1 - Trial.MISS / 2)),
        each(sizes, means -> edge(means, Trial.MISS / 2)));
  }

  private static double edge(ReplicateMeans means, double probability) {
    return means.margin(means.variance() / means.varianceQuantile(probability), Trial.MISS);
  }

  private static double[] each(List<ReplicateMeans> sizes, ToDoubleFunction<ReplicateMeans> f) {
    return sizes.stream().mapToDouble(f).toArray();
  }

  private static Evidence indices(List<Double> indices) {
    return new Evidence.Bars(
        "How much each input matters",
        "An input's total index is the share of the variance in which it has a part. QMC gains most"
            + " where a few first inputs have nearly all of it, and where the sum of the indices,"
            + " the mean dimension, is near 1.",
        "Input",
        new Axis("Total index", Scale.LINEAR),
        IntStream.rangeClosed(1, indices.size()).mapToObj(Integer::toString).toList(),
        List.of(
            new Evidence.BarSeries(
                "Total index", indices.stream().mapToDouble(Double::doubleValue).toArray())));
  }
}
