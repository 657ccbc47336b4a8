package qmcheck.internal.papers;

import static qmcheck.internal.measure.l2.L2Metric.UNANCHORED;
import static qmcheck.internal.papers.Sequence.FAURE;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;
import static qmcheck.internal.papers.Sequence.SOBOL;

import java.util.List;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.experiment.PlottedPair;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.Gf2Polynomials;
import qmcheck.internal.sobol.SobolSequence;

/** Pairs of axes: Morokoff and Caflisch (1994), section 7. */
final class ProjectionExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "discrepancies.figures-12-14",
              "Discrepancies, Figures 12 to 14: random and Halton projections",
              ProjectionExperiments::halton),
          new Experiment(
              "discrepancies.figure-15",
              "Discrepancies, Figure 15: a good and a bad Sobol' pair",
              ProjectionExperiments::sobol),
          new Experiment(
              "discrepancies.figures-16-17",
              "Discrepancies, Figures 16 and 17: Faure projections",
              ProjectionExperiments::faure));

  private static final int SIZE = 4_096;
  private static final String METHOD = "Each figure is T of the pair. " + RandomSets.METHOD;

  private ProjectionExperiments() {}

  private static void halton(ExperimentResult out, Workload work) {
    out.method(METHOD);
    RandomSets random = RandomSets.of(UNANCHORED, 2, SIZE, work);
    PlottedPair plain = PlottedPair.of(RANDOM.fromOrigin(), 16, SIZE, 1, 16);
    PlottedPair low = PlottedPair.of(HALTON.fromOrigin(), 29, SIZE, 1, 2);
    PlottedPair high = PlottedPair.of(HALTON.fromOrigin(), 29, SIZE, 28, 29);
    PlottedPair shuffled = PlottedPair.of(Generators.builtIn("halton-shuffled"), 29, SIZE, 28, 29);
    out.add(random.like("Random, dimensions 1 and 16", plain.ratioToRandom()));
    out.add(random.better("Halton, dimensions 1 and 2", low.ratioToRandom()));
    out.add(random.worse("Halton, dimensions 28 and 29", high.ratioToRandom()));
    PlottedPair longer = PlottedPair.of(HALTON.fromOrigin(), 29, 5_900, 28, 29);
    out.add(random.better("The same at N = 5,900", longer.ratioToRandom()));
    out.add(random.notWorse("Shuffled Halton, dimensions 28 and 29", shuffled.ratioToRandom()));
    out.show(plain.scatter("Figure 12: random"));
    out.show(low.scatter("Figure 13: Halton, bases 2 and 3"));
    out.show(high.scatter("Figure 13: Halton, bases 107 and 109"));
    out.show(shuffled.scatter("Figure 14: the same, shuffled"));
  }

  private static void sobol(ExperimentResult out, Workload work) {
    out.method(
        METHOD
            + " The bad pair has the paper's initial values, with x⁷ + x⁴ + 1 for its first polynomial.");
    boolean irreducible = Gf2Polynomials.irreducible(0b1011_0111);
    out.add(
        Row.claim(
                "x⁷ + x⁵ + x⁴ + x² + x + 1",
                "irreducible",
                irreducible ? "irreducible" : "reducible",
                irreducible)
            .explainedBy(
                "The first polynomial is misprinted; x⁷ + x⁴ + 1 behaves as the paper describes."));
    Generator bad =
        new SobolSequence(
            "bad-pair",
            "",
            DirectionTable.of(
                List.of(
                    DirectionTable.Row.of(2, 0b1001_0001, new long[] {1, 3, 5, 11, 3, 3, 35}, 0),
                    DirectionTable.Row.of(
                        3, 0b1011_1111, new long[] {1, 1, 7, 5, 11, 59, 113}, 0))));
    RandomSets random = RandomSets.of(UNANCHORED, 2, SIZE, work);
    PlottedPair good = PlottedPair.of(SOBOL.fromOrigin(), 3, SIZE, 2, 3);
    out.add(random.better("Dimensions 2 and 3", good.ratioToRandom()));
    out.show(good.scatter("Figure 15: a good pair"));
    for (int m = 12; m <= 14; m++) {
      PlottedPair pair = new PlottedPair(PlottedPair.of(bad, 3, 1 << m, 2, 3).points(), 27, 28);
      String name = Text.format("The bad pair at N = %,d, where t = %d", 1 << m, tValue(pair, 2));
      double ratio = pair.ratioToRandom();
      out.add(m < 14 ? random.worse(name, ratio) : random.better(name, ratio));
      if (m == 12) {
        out.show(pair.scatter("Figure 15: the bad pair"));
      }
    }
  }

  private static void faure(ExperimentResult out, Workload work) {
    out.method("Dimensions 1 and 2. Each figure is T over its expectation for random points.");
    PlottedPair five = PlottedPair.of(FAURE.fromOrigin(), 5, 3_125, 1, 2);
    PlottedPair thirteen = PlottedPair.of(FAURE.fromOrigin(), 13, 2_197, 1, 2);
    double filled = PlottedPair.of(FAURE.fromOrigin(), 13, 28_561, 1, 2).ratioToRandom();
    int t = tValue(thirteen, 13);
    out.add(
        Row.claim(
            "Base 13, N = 2,197: one point in every elementary box", "t = 0", "t = " + t, t == 0));
    double ratio = thirteen.ratioToRandom();
    out.add(
        Row.above(
            "Base 13 at N = 2,197 and base 5 at 3,125",
            "base 13 is worse",
            ratio,
            five.ratioToRandom()));
    out.add(Row.above("Base 13 at N = 2,197 and 28,561", "the gaps fill", ratio, filled));
    out.show(five.scatter("Figure 16: Faure, s = 5"));
    out.show(thirteen.scatter("Figure 16: Faure, s = 13"));
    out.show(
        thirteen.corner(
            "Figure 17: its corner, enlarged",
            "Every box of this shape holds one point, but neighbouring boxes hold theirs in nearly the same place.",
            3.0 / 13,
            new Evidence.Box(
                1.0 / 3, 2.0 / 3, 13.0 / 39, 14.0 / 39, "an elementary box of volume 13⁻³")));
  }

  private static int tValue(PlottedPair pair, int base) {
    return CellCounts.of(pair.points(), base).t(0, 1);
  }
}
