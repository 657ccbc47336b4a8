package qmcheck.internal.papers;

import static qmcheck.generators.Generators.builtIn;
import static qmcheck.internal.measure.l2.L2Metric.STAR;
import static qmcheck.internal.measure.l2.L2Metric.UNANCHORED;
import static qmcheck.internal.papers.Sequence.FAURE;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;
import static qmcheck.internal.papers.Sequence.SOBOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.integration.Convergence.Level;
import qmcheck.internal.experiment.DiscrepancyCurves;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.HammersleyType;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** T and T* over N: Morokoff and Caflisch (1994), section 6. */
final class DiscrepancyExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "discrepancies.figures-3-4",
              "Discrepancies, Figures 3 and 4: the point near zero, and T against T*",
              DiscrepancyExperiments::nearZero),
          new Experiment(
              "discrepancies.figures-5-8",
              "Discrepancies, Figures 5 to 8: the transition from random-like behaviour",
              DiscrepancyExperiments::transition),
          new Experiment(
              "discrepancies.figure-9",
              "Discrepancies, Figure 9: all sequences in 16 dimensions",
              DiscrepancyExperiments::sixteen),
          new Experiment(
              "discrepancies.figures-10-11",
              "Discrepancies, Figures 10 and 11: Hammersley variants",
              DiscrepancyExperiments::hammersley));

  private static final int TOP = 14;
  private static final int PER_DOUBLING = 4;

  private DiscrepancyExperiments() {}

  private static DiscrepancyCurves curves(L2Metric metric, int s, int perDoubling, Workload work) {
    return new DiscrepancyCurves(metric, s, work.sizes(TOP, perDoubling), work.runner());
  }

  private static void nearZero(ExperimentResult out, Workload work) {
    out.method(
        "Faure points in 16 dimensions, from the origin and from point 17⁴ − 1; the paper's text gives no dimension or start.");
    DiscrepancyCurves star = curves(STAR, 16, PER_DOUBLING, work);
    DiscrepancyCurves unanchored = curves(UNANCHORED, 16, PER_DOUBLING, work);
    List<ErrorCurve> stars =
        List.of(
            star.ofPrefixes("T*, from the origin", FAURE.fromOrigin()),
            star.ofPrefixes("T*, later start", FAURE.afterSkip()));
    List<ErrorCurve> plain =
        List.of(
            unanchored.ofPrefixes("T, from the origin", FAURE.fromOrigin()),
            unanchored.ofPrefixes("T, later start", FAURE.afterSkip()));
    out.add(Row.regime("T* with the origin: rate", true, stars.get(0)));
    // The origin's own term is 1/N², so without it T* is free to fall below 1/N.
    double scaled =
        stars.get(1).levels().stream()
            .mapToDouble(level -> level.size() * level.error())
            .max()
            .orElseThrow();
    out.add(
        Row.claim("T* without it: the greatest N·T*", "below 1", Text.number(scaled), scaled < 1));

    for (int k = 0; k < 2; k++) {
      List<Level> top = stars.get(k).levels();
      List<Level> bottom = plain.get(k).levels();
      double least =
          IntStream.range(0, top.size())
              .mapToDouble(i -> top.get(i).error() / bottom.get(i).error())
              .min()
              .orElseThrow();
      out.add(Row.aboveOne(stars.get(k).name() + ": its least ratio to T", least));
    }
    out.show(
        star.plot(
            "Figure 3: Faure, s = 16",
            "One point at the origin adds 1/N² to T*², which swamps all else.",
            stars));
    List<ErrorCurve> both = List.of(stars.get(0), plain.get(0), stars.get(1), plain.get(1));
    String caption = "T is smaller than T*, and depends less on the start.";
    out.show(Plots.curves("Figure 4: T and T*", caption, "discrepancy", both));
  }

  private static void transition(ExperimentResult out, Workload work) {
    out.method(
        "Sobol' points from the origin, to N = 16,384. "
            + RandomSets.METHOD
            + " A cusp is a value below both its neighbours, a quarter of a doubling away.");
    List<List<String>> table = new ArrayList<>();
    int size = work.scaled(1 << TOP);
    for (int s = 2; s <= 16; s++) {
      int[] sizes = work.sizes(s == 16 ? 16 : TOP, PER_DOUBLING);
      DiscrepancyCurves unanchored = new DiscrepancyCurves(UNANCHORED, s, sizes, work.runner());
      DiscrepancyCurves star = new DiscrepancyCurves(STAR, s, new int[] {size}, work.runner());
      ErrorCurve curve = unanchored.ofPrefixes("Sobol'", SOBOL.fromOrigin());
      double ratio = unanchored.ratioToRandom(curve.levels().get(Arrays.binarySearch(sizes, size)));
      double starRatio = star.ratioToRandom(star.ofPrefixes("", SOBOL.fromOrigin()).last());
      table.add(
          List.of(
              Integer.toString(s),
              Text.number(ratio),
              Text.number(starRatio),
              transitionSize(unanchored, curve),
              Text.number(Math.pow(6, s))));
      if (s == 3 || s == 4 || s == 8 || s == 16) {
        RandomSets random = RandomSets.of(UNANCHORED, s, size, work);
        String name = "s = " + s + ": T at N = 16,384";
        out.add(s == 16 ? random.like(name, ratio) : random.better(name, ratio));
        out.show(
            unanchored.plot(
                "Sobol', s = " + s,
                "T follows the random line until about where that meets 1/N.",
                List.of(curve)));
      }
      if (s == 3 || s == 4) {
        out.add(SOBOL, cusps(s, s == 3 ? 10 : 13, curve));
      }
    }
    out.show(
        new Evidence.Table(
            "The transition, by dimension",
            "Ratios to random points at N = 16,384. The origin lifts T* in high dimension. The paper expects the transition near N = 6^s.",
            List.of("s", "T", "T*", "T stays below half of random from N", "6^s"),
            table));
  }

  private static String transitionSize(DiscrepancyCurves measure, ErrorCurve curve) {
    int from = curve.levels().size();
    while (from > 0 && measure.ratioToRandom(curve.levels().get(from - 1)) < 0.5) {
      from--;
    }
    return from == curve.levels().size()
        ? "not reached"
        : Text.format("%,d", curve.levels().get(from).size());
  }

  private static Row cusps(int s, int from, ErrorCurve curve) {
    double[] t = curve.levels().stream().mapToDouble(Level::error).toArray();
    int[] powers =
        IntStream.iterate((from - 4) * PER_DOUBLING, i -> i < t.length - 1, i -> i + PER_DOUBLING)
            .toArray();
    long found = IntStream.of(powers).filter(i -> t[i] < Math.min(t[i - 1], t[i + 1])).count();
    return Row.claim(
        Text.format("s = %d: cusps at the powers of 2 from 2^%d", s, from),
        "at each",
        found + " of " + powers.length,
        found == powers.length);
  }

  private static void sixteen(ExperimentResult out, Workload work) {
    out.method(RandomSets.METHOD + " The plot adds the two other constructions of section 4.");
    DiscrepancyCurves unanchored = curves(UNANCHORED, 16, 2, work);
    RandomSets random = RandomSets.of(UNANCHORED, 16, work.scaled(1 << TOP), work);
    List<ErrorCurve> curves = new ArrayList<>();
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      ErrorCurve curve = unanchored.ofPrefixes(sequence.label(), sequence.afterSkip());
      double ratio = unanchored.ratioToRandom(curve.last());
      out.add(random.like(sequence.label() + ": T at N = 16,384", ratio));
      curves.add(curve);
    }
    curves.add(unanchored.ofPrefixes("Kronecker", builtIn("kronecker")));
    curves.add(unanchored.ofPrefixes("overlapping random", builtIn("random-overlapping")));
    out.show(
        unanchored.plot(
            "Figure 9: s = 16",
            "After the first few points, T cannot tell any of them from random.",
            curves));
  }

  private static void hammersley(ExperimentResult out, Workload work) {
    out.method(
        "Halton's first 200 points are dropped, and a Hammersley set takes the N midpoints for its first axis. "
            + RandomSets.METHOD);
    for (int s : new int[] {2, 10, 15}) {
      DiscrepancyCurves star = curves(STAR, s, 2, work);
      List<ErrorCurve> random =
          List.of(
              star.ofSets("random", RANDOM.afterSkip()),
              star.ofSets("Hammersley, random", new HammersleyType(RANDOM.afterSkip())));
      List<ErrorCurve> quasi =
          List.of(
              star.ofPrefixes("Halton", HALTON.afterSkip()),
              star.ofSets("Hammersley, Halton", new HammersleyType(HALTON.afterSkip())));
      String place = "s = " + s + ", ";
      random.forEach(curve -> out.add(Row.regime(place + curve.name() + ": rate", false, curve)));
      RandomSets sets = RandomSets.of(STAR, s, work.scaled(1 << TOP), work);
      for (ErrorCurve curve : quasi) {
        String name = place + curve.name();
        double ratio = star.ratioToRandom(curve.last());
        out.add(
            switch (s) {
              case 2 -> Row.regime(name + ": rate", true, curve);
              case 10 -> sets.better(name + ": T* at N = 16,384", ratio);
              default -> sets.like(name + ": T* at N = 16,384", ratio);
            });
      }
      out.show(
          star.plot(
              "T*, s = " + s,
              "The gain over random points fades as the dimension grows.",
              Stream.concat(random.stream(), quasi.stream()).toList()));
    }
  }
}
