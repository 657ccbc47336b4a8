package qmcheck.internal.papers;

import static qmcheck.internal.measure.l2.L2Metric.STAR;
import static qmcheck.internal.measure.l2.L2Metric.UNANCHORED;
import static qmcheck.internal.papers.Sequence.FAURE;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;
import static qmcheck.internal.papers.Sequence.SOBOL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.generators.Generators;
import qmcheck.integration.Convergence.Level;
import qmcheck.internal.experiment.Discrepancies;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.HammersleyType;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** T and T* over N: Morokoff and Caflisch (1994), section 6. */
final class DiscrepancyParts {
  static final List<Part> ALL =
      List.of(
          new Part(
              "discrepancies.figures-3-4",
              "Discrepancies, Figures 3 and 4: the point near zero, and T against T*",
              DiscrepancyParts::nearZero),
          new Part(
              "discrepancies.figures-5-8",
              "Discrepancies, Figures 5 to 8: the transition from random-like behaviour",
              DiscrepancyParts::transition),
          new Part(
              "discrepancies.figure-9",
              "Discrepancies, Figure 9: all sequences in 16 dimensions",
              DiscrepancyParts::sixteen),
          new Part(
              "discrepancies.figures-10-11",
              "Discrepancies, Figures 10 and 11: Hammersley variants",
              DiscrepancyParts::hammersley));

  private static final int TOP = 14;
  private static final int PER_DOUBLING = 4;
  private static final int[] SIZES = Plots.sizes(4, TOP, PER_DOUBLING);

  private DiscrepancyParts() {}

