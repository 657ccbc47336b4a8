package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.check.Periods;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.random.Hash;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;
import qmcheck.internal.stream.Radix;

/**
 * Two axes of which one determines the other. Candidates come from a fingerprint of each axis, so
 * the search does not visit all pairs.
 *
 * @param lag the second axis at point n follows the first at point n + lag
 * @param cells how finely a {@link Relation#SCRAMBLE} was tested
 */
public record AxisCopy(int first, int second, Relation relation, int lag, int cells)
    implements Symptom {

  private static final int MOST_REPORTED = 1000;
  private static final int LEAST_OVERLAP = 256;

  /** How the second axis follows from the first. */
  public enum Relation {
    COPY,
    MIRROR,
    SHIFT,
    /** The first axis's cell decides the second's, as with one axis under two scrambles. */
    SCRAMBLE
  }

  /** Returns the copies that hold throughout the sample. The base is that of its digits. */
  static List<AxisCopy> find(Sample sample, int base) {
    double tolerance = sample.resolution().tolerance();
    Map<List<Integer>, AxisCopy> found = new HashMap<>();
    Stream.of(byDistances(sample, tolerance), byLag(sample), byCells(sample, base))
        .flatMap(List::stream)
        .takeWhile(pair -> found.size() < MOST_REPORTED)
        .filter(
            pair ->
                !found.containsKey(List.of(pair.first, pair.second))
                    && pair.holds(sample.axes(), tolerance)
                    && spreads(sample.axis(pair.first), tolerance))
        .forEachOrdered(pair -> found.put(List.of(pair.first, pair.second), pair));
    return found.values().stream()
        .sorted(Comparator.comparingInt(AxisCopy::second).thenComparingInt(AxisCopy::first))
        .toList();
  }

  /** Returns whether the relation holds for all but a hundredth of the points. */
  boolean holds(double[][] axes, double tolerance) {
    double[] x = axes[first];
    double[] y = axes[second];
    int from = Math.max(0, -lag);
    int to = Math.min(x.length, x.length - lag);
    int middle = (from + to) / 2;
    double sign = relation == Relation.MIRROR ? -1 : 1;
    double constant = relation == Relation.COPY ? 0 : y[middle] - sign * x[middle + lag];
    int[] image = new int[cells];
    int allowed = (to - from) / 100;
    for (int n = from; n < to && allowed >= 0; n++) {
      if (relation == Relation.SCRAMBLE) {
        int cell = GridCounts.cell(x[n], cells);
        int seen = 1 + GridCounts.cell(y[n], cells);
        allowed -= image[cell] != 0 && image[cell] != seen ? 1 : 0;
        image[cell] = seen;
      } else {
        allowed -= distance(y[n] - sign * x[n + lag], constant) > 4 * tolerance ? 1 : 0;
      }
    }
    return allowed >= 0;
  }

  /** Returns whether a further point follows the relation that the sample does. */
  boolean holdsAt(double[] point, Sample sample) {
    double[] x = sample.axis(first);
    int like =
        relation != Relation.SCRAMBLE
            ? x.length / 2
            : IntStream.range(0, x.length)
                .filter(n -> GridCounts.cell(x[n], cells) == GridCounts.cell(point[first], cells))
                .findFirst()
                .orElse(0);
    double[][] both = new double[second + 1][];
    both[first] = new double[] {x[like], point[first]};
    both[second] = new double[] {sample.axis(second)[like], point[second]};
    return holds(both, sample.resolution().tolerance());
  }

  String describe() {
    String verb =
        switch (relation) {
          case COPY -> "copies";
          case MIRROR -> "mirrors";
          case SHIFT -> "is a shift modulo 1 of";
          case SCRAMBLE -> "is a scrambled copy of";
        };
    String delay =
        lag == 0
            ? ""
            : format(", %s %s", count(Math.abs(lag), "point"), lag > 0 ? "ahead" : "behind");
    return format("Dimension %d %s dimension %d%s", second + 1, verb, first + 1, delay);
  }

  /** Values that all lie within the tolerance of each other agree without being copies. */
  private static boolean spreads(double[] values, double tolerance) {
    return Arrays.stream(values)
        .anyMatch(x -> distance(x, values[0]) > Math.min(0.25, 1024 * tolerance));
  }

  /** Copies, mirrors and shifts keep the distance round the circle between any two points. */
  private static List<AxisCopy> byDistances(Sample sample, double tolerance) {
    int probes = 16;
    double[] fingerprints = new double[sample.dimension()];
    for (int j = 0; j < fingerprints.length; j++) {
      for (int k = 0; k < probes; k++) {
        fingerprints[j] +=
            Math.sqrt(k + 1.5)
                * distance(
                    sample.axis(j)[probe(sample, 2 * k)], sample.axis(j)[probe(sample, 2 * k + 1)]);
      }
    }
    int[] order =
        IntStream.range(0, fingerprints.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> fingerprints[j]))
            .mapToInt(j -> j)
            .toArray();
    List<AxisCopy> candidates = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      for (int k = i + 1;
          k < Math.min(order.length, i + 9)
              && fingerprints[order[k]] - fingerprints[order[i]] <= 16 * probes * tolerance;
          k++) {
        for (Relation relation : List.of(Relation.COPY, Relation.MIRROR, Relation.SHIFT)) {
          candidates.add(
              new AxisCopy(
                  Math.min(order[i], order[k]), Math.max(order[i], order[k]), relation, 0, 0));
        }
      }
    }
    return candidates;
  }

  /** A delayed copy has a run of values in common with its original. */
  private static List<AxisCopy> byLag(Sample sample) {
    int size = sample.size();
    int overlap = Math.min(LEAST_OVERLAP, size / 2);
    List<AxisCopy> candidates = new ArrayList<>();
    if (size < 8 * Periods.RUN) {
      return candidates;
    }
    // The very first values are alike on many sound axes.
    int start = overlap - Periods.RUN;
    RunIndex runs = new RunIndex(sample.axes(), start);
    for (int j = 0; j < sample.dimension(); j++) {
      for (int n = start + 1; n + Periods.RUN <= size; n++) {
        int ahead = runs.find(sample.axis(j), n);
        if (ahead >= 0 && ahead != j) {
          candidates.add(
              new AxisCopy(
                  Math.min(j, ahead),
                  Math.max(j, ahead),
                  Relation.COPY,
                  ahead > j ? n - start : start - n,
                  0));
        }
      }
    }
    return candidates;
  }

  /** A digit scramble renames the cells, and keeps which points share one. */
  private static List<AxisCopy> byCells(Sample sample, int base) {
    int coarse = power(base, 32);
    int fine = power(base, Math.min(1024, sample.size() / 8));
    List<AxisCopy> candidates = new ArrayList<>();
    Map<Integer, Integer> earlier = new HashMap<>();
    for (int j = 0; j < sample.dimension() && sample.size() >= Math.max(1024, 8 * base); j++) {
      int[] names = new int[coarse];
      int[] pattern = new int[512];
      for (int k = 0; k < pattern.length; k++) {
        int cell = GridCounts.cell(sample.axis(j)[probe(sample, k)], coarse);
        names[cell] = names[cell] == 0 ? k + 1 : names[cell];
        pattern[k] = names[cell];
      }
      Integer original = earlier.putIfAbsent(Arrays.hashCode(pattern), j);
      // Two axes that both stay in a few cells agree without being copies.
      if (original != null
          && 2 * Arrays.stream(pattern).distinct().count() > Math.min(coarse, 32)) {
        candidates.add(new AxisCopy(original, j, Relation.SCRAMBLE, 0, fine));
      }
    }
    return candidates;
  }

  /** Returns the greatest power of the base up to a bound, and at least the base. */
  private static int power(int base, int bound) {
    return (int) Radix.within(base, Math.max(base, bound)).scale();
  }

  private static int probe(Sample sample, int k) {
    return (int) Hash.below(Hash.at(0, k), sample.size());
  }

  private static double distance(double a, double b) {
    return Math.abs(PointSets.wrappedDifference(a, b));
  }
}
