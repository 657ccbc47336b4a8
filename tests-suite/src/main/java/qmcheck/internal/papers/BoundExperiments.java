package qmcheck.internal.papers;

import static qmcheck.internal.experiment.DiscrepancyBound.FAURE;
import static qmcheck.internal.experiment.DiscrepancyBound.HALTON;
import static qmcheck.internal.experiment.DiscrepancyBound.SOBOL;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.experiment.BrownianSheet;
import qmcheck.internal.experiment.DiscrepancyBound;
import qmcheck.internal.experiment.DiscrepancyCurves;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** What theory says of discrepancy: Morokoff and Caflisch (1994), sections 3 to 5. */
final class BoundExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "discrepancies.wozniakowski",
              "Discrepancies, section 3: Woźniakowski's identity on Brownian sheets",
              BoundExperiments::sheets),
          new Experiment(
              "discrepancies.figures-1-2",
              "Discrepancies, Figures 1 and 2: the theoretical bounds",
              BoundExperiments::bounds));

  private BoundExperiments() {}

  private static void sheets(ExperimentResult out, Workload work) {
    out.method(
        "The root mean square error of integrating 4,000 sampled sheets, against the value that the paper's identity gives. A generalized sheet adds an independent sheet on every face through (1, …, 1).");
    int sheets = work.scaled(4_000);
    List<List<Row>> rows =
        work.map(
            Sequence.ALL,
            sequence -> {
              SplittableRandom random = new SplittableRandom(Sequence.ALL.indexOf(sequence));
              return List.of(
                  identity(sequence, 1, 64, false, sheets, random),
                  identity(sequence, 2, 64, false, sheets, random),
                  identity(sequence, 3, 16, false, sheets, random),
                  identity(sequence, 3, 16, true, sheets, random));
            });
    rows.forEach(ofSequence -> ofSequence.forEach(out::add));
  }

  private static Row identity(
      Sequence sequence, int s, int n, boolean generalized, int sheets, SplittableRandom random) {
    double[][] points = PointSets.first(sequence.afterSkip(), s, n, 0);
    double[] errors = new double[sheets];
    double square = 0;
    // A face is a set of axes, held as a bit mask.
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
    double rms = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / sheets);
    // Each error is exactly normal, so the sum of their squares has the χ² law.
    ChiSquaredDistribution law = new ChiSquaredDistribution(sheets);
    double tail = (1 - Row.CONFIDENCE) / 2;
    String name = Text.format("%s, s = %d, N = %d", sequence.label(), s, n);
    return Row.within(
        name + (generalized ? ", generalized sheet" : ""),
        Text.number(Math.sqrt(square)),
        rms,
        Math.sqrt(square * law.inverseCumulativeProbability(tail) / sheets),
        Math.sqrt(square * law.inverseCumulativeProbability(1 - tail) / sheets));
  }

  private static void bounds(ExperimentResult out, Workload work) {
    out.method(
        "The leading term C·(log N)^s/N of each bound on D*, which is greatest at N = e^s. No discrepancy exceeds 1.");
    for (int s : new int[] {4, 16, 40}) {
      double margin = Math.min(HALTON.logConstant(s), SOBOL.logConstant(s)) - FAURE.logConstant(s);
      out.add(
          Row.aboveOne("s = " + s + ": the next least constant over Faure's", Math.exp(margin)));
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
    againstBound(out, 4, work);
    againstBound(out, 16, work);
  }

  private static Evidence.Series greatest(String name, DiscrepancyBound bound) {
    double[] dimensions = IntStream.rangeClosed(2, 40).asDoubleStream().toArray();
    double[] logs =
        Arrays.stream(dimensions)
            .map(s -> bound.logLeadingTerm((int) s, s) / Math.log(10))
            .toArray();
    return new Evidence.Series(name, Evidence.Role.SUBJECT, dimensions, logs);
  }

  private static void againstBound(ExperimentResult out, int s, Workload work) {
    int[] sizes = work.sizes(14, 3);
    ErrorCurve curve =
        new DiscrepancyCurves(L2Metric.UNANCHORED, s, sizes, work.runner())
            .ofPrefixes("T", Sequence.FAURE.afterSkip());
    DoubleUnaryOperator bound = n -> Math.exp(FAURE.logLeadingTerm(s, Math.log(n)));
    double least =
        curve.levels().stream()
            .mapToDouble(level -> bound.applyAsDouble(level.size()) / level.error())
            .min()
            .orElseThrow();
    out.add(Row.aboveOne("s = " + s + ": the least ratio of Faure's bound to T", least));
    double[] x = IntStream.of(sizes).asDoubleStream().toArray();
    String caption = "The bound predicts neither the size of T nor its slope.";
    Evidence.Series line = Plots.formula("bound on D*", x, bound);
    out.show(
        Plots.curves("Figure 2: Faure, s = " + s, caption, "discrepancy", List.of(curve), line));
  }
}