  private static void nearZero(PartResult out, ParallelRunner runner) {
    out.method(
        "Faure points in 16 dimensions, from the origin and from point 17⁴ − 1; the paper's text gives no dimension or start.");
    Discrepancies star = new Discrepancies(STAR, 16, SIZES);
    Discrepancies unanchored = new Discrepancies(UNANCHORED, 16, SIZES);
    List<ErrorCurve> stars =
        List.of(
            star.ofPrefixes("T*, from the origin", FAURE.fromOrigin(), runner),
            star.ofPrefixes("T*, later start", FAURE.started(), runner));
    List<ErrorCurve> plain =
        List.of(
            unanchored.ofPrefixes("T, from the origin", FAURE.fromOrigin(), runner),
            unanchored.ofPrefixes("T, later start", FAURE.started(), runner));
    out.add(Row.regime("T* with the origin: rate", true, stars.get(0)));
    // The origin's own term is 1/N², so without it T* is free to fall below 1/N.
    double scaled =
        stars.get(1).levels().stream()
            .mapToDouble(level -> level.size() * level.error())
            .max()
            .orElseThrow();
    out.add(
        Row.claim("T* without it: the greatest N·T*", "below 1", Text.number(scaled), scaled < 1));
    List<Evidence.Series> lines = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      List<Level> top = stars.get(k).levels();
      List<Level> bottom = plain.get(k).levels();
      double least =
          IntStream.range(0, SIZES.length)
              .mapToDouble(i -> top.get(i).error() / bottom.get(i).error())
              .min()
              .orElseThrow();
      out.add(
          Row.claim(
              stars.get(k).name() + ": its least ratio to T",
              "above 1",
              Text.number(least),
              least > 1));
      lines.add(stars.get(k).series(Evidence.Role.SUBJECT));
      lines.add(plain.get(k).series(Evidence.Role.SUBJECT));
    }
    out.show(
        star.plot(
            "Figure 3: Faure, s = 16",
            "One point at the origin adds 1/N² to T*², which swamps all else.",
            stars));
    out.show(
        Plots.logLog(
            "Figure 4: T and T*",
            "T is smaller than T*, and depends less on the start.",
            "discrepancy",
            lines));
  }

  private static void transition(PartResult out, ParallelRunner runner) {
    out.method(
        "Sobol' points from the origin, to N = 16,384. "
            + RandomSets.METHOD
            + " A cusp is a value below both its neighbours, a quarter of a doubling away.");
    List<List<String>> table = new ArrayList<>();
    for (int s = 2; s <= 16; s++) {
      Discrepancies unanchored =
          new Discrepancies(UNANCHORED, s, s == 16 ? Plots.sizes(4, 16, PER_DOUBLING) : SIZES);
      Discrepancies star = new Discrepancies(STAR, s, new int[] {1 << TOP});
      ErrorCurve curve = unanchored.ofPrefixes("Sobol'", SOBOL.fromOrigin(), runner);
      double ratio = unanchored.ratioToRandom(curve.levels().get(SIZES.length - 1));
      double starRatio = star.ratioToRandom(star.ofPrefixes("", SOBOL.fromOrigin(), runner).last());
      table.add(
          List.of(
              Integer.toString(s),
              Text.number(ratio),
              Text.number(starRatio),
              breakaway(unanchored, curve),
              Text.number(Math.pow(6, s))));
      if (s == 3 || s == 4 || s == 8 || s == 16) {
        RandomSets random = RandomSets.of(UNANCHORED, s, 1 << TOP, runner);
        String name = "s = " + s + ": T at N = 16,384";
        out.add(s == 16 ? random.like(name, ratio) : random.better(name, ratio));
        out.show(
            unanchored.plot(
                "Sobol', s = " + s,
                "T follows the random line until about where that meets 1/N.",
                List.of(curve)));
      }
      if (s == 3 || s == 4) {
        out.add(cusps(s, s == 3 ? 10 : 13, curve).ifNot(SOBOL.difference()));
      }
    }
    out.show(
        new Evidence.Table(
            "The transition, by dimension",
            "Ratios to random points at N = 16,384. The origin lifts T* in high dimension. The paper expects the transition near N = 6^s.",
            List.of("s", "T", "T*", "T stays below half of random from N", "6^s"),
            table));
  }

  private static String breakaway(Discrepancies measure, ErrorCurve curve) {
    int from = curve.levels().size();
    while (from > 0 && measure.ratioToRandom(curve.levels().get(from - 1)) < 0.5) {
      from--;
    }
    return from == curve.levels().size()
        ? "not reached"
        : Text.format("%,d", curve.levels().get(from).size());
  }

  private static Row cusps(int s, int from, ErrorCurve curve) {
    List<Level> levels = curve.levels();
    long found =
        IntStream.range(from, TOP)
            .map(m -> (m - 4) * PER_DOUBLING)
            .filter(
                i ->
                    levels.get(i).error()
                        < Math.min(levels.get(i - 1).error(), levels.get(i + 1).error()))
            .count();
    return Row.claim(
        Text.format("s = %d: cusps at the powers of 2 from 2^%d", s, from),
        "at each",
        found + " of " + (TOP - from),
        found == TOP - from);
  }

  private static void sixteen(PartResult out, ParallelRunner runner) {
    out.method(RandomSets.METHOD + " The plot adds the two other constructions of section 4.");
    Discrepancies unanchored = new Discrepancies(UNANCHORED, 16, Plots.sizes(4, TOP, 2));
    RandomSets random = RandomSets.of(UNANCHORED, 16, 1 << TOP, runner);
    List<ErrorCurve> curves = new ArrayList<>();
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      ErrorCurve curve = unanchored.ofPrefixes(sequence.label(), sequence.started(), runner);
      out.add(
          random.like(
              sequence.label() + ": T at N = 16,384", unanchored.ratioToRandom(curve.last())));
      curves.add(curve);
    }
    curves.add(unanchored.ofPrefixes("Kronecker", Generators.builtIn("kronecker"), runner));
    curves.add(
        unanchored.ofPrefixes(
            "overlapping random", Generators.builtIn("random-overlapping"), runner));
    out.show(
        unanchored.plot(
            "Figure 9: s = 16",
            "After the first few points, T cannot tell any of them from random.",
            curves));
  }

  private static void hammersley(PartResult out, ParallelRunner runner) {
    out.method(
        "Halton's first 200 points are dropped, and a Hammersley set takes the N midpoints for its first axis. "
            + RandomSets.METHOD);
    for (int s : new int[] {2, 10, 15}) {
      Discrepancies star = new Discrepancies(STAR, s, Plots.sizes(4, TOP, 2));
      List<ErrorCurve> random =
          List.of(
              star.ofSets("random", RANDOM.started(), runner),
              star.ofSets("Hammersley, random", new HammersleyType(RANDOM.started()), runner));
      List<ErrorCurve> quasi =
          List.of(
              star.ofPrefixes("Halton", HALTON.started(), runner),
              star.ofSets("Hammersley, Halton", new HammersleyType(HALTON.started()), runner));
      String place = "s = " + s + ", ";
      random.forEach(curve -> out.add(Row.regime(place + curve.name() + ": rate", false, curve)));
      RandomSets sets = RandomSets.of(STAR, s, 1 << TOP, runner);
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
