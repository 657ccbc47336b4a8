package qmcheck.internal.papers;

import static qmcheck.internal.experiment.DiscrepancyBound.FAURE;
import static qmcheck.internal.experiment.DiscrepancyBound.HALTON;
import static qmcheck.internal.experiment.DiscrepancyBound.SOBOL;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.experiment.BrownianSheet;
import qmcheck.internal.experiment.Discrepancies;
import qmcheck.internal.experiment.DiscrepancyBound;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.Points;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** What theory says of discrepancy: Morokoff and Caflisch (1994), sections 3 to 5. */
final class BoundParts {
  static final List<Part> ALL =
      List.of(
          new Part(
              "discrepancies.wozniakowski",
              "Discrepancies, section 3: Woźniakowski's identity on Brownian sheets",
              BoundParts::sheets),
          new Part(
              "discrepancies.figures-1-2",
              "Discrepancies, Figures 1 and 2: the theoretical bounds",
              BoundParts::bounds));

  private static final int SHEETS = 4_000;

  private BoundParts() {}

  private static void sheets(PartResult out, ParallelRunner runner) {
    out.method(
        "The root mean square error of integrating 4,000 sampled sheets, against the value that the paper's identity gives. A generalized sheet adds an independent sheet on every face through (1, …, 1).");
    List<List<Row>> rows =
        runner.map(
            "sequences",
            Sequence.ALL.size(),
            i -> {
              Sequence sequence = Sequence.ALL.get(i);
              SplittableRandom random = new SplittableRandom(i);
              return List.of(
                  identity(sequence, 1, 64, false, random),
                  identity(sequence, 2, 64, false, random),
                  identity(sequence, 3, 16, false, random),
                  identity(sequence, 3, 16, true, random));
            });
    rows.forEach(ofSequence -> ofSequence.forEach(out::add));
  }

  private static Row identity(
      Sequence sequence, int s, int n, boolean generalized, SplittableRandom random) {
    double[][] points = Points.first(sequence.started(), s, n, 0);
    double[] errors = new double[SHEETS];
    double square = 0;
    int whole = (1 << s) - 1;
    for (int face = generalized ? 1 : whole; face <= whole; face++) {
      int mask = face;
      double[][] onFace =
          PointSets.project(
              points, IntStream.range(0, s).filter(j -> (mask >> j & 1) == 1).toArray());
      square += Math.pow(L2Discrepancy.of(L2Metric.STAR, onFace, ParallelRunner.SERIAL).value(), 2);
      BrownianSheet sheet = new BrownianSheet(onFace);
      Arrays.setAll(errors, k -> errors[k] + sheet.error(random));
    }
    double rms = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / SHEETS);
    // Each error is exactly normal, so the sum of their squares has the χ² law.
    ChiSquaredDistribution law = new ChiSquaredDistribution(SHEETS);
    double tail = (1 - Row.CONFIDENCE) / 2;
    return Row.within(
        Text.format(
            "%s, s = %d, N = %d%s",
            sequence.label(), s, n, generalized ? ", generalized sheet" : ""),
        Text.number(Math.sqrt(square)),
        Text.number(rms),
        rms,
        Math.sqrt(square * law.inverseCumulativeProbability(tail) / SHEETS),
        Math.sqrt(square * law.inverseCumulativeProbability(1 - tail) / SHEETS));
  }

  private static void bounds(PartResult out, ParallelRunner runner) {
    out.method(
        "The leading term C·(log N)^s/N of each bound on D*, which is greatest at N = e^s. No discrepancy exceeds 1.");
    for (int s : new int[] {4, 16, 40}) {
      double margin = Math.min(HALTON.logConstant(s), SOBOL.logConstant(s)) - FAURE.logConstant(s);
      out.add(
          Row.claim(
              "s = " + s + ": the next least constant over Faure's",
              "above 1",
              Text.number(Math.exp(margin)),
              margin > 0));
    }
    double at16 = FAURE.logLeadingTerm(16, 16);
    double at40 = FAURE.logLeadingTerm(40, 40);
    out.add(
        Row.claim(
            "Faure's greatest bound at s = 16 and 40",
            "far above 1, and growing",
            Text.format("%s and %s", Math.exp(at16), Math.exp(at40)),
            at16 > 0 && at40 > at16));
    out.show(
        new Evidence.Curves(
            "Figure 1: the greatest value of each bound",
            "A bound above 1 says nothing, and all three pass it early.",
            new Evidence.Axis("dimension s", Evidence.Scale.LINEAR),
            new Evidence.Axis("bound at N = e^s", Evidence.Scale.LOG10_GIVEN),
            List.of(
                greatest("Halton", HALTON), greatest("Sobol'", SOBOL), greatest("Faure", FAURE))));
    againstBound(out, 4, runner);
    againstBound(out, 16, runner);
  }

  private static Evidence.Series greatest(String name, DiscrepancyBound bound) {
    double[] dimensions = IntStream.rangeClosed(2, 40).asDoubleStream().toArray();
    double[] logs =
        Arrays.stream(dimensions)
            .map(s -> bound.logLeadingTerm((int) s, s) / Math.log(10))
            .toArray();
    return new Evidence.Series(name, Evidence.Role.SUBJECT, dimensions, logs);
  }

  private static void againstBound(PartResult out, int s, ParallelRunner runner) {
    int[] sizes = Plots.sizes(4, 14, 3);
    ErrorCurve curve =
        new Discrepancies(L2Metric.UNANCHORED, s, sizes)
            .ofPrefixes("T", Sequence.FAURE.started(), runner);
    double least =
        curve.levels().stream()
            .mapToDouble(
                level -> Math.exp(FAURE.logLeadingTerm(s, Math.log(level.size()))) / level.error())
            .min()
            .orElseThrow();
    out.add(
        Row.claim(
            "s = " + s + ": the least ratio of Faure's bound to T",
            "above 1",
            Text.number(least),
            least > 1));
    double[] x = IntStream.of(sizes).asDoubleStream().toArray();
    out.show(
        Plots.logLog(
            "Figure 2: Faure, s = " + s,
            "The bound predicts neither the size of T nor its slope.",
            "discrepancy",
            List.of(
                curve.series(Evidence.Role.SUBJECT),
                Plots.formula(
                    "bound on D*", x, n -> Math.exp(FAURE.logLeadingTerm(s, Math.log(n)))))));
  }
}
